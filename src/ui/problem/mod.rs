//! A problem: its story and parts, beside its running queue.

mod answer;
mod help;
mod page;
mod part;
mod scenes;
mod verdict;
mod view;
mod working;

pub use help::solution;
pub use page::ProblemPage;
pub use view::ProblemView;
