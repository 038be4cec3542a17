//! A birth–death chain that is given by its rates alone.

use super::distribution::Tail;
use super::rates::Rates;
use crate::model::error::ModelError;

#[derive(Debug, Clone, PartialEq)]
pub struct BirthDeath {
    /// λ₀, λ₁, … There are as many as there are deaths, and at least one.
    pub births: Vec<f64>,
    /// μ₁, μ₂, …
    pub deaths: Vec<f64>,
    /// Whether the last rates go on for ever.
    pub repeats: bool,
}

fn listed(rates: &[f64], at: usize) -> f64 {
    rates.get(at).or(rates.last()).copied().unwrap_or(0.0)
}

impl BirthDeath {
    pub fn check_stable(&self) -> Result<(), ModelError> {
        let (up, down) = (listed(&self.births, usize::MAX), listed(&self.deaths, usize::MAX));
        match !self.repeats || self.births.contains(&0.0) || down - up > up * f64::EPSILON {
            true => Ok(()),
            false => {
                Err(ModelError::Unstable { arrivals: up, capacity: down, servers_needed: None })
            }
        }
    }
}

impl Rates for BirthDeath {
    fn up(&self, state: usize) -> f64 {
        if self.top().is_some_and(|top| state >= top) { 0.0 } else { listed(&self.births, state) }
    }

    fn down(&self, state: usize) -> f64 {
        state.checked_sub(1).map_or(0.0, |below| listed(&self.deaths, below))
    }

    fn top(&self) -> Option<usize> {
        (!self.repeats).then_some(self.births.len())
    }

    fn is_slotted(&self) -> bool {
        false
    }

    fn settled_from(&self) -> usize {
        self.births.len()
    }

    fn geometric_tail(&self) -> Option<(usize, Tail)> {
        let from = self.settled_from();
        let (up, down) = (self.up(from), self.down(from + 1));
        self.repeats.then_some((from, Tail { ratio: up / down, gap: (down - up) / down }))
    }

    fn symbols(&self, state: usize) -> [String; 2] {
        [format!(r"\lambda_{{{state}}}"), format!(r"\mu_{{{}}}", state + 1)]
    }
}
