//! A unit: its size, and how it is written after a number.

use super::{Dimension, Quantity};
use crate::text::{latex_number, significant};

#[derive(Debug, Clone, PartialEq)]
pub struct Unit {
    /// One of this unit, in seconds, bits and metres.
    pub size: Quantity,
    /// Such as `min`, `/h` or `calls/min`; empty for a plain number.
    pub label: String,
}

impl Unit {
    pub fn new(label: &str, size: f64, dimension: Dimension) -> Self {
        Self { size: Quantity::new(size, dimension), label: label.into() }
    }

    pub fn none() -> Self {
        Self::new("", 1.0, Dimension::NONE)
    }

    pub fn second() -> Self {
        Self::new("s", 1.0, Dimension::TIME)
    }

    pub fn dimension(&self) -> Dimension {
        self.size.dimension
    }

    /// This unit divided by `other`.
    pub fn per(&self, other: &Self) -> Self {
        Self { size: self.size.over(other.size), label: format!("{}/{}", self.label, other.label) }
    }

    pub fn power(&self, exponent: i8) -> Self {
        let label = match exponent {
            0 => return Self::none(),
            1 => return self.clone(),
            ..0 => return Self::none().per(&self.power(exponent.saturating_neg())),
            2 => format!("{}²", self.label),
            _ => format!("{}^{exponent}", self.label),
        };
        let size = libm::pow(self.size.value, exponent.into());
        Self::new(&label, size, self.dimension().power(exponent))
    }

    /// The unit for `dimension` that measures time in `time`, data in bits and length in metres.
    pub fn for_dimension(dimension: Dimension, time: &Self) -> Self {
        let [time_power, data_power, length_power] = dimension.powers();
        let bit = Self::new("bit", 1.0, Dimension::DATA);
        let metre = Self::new("m", 1.0, Dimension::LENGTH);
        let time = if data_power == 0 && length_power == 0 { time } else { &Self::second() };
        [bit.power(data_power), metre.power(length_power), time.power(time_power)].into_iter().fold(
            Self::none(),
            |whole, factor| {
                let joined =
                    whole.label.is_empty() || !factor.label.starts_with(char::is_alphabetic);
                let label = [whole.label, factor.label].join(if joined { "" } else { "·" });
                Self { size: whole.size.times(factor.size), label }
            },
        )
    }

    /// The same unit without the thing counted: `/min` for `calls/min`.
    pub fn without_noun(&self) -> Self {
        let label = match self.dimension() {
            Dimension::NONE if self.size.value == 1.0 => "",
            Dimension::RATE => self.label.find('/').map_or(&*self.label, |at| &self.label[at..]),
            _ => &self.label,
        };
        Self { label: label.into(), ..*self }
    }

    /// How many of this unit make `base_value`.
    pub fn count(&self, base_value: f64) -> f64 {
        base_value / self.size.value
    }

    /// `base_value` in this unit, with the unit's label.
    pub fn show(&self, base_value: f64, digits: usize) -> String {
        let gap = if matches!(self.label.as_str(), "" | "%") { "" } else { "\u{A0}" };
        let number = significant(self.count(base_value), digits);
        let is_plural =
            self.label.len() > 3 && !self.label.contains('/') && !self.label.ends_with("ss");
        let singular = self.label.strip_suffix('s').filter(|_| number == "1" && is_plural);
        format!("{number}{gap}{}", singular.unwrap_or(&self.label))
    }

    pub fn show_latex(&self, base_value: f64, digits: usize) -> String {
        let number = latex_number(self.count(base_value), digits);
        match self.label.as_str() {
            "" => number,
            "%" => format!(r"{number}\%"),
            label if label.starts_with('/') => format!(r"{number}\text{{{label}}}"),
            label => format!(r"{number}\,\text{{{label}}}"),
        }
    }
}
