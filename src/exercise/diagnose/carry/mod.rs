//! What a part's answer would be if the student's own earlier answers were right.

mod impossible_queue;
mod own_answer;
mod relations;
mod search;
mod through_formulas;
mod through_model;
mod through_scaling;

pub use own_answer::OwnAnswer;
pub use search::carried;
