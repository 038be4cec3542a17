//! The numbers that a story gives, and how each may vary.

use super::evaluate::Binding;
use crate::quantity::{Quantity, Unit};

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Given {
    pub name: String,
    /// The unit of the classic value, in which every variant is shown too.
    pub unit: Unit,
    pub classic: Vec<f64>,
    pub is_list: bool,
    pub spread: Spread,
}

/// All in base units.
#[derive(Debug, Clone, PartialEq)]
pub(super) enum Spread {
    Fixed,
    Steps { from: f64, step: f64, count: u64 },
    Options(Vec<f64>),
}

impl Given {
    pub fn varies(&self) -> bool {
        self.spread != Spread::Fixed
    }

    pub fn bind(&self, values: impl Iterator<Item = f64>) -> Binding {
        Binding {
            name: self.name.clone(),
            values: values.map(|value| Quantity::new(value, self.unit.dimension())).collect(),
            is_list: self.is_list,
            unit: Some(self.unit.clone()),
            is_given: true,
        }
    }
}
