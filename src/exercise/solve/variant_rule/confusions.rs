//! The mistakes that, with some numbers, come within the tolerance of the right answer.

use super::released_slips::{self, NUMBER_FOR_TIME, ROUNDED_EARLY, TIME_FOR_NUMBER};
use crate::exercise::definition::Part;
use crate::exercise::evaluate::{Budget, Scope};
use crate::exercise::kinds::{KendallName, Number, Range};
use crate::exercise::solve::problem::Problem;
use crate::exercise::solve::wrong_models::answer_gone_wrong;
use crate::quantity::Dimension;

/// Their ids, one for each way of making them.
pub fn passing_mistakes(problem: &Problem, index: usize, budget: &Budget) -> Vec<String> {
    let (part, scope) = (&problem.exercise.parts[index], problem.scope(index, budget));
    let mut passing = Vec::new();
    if let Some(kind) = part.kind.as_a::<KendallName>() {
        let right = kind.right(&problem.scope(index, &Budget::default())).ok();
        let foreseen = kind.foreseen(&scope).into_iter();
        let same =
            foreseen.filter(|(mistake, name, _)| mistake.steers_variants && Some(*name) == right);
        passing.extend(same.map(|(mistake, ..)| mistake.id.clone()));
    }
    if let (Some(number), Some(right)) = (part.number(), problem.value(index)) {
        let steering = number.mistakes.iter().filter(|mistake| mistake.steers_variants);
        let foreseen = steering.filter_map(|mistake| number.foreseen(mistake, &scope));
        let mut all: Vec<(String, f64)> =
            foreseen.map(|mistake| (mistake.id, mistake.value)).collect();
        let derived = from_the_model(part, number, &scope, right)
            .into_iter()
            .chain(from_the_value(part, number, right));
        all.extend(derived.map(|(id, value)| (id.into(), value)));
        all.retain(|(_, value)| {
            number.is_possible(*value) && number.tolerance().accepts(*value, None, right)
        });
        passing.extend(all.into_iter().map(|(id, _)| id));
    }
    // Rounding that does no harm is no mistake.
    passing.retain(|id| id != ROUNDED_EARLY.id);
    passing
}

fn from_the_model(
    part: &Part,
    number: &Number,
    scope: &Scope,
    right: f64,
) -> Vec<(&'static str, f64)> {
    let is_bare = scope.solved.is_some() && scope.bare_query(&number.formula.expr).is_some();
    let mut found = Vec::new();
    for slip in released_slips::ALL {
        // A slip that changes nothing, as one fast server does to ρ, is no slip. But swapping a
        // number and a time is one, even where λ = 1 makes them equal.
        let always_a_slip = is_bare && [NUMBER_FOR_TIME.id, TIME_FOR_NUMBER.id].contains(&slip.id);
        for (value, _) in slip.ways.iter().filter_map(|way| answer_gone_wrong(part, scope, *way)) {
            if value > 0.0
                && (number.range != Range::Probability || value < 0.99)
                && (always_a_slip || (value - right).abs() > 1e-9 * right)
            {
                found.push((slip.id, value));
            }
        }
    }
    found
}

/// A slip of units is not here, since none is small enough to pass.
fn from_the_value(part: &Part, number: &Number, right: f64) -> Vec<(&'static str, f64)> {
    let mut found = Vec::new();
    match number.range {
        Range::Count if part.asks_for_size() => {
            return vec![("target-missed", right - 1.0), ("more-than-needed", right + 1.0)];
        }
        Range::Count => return found,
        _ if right == 0.0 => return found,
        Range::Probability => found.push(("complement", 1.0 - right)),
        _ => {}
    }
    if [Dimension::RATE, Dimension::TIME].contains(&number.unit.dimension()) {
        found.push(("reciprocal", number.unit.size.value / number.unit.count(right)));
    }
    found
}
