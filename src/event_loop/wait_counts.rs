//! Waits counted in bins about 1% wide, in constant memory.

/// Bins are read off the bits of a double: its exponent and this many leading bits.
const FINE_BITS: u32 = 6;
const SHIFT: u32 = 52 - FINE_BITS;
/// The bins span 2⁻²⁴ to 2²⁴ mean service times; the outer ones take all beyond.
const FIRST: u64 = (1023 - 24) << FINE_BITS;
const BINS: usize = 48 << FINE_BITS;

#[derive(Debug, Clone, PartialEq)]
pub struct WaitCounts {
    /// Bin 0 holds those who did not wait.
    counts: Box<[u32]>,
    mu: f64,
}

impl WaitCounts {
    pub(super) fn new(mu: f64) -> Self {
        Self { counts: vec![0; BINS].into(), mu }
    }

    pub fn bin_of(&self, wait: f64) -> usize {
        (((wait * self.mu).to_bits() >> SHIFT).saturating_sub(FIRST) as usize).min(BINS - 1)
    }

    pub(super) fn add(&mut self, wait: f64) {
        let bin = self.bin_of(wait);
        self.counts[bin] += 1;
    }

    pub(super) fn add_zero(&mut self) {
        self.counts[0] += 1;
    }

    pub fn counts(&self) -> &[u32] {
        &self.counts
    }

    /// The waits counted since `earlier`.
    pub fn since(&self, earlier: &Self) -> Self {
        Self {
            counts: self.counts.iter().zip(&earlier.counts).map(|(now, then)| now - then).collect(),
            mu: self.mu,
        }
    }

    pub fn edges(&self, bin: usize) -> (f64, f64) {
        let edge = |bin: usize| f64::from_bits((FIRST + bin as u64) << SHIFT) / self.mu;
        if bin == 0 { (0.0, 0.0) } else { (edge(bin), edge(bin + 1)) }
    }
}
