//! Carries earlier answers by working the later part out again with them.

use super::impossible_queue::solve_regardless;
use super::own_answer::{MOST_COMBINED, Outcome, OwnAnswer};
use super::relations::from_known;
use crate::exercise::definition::Part;
use crate::exercise::evaluate::{Budget, Scope};
use crate::exercise::solve::Problem;
use crate::model::{MAX_RATE, MIN_RATE, Measure, Query, Queue};
use crate::quantity::Quantity;

/// One way in which an earlier answer can enter a later part.
#[derive(Debug, Clone, Copy)]
enum Route {
    /// Through a formula that names the earlier part.
    Named(f64),
    ScaleLambda(f64),
    ScaleMu(f64),
    /// As a result of the same queue.
    Known(Query, f64),
}

/// Those that use the fewest earlier answers come first.
pub(super) fn through_model(
    problem: &Problem,
    index: usize,
    earlier: &[OwnAnswer],
    budget: &Budget,
) -> Vec<Outcome> {
    let usable =
        earlier.iter().map(|own| (own.part, routes(problem, own.part, own.value, index, budget)));
    let usable: Vec<_> = usable.filter(|(_, routes)| !routes.is_empty()).collect();
    let mut plans: Vec<Vec<(usize, Route)>> = vec![Vec::new()];
    for (part, routes) in &usable[usable.len().saturating_sub(MOST_COMBINED)..] {
        let extended = plans.iter().flat_map(|plan| {
            routes.iter().map(|route| [plan.as_slice(), &[(*part, *route)]].concat())
        });
        plans.extend(extended.collect::<Vec<_>>());
    }
    let singles =
        usable.iter().flat_map(|(part, routes)| routes.iter().map(|route| vec![(*part, *route)]));
    let combined = (2..=MOST_COMBINED)
        .flat_map(|size| plans.iter().filter(move |plan| plan.len() == size).cloned());
    let outcome = |plan: Vec<(usize, Route)>| {
        Some((plan.iter().map(|step| step.0).collect(), follow(problem, index, &plan, budget)?))
    };
    singles.chain(combined).filter_map(outcome).collect()
}

fn routes(
    problem: &Problem,
    earlier: usize,
    value: f64,
    later: usize,
    budget: &Budget,
) -> Vec<Route> {
    let mut routes =
        Vec::from_iter(problem.exercise.depends_on(later, earlier).then_some(Route::Named(value)));
    let (part, scope) = (&problem.exercise.parts[earlier], problem.scope(earlier, budget));
    let (Some(solved), Some(right)) =
        (&problem.worked[later].solved, problem.worked[earlier].value)
    else {
        return routes;
    };
    let factor = value / right.value;
    let query = part.number().and_then(|number| scope.bare_query(&number.formula.expr));
    let same_queue = scope.solved.is_some_and(|own| own.description == solved.description);
    let is_load =
        matches!(query, Some(Query::Mean(Measure::Load | Measure::Rho | Measure::Utilisation)));
    if let Some(query) = query.filter(|_| same_queue && !is_load) {
        routes.push(Route::Known(query, value / query.kind().scale(solved.clock).value));
    }
    let Some(queue) = solved.queue().filter(|_| query.is_none() || is_load) else {
        return routes;
    };
    // An answer that equals one of this queue's parameters stands for that parameter.
    let equals = |value: f64, scale: Quantity| {
        right.dimension == scale.dimension
            && (right.value / (value * scale.value) - 1.0).abs() < 1e-9
    };
    let (one, time, rate) =
        (Quantity::plain(1.0), solved.clock, Quantity::plain(1.0).over(solved.clock));
    let same_rates = scope
        .solved
        .and_then(|own| own.queue())
        .is_some_and(|own| (own.lambda, own.mu) == (queue.lambda, queue.mu));
    let load = queue.lambda / queue.mu;
    let stands_for_load = (is_load && same_rates)
        || equals(load, one)
        || queue.servers.is_some_and(|c| equals(load / c as f64, one));
    if queue.is_slotted() && is_load {
        let arrival_with_that_ratio = value * queue.mu / (1.0 - queue.mu + value * queue.mu);
        routes.extend(
            same_rates.then_some(Route::ScaleLambda(arrival_with_that_ratio / queue.lambda)),
        );
        return routes;
    }
    let candidates = [
        (stands_for_load || equals(queue.lambda, rate), Route::ScaleLambda(factor)),
        (stands_for_load || equals(1.0 / queue.mu, time), Route::ScaleMu(1.0 / factor)),
        (equals(queue.mu, rate), Route::ScaleMu(factor)),
        (equals(1.0 / queue.lambda, time), Route::ScaleLambda(1.0 / factor)),
    ];
    routes.extend(candidates.into_iter().filter(|(applies, _)| *applies).map(|(_, route)| route));
    routes
}

fn follow(
    problem: &Problem,
    index: usize,
    plan: &[(usize, Route)],
    budget: &Budget,
) -> Option<f64> {
    let (exercise, mut bindings) = (&problem.exercise, problem.scope(0, budget).bindings.to_vec());
    let named = |at: usize| {
        plan.iter().find_map(|step| match *step {
            (part, Route::Named(value)) if part == at => Some(value),
            _ => None,
        })
    };
    for (at, part) in exercise.parts[..index].iter().enumerate() {
        let Some(exact) = problem.worked[at].value else { continue };
        let changed =
            (0..at).any(|earlier| named(earlier).is_some() && exercise.depends_on(at, earlier));
        let value = match named(at) {
            None if changed && exercise.depends_on(index, at) => {
                rework(part, &Scope::new(&bindings, &exercise.time_unit, budget), &[])?
            }
            own => own.unwrap_or(exact.value),
        };
        bindings.push(part.binding(Quantity::new(value, exact.dimension)));
    }
    rework(&exercise.parts[index], &Scope::new(&bindings, &exercise.time_unit, budget), plan)
}

/// The part's answer by its own formula, whether or not a real queue could give it.
fn rework(part: &Part, scope: &Scope, plan: &[(usize, Route)]) -> Option<f64> {
    let adjust = |queue: &mut Queue| {
        for (_, route) in plan {
            match route {
                Route::ScaleLambda(factor) => queue.lambda *= factor,
                Route::ScaleMu(factor) => queue.mu *= factor,
                _ => {}
            }
        }
        // Keeps a wild answer inside what the solver is built for.
        let most = if queue.is_slotted() { 1.0 } else { MAX_RATE };
        (queue.lambda, queue.mu) =
            (queue.lambda.clamp(MIN_RATE, most), queue.mu.clamp(MIN_RATE, most));
    };
    let solved = match &part.queue {
        Some(template) => Some(solve_regardless(template, scope, &adjust)?),
        None => None,
    };
    let known = plan.iter().filter_map(|step| {
        if let Route::Known(query, value) = step.1 { Some((query, value)) } else { None }
    });
    let known: Vec<(Query, f64)> = known.collect();
    let twist = |query| solved.as_ref().and_then(|solved| from_known(solved, &known, query));
    let scope = Scope { solved: solved.as_ref(), twist: Some(&twist), ..*scope };
    Some(scope.evaluate_after(&part.lets, &part.number()?.formula.expr)?.value)
}
