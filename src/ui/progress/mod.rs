//! The student's work: kept for every page, and shown on a page of its own.

mod notice;
mod page;
mod provider;
mod sheet;

pub use notice::StorageNotice;
pub use page::ProgressPage;
pub use provider::{ProgressHandle, ProgressProvider, use_progress};
pub use sheet::problem_record;
