//! Carries an answer that is scaled or shifted into a later one, as "four times part (b)" is.
//!
//! Such a route is valid if it spares the student a given: when that given moves, the ratio,
//! product, difference or sum of the two answers stays put.

use super::own_answer::{Outcome, OwnAnswer};
use crate::exercise::diagnose::nudge::nudged;
use crate::exercise::evaluate::Budget;
use crate::exercise::solve::Problem;

/// An answer that moves by less than this share has not moved.
const STILL: f64 = 1e-7;
/// A prediction within this share of the movement is exact.
const EXACT: f64 = 1e-7;

/// The later answer, if the earlier one were `own` in place of `earlier`.
type Rule = fn(f64, f64, f64) -> f64;

const SCALINGS: [Rule; 2] =
    [|later, earlier, own| later * own / earlier, |later, earlier, own| later * earlier / own];
const SHIFTS: [Rule; 2] =
    [|later, earlier, own| later + own - earlier, |later, earlier, own| later + earlier - own];

pub(super) fn through_scaling(
    problem: &Problem,
    index: usize,
    earlier: &[OwnAnswer],
    budget: &Budget,
) -> Vec<Outcome> {
    let Some(later) = problem.worked[index].value else { return Vec::new() };
    let mut outcomes = Vec::new();
    for moved in nudged(problem, budget) {
        for own in earlier {
            let Some(before) = problem.worked[own.part].value else { continue };
            let holds = |rule: &&Rule| {
                moved.iter().all(|moved| {
                    moved.value(own.part).zip(moved.value(index)).is_some_and(
                        |(after, later_after)| {
                            let movement = (later_after - later.value).abs();
                            movement > STILL * later.value.abs()
                                && (rule(later.value, before.value, after) - later_after).abs()
                                    <= EXACT * movement
                        },
                    )
                })
            };
            let shifts = SHIFTS.iter().filter(|_| before.dimension == later.dimension);
            let rules = SCALINGS.iter().chain(shifts).filter(holds);
            outcomes.extend(
                rules.map(|rule| (vec![own.part], rule(later.value, before.value, own.value))),
            );
        }
    }
    outcomes
}
