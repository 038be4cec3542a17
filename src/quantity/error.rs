//! Why text could not be read, in words for the person who typed it.

use super::{Dimension, LONGEST_INPUT};

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum ReadError {
    #[error("Type a number first.")]
    Empty,
    #[error("That is longer than {LONGEST_INPUT} characters. Type just the result.")]
    TooLong,
    #[error("That is nested too deeply. Work some of it out first.")]
    TooDeep,
    #[error(
        "“{typed}” can be read two ways. Did you mean {first} or {second}? Type the one you mean."
    )]
    Ambiguous { typed: String, first: String, second: String },
    #[error("“{0}” is not a number: check its points and commas.")]
    BadNumber(String),
    #[error("“{word}” is not a number or a unit known here.{suggestion}")]
    UnknownWord { word: String, suggestion: String },
    #[error("“{0}” is out of place here. Type one number, or arithmetic such as 2/3.")]
    Unexpected(String),
    #[error("That stops too soon: a number or a closing bracket is missing.")]
    Unfinished,
    #[error("That divides by zero.")]
    DivisionByZero,
    #[error("That does not work out to a finite number.")]
    NotFinite,
    #[error("That adds or compares {} and {}. Give both the same kind of unit.", .0.noun(), .1.noun())]
    MixedDimensions(Dimension, Dimension),
    #[error("That is {}, but {} is wanted here.{}", .found.noun(), .wanted.noun(), reciprocal_hint(*.found, *.wanted))]
    WrongDimension { found: Dimension, wanted: Dimension },
    #[error("That is a count or a share, but {} is wanted here.", .0.noun())]
    CountForUnit(Dimension),
    /// A name or function failed, for the reason given.
    #[error("{0}")]
    Named(String),
}

fn reciprocal_hint(found: Dimension, wanted: Dimension) -> &'static str {
    match (found, wanted) {
        (Dimension::RATE, Dimension::TIME) | (Dimension::TIME, Dimension::RATE) => {
            " A rate says how many per unit of time; a time says how long."
        }
        _ => "",
    }
}
