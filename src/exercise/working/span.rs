//! The values that a rounded number may stand for, and arithmetic on them.

use crate::quantity::{Expr, NoNames, Operator, evaluate};

/// Keeps equal values equal, despite floating point.
const NOISE: f64 = 1e-9;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Span {
    pub low: f64,
    pub high: f64,
}

impl Span {
    pub fn exact(value: f64) -> Self {
        Self::around(value, 0.0)
    }

    pub fn around(value: f64, radius: f64) -> Self {
        Self { low: value - radius, high: value + radius }
    }

    pub fn hull(values: impl IntoIterator<Item = f64>) -> Option<Self> {
        let (mut low, mut high) = (f64::INFINITY, f64::NEG_INFINITY);
        for value in values {
            value.is_finite().then_some(())?;
            (low, high) = (low.min(value), high.max(value));
        }
        (low <= high).then_some(Self { low, high })
    }

    pub fn middle(self) -> f64 {
        f64::midpoint(self.low, self.high)
    }

    /// Its width, as a share of its size.
    pub fn looseness(self) -> f64 {
        (self.high - self.low) / self.middle().abs().max(f64::MIN_POSITIVE)
    }

    /// `factor` is positive.
    pub fn times(self, factor: f64) -> Self {
        Self { low: self.low * factor, high: self.high * factor }
    }

    pub fn widened(self, share: f64) -> Self {
        Self { low: self.low - share * self.low.abs(), high: self.high + share * self.high.abs() }
    }

    pub fn meets(self, other: Self) -> bool {
        let wide = self.widened(NOISE);
        wide.low <= other.high && other.low <= wide.high
    }

    pub fn holds(self, value: f64) -> bool {
        self.meets(Self::exact(value))
    }

    fn with(self, other: Self, operation: impl Fn(f64, f64) -> f64) -> Option<Self> {
        Self::hull(
            [self.low, self.high]
                .into_iter()
                .flat_map(|a| [other.low, other.high].map(|b| operation(a, b))),
        )
    }
}

/// `None` if `name` does not know one of its names, or it has no value.
pub fn span_of(expr: &Expr, name: &dyn Fn(&str) -> Option<Span>) -> Option<Span> {
    match expr {
        Expr::Number(value) => Some(Span::exact(*value)),
        Expr::Name(leaf) => name(leaf),
        Expr::WithUnit(inner, unit) => Some(span_of(inner, name)?.times(unit.size.value)),
        Expr::Negative(inner) => span_of(inner, name)?.with(Span::exact(-1.0), |a, b| a * b),
        Expr::Binary(operator, left, right) => {
            let (left, right) = (span_of(left, name)?, span_of(right, name)?);
            match operator {
                Operator::Add => left.with(right, |a, b| a + b),
                Operator::Subtract => left.with(right, |a, b| a - b),
                Operator::Multiply => left.with(right, |a, b| a * b),
                Operator::Divide if right.holds(0.0) => None,
                Operator::Divide => left.with(right, |a, b| a / b),
                Operator::Power => left.with(right, libm::pow),
            }
        }
        // Every function here grows with its arguments.
        Expr::Call(function, arguments) => {
            let spans: Vec<Span> =
                arguments.iter().map(|each| span_of(each, name)).collect::<Option<_>>()?;
            let at = |end: fn(&Span) -> f64| {
                let call =
                    Expr::Call(function.clone(), spans.iter().map(end).map(Expr::Number).collect());
                evaluate(&call, &NoNames).ok().map(|result| result.value)
            };
            Span::hull([at(|span| span.low)?, at(|span| span.high)?])
        }
    }
}
