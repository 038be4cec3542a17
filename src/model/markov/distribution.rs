//! The steady-state law of the number present.

use std::ops::Range;

/// Unnormalised weights of the first states, and optionally a geometric tail after them.
/// The largest weight is far above 1, so that sums of tiny probabilities keep all their digits.
#[derive(Debug, Clone, PartialEq)]
pub struct Distribution {
    weights: Vec<f64>,
    tail: Option<Tail>,
    total: f64,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Tail {
    pub ratio: f64,
    /// 1 − ratio, computed without cancellation.
    pub gap: f64,
}

impl Tail {
    /// `weight` × ratioⁿ, accurate when the ratio is near 1 and when the power alone would underflow.
    fn after(self, weight: f64, steps: usize) -> f64 {
        // A few products keep round results round.
        if steps <= 8 {
            return (0..steps).fold(weight, |weight, _| weight * self.ratio);
        }
        let log_ratio = if self.gap < 0.5 { libm::log1p(-self.gap) } else { libm::log(self.ratio) };
        let half = libm::exp(steps as f64 * log_ratio / 2.0);
        weight * half * half
    }
}

impl Distribution {
    pub(crate) fn new(weights: Vec<f64>, tail: Option<Tail>) -> Self {
        let mut distribution = Self { weights, tail, total: 1.0 };
        distribution.total = distribution.sum(from(0), |_| 1.0);
        distribution
    }

    /// How many states were worked out one by one: the cost of having solved the chain.
    pub fn states(&self) -> usize {
        self.weights.len()
    }

    fn weight(&self, state: usize) -> f64 {
        let last = self.weights.len() - 1;
        match (self.weights.get(state), self.tail) {
            (Some(weight), _) => *weight,
            (None, Some(tail)) => tail.after(self.weights[last], state - last),
            (None, None) => 0.0,
        }
    }

    pub fn probability(&self, state: usize) -> f64 {
        self.weight(state) / self.total
    }

    /// P(N ≥ `state`), summed over the tail itself so that a small one keeps its digits.
    pub fn at_least(&self, state: usize) -> f64 {
        (self.sum(from(state), |_| 1.0) / self.total).min(1.0)
    }

    /// The smallest state at or below which `share` of the probability lies.
    pub fn quantile(&self, share: f64) -> usize {
        let mut missing = share * self.total;
        let reached = self.weights.iter().position(|weight| {
            missing -= weight;
            missing <= 0.0
        });
        reached.unwrap_or_else(|| {
            let last = self.weights.len() - 1;
            let steps = |tail: Tail| {
                libm::log((1.0 - share) / self.at_least(last + 1)) / libm::log1p(-tail.gap)
            };
            last.saturating_add(self.tail.map_or(0, |tail| steps(tail).ceil() as usize))
        })
    }

    /// The sum of all the weights. Sums have a meaning only as ratios, to this or to each other.
    pub(crate) fn total(&self) -> f64 {
        self.total
    }

    /// The weighted sum of `value` over `states`. It must be linear over the geometric tail.
    #[inline(always)]
    pub(crate) fn sum(&self, states: Range<usize>, value: impl Fn(usize) -> f64) -> f64 {
        let weights = self.weights.as_slice();
        let listed = states.end.min(weights.len());
        let mut sum = 0.0;
        #[expect(clippy::needless_range_loop, reason = "a build for size does not inline adapters")]
        for state in states.start..listed {
            sum += weights[state] * value(state);
        }
        if let Some(tail) = self.tail.filter(|_| states.end > listed && !states.is_empty()) {
            let next = states.start.max(listed);
            sum += self.weight(next) / tail.gap
                * (value(next) + (value(next + 1) - value(next)) * tail.ratio / tail.gap);
        }
        sum
    }
}

/// The states from `first` on.
pub(crate) fn from(first: usize) -> Range<usize> {
    first..usize::MAX
}
