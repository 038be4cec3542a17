//! Where a wrong number could have come from: a known mistake, or an earlier answer.

mod carry;
mod catalogue;
mod circumstances;
mod edits;
mod from_model;
mod from_value;
mod mistakes;
mod nudge;

pub(super) use carry::{OwnAnswer, carried};
pub(super) use edits::{Edit, edits};
pub(crate) use mistakes::known_mistakes;
