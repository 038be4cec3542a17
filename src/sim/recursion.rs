//! A fast path for a plain queue served in order: it gives the same customers as the event loop.
//!
//! Each customer takes the server that is free first (Kiefer and Wolfowitz's recursion). The times
//! at which servers are freed come out in rising order, so merging them with the arrivals gives the
//! number present. Times are compared by their bits, which spares the processor its mispredictions.

use super::Station;
use super::source::Source;
use super::tally::Tally;
use crate::model::{Batch, Discipline, Lines, Queue};

/// Beyond this, the event loop's heap beats a sorted list of servers.
const MOST_SERVERS: usize = 32;
const BLOCK: u64 = 1024;

/// All times are the bits of doubles that are not negative.
#[derive(Debug, Clone)]
pub(super) struct Recursion {
    /// When each server is next free, earliest first.
    free_at: Box<[u64]>,
    /// Servers that have yet to serve anyone, whose being free is no departure.
    unused: usize,
    next_arrival: f64,
    /// Times not yet merged.
    arrivals: Vec<u64>,
    departures: Vec<u64>,
}

impl Recursion {
    pub fn new(queue: &Queue, source: &Source) -> Option<Self> {
        let in_order = queue.discipline == Discipline::Fcfs
            && queue.lines == Lines::Shared
            && queue.classes.is_empty();
        let steady =
            queue.batch == Batch::Fixed(1) && queue.profile.is_empty() && !queue.is_slotted();
        let applies = in_order
            && steady
            && queue.is_plain()
            && queue.most_present().is_none()
            && queue.check_stable().is_ok();
        let servers = queue.servers.filter(|servers| applies && *servers <= MOST_SERVERS)?;
        let next_arrival = source.arrivals.earliest();
        Some(Self {
            free_at: vec![0; servers].into(),
            unused: servers,
            next_arrival,
            arrivals: Vec::new(),
            departures: Vec::new(),
        })
    }

    /// Serves at most `wanted` more customers, and gives how many.
    pub fn advance(&mut self, wanted: u64, source: &mut Source, station: &mut Station) -> u64 {
        let count = wanted.min(BLOCK);
        self.serve(count as usize, source, station);
        self.merge(station);
        count
    }

    #[inline(never)]
    fn serve(&mut self, count: usize, source: &mut Source, station: &mut Station) {
        let (first_arrival, first_departure) = (self.arrivals.len(), self.departures.len());
        self.arrivals.resize(first_arrival + count, 0);
        self.departures.resize(first_departure + count, 0);
        let (free_at, mut arrival, mut totals) =
            (&mut *self.free_at, self.next_arrival, station.totals);
        for (arrived, freed) in
            self.arrivals[first_arrival..].iter_mut().zip(&mut self.departures[first_departure..])
        {
            (*arrived, *freed) = (arrival.to_bits(), free_at[0]);
            let start = f64::from_bits((*arrived).max(*freed));
            let departure = start + station.next_service();
            let mut later = departure.to_bits();
            for at in 1..free_at.len() {
                (free_at[at - 1], later) = (later.min(free_at[at]), later.max(free_at[at]));
            }
            free_at[free_at.len() - 1] = later;
            totals.add_wait(start - arrival);
            totals.add_stay(departure - arrival);
            totals[Tally::Delayed] += f64::from(*freed > *arrived);
            station.waits.add(start - arrival);
            arrival += source.next_gap();
        }
        totals[Tally::Offered] += count as f64;
        (station.totals, self.next_arrival) = (totals, arrival);
        let unused = self.unused.min(count);
        self.departures.drain(..unused);
        self.unused -= unused;
    }

    /// Goes as far as both lists reach. A departure comes before an arrival at the same instant.
    #[inline(never)]
    fn merge(&mut self, station: &mut Station) {
        let (arrivals, departures, servers) =
            (self.arrivals.as_slice(), self.departures.as_slice(), self.free_at.len());
        let (mut present, mut clock, mut waiting_area) =
            (station.present, station.changed_at, station.waiting_area);
        let (mut arrived, mut departed) = (0, 0);
        let visited = station.occupancy.len();
        station.occupancy.resize(visited.max(present + arrivals.len() + 1), 0.0);
        let (occupancy, mut most) = (station.occupancy.as_mut_slice(), visited - 1);
        while arrived < arrivals.len() && departed < departures.len() {
            let (arrival, departure) = (arrivals[arrived], departures[departed]);
            // A service of no length ends at the very instant of its own arrival.
            let arrives = usize::from(arrival < departure) | usize::from(present == 0);
            let time = f64::from_bits(arrival.min(departure));
            occupancy[present] += time - clock;
            waiting_area += (time - clock) * present.saturating_sub(servers) as f64;
            (clock, present) = (time, present + 2 * arrives - 1);
            (arrived, departed, most) =
                (arrived + arrives, departed + 1 - arrives, most.max(present));
        }
        station.occupancy.truncate(most + 1);
        (station.present, station.changed_at, station.waiting_area) =
            (present, clock, waiting_area);
        station.totals[Tally::Served] += departed as f64;
        self.arrivals.drain(..arrived);
        self.departures.drain(..departed);
    }
}
