//! What the library has released and the app itself no longer uses, as re-exports and thin wrappers.

pub mod exercise;
