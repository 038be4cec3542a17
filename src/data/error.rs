//! Why a trace could not be read.

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[error("{}{message}", .line.map(|line| format!("Line {line}: ")).unwrap_or_default())]
pub struct TraceError {
    pub line: Option<u64>,
    pub message: String,
}

impl TraceError {
    pub(super) fn general(message: impl ToString) -> Self {
        Self { line: None, message: message.to_string() }
    }

    pub(super) fn at(line: u64, message: impl ToString) -> Self {
        Self { line: Some(line), message: message.to_string() }
    }
}
