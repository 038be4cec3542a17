//! The cheapest design that meets a target.

use super::definition::Queue;
use super::measure::{Measure, Query};
use super::solution::Solution;
use crate::model::error::ModelError;
use crate::model::limits::{MAX_CAPACITY, MAX_RATE, MAX_SERVERS, MIN_RATE};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Vary {
    /// The fewest servers; in a loss system the capacity goes with them.
    Servers,
    /// The smallest capacity.
    Capacity,
    /// The highest arrival rate.
    Lambda,
    /// The lowest service rate.
    Mu,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Sizing {
    pub vary: Vary,
    /// A result that falls as the design gets more generous.
    pub query: Query,
    pub limit: f64,
    /// Whether the result must be under the limit, rather than at most the limit.
    pub strict: bool,
}

impl Vary {
    pub const ALL: [Self; 4] = [Self::Servers, Self::Capacity, Self::Lambda, Self::Mu];

    pub fn key(self) -> &'static str {
        ["servers", "capacity", "lambda", "mu"][self as usize]
    }

    pub fn is_whole(self) -> bool {
        matches!(self, Self::Servers | Self::Capacity)
    }

    pub fn value_in(self, queue: &Queue) -> Option<f64> {
        match self {
            Self::Servers => queue.servers.map(|servers| servers as f64),
            Self::Capacity => queue.capacity.map(|capacity| capacity as f64),
            Self::Lambda => Some(queue.lambda),
            Self::Mu => Some(queue.mu),
        }
    }

    /// The values that this parameter may take in `queue`.
    pub fn range(self, queue: &Queue) -> (f64, f64) {
        match self {
            Self::Servers if queue.is_slotted() => (1.0, 1.0),
            Self::Servers => (
                1.0,
                queue
                    .capacity
                    .filter(|_| !queue.is_loss_system())
                    .map_or(MAX_SERVERS, |k| k.min(MAX_SERVERS)) as f64,
            ),
            Self::Capacity => (queue.servers.unwrap_or(1) as f64, MAX_CAPACITY as f64),
            Self::Lambda | Self::Mu => (MIN_RATE, if queue.is_slotted() { 1.0 } else { MAX_RATE }),
        }
    }

    /// `queue` with this parameter set to `value`, which must be in its range.
    pub fn set(self, queue: &Queue, value: f64) -> Queue {
        let (mut changed, whole) = (queue.clone(), Some(value as usize));
        match self {
            Self::Servers if queue.is_loss_system() => {
                (changed.servers, changed.capacity) = (whole, whole)
            }
            Self::Servers => changed.servers = whole,
            Self::Capacity => changed.capacity = whole,
            Self::Lambda => changed.lambda = value,
            Self::Mu => changed.mu = value,
        }
        changed
    }
}

type Solver<'a> = &'a dyn Fn(&Queue) -> Result<Solution, ModelError>;

impl Sizing {
    /// The design that just meets the target, found by doubling and then halving.
    ///
    /// # Errors
    /// No design within the limits meets it, or the queue has no such result.
    pub fn apply(&self, queue: &Queue, solve: Solver) -> Result<Queue, ModelError> {
        if self.vary == Vary::Capacity
            && !matches!(self.query, Query::Mean(Measure::PBlock | Measure::Lost))
        {
            return Err(ModelError::field(
                "target",
                "must be on blocking to size a buffer: more room only adds to the wait.",
            ));
        }
        let (least, most) = self.vary.range(queue);
        // The search runs from mean to generous, which for λ is downwards.
        let value = |generosity: f64| {
            if self.vary == Vary::Lambda {
                (1.0 / generosity).clamp(least, most)
            } else {
                generosity
            }
        };
        let (meanest, richest) =
            if self.vary == Vary::Lambda { (1.0 / most, 1.0 / least) } else { (least, most) };
        let meets = |generosity| self.is_met(&self.vary.set(queue, value(generosity)), solve);
        let start = match self.vary {
            Vary::Lambda => 1.0 / queue.lambda,
            Vary::Mu => queue.mu,
            _ => meanest,
        };
        let (mut failing, mut passing) = (start, start);
        while !meets(passing)? {
            if passing >= richest {
                return Err(self.out_of_reach(queue, value(passing)));
            }
            (failing, passing) = (passing, (passing * 2.0).min(richest));
        }
        while failing == passing && failing > meanest {
            failing = (failing / 2.0).max(meanest);
            if meets(failing)? {
                passing = failing;
            }
        }
        let whole = self.vary.is_whole();
        while passing - failing > if whole { 1.0 } else { passing * 1e-13 } {
            let middle = (passing + failing) / 2.0;
            let middle = if whole { middle.floor() } else { middle };
            *(if meets(middle)? { &mut passing } else { &mut failing }) = middle;
        }
        Ok(self.vary.set(queue, value(passing)))
    }

    fn out_of_reach(&self, queue: &Queue, furthest: f64) -> ModelError {
        let reason = match self.vary == Vary::Servers && queue.capacity == Some(furthest as usize) {
            true => " That is the capacity, which stays as it is and counts those in service.",
            false => "",
        };
        let (key, furthest) = (self.vary.key(), crate::text::number(furthest));
        ModelError::field(
            "target",
            format!("cannot be met by changing {key} alone, even to {furthest}.{reason}"),
        )
    }

    fn is_met(&self, queue: &Queue, solve: Solver) -> Result<bool, ModelError> {
        let solution = match solve(queue) {
            Err(ModelError::Unstable { .. }) => return Ok(false),
            other => other?,
        };
        let result = solution.answer(self.query).ok_or_else(|| {
            ModelError::field("target", "is on a result that this queue does not have.")
        })?;
        // A result that equals the limit on paper may miss it by a rounding error either way.
        Ok(result <= self.limit * if self.strict { 1.0 - 1e-12 } else { 1.0 + 1e-12 })
    }
}
