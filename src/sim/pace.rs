//! How fast things happen in a system, to set the pace of its picture by.

use crate::model::{Measure, Queue, Solution, System};

/// The mean number of events (or slots) per unit of time. It is a guess where there is no `solution`.
pub fn event_rate(system: &System, solution: Option<&Solution>) -> f64 {
    match system {
        System::Queue(queue) if queue.is_slotted() => 1.0,
        System::Queue(queue) => queue_event_rate(queue, solution),
        // A move between stages is one departure and one arrival, but looks like one event.
        System::Network(network) => {
            let departures: f64 = network.flows().unwrap_or_default().iter().sum();
            departures + system.queues().into_iter().map(Queue::mean_offered_rate).sum::<f64>()
        }
    }
}

fn queue_event_rate(queue: &Queue, solution: Option<&Solution>) -> f64 {
    let most_offered = queue.mean_offered_rate() * queue.population.map_or(1.0, |all| all as f64);
    let most_served = queue.mu * queue.servers.map_or(f64::INFINITY, |servers| servers as f64);
    let exact = solution.and_then(|solution| solution.get(Measure::Throughput));
    let served = exact.unwrap_or(most_offered.min(most_served));
    served + if queue.population.is_some() || queue.bare_chain { served } else { most_offered }
}
