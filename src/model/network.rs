//! Stages joined by routing, and Jackson's solution of the open ones.

use serde_json::Value;

use super::description::read_queue;
use super::linear::solve_linear;
use super::{
    Balking, Chain, Fields, Law, Measure, Measures, ModelError, Queue, Solution, solve_queue,
};

const MAX_STAGES: usize = 50;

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
    pub(super) fn read(description: &Value) -> Result<Self, ModelError> {
        let fields = Fields::of(description, "the network", &["model", "stages", "routing"])?;
        let stage = |(at, value): (usize, &Value)| {
            let name = value
                .get("name")
                .and_then(Value::as_str)
                .map_or(format!("Stage {}", at + 1), str::to_owned);
            let queue = read_queue(value, Some(0.0)).and_then(|queue| match queue {
                _ if queue.is_slotted()
                    || queue.population.is_some()
                    || !queue.classes.is_empty() =>
                {
                    Err(ModelError::field(
                        "model",
                        "cannot be slotted, or have a population or classes, inside a network.",
                    ))
                }
                _ => Ok(queue),
            });
            queue.map_err(|error| error.in_stage(&name)).map(|queue| Stage { name, queue })
        };
        let list = Fields::needed("stages", fields.list("stages", MAX_STAGES))?;
        let stages: Vec<Stage> = list.iter().enumerate().map(stage).collect::<Result<_, _>>()?;
        let size = stages.len();
        let in_series = || {
            (0..size).map(|from| (0..size).map(|to| f64::from(to == from + 1)).collect()).collect()
        };
        let routing = fields.matrix("routing", size, 0.0..=1.0)?.unwrap_or_else(in_series);
        if let Some(at) = routing.iter().position(|row| row.iter().sum::<f64>() > 1.0 + 1e-9) {
            return Err(ModelError::field(
                "routing",
                format!("out of {} adds up to more than 1.", stages[at].name),
            ));
        }
        if stages.iter().all(|stage| stage.queue.lambda < super::MIN_RATE) {
            return Err(ModelError::field("lambda", "must be above 0 for at least one stage."));
        }
        let network = Self { stages, routing };
        network.flows().map(|_| network)
    }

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
            batch: super::Batch::Fixed(1),
            profile: Vec::new(),
            ..stage.queue.clone()
        };
        Ok(self.stages.iter().zip(self.flows()?).map(alone).collect())
    }

    fn loses_customers(&self) -> bool {
        let loses = |queue: &Queue| {
            queue.capacity.is_some() || queue.renege_rate > 0.0 || queue.balking != Balking::Never
        };
        self.stages.iter().any(|stage| loses(&stage.queue))
    }

    /// With losses the flows are unknown, so only the arrivals from outside can be checked.
    pub(super) fn check_stable(&self) -> Result<(), ModelError> {
        let alone = self.stages_alone()?;
        self.stages.iter().zip(&alone).try_for_each(|(stage, alone)| {
            let queue = if self.loses_customers() { &stage.queue } else { alone };
            queue.check_stable().map_err(|error| error.in_stage(&stage.name))
        })
    }

    pub(super) fn solve(&self) -> Result<Solution, ModelError> {
        use Measure::*;
        self.check_stable()?;
        if self.loses_customers() {
            return Err(ModelError::NoExactResult("a network that loses customers"));
        }
        let mut stages = Vec::new();
        for (stage, alone) in self.stages.iter().zip(self.stages_alone()?) {
            let self_service = stage.queue.servers.is_none() && stage.queue.is_plain();
            let chain = if self_service {
                Chain::ignoring_service(&stage.queue)
            } else {
                Chain::of(&stage.queue)
            };
            chain.map_err(|obstacle| ModelError::NoExactResult(obstacle).in_stage(&stage.name))?;
            stages.push(match alone.lambda {
                0.0 => Solution::from(Measures::from_iter([
                    (L, 0.0),
                    (Lq, 0.0),
                    (P0, 1.0),
                    (Throughput, 0.0),
                ])),
                _ => solve_queue(&alone).map_err(|error| error.in_stage(&stage.name))?,
            });
        }
        let outside: f64 = self.stages.iter().map(|stage| stage.queue.lambda).sum();
        let [present, waiting] = [L, Lq]
            .map(|measure| stages.iter().filter_map(|stage| stage.get(measure)).sum::<f64>());
        let empty = stages.iter().filter_map(|stage| stage.get(P0)).product();
        let measures = [
            (L, present),
            (Lq, waiting),
            (W, present / outside),
            (Wq, waiting / outside),
            (P0, empty),
            (Throughput, outside),
        ];
        Ok(Solution { stages, ..Solution::from(Measures::from_iter(measures)) })
    }
}
