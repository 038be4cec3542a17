//! Waits counted in bins about 1% wide, in constant memory.

/// Bins are read off the bits of a double: its exponent and this many leading bits.
const FINE_BITS: u32 = 6;
const SHIFT: u32 = 52 - FINE_BITS;
/// The bins span 2⁻²⁴ to 2²⁴ mean service times; the outer ones take all beyond.
const FIRST: u64 = (1023 - 24) << FINE_BITS;
const BINS: usize = 48 << FINE_BITS;

#[derive(Debug, Clone, PartialEq)]
pub struct Histogram {
    /// Bin 0 holds those who did not wait.
    counts: Box<[u32]>,
    mu: f64,
}

impl Histogram {
    pub(super) fn new(mu: f64) -> Self {
        Self { counts: vec![0; BINS].into(), mu }
    }

    #[inline(always)]
    fn bin_of(&self, wait: f64) -> usize {
        (((wait * self.mu).to_bits() >> SHIFT).saturating_sub(FIRST) as usize).min(BINS - 1)
    }

    #[inline(always)]
    pub(super) fn add(&mut self, wait: f64) {
        let bin = self.bin_of(wait);
        self.counts[bin] += 1;
    }

    /// The waits counted since `earlier`.
    pub(super) fn since(&self, earlier: &Self) -> Self {
        Self {
            counts: self.counts.iter().zip(&earlier.counts).map(|(now, then)| now - then).collect(),
            mu: self.mu,
        }
    }

    fn edges(&self, bin: usize) -> (f64, f64) {
        let edge = |bin: usize| f64::from_bits((FIRST + bin as u64) << SHIFT) / self.mu;
        if bin == 0 { (0.0, 0.0) } else { (edge(bin), edge(bin + 1)) }
    }

    pub fn total(&self) -> f64 {
        self.counts.iter().copied().map(f64::from).sum()
    }

    /// How many waits were longer than `wait`, taking each bin as evenly filled.
    pub fn count_over(&self, wait: f64) -> f64 {
        let bin = self.bin_of(wait);
        let (low, high) = self.edges(bin);
        let within = if bin == 0 { 0.0 } else { ((high - wait) / (high - low)).max(0.0) };
        self.counts[bin + 1..].iter().copied().map(f64::from).sum::<f64>()
            + within * f64::from(self.counts[bin])
    }

    /// The edges of the bin that holds this percentile.
    pub(super) fn percentile_bin(&self, share: f64) -> (f64, f64) {
        let mut missing = share.clamp(0.0, 1.0) * self.total();
        let bin = self.counts.iter().position(|count| {
            missing -= f64::from(*count);
            missing <= 0.0 && *count > 0
        });
        self.edges(bin.unwrap_or(0))
    }

    pub fn percentile(&self, share: f64) -> f64 {
        let (low, high) = self.percentile_bin(share);
        (low + high) / 2.0
    }
}
