//! A part's queue, solved.

use serde_json::Value;

use super::binding::Binding;
use crate::model::{Kind, Queue, Sizing, Solution, System, Vary};
use crate::quantity::Quantity;

/// A queue with its numbers in, in the exercise's unit of time.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct SolvedQueue {
    pub description: Value,
    /// Absent for a trace.
    pub system: Option<System>,
    pub solution: Solution,
    /// The target that the queue was sized for, if it was.
    pub sizing: Option<Sizing>,
    /// One unit of the queue's time: a plain 1 if its rates have no unit.
    pub clock: Quantity,
    /// The queue's parameters, or a trace's columns, by name.
    pub bindings: Vec<Binding>,
}

impl SolvedQueue {
    pub fn queue(&self) -> Option<&Queue> {
        self.system.as_ref()?.as_queue()
    }

    pub(super) fn bind(&mut self, name: &str, value: f64, kind: Kind) {
        self.bindings.push(Binding::result(name, kind.quantity(value, self.clock), None));
    }

    pub(crate) fn bind_parameters(&mut self, queue: &Queue) {
        for vary in Vary::ALL.into_iter().filter(|_| !queue.bare_chain) {
            if let Some(value) = vary.value_in(queue) {
                self.bind(
                    vary.key(),
                    value,
                    if vary.is_whole() { Kind::Number } else { Kind::Rate },
                );
            }
        }
    }
}
