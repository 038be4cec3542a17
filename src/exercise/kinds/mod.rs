//! The kinds of part. Each reads its keys, marks, shows and exports itself.

mod choice;
mod foreseen;
mod judgement;
mod kendall;
mod kind;
mod number;
mod quiz;
mod registry;

pub(crate) use choice::Choice;
pub use judgement::Verdict;
pub(crate) use judgement::{Judgement, Unreadable, part_letter};
pub(crate) use kendall::KendallName;
pub(crate) use kind::{
    AnyKind, Asked, Carried, Clues, Fit, Kind, KnownMistake, Origin, ROUNDED_EARLY,
};
#[cfg(not(app))]
pub(crate) use number::Tolerance;
pub(crate) use number::{Number, Range};
pub(crate) use quiz::{Accepts, Interval, Platform, QuizField};
pub(crate) use registry::{kind_keys, read_kind};
