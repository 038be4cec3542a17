//! The worked solution that a part gets when its author gave none.

use crate::exercise::evaluate::{RESULT_DIGITS, Scope, SolvedQueue};
use crate::exercise::kinds::Number;
use crate::model::{Model, Query, Sizing, Vary, solve_queue};
use crate::quantity::Unit;
use crate::text::{Markdown, markdown};

/// `None` unless the answer, `right`, is one measure of a queue or comes from its size.
pub(super) fn model_solution(number: &Number, scope: &Scope, right: f64) -> Option<Markdown> {
    let (solved, answer) = (scope.solved?, &number.formula);
    match solved.sizing {
        Some(sizing) if answer.mentions(sizing.vary.key()) => search(sizing, solved, scope),
        _ => textbook_formula(number, scope.bare_query(&answer.expr)?, solved, scope, right),
    }
}

fn textbook_formula(
    number: &Number,
    query: Query,
    solved: &SolvedQueue,
    scope: &Scope,
    right: f64,
) -> Option<Markdown> {
    let Query::Mean(measure) = query else { return None };
    let model = solved.model.as_ref().filter(|model| !matches!(model, Model::Network(_)))?;
    let (symbols, numbers) = model.working(&solved.solution, measure)?;
    let numbers = numbers
        .filter(|numbers| numbers.parse::<f64>().is_err())
        .map(|numbers| format!(" = {numbers}"))
        .unwrap_or_default();
    let unit = Unit::for_dimension(number.unit.dimension(), scope.time_unit);
    let converted = (number.unit.size != unit.size)
        .then(|| format!(" = {}", number.unit.show_latex(right, RESULT_DIGITS)));
    let result = unit.show_latex(right, RESULT_DIGITS) + &converted.unwrap_or_default();
    Some(markdown!("$${} = {}{numbers} = {result}$$", measure.symbol(solved.queue()), symbols))
}

/// The results on either side of the target.
fn search(sizing: Sizing, solved: &SolvedQueue, scope: &Scope) -> Option<Markdown> {
    let (queue, Sizing { vary, query, .. }) = (solved.queue()?, sizing);
    let show = |value: f64| {
        let value = query.kind().quantity(value, solved.clock);
        Unit::for_dimension(value.dimension, scope.time_unit).show(value.value, RESULT_DIGITS)
    };
    let (target, found) = (show(sizing.limit), vary.value_in(queue)?);
    if !vary.is_whole() {
        return Some(markdown!(
            "The result moves steadily with the rate. Search for the rate at which it is {target}."
        ));
    }
    let missed = (found > vary.range(queue).0).then(|| {
        let result =
            solve_queue(&vary.set(queue, found - 1.0)).ok().and_then(|short| short.answer(query));
        let outcome = result.map_or("the queue is unstable".into(), |result| {
            format!("the result is {}, a miss", show(result))
        });
        format!(" With {}, {outcome}.", found - 1.0)
    });
    Some(markdown!(
        "Try each {} in turn against the target of {target}.{} With {found}, the result is {}, which meets it.",
        if vary == Vary::Servers { "number of servers" } else { "total capacity" },
        missed.unwrap_or_default(),
        show(solved.solution.answer(query)?)
    ))
}
