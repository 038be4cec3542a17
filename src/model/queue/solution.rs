//! What is known of a queue, a network or a chain in its steady state.

use super::measure::{Measure, Measures, Query};
use super::waiting::WaitingLaw;
use crate::model::markov::Distribution;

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
