//! A packet's journey over equal links, and a message cut into packets.

use crate::data::{Trace, TraceRun, Visit};
use crate::model::laws::LinkDelay;

/// All times here are in milliseconds, so speeds are in kilometres or bits per millisecond.
const FIBRE_SPEED: f64 = 200.0;
const MEGABIT: f64 = 1000.0;
const PROCESSING: f64 = 0.3;

/// One link, on which the packet finds `ahead` whole packets as long as itself.
pub fn link(bytes: f64, megabits: f64, kilometres: f64, ahead: f64) -> LinkDelay {
    let idle = LinkDelay::idle(8.0 * bytes, megabits * MEGABIT, kilometres, FIBRE_SPEED);
    LinkDelay { processing: PROCESSING, queueing: ahead * idle.transmission, ..idle }
}

/// The four parts, in the order in which the packet meets them.
pub fn parts(link: &LinkDelay) -> [f64; 4] {
    [link.processing, link.queueing, link.transmission, link.propagation]
}

/// A message of 12,000 B on three links of 2 Mbit/s and 1,000 km each.
pub struct Pipeline {
    /// For each link, when it transmits each packet.
    pub links: Vec<Vec<Visit>>,
    /// When the last bit reaches the end of the path.
    pub delivered: f64,
}

impl Pipeline {
    pub fn new(packets: usize) -> Self {
        let hop = link(12_000.0 / packets as f64, 2.0, 1000.0, 0.0);
        let mut trace = Trace {
            arrivals: vec![0.0; packets],
            services: vec![hop.transmission; packets],
            labels: Vec::new(),
            unit: None,
        };
        let mut links = Vec::new();
        for _ in 0..3 {
            let visits = TraceRun::new(&trace, 1).visits;
            trace.arrivals = visits.iter().map(|visit| visit.departure + hop.propagation).collect();
            links.push(visits);
        }
        Self { links, delivered: trace.arrivals.last().copied().unwrap_or(0.0) }
    }
}
