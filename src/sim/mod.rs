//! One resumable discrete-event engine, with two drivers: [`Run`] estimates, and [`Live`] is watched.

mod engine;
mod estimate;
mod histogram;
mod live;
mod narration;
mod pace;
mod plan;
mod report;
mod run;
mod sampler;
mod series;
mod station;
mod trace;

pub use crate::text::csv;
pub use engine::Engine;
pub use estimate::Estimate;
pub use histogram::Histogram;
pub use live::{Live, Race, Step};
pub use pace::event_rate;
pub use queuelab_event_loop::{Customer, Event, Happening, MOST_PRESENT, lindley_mean_wait};
pub use report::{PERCENTILES, Report};
pub use run::{MAX_CUSTOMERS, MIN_CUSTOMERS, Run};
pub use sampler::Draws;
pub use station::Station;
pub use trace::{
    FirstColumn, LARGEST_TRACE, MOST_ROWS, Trace, TraceError, TraceOptions, TraceRun, Visit,
    read_trace,
};
pub(crate) use trace::{Order, Rules, read_trace_and_kind, replay};
