//! Recorded customers: reading them from files, and replaying them through a queue.

mod replay;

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
}
