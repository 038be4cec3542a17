//! The birth–death chain of a queue, and the one solver that serves every Markov model.

use super::distribution::Tail;
use super::{Balking, Batch, Distribution, Law, Lines, ModelError, Queue, Slotted};
use crate::text::grouped;

/// The most states that an unbounded chain may need before its probabilities die away.
pub(super) const MAX_STATES: usize = 2_000_000;
/// Weights are kept as a double times a power of two, rescaled when they drift this many bits.
const DRIFT: i32 = 300;
/// A weight this many bits below the largest cannot show in any result.
const NEGLIGIBLE: i64 = 1500;

/// Rates (chances per slot, in slotted time) of moving up and down from each count.
#[derive(Debug, Clone, Copy)]
pub struct Chain<'a> {
    pub(super) queue: &'a Queue,
    slotted: Option<Slotted>,
    top: usize,
}

impl<'a> Chain<'a> {
    /// # Errors
    /// Says why the number present is not a birth–death chain.
    pub fn of(queue: &'a Queue) -> Result<Self, &'static str> {
        match Self::ignoring_service(queue)? {
            chain if queue.is_slotted() => Ok(chain),
            _ if queue.service != Law::Exponential => Err("service times that are not exponential"),
            _ if !queue.classes_alike() => Err("classes with service times of their own"),
            chain => Ok(chain),
        }
    }

    /// The chain that `queue` would have if its service times were exponential.
    pub(super) fn ignoring_service(queue: &'a Queue) -> Result<Self, &'static str> {
        match () {
            () if !matches!(queue.arrivals, Law::Exponential | Law::Geometric) => {
                Err("gaps that are not exponential")
            }
            () if queue.batch != Batch::Fixed(1) => Err("arrivals in batches"),
            () if !queue.profile.is_empty() => Err("an arrival rate that changes with time"),
            // Jockeying never leaves a server idle while someone waits, just like one line.
            () if !matches!(queue.lines, Lines::Shared | Lines::Jockey) => {
                Err("a separate line for each server")
            }
            () => Ok(Self {
                queue,
                slotted: Slotted::of(queue),
                top: queue.most_present().unwrap_or(usize::MAX),
            }),
        }
    }

    /// The rate at which customers turn up, whether or not they get in.
    #[inline(always)]
    pub fn offered(&self, state: usize) -> f64 {
        self.queue.lambda
            * self.queue.population.map_or(1.0, |all| all.saturating_sub(state) as f64)
    }

    #[inline(always)]
    pub fn birth(&self, state: usize) -> f64 {
        match self.slotted {
            _ if state >= self.top => 0.0,
            Some(slotted) => slotted.up(),
            None => self.offered(state) * self.queue.joining_chance(state),
        }
    }

    /// The rate at which services end.
    #[inline(always)]
    pub(super) fn completion(&self, state: usize) -> f64 {
        self.queue.in_service(state) as f64 * self.queue.mu * self.queue.speed(state)
    }

    #[inline(always)]
    pub fn death(&self, state: usize) -> f64 {
        match self.slotted {
            _ if state == 0 => 0.0,
            Some(slotted) => slotted.down(),
            None => {
                self.completion(state)
                    + (state - self.queue.in_service(state)) as f64 * self.queue.renege_rate
            }
        }
    }

    /// The state past which the ratio of neighbouring probabilities never rises.
    fn settled_from(&self) -> usize {
        let listed =
            if let Balking::Joining(chances) = &self.queue.balking { chances.len() } else { 0 };
        listed.max(self.queue.speeds.len())
    }

    /// Where an endless chain's rates stop changing, and its tail from there.
    fn geometric_tail(&self) -> Option<(usize, Tail)> {
        let queue = self.queue;
        let constant = self.top == usize::MAX
            && queue.renege_rate == 0.0
            && queue.balking != Balking::Discouraged;
        let servers = queue.servers.filter(|_| constant)?;
        let from = servers.max(self.settled_from());
        let (birth, death) = (self.birth(from), self.death(from + 1));
        let surplus = match self.slotted {
            Some(_) => queue.mu - queue.lambda,
            None => libm::fma(servers as f64, queue.mu * queue.speed(from), -birth),
        };
        Some((from, Tail { ratio: birth / death, gap: surplus / death }))
    }

    /// # Formula
    /// pₙ₊₁ = pₙ λₙ / μₙ₊₁, normalised. No subtraction occurs, so small results keep their digits.
    ///
    /// # Errors
    /// The queue is unstable, or more states matter than can be held.
    pub fn steady_state(&self) -> Result<Distribution, ModelError> {
        self.queue.check_stable()?;
        let geometric = self.geometric_tail();
        let last = geometric.map_or(self.top, |(from, _)| from);
        let (ceiling, floor) = (libm::scalbn(1.0, DRIFT), libm::scalbn(1.0, -DRIFT));
        // Room is taken up front where the length is known: growing costs more than the arithmetic.
        let mut weights = Vec::with_capacity(if last <= MAX_STATES { last + 1 } else { 0 });
        weights.push(1.0);
        // Each run of weights starts at a state and shares one power of two.
        let mut runs = vec![(0, 0_i64)];
        let (mut weight, mut power, mut highest) = (1.0, 0_i64, 0_i64);
        for state in 0..last {
            let (birth, death) = (self.birth(state), self.death(state + 1));
            if birth == 0.0 {
                break;
            }
            if state >= MAX_STATES {
                return Err(self.too_many_states());
            }
            // With no way down, as when a packet arrives in every slot, earlier states are left for good.
            weight = if death == 0.0 { f64::MAX } else { weight * (birth / death) };
            if !(floor..=ceiling).contains(&weight) {
                let (mantissa, shift) = libm::frexp(weight);
                weight = mantissa;
                power += if death == 0.0 { 2 * NEGLIGIBLE } else { shift.into() };
                highest = highest.max(power);
                if power < highest - NEGLIGIBLE && state >= self.settled_from() {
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

    fn too_many_states(&self) -> ModelError {
        let problem = format!(
            "makes more than {} states matter, which is past the limit.",
            grouped(MAX_STATES as u64)
        );
        ModelError::field(
            if self.queue.renege_rate > 0.0 { "renegeRate" } else { "lambda" },
            problem,
        )
    }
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
