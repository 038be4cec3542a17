//! What surrounds a station: where its customers come from and go to, and what is due there next.

use super::source::Source;
use super::station::Station;
use super::stream::Stream;

#[derive(Debug, Clone, Copy)]
pub(super) enum Due {
    Departure,
    Renege,
    Arrival,
}

#[derive(Debug, Clone)]
pub(super) struct Stage {
    /// The next event here, and the bits of its time. Only a step at this stage changes them.
    pub due: Due,
    pub due_at: u64,
    pub source: Source,
    /// Each stage that can come next, and its chance. `None` outside a network.
    routes: Option<Box<[(usize, f64)]>>,
}

impl Stage {
    pub fn new(source: Source, routing: &[f64]) -> Self {
        let due_at = source.arrivals.earliest().to_bits();
        let mut stage = Self { due: Due::Arrival, due_at, source, routes: None };
        stage.set_routing(routing);
        stage
    }

    pub fn set_routing(&mut self, routing: &[f64]) {
        let routes = routing.iter().copied().enumerate().filter(|(_, chance)| *chance != 0.0);
        self.routes = (!routing.is_empty()).then(|| routes.collect());
    }

    pub fn is_in_network(&self) -> bool {
        self.routes.is_some()
    }

    /// The stage that one who has been served goes on to, if any.
    #[inline]
    pub fn route(&self, choices: &mut Stream) -> Option<usize> {
        let routes = self.routes.as_deref()?;
        Some(routes[choices.pick(routes.iter().map(|route| route.1))?].0)
    }

    /// Times are compared by their bits, as in the calendar.
    #[inline]
    pub fn find_due(&mut self, station: &Station) {
        let (mut leaver, mut leaving) = (Due::Departure, station.next_departure().to_bits());
        if station.next_renege().to_bits() < leaving {
            // Most queues have no reneging, and a branch costs them less than a selection.
            std::hint::cold_path();
            (leaver, leaving) = (Due::Renege, station.next_renege().to_bits());
        }
        let arrival = self.source.arrivals.earliest().to_bits();
        // A tie goes to the arrival only in slotted time.
        let arrives = arrival < leaving + u64::from(self.source.plan.slotted);
        self.due = if arrives { Due::Arrival } else { leaver };
        self.due_at = leaving.min(arrival);
    }
}
