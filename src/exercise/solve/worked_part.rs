//! One part worked out: its queue, its own names and its answer.

use crate::exercise::definition::Part;
use crate::exercise::evaluate::{Binding, Scope, SolvedQueue};
use crate::exercise::source::Checked;
use crate::model::Queue;
use crate::quantity::Quantity;
use crate::text::number;

#[derive(Debug, Clone, PartialEq)]
pub struct WorkedPart {
    pub solved: Option<SolvedQueue>,
    pub locals: Vec<Binding>,
    /// The answer, if later formulas can use it.
    pub value: Option<Quantity>,
}

/// `adjust` may change the queue before it is solved.
pub fn work_out(part: &Part, scope: &Scope, adjust: &dyn Fn(&mut Queue)) -> Checked<WorkedPart> {
    let solved = part.queue.as_ref().map(|queue| queue.solve(scope, adjust)).transpose()?;
    let (locals, value) = answer(part, &Scope { solved: solved.as_ref(), ..*scope })?;
    if let (Some(kind), Some(Quantity { value, .. })) = (part.number(), value) {
        kind.range.check(value, &kind.unit).map_err(|reason| {
            let value = number(kind.unit.count(value));
            part.at.error(format!("The answer to “{}” comes to {value}. {reason}", part.id))
        })?;
    }
    Ok(WorkedPart { solved, locals, value })
}

/// The part's `let`s and its answer, for a queue that is already solved.
pub(super) fn answer(part: &Part, scope: &Scope) -> Checked<(Vec<Binding>, Option<Quantity>)> {
    let locals = scope.bind(&part.lets)?;
    let value = part.kind.work_out(&Scope { locals: &locals, ..*scope })?;
    Ok((locals, value))
}
