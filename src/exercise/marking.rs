//! Judges an answer, and says why.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::budget::Budget;
use super::definition::{Part, Response};
use super::name_marking::read_name;
use super::{Key, Mistake, Problem};
use crate::quantity::{ReadError, Reading, Unit, read_answer};
use crate::text::escape_markdown;

/// A wrong answer within this share of the right one is most likely a matter of rounding.
const NEAR: f64 = 0.03;

/// What was typed in other parts, by part id.
pub type Earlier = BTreeMap<String, String>;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Correct,
    /// Follows from the student's own earlier answer.
    Carried,
    Incorrect,
    /// Could not be judged, so no attempt is spent.
    Invalid,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        ["correct", "carried", "incorrect", "invalid"][self as usize]
    }

    pub fn earns_credit(self) -> bool {
        matches!(self, Self::Correct | Self::Carried)
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Marking {
    pub verdict: Verdict,
    /// Plain text.
    pub read_as: Option<String>,
    /// Markdown.
    pub message: String,
    pub mistake: Option<String>,
    /// The earlier parts that a carried answer follows from.
    pub carried_from: Vec<usize>,
}

impl Marking {
    pub(super) fn new(verdict: Verdict, message: impl Into<String>) -> Self {
        Self {
            verdict,
            read_as: None,
            message: message.into(),
            mistake: None,
            carried_from: Vec::new(),
        }
    }

    pub(super) fn invalid(reason: &str) -> Self {
        Self::new(Verdict::Invalid, escape_markdown(reason))
    }

    pub(super) fn wrong(mistake: Option<Mistake>, otherwise: &str) -> Self {
        match mistake {
            Some(Mistake { id, say, .. }) => {
                Self { mistake: Some(id), ..Self::new(Verdict::Incorrect, say) }
            }
            None => Self::new(Verdict::Incorrect, otherwise),
        }
    }
}

impl Part {
    /// The letter that numbers part `index` on the page.
    pub fn letter(index: usize) -> String {
        let letter = char::from(b'a' + (index % 26) as u8);
        letter.to_string().repeat(index / 26 + 1)
    }
}

impl Problem {
    fn read_number(&self, index: usize, typed: &str) -> Result<Reading, ReadError> {
        let (exercise, unit) = (&self.exercise, &self.exercise.parts[index].unit);
        read_answer(
            typed,
            unit,
            &[exercise.customers.clone(), exercise.servers.clone(), unit.label.replace('/', " ")],
        )
    }

    /// How `typed` is understood, or why it is not. Both are plain text.
    pub fn read_as(&self, index: usize, typed: &str) -> Result<String, String> {
        match self.key(index) {
            Key::Number(_) => {
                let reading = self.read_number(index, typed).map_err(|error| error.to_string())?;
                Ok(self.exercise.parts[index].unit.show(reading.quantity.value, 6))
            }
            Key::Name(_) => read_name(typed).map(|name| name.to_string()),
            Key::Choice(_) => {
                self.read_choice(index, typed).map(|choice| format!("choice {}", choice + 1))
            }
        }
    }

    pub fn mark(&self, index: usize, typed: &str, earlier: &Earlier) -> Marking {
        let marked = match self.key(index) {
            Key::Number(right) => self
                .read_number(index, typed)
                .map(|reading| self.mark_number(index, &reading, right, earlier))
                .map_err(|error| error.to_string()),
            Key::Name(right) => read_name(typed).map(|name| self.mark_name(index, name, right)),
            Key::Choice(_) => {
                self.read_choice(index, typed).map(|choice| self.mark_choice(index, choice))
            }
        };
        Marking {
            read_as: self.read_as(index, typed).ok(),
            ..marked.unwrap_or_else(|reason| Marking::invalid(&reason))
        }
    }

    fn mark_number(
        &self,
        index: usize,
        reading: &Reading,
        right: f64,
        earlier: &Earlier,
    ) -> Marking {
        let part = &self.exercise.parts[index];
        let (value, unit) = (reading.quantity.value, reading.unit.as_ref());
        let matches = |target: f64| part.accepts(value, unit, target);
        if let Some(reason) = part.impossible(value) {
            return Marking::invalid(&reason);
        }
        if matches(right) {
            return Marking::new(
                Verdict::Correct,
                format!("The answer is {}.", escape_markdown(&self.shown(index, self.key(index)))),
            );
        }
        let carried = self.carried(index, &self.own_values(index, earlier), &Budget::default());
        if let Some((sources, _)) =
            carried.into_iter().find(|(_, target)| *target != 0.0 && matches(*target))
        {
            return self.carried_marking(sources, earlier);
        }
        let mistake = self.recognise(index, value, unit, &self.mistakes(index)).cloned();
        let one_digit = reading.digits == Some(1)
            && part.response != Response::Count
            && part.is_rounding(value, unit, right, 1);
        if mistake.is_none() && one_digit {
            return Marking::invalid(
                "One digit is too few to judge. Give at least two significant digits.",
            );
        }
        let is_near =
            part.response != Response::Count && (value - right).abs() <= NEAR * right.abs();
        Marking::wrong(
            mistake,
            match is_near {
                true => {
                    "That is near the answer, but not near enough. Keep more digits, in your working too."
                }
                false => {
                    "That is not the answer, nor a slip that we recognise. Check each step, or take a hint."
                }
            },
        )
    }

    /// The closest of the `mistakes` that fit `value`; among equally close ones, the first.
    pub(super) fn recognise<'a>(
        &self,
        index: usize,
        value: f64,
        typed_in: Option<&Unit>,
        mistakes: &'a [Mistake],
    ) -> Option<&'a Mistake> {
        let fit = |mistake: &'a Mistake| {
            let target = mistake
                .key
                .number()
                .filter(|target| self.exercise.parts[index].accepts(value, typed_in, *target))?;
            let half_percents_off = ((value / target - 1.0).abs() * 200.0) as u32;
            Some((half_percents_off, mistake))
        };
        mistakes.iter().filter_map(fit).min_by_key(|(off, _)| *off).map(|(_, mistake)| mistake)
    }

    /// Earlier answers that differ from the exact ones, and are neither impossible nor trivial.
    fn own_values(&self, index: usize, earlier: &Earlier) -> Vec<(usize, f64)> {
        let own = |(at, part): (usize, &Part)| {
            let value = self.read_number(at, earlier.get(&part.id)?).ok()?.quantity.value;
            let right = self.key(at).number()?;
            let trivial = value == 0.0 || (part.response == Response::Probability && value >= 1.0);
            (!trivial
                && part.impossible(value).is_none()
                && (value - right).abs() > 1e-12 * right.abs())
            .then_some((at, value))
        };
        self.exercise.parts[..index].iter().enumerate().filter_map(own).collect()
    }

    fn carried_marking(&self, sources: Vec<usize>, earlier: &Earlier) -> Marking {
        let was_right = |at: &usize| {
            let typed = earlier.get(&self.exercise.parts[*at].id).map_or("", String::as_str);
            self.mark(*at, typed, &Earlier::new()).verdict == Verdict::Correct
        };
        let letters: Vec<String> =
            sources.iter().map(|at| format!("({})", Part::letter(*at))).collect();
        let letters = letters.join(" and ");
        let message = match sources.iter().all(was_right) {
            true => format!(
                "This follows rightly from your rounded answer to part {letters}, so it earns credit. Keep more \
                    digits there and the result will be closer."
            ),
            false => format!(
                "This follows rightly from your answer to part {letters}, so it earns credit. That answer is off, \
                    though, and so this one is too: look at it again."
            ),
        };
        Marking { carried_from: sources, ..Marking::new(Verdict::Carried, message) }
    }
}
