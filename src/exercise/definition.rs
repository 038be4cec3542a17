//! An exercise as its file defines it, before any numbers are chosen.

use super::error::Position;
use super::given::Given;
use super::names::Formula;
use super::prose::Prose;
use super::setup::Setup;
use crate::quantity::Unit;

#[derive(Debug, Clone, PartialEq)]
pub struct Exercise {
    pub id: String,
    pub title: String,
    /// The id of the lesson that it practises.
    pub topic: Option<String>,
    pub difficulty: Difficulty,
    /// The unit in which rates and times are shown.
    pub time_unit: Unit,
    /// What arrives and what serves, in the plural.
    pub customers: String,
    pub servers: String,
    pub parts: Vec<Part>,
    /// Something that reads, but perhaps not as its author meant.
    pub doubt: Option<super::ExerciseError>,
    /// The file's text.
    pub source: String,
    pub(super) story: Prose,
    pub(super) givens: Vec<Given>,
    pub(super) lets: Vec<(String, Formula)>,
    pub(super) requirements: Vec<Requirement>,
    /// `None` leaves the scenes to be taken from the parts.
    pub(super) scenes: Option<Vec<SceneSetup>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Difficulty {
    Easy,
    Medium,
    Hard,
}

impl Difficulty {
    pub const ALL: [Self; 3] = [Self::Easy, Self::Medium, Self::Hard];

    pub fn name(self) -> &'static str {
        ["easy", "medium", "hard"][self as usize]
    }
}

/// A variant is drawn only if `smaller` is below `larger`, or equal to it where that is allowed.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Requirement {
    pub smaller: Formula,
    pub larger: Formula,
    pub or_equal: bool,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Part {
    pub id: String,
    pub response: Response,
    /// The unit beside the field, in which a bare number is read.
    pub unit: Unit,
    /// Relative to the right answer; `None` is the usual rule.
    pub tolerance: Option<f64>,
    pub(super) at: Position,
    pub(super) ask: Prose,
    pub(super) hints: Vec<Prose>,
    pub(super) solution: Option<Prose>,
    pub(super) setup: Option<Setup>,
    pub(super) lets: Vec<(String, Formula)>,
    pub(super) answer: Answer,
    pub(super) mistakes: Vec<OwnMistake>,
}

/// What the student enters.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Response {
    /// Any amount that is not negative.
    Number,
    Signed,
    Probability,
    /// A whole number, which must be exact.
    Count,
    Choice,
    Kendall,
}

impl Response {
    pub(super) const ALL: [Self; 6] =
        [Self::Number, Self::Signed, Self::Probability, Self::Count, Self::Choice, Self::Kendall];

    pub fn name(self) -> &'static str {
        ["number", "signed", "probability", "count", "choice", "kendall"][self as usize]
    }
}

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Answer {
    Formula(Formula),
    Name(Prose),
    Choices(Vec<Choice>),
}

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Choice {
    pub text: Prose,
    pub correct: bool,
    pub say: Option<Prose>,
}

/// A mistake that the author foresees.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct OwnMistake {
    pub id: String,
    pub answer: Answer,
    pub say: Prose,
}

#[derive(Debug, Clone, PartialEq)]
pub(super) struct SceneSetup {
    pub label: Prose,
    pub note: Option<Prose>,
    pub setup: Setup,
    pub busy: bool,
}

impl Exercise {
    pub fn part_index(&self, id: &str) -> Option<usize> {
        self.parts.iter().position(|part| part.id == id)
    }

    pub fn has_variants(&self) -> bool {
        self.givens.iter().any(Given::varies)
    }
}

impl Part {
    /// What later formulas call this part's answer.
    pub(super) fn name(&self) -> String {
        self.id.replace('-', "_")
    }

    pub(super) fn formula(&self) -> Option<&Formula> {
        if let Answer::Formula(formula) = &self.answer { Some(formula) } else { None }
    }

    /// Whether working out this part's answer uses `name`.
    pub(super) fn mentions(&self, name: &str) -> bool {
        let mut formulas =
            self.formula().into_iter().chain(self.lets.iter().map(|(_, formula)| formula));
        formulas.any(|formula| formula.mentions(name))
            || self.setup.as_ref().is_some_and(|setup| setup.mentions(name))
    }
}
