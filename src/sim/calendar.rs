//! Pending events of one kind, earliest first.
//!
//! Unlike the standard heap, this one compares doubles directly, keeps the earliest time at hand
//! and can stretch all its times in place.

/// Packed, so that it moves as two numbers and not as a block of memory with padding.
#[derive(Debug, Clone, Copy)]
#[repr(Rust, packed(4))]
struct Entry {
    time: f64,
    tag: usize,
}

#[derive(Debug, Clone)]
pub(super) struct Calendar {
    heap: Vec<Entry>,
    earliest: f64,
}

impl Calendar {
    pub fn new() -> Self {
        Self { heap: Vec::new(), earliest: f64::INFINITY }
    }

    /// Infinity if nothing is pending.
    #[inline(always)]
    pub fn earliest(&self) -> f64 {
        self.earliest
    }

    #[inline(always)]
    pub fn add(&mut self, time: f64, tag: usize) {
        let mut hole = self.heap.len();
        self.heap.push(Entry { time, tag });
        let heap = self.heap.as_mut_slice();
        while hole > 0 && time < heap[(hole - 1) / 2].time {
            heap[hole] = heap[(hole - 1) / 2];
            hole = (hole - 1) / 2;
        }
        heap[hole] = Entry { time, tag };
        self.earliest = heap[0].time;
    }

    /// The tag of the earliest entry. The calendar must not be empty, here or in the next two.
    #[inline(always)]
    pub fn first_tag(&self) -> usize {
        self.heap.as_slice()[0].tag
    }

    #[inline(always)]
    pub fn postpone_first(&mut self, time: f64) {
        self.sink(Entry { time, tag: self.first_tag() });
    }

    #[inline(always)]
    pub fn remove_first(&mut self) {
        match self.heap.pop() {
            Some(last) if !self.heap.is_empty() => self.sink(last),
            _ => self.earliest = f64::INFINITY,
        }
    }

    #[inline(always)]
    fn sink(&mut self, entry: Entry) {
        let heap = self.heap.as_mut_slice();
        let mut hole = 0;
        while 2 * hole + 1 < heap.len() {
            let left = 2 * hole + 1;
            let child =
                left + usize::from(left + 1 < heap.len() && heap[left + 1].time < heap[left].time);
            if heap[child].time >= entry.time {
                break;
            }
            heap[hole] = heap[child];
            hole = child;
        }
        heap[hole] = entry;
        self.earliest = heap[0].time;
    }

    /// Multiplies the time left until every entry by `factor`.
    pub fn stretch(&mut self, now: f64, factor: f64) {
        self.heap.iter_mut().for_each(|entry| entry.time = now + (entry.time - now) * factor);
        self.earliest = self.heap.first().map_or(f64::INFINITY, |entry| entry.time);
    }
}
