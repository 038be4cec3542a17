//! The measures of a chain that is given by its rates alone, and their formulas.

use super::error::ModelError;
use super::markov::{BirthDeath, Rates, from, steady_state};
use super::queue::{Measure, Measures, Solution};
use crate::text::latex_number;

pub(super) fn solve_chain(chain: &BirthDeath) -> Result<Solution, ModelError> {
    use Measure::*;
    chain.check_stable()?;
    let distribution = steady_state(chain, "births")?;
    let (total, present) = (distribution.total(), distribution.sum(from(0), |n| n as f64));
    let flow = distribution.sum(from(0), |n| chain.up(n));
    let measures = [
        (L, present / total),
        (W, present / flow),
        (P0, distribution.probability(0)),
        (Throughput, flow / total),
    ];
    Ok(Solution {
        distribution: Some(distribution),
        ..Solution::from(Measures::from_iter(measures))
    })
}

/// In symbols, and with the numbers put in where the formula is no sum.
pub(super) fn chain_working(
    solution: &Solution,
    measure: Measure,
) -> Option<(String, Option<String>)> {
    let figure = |measure| Some(latex_number(solution.get(measure)?, 5));
    let (symbols, numbers) = match measure {
        Measure::P0 => (r"\frac{1}{\sum_n \prod_{i<n} \lambda_i/\mu_{i+1}}", None),
        Measure::L => (r"\sum_n n\,p_n", None),
        Measure::Throughput => (r"\sum_n \lambda_n\,p_n", None),
        Measure::W => (
            r"\frac{\L}{\Th}",
            Some(format!(r"\frac{{{}}}{{{}}}", figure(Measure::L)?, figure(Measure::Throughput)?)),
        ),
        _ => return None,
    };
    Some((symbols.into(), numbers))
}
