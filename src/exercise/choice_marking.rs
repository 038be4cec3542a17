//! Reads and judges a pick among choices.

use super::budget::Budget;
use super::definition::Answer;
use super::{Key, Marking, Mistake, Problem, Verdict};
use crate::text::{Notation, plain_text};

impl Problem {
    /// A choice is given by its number or its text.
    pub(super) fn read_choice(&self, index: usize, typed: &str) -> Result<usize, String> {
        let choices = self.part_text(index).map(|text| text.choices).unwrap_or_default();
        let typed = typed.trim();
        let by_text = || {
            choices
                .iter()
                .position(|text| plain_text(text, Notation::default()).eq_ignore_ascii_case(typed))
        };
        let by_number = (0..choices.len()).find(|at| typed == (at + 1).to_string());
        by_number
            .or_else(by_text)
            .ok_or_else(|| format!("Pick one of the {} choices.", choices.len()))
    }

    pub(super) fn mark_choice(&self, index: usize, picked: usize) -> Marking {
        let Answer::Choices(choices) = &self.exercise.parts[index].answer else {
            return Marking::invalid("This part has no choices.");
        };
        let say = choices[picked]
            .say
            .as_ref()
            .and_then(|say| say.render(&self.names(index, &Budget::default())).ok());
        match choices[picked].correct {
            true => {
                Marking::new(Verdict::Correct, say.unwrap_or_else(|| "That is the one.".into()))
            }
            false => Marking::wrong(
                say.map(|say| Mistake { id: "choice".into(), key: Key::Choice(picked), say }),
                "Not that one. Try a hint.",
            ),
        }
    }
}
