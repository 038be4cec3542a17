//! Shares and percentiles of the waits, read from their counts in bins.

use queuelab_event_loop::WaitCounts;

#[derive(Debug, Clone, PartialEq)]
pub struct Histogram(pub(super) WaitCounts);

impl Histogram {
    /// The waits counted since `earlier`.
    pub(super) fn since(&self, earlier: &Self) -> Self {
        Self(self.0.since(&earlier.0))
    }

    pub fn total(&self) -> f64 {
        self.0.counts().iter().copied().map(f64::from).sum()
    }

    /// How many waits were longer than `wait`, taking each bin as evenly filled.
    pub fn count_over(&self, wait: f64) -> f64 {
        let bin = self.0.bin_of(wait);
        let (low, high) = self.0.edges(bin);
        let within = if bin == 0 { 0.0 } else { ((high - wait) / (high - low)).max(0.0) };
        self.0.counts()[bin + 1..].iter().copied().map(f64::from).sum::<f64>()
            + within * f64::from(self.0.counts()[bin])
    }

    /// The edges of the bin that holds this percentile.
    pub(super) fn percentile_bin(&self, share: f64) -> (f64, f64) {
        let mut missing = share.clamp(0.0, 1.0) * self.total();
        let bin = self.0.counts().iter().position(|count| {
            missing -= f64::from(*count);
            missing <= 0.0 && *count > 0
        });
        self.0.edges(bin.unwrap_or(0))
    }

    pub fn percentile(&self, share: f64) -> f64 {
        let (low, high) = self.percentile_bin(share);
        (low + high) / 2.0
    }
}
