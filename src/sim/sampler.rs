//! Seeded draws from a law. Only `libm` is used, so a seed gives the same run on every platform.

use queuelab_event_loop::{Shape, Stream};
use rand_distr::{Distribution, Gamma, StandardNormal};

use crate::model::{Law, PhaseType};

/// One stream of random numbers.
#[derive(Debug, Clone)]
pub struct Draws(Stream);

impl Draws {
    pub fn new(seed: u64) -> Self {
        Self(Stream::new(seed))
    }

    /// A stream that never overlaps this one, nor any other split from it.
    pub fn split(&mut self) -> Self {
        Self(self.0.split())
    }

    /// In [0, 1).
    pub fn uniform(&mut self) -> f64 {
        self.0.uniform()
    }

    /// With mean 1.
    pub fn exponential(&mut self) -> f64 {
        self.0.exponential()
    }

    /// A value with mean 1. A trace gives its `turn`th value, and a geometric law an exponential
    /// one that the station rounds to slots.
    pub fn draw(&mut self, law: &Law, turn: usize) -> f64 {
        draw(law, &mut self.0, turn)
    }
}

impl Shape for Law {
    fn fill(&self, block: &mut [f64], stream: &mut Stream, turn: usize) {
        for (at, value) in block.iter_mut().enumerate() {
            *value = draw(self, stream, turn + at);
        }
    }
}

fn draw(law: &Law, stream: &mut Stream, turn: usize) -> f64 {
    match law {
        Law::Exponential | Law::Geometric => stream.exponential(),
        Law::Deterministic => 1.0,
        Law::Erlang(_) | Law::Moments { .. } => {
            let scv = law.scv();
            Gamma::new(1.0 / scv, scv)
                .ok()
                .filter(|_| scv > 1e-15)
                .map_or(1.0, |gamma| gamma.sample(&mut stream.0))
        }
        Law::Hyperexponential(branches) => {
            let branch = stream.pick(branches.iter().map(|branch| branch.0)).unwrap_or(0);
            branches[branch].1 * stream.exponential()
        }
        Law::PhaseType(law) => walk_phases(law, stream),
        Law::Uniform { scv } => 1.0 + (3.0 * scv).sqrt() * (2.0 * stream.uniform() - 1.0),
        Law::Lognormal { scv } => {
            let (variance, normal): (f64, f64) =
                (libm::log1p(*scv), StandardNormal.sample(&mut stream.0));
            libm::exp(variance.sqrt() * normal - variance / 2.0)
        }
        Law::Pareto { scv } => {
            let shape = 1.0 + (1.0 + 1.0 / scv).sqrt();
            (1.0 - 1.0 / shape) * libm::exp(stream.exponential() / shape)
        }
        Law::Trace(values) => values[turn % values.len()],
    }
}

fn walk_phases(law: &PhaseType, stream: &mut Stream) -> f64 {
    let mut phase = stream.pick(law.start.iter().copied());
    let mut time = 0.0;
    while let Some(now_in) = phase {
        let rates = &law.generator[now_in];
        time += stream.exponential() / -rates[now_in];
        phase = stream.pick(rates.iter().map(|rate| rate.max(0.0) / -rates[now_in]));
    }
    time
}
