//! Reads a birth–death chain that is given by its rates alone.

use super::description::{MAX_CAPACITY, MAX_RATE, MIN_RATE, RATES};
use super::fields::Fields;
use super::{Balking, ModelError, Queue};
use serde_json::Value;

/// Any birth–death chain is a one-server queue whose arrivals balk and whose speed varies.
pub(super) fn read_bare_chain(description: &Value) -> Result<Queue, ModelError> {
    let fields = Fields::of(description, "the chain", &["model", "births", "deaths", "beyond"])?;
    let births = Fields::needed("births", fields.numbers("births", MAX_CAPACITY, 0.0..=MAX_RATE))?;
    let deaths = Fields::needed("deaths", fields.numbers("deaths", MAX_CAPACITY, RATES))?;
    if births.len() != deaths.len() {
        return Err(ModelError::field(
            "deaths",
            format!("must have as many rates as births: {}.", births.len()),
        ));
    }
    if births[0] < MIN_RATE {
        return Err(ModelError::field("births", "must start with a rate above 0."));
    }
    let repeats = fields.choice("beyond", &[("stop", false), ("repeat", true)])? == Some(true);
    // A power of two divides and multiplies back without rounding.
    let fastest = births.iter().copied().fold(0.0, f64::max);
    let lambda = libm::scalbn(1.0, libm::ilogb(fastest) + 1);
    Ok(Queue {
        capacity: (!repeats).then_some(births.len()),
        balking: Balking::Joining(births.iter().map(|birth| birth / lambda).collect()),
        speeds: deaths,
        bare_chain: true,
        ..Queue::markov(lambda, 1.0, 1)
    })
}
