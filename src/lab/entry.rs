//! Reads what is typed in one field of the lab.

use serde_json::Value as Json;

use super::form::{Input, Value};
use crate::quantity::{Dimension, Reading, Unit, read_quantity};
use crate::text::number;

/// Reads fields against the lab's unit of time. With none, rates and times are bare numbers.
pub(super) struct Reader<'a>(pub Option<&'a Unit>);

pub(super) fn reading(text: &str, value: Value) -> Result<Reading, String> {
    let expected = if value == Value::Time { Dimension::TIME } else { Dimension::RATE };
    read_quantity(text, Some(expected), &[]).map_err(|error| error.to_string())
}

fn pieces(text: &str, separator: char) -> impl Iterator<Item = &str> {
    text.split(separator).map(str::trim).filter(|piece| !piece.is_empty())
}

/// The unit of time that `text` is typed in, or one that suits it.
pub(super) fn time_unit_in(text: &str, input: Input) -> Option<Unit> {
    let first = match input {
        Input::Rate => text,
        Input::List(Value::Rate) => pieces(text, ',').next()?,
        _ => return None,
    };
    let Reading { quantity, unit, .. } = reading(first, Value::Rate).ok()?;
    let seconds = match quantity.dimension {
        Dimension::TIME => quantity.value,
        Dimension::RATE => 1.0 / quantity.value,
        _ => return None,
    };
    unit.and_then(|unit| unit.time_base()).or_else(|| Some(super::display::unit_to_suit(seconds)))
}

impl Reader<'_> {
    pub fn value(&self, text: &str, value: Value) -> Result<f64, String> {
        let quantity = reading(text, value)?.quantity;
        let size = self.0.map_or(1.0, |unit| unit.size.value);
        let scaled = match (value, quantity.dimension) {
            (_, Dimension::NONE) => return Ok(quantity.value),
            (Value::Rate, Dimension::RATE) => quantity.value * size,
            (Value::Rate, Dimension::TIME) if quantity.value <= 0.0 => {
                return Err("A mean time must be above 0.".into());
            }
            (Value::Rate, Dimension::TIME) => size / quantity.value,
            (Value::Time, Dimension::TIME) => quantity.value / size,
            (_, found) => {
                let wanted = ["a rate or a mean time", "a time", "a plain number"][value as usize];
                return Err(format!("That is {}, but {wanted} is wanted here.", found.noun()));
            }
        };
        self.0.map(|_| crate::text::without_noise(scaled)).ok_or_else(|| {
            "Give the arrival or service rate a unit too, or pick a unit of time.".into()
        })
    }

    fn list(&self, text: &str, value: Value) -> Result<Json, String> {
        pieces(text, ',').map(|piece| self.value(piece, value)).collect()
    }

    pub fn read(&self, text: &str, input: Input) -> Result<Json, String> {
        match input {
            Input::Name | Input::Text | Input::Choice(_) => Ok(text.trim().into()),
            Input::Rate => self.value(text, Value::Rate).map(Json::from),
            Input::Whole | Input::Number(_) => self.value(text, Value::Number).map(Json::from),
            Input::List(value) => self.list(text, value),
            Input::Matrix => pieces(text, ';').map(|row| self.list(row, Value::Number)).collect(),
            Input::Rows(keys) => pieces(text, ';').map(|row| self.row(row, keys)).collect(),
            Input::Balking if text.trim().starts_with(char::is_alphabetic) => {
                Ok(text.trim().into())
            }
            Input::Balking if text.contains(", ") => self.list(text, Value::Number),
            Input::Balking => self.value(text, Value::Number).map(Json::from),
        }
    }

    fn row(&self, text: &str, keys: &[(&str, Value)]) -> Result<Json, String> {
        if pieces(text, ',').count() > keys.len() {
            return Err(format!(
                "“{text}” has more than {} values. Put semicolons between rows, and use decimal points.",
                keys.len()
            ));
        }
        let entry = |(piece, (key, value)): (&str, &(&str, Value))| {
            Ok(((*key).to_owned(), self.value(piece, *value)?.into()))
        };
        pieces(text, ',')
            .zip(keys)
            .map(entry)
            .collect::<Result<Vec<_>, String>>()
            .map(crate::text::object)
    }

    /// A rate both ways, so that it is plain how it was read.
    pub fn rate_note(&self, rate: f64) -> String {
        match self.0 {
            _ if rate <= 0.0 => String::new(),
            Some(unit) => format!(
                "{} per {}: one every {}",
                number(rate),
                unit.label,
                super::friendly_time(unit.size.value / rate)
            ),
            None => format!("{} per unit of time: one every {}", number(rate), number(1.0 / rate)),
        }
    }
}
