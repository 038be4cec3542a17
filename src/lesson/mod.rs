//! Lessons: Markdown files with computed numbers, predictions and figures.

mod document;
pub mod figures;
pub mod guide;
mod numbers;

pub use document::{Block, Lesson, Prediction, formula_sheet};
