//! Reads a student's lines, and finds the first that is wrong. docs/working.md has the method.

mod blame;
mod entry;
mod explain;
mod facts;
mod pieces;
mod queue_facts;
mod repair;
mod review;
mod scales;
mod side;
mod span;
mod statement;
mod step;
mod symbols;
mod typeset;

pub(crate) use entry::{Entry, MOST_LINES};
pub(crate) use review::{LineReview, LineVerdict, Review, final_answer, review};
pub(crate) use typeset::as_read;
