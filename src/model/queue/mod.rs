//! One service station: what it is, and its exact results.

mod chain;
mod definition;
mod discipline;
mod embedded;
mod formula;
mod general;
mod law;
mod markovian;
mod measure;
mod sizing;
mod slotted;
mod slotted_solution;
mod solution;
mod solver;
mod waiting;

pub use chain::Chain;
pub use definition::{Balking, Batch, Class, Lines, Period, Queue};
pub use discipline::Discipline;
pub use formula::{Working, working};
pub use law::{Law, PhaseType};
pub use measure::{Kind, Measure, Measures, Query};
pub use sizing::{Sizing, Vary};
pub use slotted::Slotted;
pub use solution::Solution;
pub use solver::{full_load_limits, overload, solve_queue, transient};
pub use waiting::WaitingLaw;
