//! What a part's answer would be if the student's own earlier answers were right.

use super::budget::Budget;
use super::names::Names;
use super::relations::propagate;
use super::{Key, Problem};
use crate::model::{Measure, Query, Queue};
use crate::quantity::Quantity;

/// Only this many of the latest usable answers are combined, which bounds the work.
const MOST_COMBINED: usize = 4;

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

/// The earlier parts used, and the answer that they lead to.
pub(super) type Carried = (Vec<usize>, f64);

impl Problem {
    /// `earlier` holds parts before `index` and the student's values. Those using fewest come first.
    pub(super) fn carried(
        &self,
        index: usize,
        earlier: &[(usize, f64)],
        budget: &Budget,
    ) -> Vec<Carried> {
        let usable =
            earlier.iter().map(|&(part, value)| (part, self.routes(part, value, index, budget)));
        let usable: Vec<_> = usable.filter(|(_, routes)| !routes.is_empty()).collect();
        let mut plans: Vec<Vec<(usize, Route)>> = vec![Vec::new()];
        for (part, routes) in &usable[usable.len().saturating_sub(MOST_COMBINED)..] {
            let extended = plans.iter().flat_map(|plan| {
                routes.iter().map(|route| [plan.as_slice(), &[(*part, *route)]].concat())
            });
            plans.extend(extended.collect::<Vec<_>>());
        }
        let singles = usable
            .iter()
            .flat_map(|(part, routes)| routes.iter().map(|route| vec![(*part, *route)]));
        let combined = (2..=MOST_COMBINED)
            .flat_map(|size| plans.iter().filter(move |plan| plan.len() == size).cloned());
        let follow = |plan: Vec<(usize, Route)>| {
            Some((plan.iter().map(|step| step.0).collect(), self.follow(index, &plan, budget)?))
        };
        singles
            .chain(combined)
            .filter_map(follow)
            .chain(self.carried_by_identities(index, earlier, budget))
            .collect()
    }

    /// Whether `later` uses `earlier`'s answer by name, directly or through parts between them.
    pub(super) fn depends_on(&self, later: usize, earlier: usize) -> bool {
        let parts = &self.exercise.parts;
        let mut affected = vec![parts[earlier].name()];
        for part in &parts[earlier + 1..=later] {
            if affected.iter().any(|name| part.mentions(name)) {
                affected.push(part.name());
            }
        }
        affected.contains(&parts[later].name())
    }

    fn routes(&self, earlier: usize, value: f64, later: usize, budget: &Budget) -> Vec<Route> {
        let mut routes =
            Vec::from_iter(self.depends_on(later, earlier).then_some(Route::Named(value)));
        let (part, names) = (&self.exercise.parts[earlier], self.names(earlier, budget));
        let (Some(solved), Key::Number(right)) = (&self.outcomes[later].solved, self.key(earlier))
        else {
            return routes;
        };
        let factor = value / right;
        let query = part.formula().and_then(|formula| names.bare_query(&formula.expr));
        let same_queue = names.solved.is_some_and(|own| own.description == solved.description);
        let is_load =
            matches!(query, Some(Query::Mean(Measure::Load | Measure::Rho | Measure::Utilisation)));
        if let Some(query) = query.filter(|_| same_queue && !is_load) {
            routes.push(Route::Known(query, value / query.kind().scale(solved.clock).value));
        }
        let Some(queue) = solved.queue().filter(|_| query.is_none() || is_load) else {
            return routes;
        };
        // An answer that equals one of this queue's parameters stands for that parameter.
        let right = Quantity::new(right, part.unit.dimension());
        let equals = |value: f64, scale: Quantity| {
            right.dimension == scale.dimension
                && (right.value / (value * scale.value) - 1.0).abs() < 1e-9
        };
        let (one, time, rate) =
            (Quantity::plain(1.0), solved.clock, Quantity::plain(1.0).over(solved.clock));
        let same_rates = names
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
        routes
            .extend(candidates.into_iter().filter(|(applies, _)| *applies).map(|(_, route)| route));
        routes
    }

