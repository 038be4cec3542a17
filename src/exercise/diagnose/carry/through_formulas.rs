//! Carries an answer along any formula that comes to the right result: a textbook identity, or a
//! line of the author's working.
//!
//! A part is matched to a name in the formula by its value, so this needs nothing more from the file.

use super::own_answer::{MOST_COMBINED, Outcome, OwnAnswer};
use crate::exercise::evaluate::{Binding, Budget, Scope, SolvedQueue};
use crate::exercise::solve::Problem;
use crate::exercise::source::Formula;
use crate::quantity::{Expr, Quantity, Scope as _, read_formula};

/// A quantity, and ways to get it. One is used only for a queue in which it holds.
#[rustfmt::skip]
const IDENTITIES: [(&str, &[&str]); 4] = [
    ("L", &["lambda * W", "throughput * W", "Lq + rho", "Lq + load", "Lq + throughput / mu"]),
    ("Lq", &["lambda * Wq", "throughput * Wq", "L - rho", "L - load", "L - throughput / mu", "rho * L",
        "lambda^2 * second_moment / (2 * (1 - rho))"]),
    ("W", &["L / lambda", "L / throughput", "Wq + 1 / mu", "1 / mu + lambda * second_moment / (2 * (1 - rho))"]),
    ("Wq", &["Lq / lambda", "Lq / throughput", "W - 1 / mu", "rho * W", "L / mu",
        "lambda * second_moment / (2 * (1 - rho))"]),
];

pub(super) fn through_formulas(
    problem: &Problem,
    index: usize,
    earlier: &[OwnAnswer],
    budget: &Budget,
) -> Vec<Outcome> {
    let Some(right) = problem.worked[index].value else { return Vec::new() };
    let (part, mut outcomes) = (&problem.exercise.parts[index], Vec::new());
    let latest = problem.worked[..=index].iter().rev().find_map(|part| part.solved.as_ref());
    if let Some(solved) = latest {
        let moment = Vec::from_iter(second_moment(solved));
        let scope = Scope {
            solved: Some(solved),
            ..Scope::new(&moment, &problem.exercise.time_unit, budget)
        };
        let is_asked = |name: &str| {
            scope
                .value(name, &[])
                .is_some_and(|exact| exact.is_ok_and(|exact| exact.is_same_as(right)))
        };
        let ways = IDENTITIES.iter().filter(|(name, _)| is_asked(name)).flat_map(|(_, ways)| *ways);
        let route = Substitution { problem, earlier, scope, lets: &[], right };
        outcomes.extend(
            ways.filter_map(|way| read_formula(way).ok()).flat_map(|way| route.along(&way)),
        );
    }
    let scope = Scope { locals: &[], ..problem.scope(index, budget) };
    let route = Substitution { problem, earlier, scope, lets: &part.lets, right };
    let answer = part.number().map(|number| &number.formula);
    let workings = part.solution.iter().flat_map(|solution| solution.workings());
    outcomes.extend(answer.into_iter().chain(workings).flat_map(|way| route.along(&way.expr)));
    outcomes
}

/// E[S²], for a queue whose wait is usually found from it.
fn second_moment(solved: &SolvedQueue) -> Option<Binding> {
    let queue = solved.queue().filter(|queue| queue.service.scv() != 1.0)?;
    let mean = Quantity::plain(1.0 / queue.mu).times(solved.clock);
    let moment = mean.times(mean).times(Quantity::plain(1.0 + queue.service.scv()));
    Some(Binding::result("second_moment", moment, None))
}

struct Substitution<'a> {
    problem: &'a Problem,
    earlier: &'a [OwnAnswer],
    scope: Scope<'a>,
    lets: &'a [(String, Formula)],
    right: Quantity,
}

impl Substitution<'_> {
    /// With each choice among the student's values put into `way`, the fewest first.
    fn along(&self, way: &Expr) -> Vec<Outcome> {
        if !self
            .scope
            .evaluate_after(self.lets, way)
            .is_some_and(|value| value.is_same_as(self.right))
        {
            return Vec::new();
        }
        let mut names = way.names();
        names.sort_unstable();
        names.dedup();
        // With one name alone, a reciprocal would only hand an earlier answer back.
        let may_invert = names.len() > 1;
        let own = names.into_iter().filter_map(|name| self.own_value(name, may_invert));
        let own: Vec<_> = own.take(MOST_COMBINED).collect();
        let mut choices: Vec<u32> = (1..1 << own.len()).collect();
        choices.sort_by_key(|choice| choice.count_ones());
        let follow = |choice: u32| {
            let chosen = own.iter().enumerate().filter(|(at, _)| choice >> at & 1 == 1);
            let (parts, locals): (Vec<usize>, Vec<Binding>) =
                chosen.map(|(_, own)| own.clone()).unzip();
            Some((
                parts,
                Scope { locals: &locals, ..self.scope }.evaluate_after(self.lets, way)?.value,
            ))
        };
        choices.into_iter().filter_map(follow).collect()
    }

    /// The latest part that stands for `name`, and the student's value for that name.
    fn own_value(&self, name: &str, may_invert: bool) -> Option<(usize, Binding)> {
        if self.scope.binding(name).is_some_and(|binding| binding.is_given) {
            return None;
        }
        let exact = self.scope.evaluate_after(self.lets, &Expr::Name(name.into()))?;
        let inverse = |value| Quantity::plain(1.0).over(value);
        self.earlier.iter().rev().find_map(|own| {
            let worked = &self.problem.worked[own.part];
            let is_elsewhere = worked
                .solved
                .as_ref()
                .zip(self.scope.solved)
                .is_some_and(|(its, ours)| its.description != ours.description);
            let is_named = self.problem.exercise.parts[own.part].name() == name
                && self.scope.binding(name).is_some();
            let key = worked.value.filter(|_| is_named || !is_elsewhere)?;
            let typed = Quantity::new(own.value, key.dimension);
            let value = match () {
                () if key.is_same_as(exact) => typed,
                // A mean service time stands for the rate, too.
                () if may_invert
                    && key.dimension != exact.dimension
                    && inverse(key).is_same_as(exact) =>
                {
                    inverse(typed)
                }
                () => return None,
            };
            Some((own.part, Binding::result(name, value, None)))
        })
    }
}
