//! The calls of `window.queuelab`, as JSON in and JSON out. docs/javascript-api.md describes them.

mod exercises;
mod queues;
mod traces;

pub use exercises::{mark, read_exercise};
pub use queues::{simulate, solve};
pub use traces::read_trace;

/// An error's text is for the caller to read.
pub type Reply = Result<serde_json::Value, Box<dyn std::error::Error>>;
