//! Poisson arrivals against their law, and the waiting-time paradox.

mod arrivals;
mod platform;

pub use arrivals::{Arrivals, SECONDS_SHOWN};
pub use platform::{DAY, HEADWAY, PASSENGERS_A_DAY, Platform};