    fn follow(&self, index: usize, plan: &[(usize, Route)], budget: &Budget) -> Option<f64> {
        let (parts, time_unit) = (&self.exercise.parts, &self.exercise.time_unit);
        let mut bindings = self.names(0, budget).bindings.to_vec();
        let named = |at: usize| {
            plan.iter().find_map(|step| {
                if let (part, Route::Named(value)) = *step {
                    (part == at).then_some(value)
                } else {
                    None
                }
            })
        };
        for (at, part) in parts[..index].iter().enumerate() {
            let changed =
                (0..at).any(|earlier| named(earlier).is_some() && self.depends_on(at, earlier));
            let redone = || {
                part.work_out(&Names::new(&bindings, time_unit, budget), &|_| {}).ok()?.key.number()
            };
            let value = match named(at) {
                None if changed && self.depends_on(index, at) => Some(redone()?),
                own => own.or(self.key(at).number()),
            };
            bindings.extend(value.map(|value| part.binding(value)));
        }
        let adjust = |queue: &mut Queue| {
            for (_, route) in plan {
                match route {
                    Route::ScaleLambda(factor) => queue.lambda *= factor,
                    Route::ScaleMu(factor) => queue.mu *= factor,
                    _ => {}
                }
            }
            // Keeps a wild answer inside what the solver is built for.
            let most = if queue.is_slotted() { 1.0 } else { crate::model::MAX_RATE };
            (queue.lambda, queue.mu) = (
                queue.lambda.clamp(crate::model::MIN_RATE, most),
                queue.mu.clamp(crate::model::MIN_RATE, most),
            );
        };
        let names = Names::new(&bindings, time_unit, budget);
        let outcome = parts[index].work_out(&names, &adjust).ok()?;
        let Some(solved) = &outcome.solved else { return outcome.key.number() };
        let known: Vec<(Query, f64)> = plan
            .iter()
            .filter_map(|step| {
                if let Route::Known(query, value) = step.1 { Some((query, value)) } else { None }
            })
            .collect();
        let twist = |query| from_known(solved.queue(), &solved.solution, &known, query);
        parts[index]
            .answer_with(&Names { solved: Some(solved), twist: Some(&twist), ..names })
            .ok()?
            .1
            .number()
    }
}

/// The answer to `query` that follows from the `known` results of the same queue, class or stage.
fn from_known(
    queue: Option<&Queue>,
    solution: &crate::model::Solution,
    known: &[(Query, f64)],
    query: Query,
) -> Option<f64> {
    if let Some((_, value)) = known.iter().find(|(other, _)| *other == query) {
        return Some(*value);
    }
    let scaled_by = |base: Measure| {
        let (_, value) = known.iter().find(|(other, _)| *other == Query::Mean(base))?;
        Some(solution.answer(query)? * value / solution.get(base)?)
    };
    let (queue, exact) = match query {
        Query::State(_) => return scaled_by(Measure::P0),
        Query::AtLeast(count) if solution.waiting.is_some() && queue?.servers == Some(1) => {
            let (_, empty) = known.iter().find(|(other, _)| *other == Query::Mean(Measure::P0))?;
            return Some(libm::pow(1.0 - empty, count as f64));
        }
        Query::WaitOver(_) => return scaled_by(Measure::PWait),
        Query::Class(class, _) => (None, (*solution.classes.get(class)?).into()),
        Query::Stage(stage, _) => (None, solution.stages.get(stage)?.measures.into()),
        _ => (queue, solution.measures.into()),
    };
    let exact: crate::model::Solution = exact;
    let mut measures = exact.measures;
    for (other, value) in known {
        if let Some(measure) = other.measure().filter(|measure| query.about(*measure) == *other) {
            propagate(queue, &exact, &mut measures, measure, *value);
        }
    }
    measures.get(query.measure()?)
}
