//! The largest and smallest numbers that the solvers are built for.

pub const MIN_RATE: f64 = 1e-9;
pub const MAX_RATE: f64 = 1e12;
pub const MAX_SERVERS: usize = 100_000;
pub const MAX_CAPACITY: usize = 1_000_000;
pub(super) const RATES: std::ops::RangeInclusive<f64> = MIN_RATE..=MAX_RATE;
