//! One resumable discrete-event engine, with two drivers: [`Run`] estimates, and [`Live`] is watched.

mod calendar;
mod engine;
mod estimate;
mod histogram;
mod lindley;
mod live;
mod narration;
mod pace;
mod recursion;
mod report;
mod run;
mod sampler;
mod series;
mod source;
mod station;
mod tally;
mod trace;
mod waiting_room;

pub use crate::text::csv;
pub use engine::{Engine, Event, Happening, MOST_PRESENT};
pub use estimate::Estimate;
pub use histogram::Histogram;
pub use lindley::lindley_mean_wait;
pub use live::{Live, Race, Step};
pub use pace::event_rate;
pub use report::{PERCENTILES, Report};
pub use run::{MAX_CUSTOMERS, MIN_CUSTOMERS, Run};
pub use sampler::Draws;
pub use station::Station;
pub use trace::{
    FirstColumn, LARGEST_TRACE, MOST_ROWS, Trace, TraceError, TraceOptions, TraceRun, Visit,
    read_trace,
};
pub(crate) use trace::{Order, Rules, read_trace_and_kind, replay};
pub use waiting_room::Customer;
