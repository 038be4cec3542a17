//! Results that need no model of the queue: Little's law, Poisson counts, delays and bounds.

use super::error::ModelError;
pub use super::poisson::{poisson, poisson_tails};
use super::queue::{Measure, Measures, Queue, solve_queue};

/// All four means, from λ (the admitted rate), μ and any one of L, Lq, W and Wq.
pub fn little(lambda: f64, mu: f64, known: Measure, value: f64) -> Result<Measures, ModelError> {
    use Measure::*;
    let service = 1.0 / mu;
    let wait = match known {
        L => value / lambda - service,
        Lq => value / lambda,
        W => value - service,
        Wq => value,
        _ => return Err(ModelError::field(known.key(), "is not one of L, Lq, W and Wq.")),
    };
    if wait.is_nan() || wait < -1e-12 * service {
        return Err(ModelError::field(known.key(), "is less than service alone accounts for."));
    }
    let wait = wait.max(0.0);
    Ok(Measures::from_iter([
        (L, lambda * (wait + service)),
        (Lq, lambda * wait),
        (W, wait + service),
        (Wq, wait),
    ]))
}

/// The chances that an exponential time with this `rate` is at most `time`, and that it is longer.
pub fn exponential_tails(rate: f64, time: f64) -> (f64, f64) {
    (-libm::expm1(-rate * time), libm::exp(-rate * time))
}

/// The four parts of a packet's delay on one link.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct LinkDelay {
    pub processing: f64,
    pub queueing: f64,
    pub transmission: f64,
    pub propagation: f64,
}

impl LinkDelay {
    /// An idle link that sends `bits` at `capacity` over `distance` at `speed`.
    pub fn idle(bits: f64, capacity: f64, distance: f64, speed: f64) -> Self {
        Self {
            processing: 0.0,
            queueing: 0.0,
            transmission: bits / capacity,
            propagation: distance / speed,
        }
    }

    pub fn total(&self) -> f64 {
        self.processing + self.queueing + self.transmission + self.propagation
    }
}

/// The delay over store-and-forward links in series.
pub fn path_delay(links: &[LinkDelay]) -> f64 {
    links.iter().map(LinkDelay::total).sum()
}

/// Mean times in the system for three ways to share one link.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Multiplexing {
    pub one_fast_link: f64,
    /// One line feeding all the slices.
    pub shared_line: f64,
    /// A slice and a line for each stream, as in TDM and FDM.
    pub separate_slices: f64,
}

/// `lambda` and `mu` are for all the traffic and the whole link.
pub fn multiplexing(lambda: f64, mu: f64, slices: usize) -> Result<Multiplexing, ModelError> {
    let time = |queue: Queue| {
        solve_queue(&queue).map(|solution| solution.get(Measure::W).unwrap_or(f64::NAN))
    };
    let count = slices as f64;
    Ok(Multiplexing {
        one_fast_link: time(Queue::markov(lambda, mu, 1))?,
        shared_line: time(Queue::markov(lambda, mu / count, slices))?,
        separate_slices: time(Queue::markov(lambda / count, mu / count, 1))?,
    })
}

/// The most that a window of packets can carry per unit time, since window ≥ λT.
pub fn window_throughput(window: f64, round_trip: f64) -> f64 {
    window / round_trip
}

/// The time in a closed system of `customers`, where as many of the `servers` as can be are busy.
pub fn closed_system_time(customers: f64, servers: f64, service: f64) -> f64 {
    customers * service / servers.min(customers)
}

/// The least share of arrivals that `servers` must turn away: β ≥ 1 − K/(λE[S]).
pub fn blocking_bound(servers: f64, lambda: f64, service: f64) -> f64 {
    (1.0 - servers / (lambda * service)).max(0.0)
}

/// Bounds for terminals that share one processor. The time is a whole cycle, thinking included.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TerminalBounds {
    pub throughput: (f64, f64),
    pub time: (f64, f64),
}

pub fn terminal_bounds(terminals: f64, thinking: f64, processing: f64) -> TerminalBounds {
    let (shortest, longest) =
        ((thinking + processing).max(terminals * processing), thinking + terminals * processing);
    TerminalBounds {
        throughput: (terminals / longest, terminals / shortest),
        time: (shortest, longest),
    }
}
