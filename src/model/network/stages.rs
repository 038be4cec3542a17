//! Stages joined by routing.

use crate::model::error::ModelError;
use crate::model::linear::solve_linear;
use crate::model::queue::{Balking, Batch, Law, Queue};

#[derive(Debug, Clone, PartialEq)]
pub struct Network {
    pub stages: Vec<Stage>,
    /// `routing[i][j]` is the chance of going from stage i to stage j; the rest of a row leaves.
    pub routing: Vec<Vec<f64>>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Stage {
    pub name: String,
    /// Its λ counts arrivals from outside only, and may be 0.
    pub queue: Queue,
}

impl Network {
    /// Each stage's total arrival rate if nobody is lost: λⱼ = γⱼ + Σᵢ λᵢ Pᵢⱼ.
    pub fn flows(&self) -> Result<Vec<f64>, ModelError> {
        let size = self.stages.len();
        let row =
            |to| (0..size).map(|from| f64::from(from == to) - self.routing[from][to]).collect();
        let outside: Vec<f64> =
            self.stages.iter().map(|stage| stage.queue.mean_offered_rate()).collect();
        let flows = solve_linear((0..size).map(row).collect(), &outside);
        flows.ok_or_else(|| {
            ModelError::field("routing", "has a loop that customers can never leave.")
        })
    }

    /// Each stage as it behaves within the network: a queue of its own, fed at its total rate.
    pub fn stages_alone(&self) -> Result<Vec<Queue>, ModelError> {
        let alone = |(stage, flow): (&Stage, f64)| Queue {
            lambda: flow.max(0.0),
            arrivals: Law::Exponential,
            batch: Batch::Fixed(1),
            profile: Vec::new(),
            ..stage.queue.clone()
        };
        Ok(self.stages.iter().zip(self.flows()?).map(alone).collect())
    }

    pub(super) fn loses_customers(&self) -> bool {
        let loses = |queue: &Queue| {
            queue.capacity.is_some() || queue.renege_rate > 0.0 || queue.balking != Balking::Never
        };
        self.stages.iter().any(|stage| loses(&stage.queue))
    }

    /// With losses the flows are unknown, so only the arrivals from outside can be checked.
    pub(crate) fn check_stable(&self) -> Result<(), ModelError> {
        let alone = self.stages_alone()?;
        self.stages.iter().zip(&alone).try_for_each(|(stage, alone)| {
            let queue = if self.loses_customers() { &stage.queue } else { alone };
            queue.check_stable().map_err(|error| error.in_stage(&stage.name))
        })
    }
}
