//! One queue as it stands: its description, and who is there.

use queuelab_event_loop::{self as event_loop, Customer, Totals};

use super::histogram::Histogram;
use crate::model::Queue;

#[derive(Debug, Clone)]
pub struct Station {
    pub queue: Queue,
    pub(super) state: event_loop::Station,
}

impl Station {
    pub fn present(&self) -> usize {
        self.state.present()
    }

    /// Who is at each server. Servers that have never worked are left out.
    pub fn serving(&self) -> &[Option<Customer>] {
        self.state.serving()
    }

    /// Each line, front first.
    pub fn lines(&self) -> impl Iterator<Item = impl ExactSizeIterator<Item = &Customer>> {
        self.state.lines()
    }

    /// The time spent at each count up to `now`.
    pub fn occupancy(&self, now: f64) -> impl Iterator<Item = f64> {
        self.state.ledger.occupancy(now)
    }

    pub(super) fn forget_occupancy(&mut self, now: f64) {
        self.state.forget_occupancy(now);
    }

    pub(super) fn totals(&self, now: f64) -> Totals {
        self.state.totals(now)
    }

    pub(super) fn class_totals(&self) -> &[Totals] {
        &self.state.ledger.class_totals
    }

    pub(super) fn waits(&self) -> Histogram {
        Histogram(self.state.ledger.waits.clone())
    }
}
