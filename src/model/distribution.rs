//! The steady-state law of the number present.

/// Unnormalised weights of the first states, and optionally a geometric tail after them.
/// The largest weight is far above 1, so that sums of tiny probabilities keep all their digits.
#[derive(Debug, Clone, PartialEq)]
pub struct Distribution {
    weights: Vec<f64>,
    tail: Option<Tail>,
    total: f64,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Tail {
    pub ratio: f64,
    /// 1 − ratio, computed without cancellation.
    pub gap: f64,
}

impl Tail {
    /// `weight` × ratioⁿ, accurate when the ratio is near 1 and when the power alone would underflow.
    fn after(self, weight: f64, steps: usize) -> f64 {
        let log_ratio = if self.gap < 0.5 { libm::log1p(-self.gap) } else { libm::log(self.ratio) };
        let half = libm::exp(steps as f64 * log_ratio / 2.0);
        weight * half * half
    }
}

impl Distribution {
    pub(super) fn new(weights: Vec<f64>, tail: Option<Tail>) -> Self {
        let mut distribution = Self { weights, tail, total: 1.0 };
        distribution.total = distribution.sums(|_| [1.0])[0];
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
        let listed: f64 = self.weights.iter().skip(state).sum();
        let beyond =
            self.tail.map_or(0.0, |tail| self.weight(state.max(self.weights.len())) / tail.gap);
        ((listed + beyond) / self.total).min(1.0)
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

    /// The weighted sums of several functions of the state, each linear over the geometric tail.
    /// Only ratios of these sums have a meaning.
    #[inline(always)]
    pub(super) fn sums<const N: usize>(&self, values: impl Fn(usize) -> [f64; N]) -> [f64; N] {
        let mut sums = [0.0; N];
        for (state, weight) in self.weights.iter().enumerate() {
            if *weight != 0.0 {
                let values = values(state);
                for at in 0..N {
                    sums[at] += weight * values[at];
                }
            }
        }
        if let Some(tail) = self.tail {
            let next = self.weights.len();
            let mass = self.weights[next - 1] * tail.ratio / tail.gap;
            let (first, second) = (values(next), values(next + 1));
            for at in 0..N {
                sums[at] += mass * (first[at] + (second[at] - first[at]) * tail.ratio / tail.gap);
            }
        }
        sums
    }
}
