//! Picks the method for a queue.

use super::chain::Chain;
use super::definition::Queue;
use super::law::Law;
use super::measure::{Measure, Measures};
use super::slotted::Slotted;
use super::solution::Solution;
use super::{general, markovian, slotted_solution};
use crate::model::error::ModelError;
use crate::model::markov::transient_of;

/// # Errors
/// The queue is unstable, has no exact result here, or is past a limit.
pub fn solve_queue(queue: &Queue) -> Result<Solution, ModelError> {
    queue.check_stable()?;
    // Where nobody waits, the count's law depends on the service time through its mean alone.
    let insensitive = !queue.can_wait() && !matches!(queue.service, Law::Trace(_));
    let chain = if insensitive { Chain::ignoring_service(queue) } else { Chain::of(queue) };
    let mut solution = match (chain, Slotted::of(queue)) {
        (Ok(chain), Some(slotted)) => slotted_solution::solve(queue, slotted, chain)?,
        (Ok(chain), None) => markovian::solve(queue, chain)?,
        (Err(obstacle), _) => general::solve(queue, obstacle)?,
    };
    general::split_by_class(queue, &mut solution);
    Ok(solution)
}

/// The load and the traffic intensity of an unstable queue, since they need no steady state.
pub fn overload(queue: &Queue) -> Option<Solution> {
    let Err(ModelError::Unstable { arrivals, capacity, .. }) = queue.check_stable() else {
        return None;
    };
    let measures = [(Measure::Rho, arrivals / capacity), (Measure::Load, arrivals / queue.mu)];
    (queue.is_plain() && !queue.is_slotted()).then(|| Measures::from_iter(measures).into())
}

/// What a finite slotted buffer tends to as a packet comes to arrive in every slot.
pub fn full_load_limits(queue: &Queue) -> Option<Measures> {
    let saturated = Queue { lambda: 1.0, ..queue.clone() };
    let applies = queue.is_slotted() && queue.capacity.is_some();
    applies.then(|| solve_queue(&saturated).ok().map(|solution| solution.measures))?
}

/// pₙ(t) at each of `times`, for a queue whose count is a birth–death chain.
pub fn transient(queue: &Queue, start: usize, times: &[f64]) -> Result<Vec<Vec<f64>>, ModelError> {
    transient_of(&Chain::of(queue).map_err(ModelError::NoExactResult)?, start, times)
}
