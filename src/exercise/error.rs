//! What is wrong with an exercise, and where.

/// A place in the file. Both count from 1.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{}{message}", .at.map(|at| format!("Line {}, column {}: ", at.line, at.column)).unwrap_or_default())]
pub struct ExerciseError {
    pub at: Option<Position>,
    pub message: String,
}

pub(super) type Checked<T> = Result<T, ExerciseError>;

impl ExerciseError {
    pub(super) fn general(message: impl ToString) -> Self {
        Self { at: None, message: message.to_string() }
    }
}

impl Position {
    pub(super) fn of(source: &str, offset: usize) -> Self {
        let before = &source[..source.floor_char_boundary(offset)];
        let line_start = before.rfind('\n').map_or(0, |at| at + 1);
        let line = before.bytes().filter(|byte| *byte == b'\n').count() + 1;
        Self { line, column: before[line_start..].chars().count() + 1 }
    }

    pub(super) fn error(self, message: impl ToString) -> ExerciseError {
        ExerciseError { at: Some(self), message: message.to_string() }
    }
}
