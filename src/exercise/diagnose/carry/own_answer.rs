//! An earlier answer of the student's, and where it leads.

/// Only this many of the latest usable answers are combined, which bounds the work.
pub(super) const MOST_COMBINED: usize = 4;

#[derive(Debug, Clone, Copy)]
pub struct OwnAnswer {
    pub part: usize,
    /// In base units. It is not the exact answer.
    pub value: f64,
    pub is_right: bool,
}

/// The earlier parts used, and the answer that they lead to.
pub(super) type Outcome = (Vec<usize>, f64);
