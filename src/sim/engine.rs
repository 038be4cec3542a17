//! Runs a system on the event loop, which is in a crate of its own: `src/event_loop`.

use queuelab_event_loop::{Event, EventLoop, MOST_PRESENT, Recursion, Stream, Totals};

use super::plan::{plan_of, suits_recursion};
use super::station::Station;
use crate::model::System;

#[derive(Debug, Clone)]
pub struct Engine {
    /// A driver may move the clock on between events.
    pub(super) now: f64,
    pub(super) stations: Box<[Station]>,
    events: EventLoop,
}

impl Engine {
    pub fn new(system: &System, seed: u64) -> Self {
        let (mut events, mut streams) = (EventLoop::default(), Stream::new(seed));
        let stations = system.queues().into_iter().enumerate().map(|(at, queue)| Station {
            queue: queue.clone(),
            state: events.add_stage(plan_of(system, at, queue), &mut streams),
        });
        Self { now: 0.0, stations: stations.collect(), events }
    }

    pub fn stations(&self) -> &[Station] {
        &self.stations
    }

    /// When the next step will happen.
    pub fn next_time(&self) -> f64 {
        self.events.next_time()
    }

    pub fn step(&mut self) -> Event {
        let at = self.events.next_stage();
        let event = self.events.step(at, &mut self.stations[at].state);
        self.now = event.time;
        event
    }

    pub fn has_overflowed(&self) -> bool {
        self.stations.iter().any(|station| station.present() > MOST_PRESENT)
    }

    /// Arrivals from outside so far.
    pub(super) fn arrivals(&self) -> u64 {
        self.events.arrivals()
    }

    /// When the next customer comes to each stage from outside.
    pub(super) fn next_arrivals(&self) -> impl Iterator<Item = f64> {
        (0..self.stations.len()).map(|at| self.events.next_arrival(at))
    }

    pub(super) fn is_between_stages(&self) -> bool {
        self.events.is_between_stages()
    }

    /// Steps until `arrivals` have come from outside, a station overflows or `most` steps are made.
    /// Gives the steps left.
    pub(super) fn run_until(&mut self, arrivals: u64, most: u32) -> u32 {
        let mut states: Vec<_> =
            self.stations.iter_mut().map(|station| &mut station.state).collect();
        let left = self.events.run_until(&mut states, arrivals, most);
        self.now = self.events.latest();
        left
    }

    /// The fast path for `system`, where it applies. The engine must be new, and made from `system`.
    pub(super) fn recursion(&self, system: &System) -> Option<Recursion> {
        let queue = system.as_queue().filter(|queue| suits_recursion(queue))?;
        Recursion::new(queue.servers?, &self.events)
    }

    /// Like [`Self::run_until`], by the fast path, where a step is a customer. It may stop sooner.
    pub(super) fn recur_until(
        &mut self,
        recursion: &mut Recursion,
        arrivals: u64,
        most: u32,
    ) -> u32 {
        let wanted = (arrivals - self.arrivals()).min(most.into());
        let served = recursion.advance(wanted, &mut self.events, &mut self.stations[0].state);
        self.now = self.events.latest();
        most - served as u32
    }

    /// Totals for the network as a whole, given those of its stages.
    pub(super) fn network_totals(&self, stages: &[Totals]) -> Totals {
        self.events.network_totals(stages, self.now)
    }

    /// Takes on the rates of `system`, which must otherwise be the same as this one.
    pub(super) fn retune(&mut self, system: &System) {
        for (at, (station, queue)) in self.stations.iter_mut().zip(system.queues()).enumerate() {
            station.queue = queue.clone();
            self.events.retune(at, &mut station.state, plan_of(system, at, queue), self.now);
        }
    }
}
