//! Finds the answer in what has been written for a part.

use super::entry::{Entry, MOST_LINES};
use super::facts::Facts;
use super::reading::read_sheet;
use super::sheet::Sheet;
use super::step::{Step, Value};
use crate::exercise::kinds::{Judgement, Number, Range};
use crate::quantity::{Dimension, Unit};
use crate::text::rounded;

/// The field's answer is read as one more line, which has no number.
pub const FIELD: usize = 0;
/// Rounding on the way may move a result by this share, and no more.
const MOST_DRIFT: f64 = 0.1;

/// One numeric part, and what has been written for it.
pub struct Paper<'a> {
    number: &'a Number,
    right: f64,
    pub entry: Entry<'a>,
    pub sheet: Sheet<'a>,
}

impl<'a> Paper<'a> {
    pub fn read(facts: &'a Facts, number: &'a Number, right: f64, entry: Entry<'a>) -> Self {
        let sheet =
            read_sheet(facts, entry.lines().take(MOST_LINES).chain([(FIELD, entry.answer)]));
        Self { number, right, entry, sheet }
    }

    pub fn unit_of(&self, value: &'a Value) -> &'a Unit {
        value
            .unit
            .as_ref()
            .filter(|unit| unit.dimension() == self.number.unit.dimension())
            .unwrap_or(&self.number.unit)
    }

    /// The step that gives the answer. A closing line may add a reason, as in "6, since 5 gives 0.82".
    pub fn last(&self) -> Option<usize> {
        let steps = &self.sheet.steps;
        let has_field = !self.entry.answer.trim().is_empty();
        let is_said = |at: &usize| steps[*at].value.is_some() || !steps[*at].formula.is_empty();
        let line =
            if has_field { FIELD } else { steps[(0..steps.len()).rfind(is_said)?].statement.line };
        let on_line: Vec<usize> = (0..steps.len())
            .filter(|at| steps[*at].statement.line == line)
            .filter(is_said)
            .collect();
        let value = |at: &&usize| steps[**at].value.as_ref();
        let is_right = |at: &&usize| {
            value(at).is_some_and(|value| {
                self.number.tolerance().accepts(
                    value.shown * self.unit_of(value).size.value,
                    value.unit.as_ref(),
                    self.right,
                )
            })
        };
        let is_apt = |at: &&usize| match self.number.range {
            Range::Count => {
                value(at).is_some_and(|value| value.shown.fract() == 0.0 && value.unit.is_none())
            }
            _ => !steps[**at].statement.is_aside || steps[**at].repeats.is_some(),
        };
        let with_reason =
            on_line.iter().find(is_right).filter(|_| on_line.len() <= 3 && !has_field);
        with_reason.or(on_line.iter().rfind(is_apt)).or(on_line.last()).copied()
    }

    /// The answer as it would be typed in the field.
    pub fn answer(&self) -> Option<String> {
        if self.number.read_typed(self.entry.answer).is_ok() {
            return Some(self.entry.answer.into());
        }
        let step = &self.sheet.steps[self.last()?];
        let value = step.value.as_ref()?;
        let side = step.statement.sides.last()?;
        // A number among words that the field cannot read is too likely a slip of the hand.
        let is_vague = step.statement.line == FIELD && step.uses.is_empty();
        let unit = value.unit.as_ref().filter(|unit| {
            unit.dimension() != Dimension::NONE || self.number.unit.dimension() == Dimension::NONE
        });
        // A short number that is worked out exactly has not been rounded.
        let is_exact = value.reach.looseness() < 1e-6
            && value.reach.holds(value.shown)
            && step.statement.line != FIELD;
        let number = match side.lone() {
            Some(literal) if is_exact && literal.numeral.digits == 1 => {
                format!("{:.2e}", value.shown)
            }
            Some(literal) if !literal.numeral.whole => {
                format!("{:.*e}", literal.numeral.digits.saturating_sub(1).min(16), value.shown)
            }
            Some(_) => value.shown.to_string(),
            None => rounded(value.reach.middle(), 12).to_string(),
        };
        (!is_vague).then(|| format!("{number} {}", unit.map_or("", |unit| &unit.label)))
    }

    /// The last step, if it is a formula with no numbers put in.
    pub fn formula(&self) -> Option<&Step> {
        let step = &self.sheet.steps[self.last()?];
        (!step.formula.is_empty() && step.statement.sides.last()?.lone_symbol().is_none())
            .then_some(step)
    }

    pub fn is_impossible(&self, value: &Value) -> bool {
        let is_other_kind = value
            .unit
            .as_ref()
            .is_some_and(|unit| unit.dimension() != self.number.unit.dimension());
        is_other_kind || !self.number.is_possible(value.shown * self.unit_of(value).size.value)
    }

    /// Whether the working would have given the right answer, had nothing been rounded.
    pub fn is_only_rounded(&self, last: &Step) -> bool {
        let (Some(value), Some(side)) = (&last.value, last.statement.sides.last()) else {
            return false;
        };
        let goal = self.unit_of(value).count(self.right);
        let is_worked = !last.uses.is_empty() || last.statement.sides.len() > 1;
        let is_precise = last.looseness <= 2.0 * MOST_DRIFT
            && side.lone().is_none_or(|result| result.numeral.digits > 1);
        is_worked
            && is_precise
            && self.number.tolerance().share >= 0.01
            && value.reach.widened(1e-4).holds(goal)
            && (value.shown / goal - 1.0).abs() <= MOST_DRIFT
    }

    pub fn judge_formula(&self, last: &Step) -> Judgement {
        let sizes = self.sheet.facts.scales.sizes(self.number.unit.dimension());
        Judgement::invalid(
            match last
                .formula
                .iter()
                .any(|value| sizes.iter().any(|size| value.widened(1e-6).holds(self.right / size)))
            {
                true => "That is the right formula. Now put the numbers in, and give its value.",
                false => {
                    "With the usual meanings of its symbols, that formula does not give what is asked. Check it, and then give the value."
                }
            },
        )
    }
}
