//! The one solver that serves every birth–death chain.

use super::distribution::Distribution;
use super::rates::Rates;
use crate::model::error::ModelError;
use crate::text::grouped;

/// The most states that an unbounded chain may need before its probabilities die away.
pub const MAX_STATES: usize = 2_000_000;
/// Weights are kept as a double times a power of two, rescaled when they drift this many bits.
const DRIFT: i32 = 300;
/// A weight this many bits below the largest cannot show in any result.
const NEGLIGIBLE: i64 = 1500;

/// # Formula
/// pₙ₊₁ = pₙ λₙ / μₙ₊₁, normalised. No subtraction occurs, so small results keep their digits.
///
/// # Errors
/// More states matter than can be held, for which `culprit` is the field to blame. The chain must be stable.
pub fn steady_state(rates: &impl Rates, culprit: &str) -> Result<Distribution, ModelError> {
    let geometric = rates.geometric_tail();
    let last = geometric.map_or(rates.top().unwrap_or(usize::MAX), |(from, _)| from);
    let (ceiling, floor) = (libm::scalbn(1.0, DRIFT), libm::scalbn(1.0, -DRIFT));
    // Room is taken up front where the length is known: growing costs more than the arithmetic.
    let mut weights = Vec::with_capacity(if last <= MAX_STATES { last + 1 } else { 0 });
    weights.push(1.0);
    // Each run of weights starts at a state and shares one power of two.
    let mut runs = vec![(0, 0_i64)];
    let (mut weight, mut power, mut highest) = (1.0, 0_i64, 0_i64);
    for state in 0..last {
        let (birth, death) = (rates.up(state), rates.down(state + 1));
        if birth == 0.0 {
            break;
        }
        if state >= MAX_STATES {
            let most = grouped(MAX_STATES as u64);
            return Err(ModelError::field(
                culprit,
                format!("makes more than {most} states matter, which is past the limit."),
            ));
        }
        // With no way down, as when a packet arrives in every slot, earlier states are left for good.
        weight = if death == 0.0 { f64::MAX } else { weight * (birth / death) };
        if !(floor..=ceiling).contains(&weight) {
            let (mantissa, shift) = libm::frexp(weight);
            weight = mantissa;
            power += if death == 0.0 { 2 * NEGLIGIBLE } else { shift.into() };
            highest = highest.max(power);
            if power < highest - NEGLIGIBLE && state >= rates.settled_from() {
                break;
            }
            runs.push((state + 1, power));
        }
        weights.push(weight);
    }
    rescale(&mut weights, &runs, highest);
    let tail = geometric.filter(|(from, tail)| weights.len() > *from && tail.ratio > 0.0);
    Ok(Distribution::new(weights, tail.map(|(_, tail)| tail)))
}

/// Brings all runs to one scale, on which the largest weight lies between 2^DRIFT and 2^(2·DRIFT).
fn rescale(weights: &mut [f64], runs: &[(usize, i64)], highest: i64) {
    let ends = runs.iter().skip(1).map(|(start, _)| *start).chain([weights.len()]);
    for (&(start, power), end) in runs.iter().zip(ends) {
        let shift = (power - highest).max(-2 * NEGLIGIBLE) as i32 + DRIFT;
        // Two factors, since one could underflow where the product does not.
        let (first, second) = (libm::scalbn(1.0, shift / 2), libm::scalbn(1.0, shift - shift / 2));
        weights[start..end].iter_mut().for_each(|weight| *weight = *weight * first * second);
    }
}
