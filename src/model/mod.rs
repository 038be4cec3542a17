//! The queue description that everything shares, and its exact results.
//!
//! Rates and times are plain numbers, in whatever unit λ and μ share.

mod bare_chain;
mod behaviour;
mod chain;
mod chain_symbols;
mod description;
mod distribution;
mod embedded;
mod error;
mod fields;
mod formula;
mod general;
mod kendall;
mod law;
mod law_description;
pub mod laws;
mod linear;
mod markov;
mod measure;
mod network;
mod queue;
mod queue_name;
mod sizing;
mod slotted;
mod solution;
mod transient;
mod unused;
mod waiting;
mod words;

pub use chain::Chain;
pub use description::{
    Family, MAX_CAPACITY, MAX_RATE, MAX_SERVERS, MIN_RATE, QUEUE_KEYS, read_system,
};
pub use distribution::Distribution;
pub use error::ModelError;
pub use fields::Fields;
pub use formula::{Working, working};
pub use kendall::{Discipline, Kendall, Process, Size};
pub use law::{Law, PhaseType};
pub use measure::{Kind, Measure, Measures, Query};
pub use network::{Network, Stage};
pub use queue::{Balking, Batch, Class, Lines, Period, Queue, System};
pub(crate) use queue_name::{ONE_AT_A_TIME, QueueName};
pub use sizing::{Sizing, Vary};
pub use slotted::{Slotted, full_load_limits};
pub use solution::{Solution, overload, solve, solve_queue};
pub use transient::transient;
pub(crate) use unused::unused_fields;
pub use waiting::WaitingLaw;
