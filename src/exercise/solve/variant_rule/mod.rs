//! Which numbers a variant has.
//!
//! A variant number is a promise: it names the same problem in every release. So everything in this
//! folder is part of file format 1 and is frozen, and `tests/cases/variant-digests.txt` pins it.

mod confusions;
mod draw;
pub mod released_slips;

pub use confusions::passing_mistakes;
pub use draw::{LAST_VARIANT, draw, read_variant};
