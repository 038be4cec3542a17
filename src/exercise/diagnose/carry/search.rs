//! Tries every route from earlier answers to a later one.

use super::own_answer::{Outcome, OwnAnswer};
use super::through_formulas::through_formulas;
use super::through_model::through_model;
use super::through_scaling::through_scaling;
use crate::exercise::evaluate::Budget;
use crate::exercise::kinds::{Carried, Fit};
use crate::exercise::solve::Problem;
use crate::quantity::same;

type Routes = fn(&Problem, usize, &[OwnAnswer], &Budget) -> Vec<Outcome>;

/// Each family of routes, and whether it is only inferred.
const FAMILIES: [(Routes, bool); 3] =
    [(through_model, false), (through_formulas, false), (through_scaling, true)];

pub fn carried(
    problem: &Problem,
    index: usize,
    earlier: &[OwnAnswer],
    fits: Fit,
) -> Option<Carried> {
    let budget = Budget::default();
    let families = FAMILIES.iter().filter(|_| !earlier.is_empty());
    let mut all = families.flat_map(|&(routes, is_inferred)| {
        routes(problem, index, earlier, &budget).into_iter().map(move |(mut sources, value)| {
            sources.sort_unstable();
            sources.dedup();
            let sources_are_right =
                earlier.iter().all(|own| own.is_right || !sources.contains(&own.part));
            let repeats = |own: &OwnAnswer| sources == [own.part] && same(own.value, value);
            let is_mere_copy = is_inferred && earlier.iter().any(repeats);
            Carried { value, sources, sources_are_right, is_mere_copy }
        })
    });
    all.find(|carried| fits(carried))
}
