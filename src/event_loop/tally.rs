//! Running totals. Every estimate is a ratio of two of them over a stretch of the run.

use std::ops::{Index, IndexMut};

#[derive(Debug, Clone, Copy)]
pub enum Tally {
    Offered,
    Blocked,
    Balked,
    Delayed,
    Served,
    Reneged,
    /// Waits end when service starts, or on giving up; stays end on leaving.
    Waits,
    WaitTime,
    Stays,
    StayTime,
    // The rest are filled in from the time spent in each state, when a snapshot is taken.
    Time,
    Admitted,
    EmptyTime,
    PresentArea,
    SquaredArea,
    WaitingArea,
    BusyArea,
}

const TALLIES: usize = Tally::BusyArea as usize + 1;

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Totals([f64; TALLIES]);

impl Index<Tally> for Totals {
    type Output = f64;

    fn index(&self, tally: Tally) -> &f64 {
        &self.0[tally as usize]
    }
}

impl IndexMut<Tally> for Totals {
    fn index_mut(&mut self, tally: Tally) -> &mut f64 {
        &mut self.0[tally as usize]
    }
}

impl Totals {
    pub fn add_wait(&mut self, wait: f64) {
        self[Tally::Waits] += 1.0;
        self[Tally::WaitTime] += wait;
    }

    pub fn add_stay(&mut self, stay: f64) {
        self[Tally::Stays] += 1.0;
        self[Tally::StayTime] += stay;
    }
}
