//! Recorded customers: reading them from files, and replaying them through a queue.

mod cell;
mod columns;
mod error;
mod heading;
mod layout;
mod replay;
mod sheet;

pub(crate) use columns::read_trace_and_kind;
pub use columns::{FirstColumn, LARGEST_TRACE, TraceOptions, read_trace};
pub use error::TraceError;
#[cfg(not(app))]
pub use layout::MOST_ROWS;
pub(crate) use replay::{Order, Rules, replay};
pub use replay::{Trace, TraceRun, Visit};

pub use sheet::trace_csv;
