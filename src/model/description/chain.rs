//! Reads a birth–death chain that is given by its rates alone.

use serde_json::Value;

use super::fields::Fields;
use crate::model::error::ModelError;
use crate::model::limits::{MAX_CAPACITY, MAX_RATE, MIN_RATE, RATES};
use crate::model::markov::BirthDeath;

pub(super) fn read_chain(description: &Value) -> Result<BirthDeath, ModelError> {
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
    Ok(BirthDeath { births, deaths, repeats })
}
