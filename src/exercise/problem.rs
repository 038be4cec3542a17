//! An exercise with its numbers chosen and its parts worked out.

use std::rc::Rc;

use super::budget::Budget;
use super::definition::{Answer, Exercise, Response};
use super::error::{Checked, ExerciseError};
use super::names::{Binding, Names};
use super::outcome::{Key, Outcome};
use super::prose::{Prose, RESULT_DIGITS};
use crate::model::System;
use crate::quantity::{Dimension, Unit};
use crate::text::check_markdown;

#[derive(Debug, Clone, PartialEq)]
pub struct Problem {
    pub exercise: Rc<Exercise>,
    pub variant: u32,
    /// Why an earlier draw was thrown away, if one could not be used at all.
    pub(super) redrawn: Option<ExerciseError>,
    /// Givens, then lets, then each numeric part's answer.
    pub(super) bindings: Vec<Binding>,
    pub(super) outcomes: Vec<Outcome>,
}

/// A part's texts, as Markdown with the numbers in.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct PartText {
    pub ask: String,
    pub choices: Vec<String>,
    pub hints: Vec<String>,
    /// Empty if the author gave none and the model cannot supply one.
    pub solution: String,
    /// The answer as it would be typed: plain text, and a choice by its number.
    pub answer: String,
}

impl Problem {
    pub(super) fn from_givens(
        exercise: &Rc<Exercise>,
        variant: u32,
        givens: Vec<Binding>,
        budget: &Budget,
    ) -> Checked<Self> {
        let mut bindings = givens;
        bindings.extend(Names::new(&bindings, &exercise.time_unit, budget).bind(&exercise.lets)?);
        let mut outcomes = Vec::new();
        for part in &exercise.parts {
            let outcome =
                part.work_out(&Names::new(&bindings, &exercise.time_unit, budget), &|_| {})?;
            bindings.extend(outcome.key.number().map(|value| part.binding(value)));
            outcomes.push(outcome);
        }
        Ok(Self { exercise: exercise.clone(), variant, redrawn: None, bindings, outcomes })
    }

    /// The names that everything after the last part can use.
    pub(super) fn all_names<'a>(&'a self, budget: &'a Budget) -> Names<'a> {
        Names::new(&self.bindings, &self.exercise.time_unit, budget)
    }

    /// The names that `part` can use: later parts' answers, and its own, are out of reach.
    pub(super) fn names<'a>(&'a self, part: usize, budget: &'a Budget) -> Names<'a> {
        let unanswered =
            self.outcomes[part..].iter().filter_map(|outcome| outcome.key.number()).count();
        let outcome = &self.outcomes[part];
        let bindings = &self.bindings[..self.bindings.len() - unanswered];
        Names {
            bindings,
            locals: &outcome.locals,
            solved: outcome.solved.as_ref(),
            ..self.all_names(budget)
        }
    }

    pub fn key(&self, part: usize) -> Key {
        self.outcomes[part].key
    }

    /// Markdown.
    pub fn story(&self) -> Result<String, ExerciseError> {
        self.exercise.story.render(&self.all_names(&Budget::default()))
    }

    pub fn part_text(&self, index: usize) -> Result<PartText, ExerciseError> {
        self.render_part(index, &Budget::default(), &Prose::render)
    }

    fn render_part(
        &self,
        index: usize,
        budget: &Budget,
        render: &dyn Fn(&Prose, &Names) -> Checked<String>,
    ) -> Checked<PartText> {
        let part = &self.exercise.parts[index];
        let names = self.names(index, budget);
        let own = self
            .key(index)
            .number()
            .map(|value| Binding { name: "answer".into(), ..part.binding(value) });
        let locals: Vec<Binding> = names.locals.iter().cloned().chain(own).collect();
        let names = Names { locals: &locals, ..names };
        let choices =
            if let Answer::Choices(choices) = &part.answer { choices.as_slice() } else { &[] };
        for say in choices
            .iter()
            .filter_map(|choice| choice.say.as_ref())
            .chain(part.mistakes.iter().map(|mistake| &mistake.say))
        {
            render(say, &self.names(index, budget))?;
        }
        Ok(PartText {
            ask: render(&part.ask, &names)?,
            choices: choices
                .iter()
                .map(|choice| render(&choice.text, &names))
                .collect::<Checked<_>>()?,
            hints: part.hints.iter().map(|hint| render(hint, &names)).collect::<Checked<_>>()?,
            solution: match &part.solution {
                Some(solution) => render(solution, &names)?,
                None => self
                    .key(index)
                    .number()
                    .and_then(|right| part.model_solution(&names, right))
                    .unwrap_or_default(),
            },
            answer: self.shown(index, self.key(index)),
        })
    }

    /// `key` as a student would type it into `part`.
    pub fn shown(&self, part: usize, key: Key) -> String {
        let part = &self.exercise.parts[part];
        // A tight tolerance needs more digits for the answer shown to be marked right.
        let needed = |tolerance: f64| {
            (2.0 - libm::log10(tolerance)).ceil().clamp(RESULT_DIGITS as f64, 15.0) as usize
        };
        let digits = if part.response == Response::Count {
            11
        } else {
            part.tolerance.map_or(RESULT_DIGITS, needed)
        };
        match key {
            Key::Number(value) => part.unit.show(value, digits),
            Key::Choice(choice) => (choice + 1).to_string(),
            Key::Name(name) => name.to_string(),
        }
    }

    /// The first queue that a part asks about, and the unit of time that its rates are in.
    pub fn first_system(&self) -> Option<(&System, Option<&Unit>)> {
        let solved = self
            .outcomes
            .iter()
            .filter_map(|outcome| outcome.solved.as_ref())
            .find(|solved| solved.system.is_some())?;
        Some((
            solved.system.as_ref()?,
            (solved.clock.dimension == Dimension::TIME).then_some(&self.exercise.time_unit),
        ))
    }

    /// Fails if any text, formula, foreseen mistake or scene cannot be worked out or typeset.
    pub(super) fn check(&self) -> Checked<()> {
        let budget = Budget::default();
        let typeset = |prose: &Prose, names: &Names| {
            let markdown = prose.render(names)?;
            check_markdown(&markdown).map_err(|(latex, error)| {
                prose.at.error(format!(
                    "{error} It is “{}”.",
                    latex.chars().take(80).collect::<String>()
                ))
            })?;
            Ok(markdown)
        };
        typeset(&self.exercise.story, &self.all_names(&budget))?;
        for (index, part) in self.exercise.parts.iter().enumerate() {
            self.render_part(index, &budget, &typeset)?;
            // A mistake may divide by zero for some numbers, but its names and units must be sound.
            let fault = part.mistakes.iter().find_map(|mistake| {
                part.key_of(&mistake.answer, &self.names(index, &budget)).err()
            });
            fault.filter(|_| self.variant == 0).map_or(Ok(()), Err)?;
        }
        self.scenes().map(|_| ())
    }
}
