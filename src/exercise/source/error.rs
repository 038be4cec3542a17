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

pub(crate) type Checked<T> = Result<T, ExerciseError>;

impl ExerciseError {
    pub(crate) fn general(message: impl ToString) -> Self {
        Self { at: None, message: message.to_string() }
    }
}

impl Position {
    pub(crate) fn error(self, message: impl ToString) -> ExerciseError {
        ExerciseError { at: Some(self), message: message.to_string() }
    }
}

/// A file's text with its line starts, so that finding a position does not rescan it.
pub(crate) struct Lines<'a> {
    pub text: &'a str,
    starts: Vec<usize>,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            text,
            starts: [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at + 1)).collect(),
        }
    }

    pub fn position(&self, offset: usize) -> Position {
        const WIDEST: usize = 2000;
        let line = self.starts.partition_point(|start| *start <= offset);
        let before = &self.text[self.starts[line - 1]..self.text.floor_char_boundary(offset)];
        Position { line, column: before.chars().take(WIDEST).count() + 1 }
    }
}
