//! An answer field that a learning platform can mark by itself.

use crate::text::Markdown;

pub struct QuizField {
    pub accepts: Accepts,
    /// How to type the answer.
    pub instruction: String,
}

pub enum Accepts {
    /// Right intervals, then mistakes with their feedback.
    Intervals(Vec<Interval>, Vec<(Interval, Markdown)>),
    /// Each choice, whether it is right, and its feedback.
    Choices(Vec<(Markdown, bool, Markdown)>),
    Spellings(Vec<String>),
}

#[derive(Clone, Copy)]
pub struct Interval {
    pub middle: f64,
    pub tolerance: f64,
}

/// What a platform can be trusted to read.
#[derive(Clone, Copy)]
pub struct Platform {
    /// Smaller answers are asked for in scaled units.
    pub smallest: f64,
    /// Whether anything unreadable is taken as 0, so that 0 must never be right.
    pub junk_is_zero: bool,
}
