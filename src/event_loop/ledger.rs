//! The statistics of one station.

use super::customer::Customer;
use super::tally::{Tally, Totals};
use super::wait_counts::WaitCounts;

#[derive(Debug, Clone)]
pub struct Ledger {
    pub(super) present: usize,
    /// When `present` last changed, and the time spent at each count until then.
    pub(super) changed_at: f64,
    pub(super) occupancy: Vec<f64>,
    /// The integral of the number waiting, which with separate lines the count alone does not give.
    pub(super) waiting_area: f64,
    pub(super) totals: Totals,
    pub class_totals: Box<[Totals]>,
    pub waits: WaitCounts,
}

impl Ledger {
    pub(super) fn new(mu: f64, classes: usize) -> Self {
        Self {
            present: 0,
            changed_at: 0.0,
            occupancy: vec![0.0],
            waiting_area: 0.0,
            totals: Totals::default(),
            class_totals: vec![Totals::default(); classes].into(),
            waits: WaitCounts::new(mu),
        }
    }

    /// Must come before any change to the number present, or to the number `waiting`.
    pub(super) fn account_until(&mut self, now: f64, waiting: usize) {
        let elapsed = now - self.changed_at;
        self.occupancy[self.present] += elapsed;
        self.waiting_area += elapsed * waiting as f64;
        self.changed_at = now;
    }

    pub(super) fn enter(&mut self) {
        self.present += 1;
        if self.present == self.occupancy.len() {
            self.occupancy.push(0.0);
        }
    }

    pub(super) fn end_wait(&mut self, customer: Customer, wait: f64) {
        self.totals.add_wait(wait);
        self.waits.add(wait);
        if let Some(totals) = self.class_totals.get_mut(customer.class_index()) {
            totals.add_wait(wait);
        }
    }

    pub(super) fn add_no_wait(&mut self, customer: Customer) {
        self.totals[Tally::Waits] += 1.0;
        self.waits.add_zero();
        if let Some(totals) = self.class_totals.get_mut(customer.class_index()) {
            totals[Tally::Waits] += 1.0;
        }
    }

    pub(super) fn leave(&mut self, customer: Customer, stay: f64) {
        self.present -= 1;
        self.totals.add_stay(stay);
        if let Some(totals) = self.class_totals.get_mut(customer.class_index()) {
            totals.add_stay(stay);
        }
    }

    /// The time spent at each count up to `now`.
    pub fn occupancy(&self, now: f64) -> impl Iterator<Item = f64> {
        let open = move |(state, time): (usize, &f64)| {
            time + if state == self.present { now - self.changed_at } else { 0.0 }
        };
        self.occupancy.iter().enumerate().map(open)
    }

    pub(super) fn forget_occupancy(&mut self, now: f64, waiting: usize) {
        self.account_until(now, waiting);
        self.occupancy.truncate(self.present + 1);
        self.occupancy.fill(0.0);
    }

    pub(super) fn totals(&self, now: f64, waiting: usize) -> Totals {
        let mut totals = self.totals;
        for (state, time) in self.occupancy(now).enumerate() {
            totals[Tally::PresentArea] += state as f64 * time;
            totals[Tally::SquaredArea] += state as f64 * state as f64 * time;
        }
        totals[Tally::Time] = now;
        totals[Tally::EmptyTime] = self.occupancy(now).next().unwrap_or(0.0);
        totals[Tally::WaitingArea] = self.waiting_area + (now - self.changed_at) * waiting as f64;
        totals[Tally::BusyArea] = totals[Tally::PresentArea] - totals[Tally::WaitingArea];
        totals[Tally::Admitted] =
            totals[Tally::Offered] - totals[Tally::Blocked] - totals[Tally::Balked];
        totals
    }
}
