//! A problem as the plain questions that a learning platform can mark.

use std::rc::Rc;

use crate::course::{Numbers, OpenSet};
use crate::exercise::{
    Accepts, ExerciseError, Marker, PartWording, Platform, Problem, QuizField, Wording, part_letter,
};
use crate::text::{Notation, SafeHtml, markdown};

const MOST_VARIANTS: usize = 50;

pub struct Question {
    /// With what to type and in which unit.
    pub ask: SafeHtml,
    /// Empty if the set withholds solutions.
    pub solution: SafeHtml,
    pub accepts: Accepts,
}

/// One variant of one problem.
pub struct Paper {
    pub title: String,
    pub story: SafeHtml,
    pub questions: Vec<Question>,
}

/// For each of `numbers`, a paper for each problem of the set.
pub fn papers(
    set: &OpenSet,
    numbers: &[Numbers],
    notation: Notation,
    platform: Platform,
) -> Result<Vec<Vec<Paper>>, String> {
    if numbers.len() > MOST_VARIANTS {
        return Err(format!("A quiz export can hold at most {MOST_VARIANTS} variants."));
    }
    let paper = |at: usize, numbers: &Numbers| {
        let problem = set.problem(at, numbers)?;
        paper(&problem, set.homework.solutions, notation, platform)
            .map_err(|error| format!("“{}” cannot be exported. {error}", problem.exercise.title))
    };
    numbers
        .iter()
        .map(|numbers| (0..set.exercises.len()).map(|at| paper(at, numbers)).collect())
        .collect()
}

fn paper(
    problem: &Problem,
    solutions: bool,
    notation: Notation,
    platform: Platform,
) -> Result<Paper, ExerciseError> {
    let wording = Wording::of(problem)?;
    let question = |(index, text): (usize, &Rc<PartWording>)| {
        let QuizField { accepts, instruction } =
            Marker::new(problem, index).quiz_field(platform)?;
        let ask = markdown!("({}) {}", part_letter(index), text.ask).html(notation);
        Ok(Question {
            ask: ask.then(&SafeHtml::aside(&instruction)),
            solution: if solutions { text.solution.html(notation) } else { SafeHtml::default() },
            accepts,
        })
    };
    Ok(Paper {
        title: format!("{}, variant {}", problem.exercise.title, problem.variant),
        story: wording.story.html(notation),
        questions: wording.parts.iter().enumerate().map(question).collect::<Result<_, _>>()?,
    })
}
