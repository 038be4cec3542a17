//! Picks the method for a queue, and holds what it finds.

use super::{
    Chain, Distribution, Measure, Measures, ModelError, Query, Queue, Slotted, System, WaitingLaw,
    general, markov, slotted,
};

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Solution {
    pub measures: Measures,
    /// The approximation's name, if the wait and what follows from it are not exact.
    pub approximation: Option<&'static str>,
    pub distribution: Option<Distribution>,
    pub waiting: Option<WaitingLaw>,
    pub classes: Vec<Measures>,
    pub stages: Vec<Solution>,
}

impl From<Measures> for Solution {
    fn from(measures: Measures) -> Self {
        Self { measures, ..Self::default() }
    }
}

/// # Errors
/// The system is unstable, has no exact result here, or is past a limit.
pub fn solve(system: &System) -> Result<Solution, ModelError> {
    match system {
        System::Queue(queue) => solve_queue(queue),
        System::Network(network) => network.solve(),
    }
}

pub fn solve_queue(queue: &Queue) -> Result<Solution, ModelError> {
    queue.check_stable()?;
    // Where nobody waits, the count's law depends on the service time through its mean alone.
    let insensitive = !queue.can_wait() && !matches!(queue.service, super::Law::Trace(_));
    let chain = if insensitive { Chain::ignoring_service(queue) } else { Chain::of(queue) };
    let mut solution = match (chain, Slotted::of(queue)) {
        (Ok(chain), Some(slotted)) => slotted::solve(queue, slotted, chain)?,
        (Ok(chain), None) => markov::solve(queue, chain)?,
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
    (queue.is_plain() && !queue.is_slotted() && !queue.bare_chain)
        .then(|| Measures::from_iter(measures).into())
}

impl Solution {
    pub fn get(&self, measure: Measure) -> Option<f64> {
        self.measures.get(measure)
    }

    /// `None` if the query does not apply to this queue.
    pub fn answer(&self, query: Query) -> Option<f64> {
        let share = |share: f64| (0.0..1.0).contains(&share).then_some(share);
        match query {
            Query::Mean(measure) => self.get(measure),
            Query::State(state) => Some(self.distribution.as_ref()?.probability(state)),
            Query::AtLeast(state) => Some(self.distribution.as_ref()?.at_least(state)),
            Query::WaitOver(time) => Some(self.waiting.filter(|_| time >= 0.0)?.wait_over(time)),
            Query::TimeOver(time) => Some(self.waiting.filter(|_| time >= 0.0)?.time_over(time)),
            Query::WaitPercentile(of) => Some(self.waiting?.wait_percentile(share(of)?)),
            Query::TimePercentile(of) => Some(self.waiting?.time_percentile(share(of)?)),
            Query::Class(class, measure) => self.classes.get(class)?.get(measure),
            Query::Stage(stage, measure) => self.stages.get(stage)?.get(measure),
        }
    }

    /// Whether `measure` rests on the approximation.
    pub fn is_approximate(&self, measure: Measure) -> bool {
        self.approximation.is_some()
            && matches!(measure, Measure::L | Measure::Lq | Measure::W | Measure::Wq)
    }

    /// How many states were worked through, as a measure of cost.
    pub fn states(&self) -> usize {
        self.distribution.as_ref().map_or(1, Distribution::states)
            + self.stages.iter().map(Self::states).sum::<usize>()
    }
}
