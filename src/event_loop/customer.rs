//! One customer, on the way through the system.
//!
//! In the app's build, a copy of a whole struct of over two fields is wasm's bulk copy, which is
//! slow. So a visit is made of pairs, and is read in place when it leaves a line.

use std::num::NonZeroU32;

#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Customer {
    /// Counts arrivals from outside, from 0.
    pub id: u32,
    /// Counts from 1, the highest priority.
    pub class: NonZeroU32,
}

impl Customer {
    pub(super) fn class_index(self) -> usize {
        self.class.get() as usize - 1
    }
}

/// When a customer reached this station, and the system.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Since {
    pub arrived: f64,
    pub entered: f64,
}

/// A customer who has yet to be served at this station.
#[derive(Debug, Clone)]
pub(super) struct Visit {
    pub customer: Customer,
    pub since: Since,
    /// Its service time, in units of the mean.
    pub work: f64,
}
