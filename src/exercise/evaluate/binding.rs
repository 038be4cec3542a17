//! A name and its value.

use crate::quantity::{Quantity, Unit};

/// A given, a `let` or a part's answer.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Binding {
    pub name: String,
    pub values: Vec<Quantity>,
    pub is_list: bool,
    /// The unit to show it in, if it has one of its own.
    pub unit: Option<Unit>,
    /// Given numbers are shown in full, and results are rounded.
    pub is_given: bool,
}

impl Binding {
    pub fn result(name: &str, value: Quantity, unit: Option<Unit>) -> Self {
        Self { name: name.into(), values: vec![value], is_list: false, unit, is_given: false }
    }
}
