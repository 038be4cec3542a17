//! Chooses the numbers of a variant.
//!
//! A variant number is a promise: it names the same problem in every release. The seed, the order
//! of draws and the rules for accepting one are therefore part of file format 1, and pinned in tests.

use std::rc::Rc;

use rand::SeedableRng;
use rand_xoshiro::SplitMix64;

use super::budget::Budget;
use super::definition::Exercise;
use super::error::{Checked, ExerciseError};
use super::names::Binding;
use super::solved::Solved;
use super::{Problem, given::Given};
use crate::model::{Measure, Solution};
use crate::text::{number, stable_hash};

pub const LAST_VARIANT: u32 = 999_999_999;
const MOST_DRAWS: usize = 400;
/// Sound draws compared before settling for the one on which fewest mistakes pass as right.
const MOST_COMPARED: usize = 25;
/// Busier queues than this are implausible, unless the classic numbers are as busy.
const BUSIEST: f64 = 0.97;

pub fn read_variant(typed: &str) -> Option<u32> {
    typed.trim().parse().ok().filter(|variant| *variant <= LAST_VARIANT)
}

impl Problem {
    /// Variant 0 has the classic numbers.
    ///
    /// # Errors
    /// The exercise cannot be worked out, or no draw gives a stable queue and meets its requirements.
    pub fn new(exercise: &Rc<Exercise>, variant: u32) -> Result<Self, ExerciseError> {
        let budget = Budget::default();
        let classic_givens: Vec<Binding> = exercise.givens.iter().map(Given::classic).collect();
        let classic = Self::from_givens(exercise, variant, classic_givens.clone(), &budget)?;
        classic.unmet_requirement(&budget)?;
        if variant == 0 || !exercise.has_variants() {
            return Ok(classic);
        }
        let busiest = classic.busiest().max(BUSIEST) + 1e-9;
        let mut random =
            SplitMix64::seed_from_u64(stable_hash(&format!("{}/{variant}", exercise.id)));
        let (mut best, mut compared, mut redrawn) = (None::<(usize, Self)>, 0, None);
        for _ in 0..MOST_DRAWS {
            let givens: Vec<Binding> =
                exercise.givens.iter().map(|given| given.draw(&mut random)).collect();
            if givens == classic_givens {
                continue;
            }
            match Self::from_givens(exercise, variant, givens, &budget)
                .and_then(|drawn| drawn.accept(busiest, &budget))
            {
                Err(fault) => redrawn = Some(fault),
                Ok(drawn) => {
                    let confusions = (0..exercise.parts.len())
                        .map(|part| drawn.passing_mistakes(part, &budget).len())
                        .sum();
                    best = best
                        .filter(|(fewest, _)| *fewest <= confusions)
                        .or(Some((confusions, drawn)));
                    compared += 1;
                }
            }
            if compared == MOST_COMPARED
                || budget.is_spent()
                || best.as_ref().is_some_and(|(fewest, _)| *fewest == 0)
            {
                break;
            }
        }
        if let Some((_, problem)) = best {
            return Ok(Self { redrawn, ..problem });
        }
        let last_fault = redrawn
            .unwrap_or_else(|| ExerciseError::general("Every draw repeats the classic numbers."));
        Err(ExerciseError {
            message: format!(
                "No usable numbers were found for variant {variant}; narrow the ranges. The last try \
                failed so: {}",
                last_fault.message
            ),
            ..last_fault
        })
    }

    /// The givens as text, which is all that a variant number decides. The tests pin it.
    pub fn givens_digest(&self) -> String {
        let givens = self.bindings.iter().filter(|binding| binding.is_given);
        givens
            .flat_map(|given| {
                given.values.iter().map(|value| format!("{}={:.9e};", given.name, value.value))
            })
            .collect()
    }

    fn accept(self, busiest: f64, budget: &Budget) -> Checked<Self> {
        match self.unmet_requirement(budget)? {
            Some(fault) => Err(fault),
            None if self.busiest() > busiest => Err(ExerciseError::general(format!(
                "A queue has a traffic intensity above {}.",
                number(busiest)
            ))),
            None => Ok(self),
        }
    }

    fn unmet_requirement(&self, budget: &Budget) -> Checked<Option<ExerciseError>> {
        let names = self.all_names(budget);
        for requirement in &self.exercise.requirements {
            let (smaller, larger) =
                (names.evaluate(&requirement.smaller)?, names.evaluate(&requirement.larger)?);
            if smaller.dimension != larger.dimension {
                return Err(requirement.smaller.at.error(format!(
                    "This compares {} with {}.",
                    smaller.dimension.noun(),
                    larger.dimension.noun()
                )));
            }
            let equal = (smaller.value - larger.value).abs() <= 1e-12 * larger.value.abs();
            if !(if equal { requirement.or_equal } else { smaller.value < larger.value }) {
                return Ok(Some(requirement.smaller.at.error("This requirement is not met.")));
            }
        }
        Ok(None)
    }

    /// The highest traffic intensity of any queue that could become unstable.
    fn busiest(&self) -> f64 {
        let intensity = |solved: &Solved| {
            let stages = if solved.solution.stages.is_empty() {
                std::slice::from_ref(&solved.solution)
            } else {
                &solved.solution.stages
            };
            let unbounded = stages.iter().filter(|stage| {
                stage.get(Measure::Admitted).or(stage.get(Measure::PBlock)).is_none()
            });
            unbounded.filter_map(|stage: &Solution| stage.get(Measure::Rho)).fold(0.0, f64::max)
        };
        self.outcomes
            .iter()
            .filter_map(|outcome| outcome.solved.as_ref())
            .map(intensity)
            .fold(0.0, f64::max)
    }
}
