//! The shape of a gap or a service time. Every law has mean 1; the queue's rate scales it.

use std::rc::Rc;

use crate::model::linear::{dot, solve_linear};

#[derive(Debug, Clone, PartialEq)]
pub enum Law {
    Exponential,
    Deterministic,
    Erlang(u32),
    /// Each branch's probability and mean.
    Hyperexponential(Vec<(f64, f64)>),
    PhaseType(PhaseType),
    /// Known by two moments only. It is simulated as a gamma law.
    Moments {
        scv: f64,
    },
    Uniform {
        scv: f64,
    },
    Lognormal {
        scv: f64,
    },
    Pareto {
        scv: f64,
    },
    /// Recorded values, replayed in order and then again.
    Trace(Rc<[f64]>),
    /// Whole slots.
    Geometric,
}

#[derive(Debug, Clone, PartialEq)]
pub struct PhaseType {
    pub start: Vec<f64>,
    /// The sub-generator: rates between phases, and minus each phase's total rate on the diagonal.
    pub generator: Vec<Vec<f64>>,
}

impl PhaseType {
    /// Solves `(shift·I − generator) x = right`.
    pub(crate) fn resolve(&self, shift: f64, right: &[f64]) -> Option<Vec<f64>> {
        let mut matrix: Vec<Vec<f64>> =
            self.generator.iter().map(|row| row.iter().map(|rate| -rate).collect()).collect();
        matrix.iter_mut().enumerate().for_each(|(at, row)| row[at] += shift);
        solve_linear(matrix, right)
    }

    /// The first two moments; `None` if some phase is never left for good.
    pub(crate) fn moments(&self) -> Option<(f64, f64)> {
        let remaining = self.resolve(0.0, &vec![1.0; self.start.len()])?;
        Some((
            dot(&self.start, &remaining),
            2.0 * dot(&self.start, &self.resolve(0.0, &remaining)?),
        ))
    }
}

impl Law {
    /// The squared coefficient of variation: the variance over the squared mean.
    pub fn scv(&self) -> f64 {
        match self {
            Self::Exponential | Self::Geometric => 1.0,
            Self::Deterministic => 0.0,
            Self::Erlang(phases) => 1.0 / f64::from(*phases),
            Self::Hyperexponential(branches) => {
                branches.iter().map(|(p, mean)| 2.0 * p * mean * mean).sum::<f64>() - 1.0
            }
            Self::PhaseType(law) => law.moments().map_or(f64::NAN, |(_, second)| second - 1.0),
            Self::Moments { scv }
            | Self::Uniform { scv }
            | Self::Lognormal { scv }
            | Self::Pareto { scv } => *scv,
            Self::Trace(values) => {
                values.iter().map(|value| (value - 1.0) * (value - 1.0)).sum::<f64>()
                    / values.len() as f64
            }
        }
    }

    /// Two exponential branches that each carry half of the mean.
    pub fn balanced_hyperexponential(scv: f64) -> Self {
        let spread = ((scv - 1.0) / (scv + 1.0)).sqrt();
        let chances = [(1.0 + spread) / 2.0, 1.0 / ((scv + 1.0) * (1.0 + spread))];
        Self::Hyperexponential(chances.map(|chance| (chance, 0.5 / chance)).to_vec())
    }
}
