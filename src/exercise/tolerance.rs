//! When a typed value counts as equal to a target.

use super::definition::{Part, Response};
use crate::quantity::Unit;

const USUAL_TOLERANCE: f64 = 0.01;
/// Keeps the edge of a tolerance inside it, despite floating point.
const EDGE: f64 = 1e-12;

impl Part {
    /// How far from the right answer a value may be, as a share of it.
    pub fn relative_tolerance(&self) -> f64 {
        self.tolerance.unwrap_or(if self.response == Response::Count {
            0.0
        } else {
            USUAL_TOLERANCE
        })
    }

    /// Whether `value` is close enough to `target`, or is `target` rounded to two digits in the
    /// field's unit or in the unit typed. Both are in base units.
    pub fn accepts(&self, value: f64, typed_in: Option<&Unit>, target: f64) -> bool {
        let tolerance = self.relative_tolerance();
        (value - target).abs() <= (tolerance + EDGE) * target.abs()
            || (tolerance >= USUAL_TOLERANCE && self.is_rounding(value, typed_in, target, 2))
    }

    /// Whether `value` is `target` rounded to `digits` significant digits. A tie may go either way.
    pub(super) fn is_rounding(
        &self,
        value: f64,
        typed_in: Option<&Unit>,
        target: f64,
        digits: i32,
    ) -> bool {
        [Some(&self.unit), typed_in].into_iter().flatten().any(|unit| {
            let (value, target) = (unit.count(value), unit.count(target));
            let step = libm::pow(
                10.0,
                libm::log10(target.abs() * (1.0 + EDGE)).floor() + 1.0 - f64::from(digits),
            );
            let steps = value / step;
            (steps - steps.round()).abs() < 1e-9 && (steps - target / step).abs() <= 0.5 + 1e-9
        })
    }
}
