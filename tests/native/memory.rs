//! Counts what this thread allocates, to show that a run's memory does not grow with its length.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use queuelab::model::Queue;
use queuelab::sim::Run;

struct Counting;

thread_local!(static ALLOCATED: Cell<usize> = const { Cell::new(0) });

// SAFETY: every call is passed straight on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATED.set(ALLOCATED.get() + layout.size());
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn a_run_ten_times_as_long_allocates_no_more() {
    let [short, long] = [10_000_000, 100_000_000].map(|customers| {
        let before = ALLOCATED.get();
        assert_eq!(
            Run::new(&Queue::markov(0.8, 1.0, 1).into(), customers, 1).unwrap().finish().customers,
            customers
        );
        ALLOCATED.get() - before
    });
    assert!(short > 0, "no allocation was counted");
    // A longer run meets a slightly longer line, which costs a few kilobytes.
    assert!(long < short + 16_000 && long < 3_000_000, "{short} bytes, then {long}");
}
