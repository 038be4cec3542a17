//! The slider under a field.

use super::entry::reading;
use super::fields::MOST_STAGES;
use super::form::{Input, Value};
use super::{Design, Field};
use crate::plot::round_up;
use crate::quantity::Dimension;
use crate::text::rounded;

/// A field's number as a slider moves it: in the unit that it was typed in.
#[derive(Debug, Clone, PartialEq)]
pub struct Slide {
    pub value: f64,
    pub unit: String,
    /// The top of a slider that suits this value.
    pub most: f64,
}

impl Slide {
    pub fn text(&self, value: f64) -> String {
        let gap = if self.unit.starts_with(char::is_alphabetic) { " " } else { "" };
        format!("{}{gap}{}", rounded(value, 10), self.unit)
    }

    pub(crate) fn of(design: &Design, field: &Field) -> Option<Slide> {
        let number = field.number.filter(|number| {
            *number >= 0.0 && (*number > 0.0 || field.spec.input != Input::Rate)
        })?;
        let plain = |most: f64| Slide { value: number, unit: String::new(), most };
        Some(match field.spec.input {
            Input::Whole if field.key == "stages" => plain(MOST_STAGES as f64),
            Input::Whole => plain(round_up(2.0 * number).max(10.0)),
            Input::Number(most) => plain(most.max(number)),
            Input::Rate => {
                let read = reading(&field.text, Value::Rate).ok()?;
                let (value, unit) = match (read.unit, &design.time_unit) {
                    (Some(unit), _) => (unit.count(read.quantity.value), unit.without_noun().label),
                    (None, Some(unit)) if read.quantity.dimension != Dimension::NONE => {
                        (number, format!("/{}", unit.label))
                    }
                    _ => (number, String::new()),
                };
                Slide { value, unit, most: round_up(1.6 * value) }
            }
            _ => return None,
        })
    }
}
