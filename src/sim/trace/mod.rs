//! Recorded customers: reading them from files, and replaying them through a queue.

mod cell;
mod columns;
mod heading;
mod layout;
mod replay;
mod sheet;

pub(crate) use columns::read_trace_and_kind;
pub use columns::{FirstColumn, LARGEST_TRACE, TraceOptions, read_trace};
pub use layout::MOST_ROWS;
pub(crate) use replay::{Order, Rules, replay};
pub use replay::{Trace, TraceRun, Visit};

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[error("{}{message}", .line.map(|line| format!("Line {line}: ")).unwrap_or_default())]
pub struct TraceError {
    pub line: Option<u64>,
    pub message: String,
}

impl TraceError {
    fn general(message: impl ToString) -> Self {
        Self { line: None, message: message.to_string() }
    }

    fn at(line: u64, message: impl ToString) -> Self {
        Self { line: Some(line), message: message.to_string() }
    }
}
