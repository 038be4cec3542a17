//! Seeded draws from a law. Only `libm` is used, so a seed gives the same run on every platform.

use rand::{Rng, SeedableRng};
use rand_distr::{Distribution, Exp1, Gamma, StandardNormal};
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::model::{Law, PhaseType};

/// One stream of random numbers.
#[derive(Debug, Clone)]
pub struct Draws(Xoshiro256PlusPlus);

impl Draws {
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
    #[inline(always)]
    pub fn uniform(&mut self) -> f64 {
        (self.0.next_u64() >> 11) as f64 / (1_u64 << 53) as f64
    }

    /// With mean 1.
    #[inline(always)]
    pub fn exponential(&mut self) -> f64 {
        Exp1.sample(&mut self.0)
    }

    /// In 0..count. It goes through a double so that 32- and 64-bit machines agree.
    #[inline(always)]
    pub(super) fn index(&mut self, count: usize) -> usize {
        ((self.uniform() * count as f64) as usize).min(count - 1)
    }

    /// The position of the chance that comes up; `None` with whatever chance is left.
    #[inline(always)]
    pub(super) fn pick(&mut self, chances: impl Iterator<Item = f64>) -> Option<usize> {
        let mut left = self.uniform();
        for (at, chance) in chances.enumerate() {
            left -= chance;
            if left < 0.0 {
                return Some(at);
            }
        }
        None
    }

    /// A value with mean 1. A trace gives its `turn`th value, and a geometric law an exponential
    /// one that the station rounds to slots.
    pub fn draw(&mut self, law: &Law, turn: usize) -> f64 {
        match law {
            Law::Exponential | Law::Geometric => self.exponential(),
            Law::Deterministic => 1.0,
            Law::Erlang(_) | Law::Moments { .. } => {
                let scv = law.scv();
                Gamma::new(1.0 / scv, scv)
                    .ok()
                    .filter(|_| scv > 1e-15)
                    .map_or(1.0, |gamma| gamma.sample(&mut self.0))
            }
            Law::Hyperexponential(branches) => {
                let branch = self.pick(branches.iter().map(|branch| branch.0)).unwrap_or(0);
                branches[branch].1 * self.exponential()
            }
            Law::PhaseType(law) => self.walk_phases(law),
            Law::Uniform { scv } => 1.0 + (3.0 * scv).sqrt() * (2.0 * self.uniform() - 1.0),
            Law::Lognormal { scv } => {
                let (variance, normal): (f64, f64) =
                    (libm::log1p(*scv), StandardNormal.sample(&mut self.0));
                libm::exp(variance.sqrt() * normal - variance / 2.0)
            }
            Law::Pareto { scv } => {
                let shape = 1.0 + (1.0 + 1.0 / scv).sqrt();
                (1.0 - 1.0 / shape) * libm::exp(self.exponential() / shape)
            }
            Law::Trace(values) => values[turn % values.len()],
        }
    }

    fn walk_phases(&mut self, law: &PhaseType) -> f64 {
        let mut phase = self.pick(law.start.iter().copied());
        let mut time = 0.0;
        while let Some(now_in) = phase {
            let rates = &law.generator[now_in];
            time += self.exponential() / -rates[now_in];
            phase = self.pick(rates.iter().map(|rate| rate.max(0.0) / -rates[now_in]));
        }
        time
    }
}

/// A law with a stream of its own. It draws ahead in blocks, which keeps the event loop tight.
#[derive(Debug, Clone)]
pub(super) struct Sampler {
    law: Law,
    draws: Draws,
    block: Box<[f64; BLOCK]>,
    used: usize,
    turn: usize,
}

const BLOCK: usize = 64;

impl Sampler {
    pub fn new(law: &Law, draws: Draws) -> Self {
        Self { law: law.clone(), draws, block: Box::new([0.0; BLOCK]), used: BLOCK, turn: 0 }
    }

    #[inline(always)]
    pub fn next(&mut self) -> f64 {
        if self.used >= BLOCK {
            self.refill();
        }
        self.used += 1;
        self.block[(self.used - 1) % BLOCK]
    }

    #[inline(never)]
    fn refill(&mut self) {
        self.used = 0;
        if matches!(self.law, Law::Exponential) {
            // Borrowed twice, the generator gets a copy of the ziggurat to itself, which is inlined.
            self.block.iter_mut().for_each(|value| *value = Exp1.sample(&mut &mut self.draws.0));
            return;
        }
        for value in self.block.iter_mut() {
            *value = self.draws.draw(&self.law, self.turn);
            self.turn += 1;
        }
    }
}
