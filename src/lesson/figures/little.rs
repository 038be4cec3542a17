//! Five customers at one server, on whole minutes, so that the area can be counted in squares.

use crate::data::{Trace, TraceRun, Visit};

pub const CUSTOMERS: usize = 5;
/// How long the system is watched. It is empty at the start and at the end.
pub const MINUTES: f64 = 20.0;
const SERVICES: [f64; CUSTOMERS] = [3.0, 2.0, 4.0, 2.0, 3.0];

/// The arrival times, in order.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Arrivals(pub [f64; CUSTOMERS]);

impl Default for Arrivals {
    fn default() -> Self {
        Self([1.0, 2.0, 4.0, 6.0, 14.0])
    }
}

/// The latest that `customer` may come, if everyone is to be gone by the end.
pub fn latest(customer: usize) -> f64 {
    MINUTES - SERVICES[customer..].iter().sum::<f64>()
}

impl Arrivals {
    /// Moves one arrival, and pushes along any that it would pass.
    pub fn moved(mut self, customer: usize, to: f64) -> Self {
        let to = to.max(0.0).min(latest(customer));
        for (other, time) in self.0.iter_mut().enumerate() {
            if other == customer || (other < customer) == (*time > to) {
                *time = to;
            }
        }
        self
    }

    /// The horizontal strips.
    pub fn visits(self) -> Vec<Visit> {
        let (arrivals, services) = (self.0.to_vec(), SERVICES.to_vec());
        TraceRun::new(&Trace { arrivals, services, labels: Vec::new(), unit: None }, 1).visits
    }
}

/// The vertical strip that starts at `minute`: how many have left by then, and how many are present.
pub fn column(visits: &[Visit], minute: f64) -> (f64, f64) {
    let arrived = visits.iter().filter(|visit| visit.arrival <= minute).count();
    let departed = visits.iter().filter(|visit| visit.departure <= minute).count();
    (departed as f64, (arrived - departed) as f64)
}
