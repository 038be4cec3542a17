//! The worked solution that a part gets when its author gave none.

use super::definition::Part;
use super::names::Names;
use super::prose::RESULT_DIGITS;
use super::solved::Solved;
use crate::model::{Query, Sizing, Vary, solve_queue, working};
use crate::quantity::Unit;

impl Part {
    /// Markdown; `None` unless the answer, `right`, is one measure of a queue or comes from its size.
    pub(super) fn model_solution(&self, names: &Names, right: f64) -> Option<String> {
        let (solved, answer) = (names.solved?, self.formula()?);
        match solved.sizing {
            Some(sizing) if answer.mentions(sizing.vary.key()) => search(sizing, solved, names),
            _ => self.textbook_formula(names.bare_query(&answer.expr)?, solved, names, right),
        }
    }

    fn textbook_formula(
        &self,
        query: Query,
        solved: &Solved,
        names: &Names,
        right: f64,
    ) -> Option<String> {
        let Query::Mean(measure) = query else { return None };
        let working = working(solved.queue()?, &solved.solution, measure)?;
        let numbers = working
            .numbers
            .filter(|(numbers, _)| numbers.parse::<f64>().is_err())
            .map(|(numbers, _)| format!(" = {numbers}"))
            .unwrap_or_default();
        let unit = Unit::for_dimension(self.unit.dimension(), names.time_unit);
        let converted = (self.unit.size != unit.size)
            .then(|| format!(" = {}", self.unit.show_latex(right, RESULT_DIGITS)));
        let result = unit.show_latex(right, RESULT_DIGITS) + &converted.unwrap_or_default();
        Some(format!(
            "$${} = {}{numbers} = {result}$$",
            measure.symbol(solved.queue()),
            working.symbols
        ))
    }
}

/// The results on either side of the target.
fn search(sizing: Sizing, solved: &Solved, names: &Names) -> Option<String> {
    let (queue, Sizing { vary, query, .. }) = (solved.queue()?, sizing);
    let show = |value: f64| {
        let value = query.kind().quantity(value, solved.clock);
        Unit::for_dimension(value.dimension, names.time_unit).show(value.value, RESULT_DIGITS)
    };
    let (target, found) = (show(sizing.limit), vary.value_in(queue)?);
    if !vary.is_whole() {
        return Some(format!(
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
    Some(format!(
        "Try each {} in turn against the target of {target}.{} With {found}, the result is {}, which meets it.",
        if vary == Vary::Servers { "number of servers" } else { "total capacity" },
        missed.unwrap_or_default(),
        show(solved.solution.answer(query)?)
    ))
}
