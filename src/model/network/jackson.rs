//! Jackson's solution of an open network.

use super::stages::Network;
use crate::model::error::ModelError;
use crate::model::queue::{Chain, Measure, Measures, Solution, solve_queue};

pub fn solve_network(network: &Network) -> Result<Solution, ModelError> {
    use Measure::*;
    network.check_stable()?;
    if network.loses_customers() {
        return Err(ModelError::NoExactResult("a network that loses customers"));
    }
    let mut stages = Vec::new();
    for (stage, alone) in network.stages.iter().zip(network.stages_alone()?) {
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
    let outside: f64 = network.stages.iter().map(|stage| stage.queue.lambda).sum();
    let [present, waiting] =
        [L, Lq].map(|measure| stages.iter().filter_map(|stage| stage.get(measure)).sum::<f64>());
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
