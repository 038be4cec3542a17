//! One part worked out: its queue, its own names and its answer.

use super::definition::{Answer, Part, Response};
use super::error::Checked;
use super::names::{Binding, Names};
use super::solved::Solved;
use crate::model::{Kendall, Queue};
use crate::quantity::Quantity;
use crate::text::number;

/// The right answer.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Key {
    /// In seconds, bits and metres; [`Part::unit`] converts it.
    Number(f64),
    /// Counted from 0.
    Choice(usize),
    Name(Kendall),
}

impl Key {
    pub fn number(self) -> Option<f64> {
        if let Self::Number(value) = self { Some(value) } else { None }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Outcome {
    pub solved: Option<Solved>,
    pub locals: Vec<Binding>,
    pub key: Key,
}

impl Part {
    /// `adjust` may change the queue before it is solved.
    pub(super) fn work_out(&self, names: &Names, adjust: &dyn Fn(&mut Queue)) -> Checked<Outcome> {
        let solved = self.setup.as_ref().map(|setup| setup.solve(names, adjust)).transpose()?;
        let (locals, key) = self.answer_with(&Names { solved: solved.as_ref(), ..*names })?;
        if let Some((value, reason)) =
            key.number().and_then(|value| Some((value, self.impossible(value)?)))
        {
            return Err(self.at.error(format!(
                "The answer to “{}” comes to {}. {reason}",
                self.id,
                number(self.unit.count(value))
            )));
        }
        Ok(Outcome { solved, locals, key })
    }

    /// The part's `let`s and its answer, for a queue that is already solved.
    pub(super) fn answer_with(&self, names: &Names) -> Checked<(Vec<Binding>, Key)> {
        let locals = names.bind(&self.lets)?;
        let key = self.key_of(&self.answer, &Names { locals: &locals, ..*names })?;
        Ok((locals, key))
    }

    pub(super) fn key_of(&self, answer: &Answer, names: &Names) -> Checked<Key> {
        match answer {
            Answer::Choices(choices) => {
                Ok(Key::Choice(choices.iter().position(|choice| choice.correct).unwrap_or(0)))
            }
            Answer::Name(name) => Kendall::parse(&name.render(names)?)
                .map(Key::Name)
                .map_err(|error| name.at.error(error)),
            Answer::Formula(formula) => match names.evaluate(formula)? {
                value if value.dimension == self.unit.dimension() => Ok(Key::Number(value.value)),
                value => Err(formula.at.error(format!(
                    "This answer is {}, but the part's “unit” is for {}. Change one of them.",
                    value.dimension.noun(),
                    self.unit.dimension().noun()
                ))),
            },
        }
    }

    /// Why `value` cannot be an answer to this part, whatever the numbers.
    pub(super) fn impossible(&self, value: f64) -> Option<String> {
        let count = self.unit.count(value);
        match self.response {
            Response::Signed => None,
            Response::Probability if !(0.0..=1.0 + 1e-12).contains(&value) => Some(match value {
                1.0..=100.0 if self.unit.label != "%" => {
                    "A probability or a share lies between 0 and 1. If you mean \
                    a percentage, add a % sign."
                        .into()
                }
                _ => "A probability or a share lies between 0 and 1, that is, 0% and 100%.".into(),
            }),
            _ if value < 0.0 => Some(format!(
                "This is {}, which cannot be negative here. Check the order of a \
                subtraction.",
                self.unit.dimension().noun()
            )),
            Response::Count if (count - count.round()).abs() > 1e-9 * count.max(1.0) => {
                Some("This is a count, so it must be a whole number.".into())
            }
            _ => None,
        }
    }

    /// Lets later formulas use `value` as this part's answer.
    pub(super) fn binding(&self, value: f64) -> Binding {
        Binding::result(
            &self.name(),
            Quantity::new(value, self.unit.dimension()),
            Some(self.unit.clone()),
        )
    }
}
