//! Geo/Geo/1 and Geo/Geo/1/B. A packet may leave in the slot in which it arrived.

use super::distribution::from;
use super::{Chain, Law, Measure, Measures, ModelError, Queue, Solution};

/// The chances, in each slot, of an arrival and of a departure.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Slotted {
    arrival: f64,
    departure: f64,
    buffer: Option<usize>,
}

impl Queue {
    /// Geo/Geo/1.
    pub fn slotted(arrival: f64, departure: f64) -> Self {
        Self {
            arrivals: Law::Geometric,
            service: Law::Geometric,
            ..Self::markov(arrival, departure, 1)
        }
    }
}

impl Slotted {
    pub fn of(queue: &Queue) -> Option<Self> {
        queue.is_slotted().then_some(Self {
            arrival: queue.lambda,
            departure: queue.mu,
            buffer: queue.capacity,
        })
    }

    pub fn up(self) -> f64 {
        self.arrival * (1.0 - self.departure)
    }

    pub fn down(self) -> f64 {
        (1.0 - self.arrival) * self.departure
    }

    /// An entry of the column-stochastic transition matrix: the chance of going `from` one state `to` another.
    pub fn transition(self, to: usize, from: usize) -> f64 {
        let up = if Some(from) == self.buffer { 0.0 } else { self.up() };
        let down = if from == 0 { 0.0 } else { self.down() };
        match () {
            () if to == from + 1 => up,
            () if to + 1 == from => down,
            () if to == from => 1.0 - up - down,
            () => 0.0,
        }
    }
}

pub(super) fn solve(queue: &Queue, slotted: Slotted, chain: Chain) -> Result<Solution, ModelError> {
    use Measure::*;
    let Slotted { arrival, departure, buffer } = slotted;
    let distribution = chain.steady_state()?;
    let (total, present) = (distribution.total(), distribution.sum(from(0), |n| n as f64));
    // Th = c(1 − b·s₀), rearranged so that nothing is subtracted.
    let sent = distribution.sum(from(0), |n| departure * if n == 0 { arrival } else { 1.0 });
    let throughput = if buffer.is_some() { (sent / total).min(arrival) } else { arrival };
    let mut measures = Measures::from_iter([
        (L, present / total),
        (W, present / sent),
        (P0, distribution.probability(0)),
        (Throughput, throughput),
        (Efficiency, throughput / arrival),
    ]);
    let loss = buffer.map(|buffer| distribution.probability(buffer) * (1.0 - departure));
    measures.set(PBlock, loss);
    measures.set(Lost, loss.map(|loss| loss * queue.lambda));
    measures.set(Rho, Some(slotted.up() / slotted.down()).filter(|rho| rho.is_finite()));
    Ok(Solution { distribution: Some(distribution), ..Solution::from(measures) })
}

/// What a finite slotted buffer tends to as a packet comes to arrive in every slot.
pub fn full_load_limits(queue: &Queue) -> Option<Measures> {
    let saturated = Queue { lambda: 1.0, ..queue.clone() };
    let applies = queue.is_slotted() && queue.capacity.is_some();
    applies.then(|| super::solve_queue(&saturated).ok().map(|solution| solution.measures))?
}
