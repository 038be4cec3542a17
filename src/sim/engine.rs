//! The event loop. Each step moves one customer.
//!
//! Events at the same instant go in this order: a customer on the way between stages; then stage
//! by stage, departures, reneges and arrivals. In slotted time the arrival comes before the departure.

use super::source::Source;
use super::tally::{Tally, Totals};
use super::{Customer, Draws, Station};
use crate::model::System;

/// A run stops when more than this many are at one station.
pub const MOST_PRESENT: usize = 1_000_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Happening {
    /// Arrived and found a free server.
    Started,
    Queued,
    Blocked,
    Balked,
    Served,
    Reneged,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Event {
    pub time: f64,
    pub stage: usize,
    pub customer: u32,
    pub happening: Happening,
}

#[derive(Debug, Clone, Copy)]
enum Due {
    Departure,
    Renege,
    Arrival,
}

#[derive(Debug, Clone)]
pub struct Engine {
    pub(super) now: f64,
    pub(super) stations: Box<[Station]>,
    pub(super) sources: Box<[Source]>,
    /// Empty for a single queue.
    routing: Vec<Vec<f64>>,
    /// A customer who has left one stage and is about to reach this one.
    in_transit: Option<(usize, Customer)>,
    /// Arrivals from outside so far.
    pub(super) arrivals: u64,
    /// Stays in the whole network, and those served at their last stage.
    whole: Totals,
    slotted: bool,
}

impl Engine {
    pub fn new(system: &System, seed: u64) -> Self {
        let mut streams = Draws::new(seed);
        let queues = system.queues();
        let (sources, stations): (Vec<_>, Vec<_>) = queues
            .iter()
            .map(|queue| (Source::new(queue, &mut streams), Station::new(queue, &mut streams)))
            .unzip();
        Self {
            now: 0.0,
            routing: if let System::Network(network) = system {
                network.routing.clone()
            } else {
                Vec::new()
            },
            slotted: queues.iter().any(|queue| queue.is_slotted()),
            in_transit: None,
            arrivals: 0,
            whole: Totals::default(),
            stations: stations.into(),
            sources: sources.into(),
        }
    }

    pub fn stations(&self) -> &[Station] {
        &self.stations
    }

    #[inline(always)]
    fn next_due(&self) -> (f64, usize, Due) {
        let mut next = (f64::INFINITY, 0, Due::Arrival);
        for stage in 0..self.stations.len() {
            let (station, source) = (&self.stations[stage], &self.sources[stage]);
            if station.departures.earliest() < next.0 {
                next = (station.departures.earliest(), stage, Due::Departure);
            }
            if station.next_renege < next.0 {
                next = (station.next_renege, stage, Due::Renege);
            }
            let arrival = source.arrivals.earliest();
            if arrival < next.0 || (self.slotted && arrival == next.0) {
                next = (arrival, stage, Due::Arrival);
            }
        }
        next
    }

    /// When the next step will happen.
    pub fn next_time(&self) -> f64 {
        if self.in_transit.is_some() { self.now } else { self.next_due().0 }
    }

    pub(super) fn is_between_stages(&self) -> bool {
        self.in_transit.is_some()
    }

    pub fn step(&mut self) -> Event {
        self.step_inline()
    }

    /// Steps until `arrivals` have come from outside, a station overflows or `most` steps are made.
    /// Gives the steps left. Browsers optimise a function only between calls, so it is not inlined.
    #[inline(never)]
    pub(super) fn run_until(&mut self, arrivals: u64, mut most: u32) -> u32 {
        while self.arrivals < arrivals && most > 0 {
            most -= 1;
            let event = self.step_inline();
            if self.stations[event.stage].present() > MOST_PRESENT {
                break;
            }
        }
        most
    }

    pub fn has_overflowed(&self) -> bool {
        self.stations.iter().any(|station| station.present() > MOST_PRESENT)
    }

    #[inline(always)]
    fn step_inline(&mut self) -> Event {
        let (time, stage, due) = match &self.in_transit {
            Some((stage, _)) => (self.now, *stage, Due::Arrival),
            None => self.next_due(),
        };
        self.now = time;
        let station = &mut self.stations[stage];
        let (customer, happening) = match due {
            Due::Departure => (station.depart(time), Happening::Served),
            Due::Renege => (station.renege(time), Happening::Reneged),
            Due::Arrival => {
                let customer = match self.in_transit {
                    Some((_, customer)) => {
                        self.in_transit = None;
                        customer
                    }
                    None => {
                        let (class, work) = self.sources[stage].emit(&station.queue, time);
                        self.arrivals += 1;
                        Customer {
                            id: (self.arrivals - 1) as u32,
                            class,
                            arrived: time,
                            entered: time,
                            work,
                        }
                    }
                };
                (Some(customer), station.arrive(time, customer))
            }
        };
        let closed_or_routed = station.queue.population.is_some() || !self.routing.is_empty();
        if let (true, Some(customer)) = (closed_or_routed, customer) {
            self.send_on(stage, customer, happening);
        }
        Event { time, stage, customer: customer.map_or(0, |customer| customer.id), happening }
    }

    /// Sends one who has left a station back to the population, on to another stage, or away.
    #[inline(never)]
    fn send_on(&mut self, stage: usize, customer: Customer, happening: Happening) {
        let station = &mut self.stations[stage];
        match (happening, self.routing.get(stage)) {
            (Happening::Started | Happening::Queued, _) => {}
            (_, None) => self.sources[stage].schedule(&station.queue, self.now),
            (_, Some(row)) => {
                let next = (happening == Happening::Served)
                    .then(|| station.choices.pick(row.iter().copied()))
                    .flatten();
                self.in_transit = next.map(|next| (next, Customer { work: 1.0, ..customer }));
                if next.is_none() {
                    self.whole.add_stay(self.now - customer.entered);
                    self.whole[Tally::Served] += f64::from(happening == Happening::Served);
                }
            }
        }
    }

    /// Totals for the network as a whole, given those of its stages.
    pub(super) fn network_totals(&self, stages: &[Totals]) -> Totals {
        let mut whole = self.whole;
        for tally in [Tally::PresentArea, Tally::WaitingArea, Tally::WaitTime] {
            whole[tally] = stages.iter().map(|stage| stage[tally]).sum();
        }
        whole[Tally::Time] = self.now;
        whole[Tally::Offered] = self.arrivals as f64;
        whole[Tally::Waits] = whole[Tally::Stays];
        whole
    }

    /// Takes on the rates of `system`, which must otherwise be the same as this one.
    pub(super) fn retune(&mut self, system: &System) {
        for ((station, source), queue) in
            self.stations.iter_mut().zip(&mut self.sources).zip(system.queues())
        {
            station.retune(queue, self.now);
            source.retune(queue, self.now);
        }
        if let System::Network(network) = system {
            self.routing = network.routing.clone();
        }
    }
}
