//! The laws of the wait and of the time in the system, for M/M/c served in order of arrival.

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct WaitingLaw {
    /// Erlang C.
    pub(super) chance: f64,
    /// cμ − λ, the rate at which a wait ends.
    pub(super) drain: f64,
    pub(super) mu: f64,
}

impl WaitingLaw {
    /// P(wait > t) = C·e^(−(cμ − λ)t).
    pub fn wait_over(&self, time: f64) -> f64 {
        self.chance * libm::exp(-self.drain * time)
    }

    /// P(time in the system > t): a service, after a wait with probability C.
    pub fn time_over(&self, time: f64) -> f64 {
        let (slow, fast) = (self.mu.min(self.drain), self.mu.max(self.drain));
        // The textbook form divides by μ − (cμ − λ); this one passes smoothly through zero.
        let spread = (fast - slow) * time;
        let blend = if spread == 0.0 { 1.0 } else { -libm::expm1(-spread) / spread };
        let after_wait = libm::exp(-slow * time) * (1.0 + slow * time * blend);
        (1.0 - self.chance) * libm::exp(-self.mu * time) + self.chance * after_wait
    }

    /// The wait that a `share` of customers do not exceed.
    pub fn wait_percentile(&self, share: f64) -> f64 {
        ((libm::log(self.chance) - libm::log1p(-share)) / self.drain).max(0.0)
    }

    pub fn time_percentile(&self, share: f64) -> f64 {
        let exponential = -libm::log1p(-share) / self.mu;
        let (mut low, mut high) = (exponential, exponential + 80.0 / self.mu.min(self.drain));
        while high - low > high * 1e-14 && share > 0.0 {
            let middle = (low + high) / 2.0;
            *(if self.time_over(middle) > 1.0 - share { &mut low } else { &mut high }) = middle;
        }
        low
    }
}
