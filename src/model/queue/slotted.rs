//! Geo/Geo/1 and Geo/Geo/1/B. A packet may leave in the slot in which it arrived.

use super::definition::Queue;

/// The chances, in each slot, of an arrival and of a departure.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Slotted {
    pub(super) arrival: f64,
    pub(super) departure: f64,
    pub(super) buffer: Option<usize>,
}

impl Slotted {
    pub fn of(queue: &Queue) -> Option<Self> {
        queue.is_slotted().then_some(Self {
            arrival: queue.lambda,
            departure: queue.mu,
            buffer: queue.capacity,
        })
    }

    pub fn up(self) -> f64 {
        self.arrival * (1.0 - self.departure)
    }

    pub fn down(self) -> f64 {
        (1.0 - self.arrival) * self.departure
    }

    /// An entry of the column-stochastic transition matrix: the chance of going `from` one state `to` another.
    pub fn transition(self, to: usize, from: usize) -> f64 {
        let up = if Some(from) == self.buffer { 0.0 } else { self.up() };
        let down = if from == 0 { 0.0 } else { self.down() };
        match () {
            () if to == from + 1 => up,
            () if to + 1 == from => down,
            () if to == from => 1.0 - up - down,
            () => 0.0,
        }
    }
}
