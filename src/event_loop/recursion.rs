//! A fast path for a plain queue served in order: it gives the same customers as the event loop.
//!
//! Each customer takes the server that is free first (Kiefer and Wolfowitz's recursion). The times
//! at which servers are freed come out in rising order, so merging them with the arrivals gives the
//! number present. Times are compared by their bits, which spares the processor its mispredictions.

use super::event_loop::EventLoop;
use super::ledger::Ledger;
use super::source::Source;
use super::station::Station;
use super::tally::Tally;

/// Beyond this, the event loop's heap beats a sorted list of servers.
const MOST_SERVERS: usize = 32;
const BLOCK: u64 = 1024;

/// All times are the bits of doubles that are not negative.
#[derive(Debug, Clone)]
pub struct Recursion {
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
    /// Takes over from `events`, which must be new, and of one plain stage with so many `servers`.
    pub fn new(servers: usize, events: &EventLoop) -> Option<Self> {
        (servers <= MOST_SERVERS).then(|| Self {
            free_at: vec![0; servers].into(),
            unused: servers,
            next_arrival: events.next_arrival(0),
            arrivals: Vec::new(),
            departures: Vec::new(),
        })
    }

    /// Serves at most `wanted` more customers, and gives how many.
    pub fn advance(&mut self, wanted: u64, events: &mut EventLoop, station: &mut Station) -> u64 {
        let count = wanted.min(BLOCK);
        self.serve(count as usize, events.source(0), station);
        self.merge(&mut station.ledger);
        events.traffic.arrivals += count;
        events.traffic.latest = station.ledger.changed_at;
        count
    }

    #[inline(never)]
    fn serve(&mut self, count: usize, source: &mut Source, station: &mut Station) {
        let (first_arrival, first_departure) = (self.arrivals.len(), self.departures.len());
        self.arrivals.resize(first_arrival + count, 0);
        self.departures.resize(first_departure + count, 0);
        let (free_at, mut arrival, mut totals) =
            (&mut *self.free_at, self.next_arrival, station.ledger.totals);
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
            station.ledger.waits.add(start - arrival);
            arrival += source.next_gap();
        }
        totals[Tally::Offered] += count as f64;
        (station.ledger.totals, self.next_arrival) = (totals, arrival);
        let unused = self.unused.min(count);
        self.departures.drain(..unused);
        self.unused -= unused;
    }

    /// Goes as far as both lists reach. A departure comes before an arrival at the same instant.
    #[inline(never)]
    fn merge(&mut self, ledger: &mut Ledger) {
        let (arrivals, departures, servers) =
            (self.arrivals.as_slice(), self.departures.as_slice(), self.free_at.len());
        let (mut present, mut clock, mut waiting_area) =
            (ledger.present, ledger.changed_at, ledger.waiting_area);
        let (mut arrived, mut departed) = (0, 0);
        let visited = ledger.occupancy.len();
        ledger.occupancy.resize(visited.max(present + arrivals.len() + 1), 0.0);
        let (occupancy, mut most) = (ledger.occupancy.as_mut_slice(), visited - 1);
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
        ledger.occupancy.truncate(most + 1);
        (ledger.present, ledger.changed_at, ledger.waiting_area) = (present, clock, waiting_area);
        ledger.totals[Tally::Served] += departed as f64;
        self.arrivals.drain(..arrived);
        self.departures.drain(..departed);
    }
}
