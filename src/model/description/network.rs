//! Reads the description of a network.

use serde_json::Value;

use super::fields::Fields;
use super::queue::read_queue;
use crate::model::error::ModelError;
use crate::model::limits::MIN_RATE;
use crate::model::network::{Network, Stage};

const MAX_STAGES: usize = 50;

pub(super) fn read_network(description: &Value) -> Result<Network, ModelError> {
    let fields = Fields::of(description, "the network", &["model", "stages", "routing"])?;
    let stage = |(at, value): (usize, &Value)| {
        let name = value
            .get("name")
            .and_then(Value::as_str)
            .map_or(format!("Stage {}", at + 1), str::to_owned);
        let queue = read_queue(value, Some(0.0)).and_then(|queue| match queue {
            _ if queue.is_slotted() || queue.population.is_some() || !queue.classes.is_empty() => {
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
    let in_series =
        || (0..size).map(|from| (0..size).map(|to| f64::from(to == from + 1)).collect()).collect();
    let routing = fields.matrix("routing", size, 0.0..=1.0)?.unwrap_or_else(in_series);
    if let Some(at) = routing.iter().position(|row| row.iter().sum::<f64>() > 1.0 + 1e-9) {
        return Err(ModelError::field(
            "routing",
            format!("out of {} adds up to more than 1.", stages[at].name),
        ));
    }
    if stages.iter().all(|stage| stage.queue.lambda < MIN_RATE) {
        return Err(ModelError::field("lambda", "must be above 0 for at least one stage."));
    }
    let network = Network { stages, routing };
    network.flows().map(|_| network)
}
