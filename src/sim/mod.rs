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
mod waiting_room;

#[cfg(not(app))]
pub use crate::released::sim::*;
pub use engine::{Engine, Event, Happening, MOST_PRESENT};
pub use estimate::Estimate;
pub use histogram::Histogram;
pub use lindley::lindley_mean_wait;
pub use live::{Live, Race, Step};
pub(crate) use narration::narrate;
pub(crate) use pace::events_per_time;
pub use report::{PERCENTILES, Report};
pub use run::{MAX_CUSTOMERS, MIN_CUSTOMERS, Run};
pub use sampler::Draws;
pub use station::Station;
pub use waiting_room::Customer;
