//! Measures of Geo/Geo/1 and Geo/Geo/1/B.

use super::chain::Chain;
use super::definition::Queue;
use super::measure::{Measure, Measures};
use super::slotted::Slotted;
use super::solution::Solution;
use crate::model::error::ModelError;
use crate::model::markov::from;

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
