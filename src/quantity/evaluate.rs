//! Works out an expression, keeping track of dimensions.

use std::f64::consts::{E, PI};

use super::expr::{Expr, Operator};
use super::{Dimension, Quantity, ReadError};

pub(super) const CONSTANTS: [(&str, f64); 3] = [("e", E), ("pi", PI), ("π", PI)];
/// The functions that students may use. Formulas also have `min`, `max`, `sum` and `count`.
pub(super) const FUNCTIONS: [&str; 7] = ["sqrt", "exp", "ln", "abs", "floor", "ceil", "factorial"];

type Evaluated = Result<Quantity, ReadError>;

/// Gives meaning to the names in a formula.
pub trait Scope {
    /// The value of `name`, applied to any `arguments`; `None` if the name is not known.
    fn value(&self, name: &str, arguments: &[Quantity]) -> Option<Evaluated>;

    fn list(&self, _name: &str) -> Option<Vec<Quantity>> {
        None
    }

    /// A sentence to follow the complaint that `name` is not known.
    fn suggestion(&self, _name: &str) -> String {
        String::new()
    }
}

pub struct NoNames;

impl Scope for NoNames {
    fn value(&self, _: &str, _: &[Quantity]) -> Option<Evaluated> {
        None
    }
}

pub fn evaluate(expr: &Expr, scope: &dyn Scope) -> Evaluated {
    let result = match expr {
        Expr::Number(value) => Quantity::plain(*value),
        Expr::Negative(inner) => evaluate(inner, scope)?.times(Quantity::plain(-1.0)),
        Expr::WithUnit(inner, unit) => evaluate(inner, scope)?.times(unit.size),
        Expr::Binary(operator, left, right) => {
            apply(*operator, evaluate(left, scope)?, evaluate(right, scope)?)?
        }
        Expr::Name(name) => look_up(name, &[], scope)?,
        Expr::Call(name, arguments) => {
            let mut values = Vec::new();
            for argument in arguments {
                match list_named(argument, scope) {
                    Some(list) => values.extend(list),
                    None => values.push(evaluate(argument, scope)?),
                }
            }
            look_up(name, &values, scope)?
        }
    };
    if result.value.is_finite() { Ok(result) } else { Err(ReadError::NotFinite) }
}

fn list_named(expr: &Expr, scope: &dyn Scope) -> Option<Vec<Quantity>> {
    if let Expr::Name(name) = expr { scope.list(name) } else { None }
}

/// The value of an argument that must have no unit.
pub fn plain_argument(argument: Quantity) -> Result<f64, ReadError> {
    match argument.dimension {
        Dimension::NONE => Ok(argument.value),
        found => Err(ReadError::WrongDimension { found, wanted: Dimension::NONE }),
    }
}

fn combine(left: Quantity, right: Quantity, operation: fn(f64, f64) -> f64) -> Evaluated {
    if left.dimension != right.dimension {
        return Err(ReadError::MixedDimensions(left.dimension, right.dimension));
    }
    Ok(Quantity::new(operation(left.value, right.value), left.dimension))
}

fn apply(operator: Operator, left: Quantity, right: Quantity) -> Evaluated {
    match operator {
        Operator::Add => combine(left, right, |a, b| a + b),
        Operator::Subtract => combine(left, right, |a, b| a - b),
        Operator::Multiply => Ok(left.times(right)),
        Operator::Divide if right.value == 0.0 => Err(ReadError::DivisionByZero),
        Operator::Divide => Ok(left.over(right)),
        Operator::Power => {
            let exponent = plain_argument(right)?;
            if exponent.fract() != 0.0 {
                plain_argument(left)?;
            }
            Ok(Quantity::new(libm::pow(left.value, exponent), left.dimension.power(exponent as i8)))
        }
    }
}

fn look_up(name: &str, arguments: &[Quantity], scope: &dyn Scope) -> Evaluated {
    scope.value(name, arguments).or_else(|| built_in(name, arguments)).unwrap_or_else(|| {
        Err(ReadError::Named(format!("“{name}” is not known here.{}", scope.suggestion(name))))
    })
}

fn built_in(name: &str, arguments: &[Quantity]) -> Option<Evaluated> {
    let Some((&first, rest)) = arguments.split_first() else {
        let (_, value) = CONSTANTS.iter().find(|(constant, _)| *constant == name)?;
        return Some(Ok(Quantity::plain(*value)));
    };
    let fold =
        |operation| Some(rest.iter().try_fold(first, |all, next| combine(all, *next, operation)));
    let function: fn(f64) -> f64 = match name {
        "min" => return fold(f64::min),
        "max" => return fold(f64::max),
        "sum" => return fold(|a, b| a + b),
        "count" => return Some(Ok(Quantity::plain(arguments.len() as f64))),
        _ if !rest.is_empty() => return None,
        "abs" => return Some(Ok(Quantity::new(first.value.abs(), first.dimension))),
        "sqrt" => {
            let dimension = first.dimension.square_root().ok_or(ReadError::NotFinite);
            return Some(dimension.map(|dimension| Quantity::new(first.value.sqrt(), dimension)));
        }
        "exp" => libm::exp,
        "ln" => libm::log,
        "log10" => libm::log10,
        // Unit conversions leave noise in the last bits, which must not tip a whole number over.
        "floor" => |x| (x + x.abs() * 1e-12).floor(),
        "ceil" => |x| (x - x.abs() * 1e-12).ceil(),
        "factorial" => |x| if x.fract() == 0.0 { libm::tgamma(x + 1.0) } else { f64::NAN },
        _ => return None,
    };
    Some(plain_argument(first).map(|value| Quantity::plain(function(value))))
}
