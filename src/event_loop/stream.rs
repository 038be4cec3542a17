//! Seeded random numbers. Only `libm` is used, so a seed gives the same run on every platform.

use rand::{Rng, SeedableRng};
use rand_distr::{Distribution, Exp1};
use rand_xoshiro::Xoshiro256PlusPlus;

/// One stream of random numbers.
#[derive(Debug, Clone)]
pub struct Stream(pub Xoshiro256PlusPlus);

impl Stream {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    /// A stream that never overlaps this one, nor any other split from it.
    pub fn split(&mut self) -> Self {
        let stream = self.clone();
        self.0.jump();
        stream
    }

    /// In [0, 1).
    pub fn uniform(&mut self) -> f64 {
        (self.0.next_u64() >> 11) as f64 / (1_u64 << 53) as f64
    }

    /// With mean 1.
    #[inline]
    pub fn exponential(&mut self) -> f64 {
        Exp1.sample(&mut self.0)
    }

    /// In 0..count. It goes through a double so that 32- and 64-bit machines agree.
    pub(super) fn index(&mut self, count: usize) -> usize {
        ((self.uniform() * count as f64) as usize).min(count - 1)
    }

    /// The position of the chance that comes up; `None` with whatever chance is left.
    pub fn pick(&mut self, chances: impl Iterator<Item = f64>) -> Option<usize> {
        let mut left = self.uniform();
        for (at, chance) in chances.enumerate() {
            left -= chance;
            if left < 0.0 {
                return Some(at);
            }
        }
        None
    }
}
