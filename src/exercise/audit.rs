//! Checks that a variant is fit to give to a student.

use std::rc::Rc;

use super::budget::Budget;
use super::{Earlier, Exercise, ExerciseError, Key, Problem, Verdict};

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Finding {
    #[error("It cannot be worked out. {0}")]
    Broken(String),
    #[error("In “{part}”, the answer shown, {shown}, is not marked correct.")]
    AnswerRefused { part: String, shown: String },
    #[error("In “{part}”, the mistake “{mistake}” passes as right.")]
    MistakePasses { part: String, mistake: String },
    #[error("In “{part}”, the mistake “{mistake}” is not recognised.")]
    MistakeMissed { part: String, mistake: String },
    #[error("In “{part}”, no \\work in the solution comes to the answer.")]
    WorkingDisagrees { part: String },
}

pub fn audit_variant(exercise: &Rc<Exercise>, variant: u32) -> Vec<Finding> {
    audit(Problem::new(exercise, variant))
}

pub(super) fn audit(drawn: Result<Problem, ExerciseError>) -> Vec<Finding> {
    match drawn.and_then(|problem| problem.check().map(|()| problem)) {
        Ok(problem) => {
            let budget = Budget::default();
            (0..problem.exercise.parts.len())
                .take_while(|_| !budget.is_spent())
                .flat_map(|part| problem.audit_part(part, &budget))
                .collect()
        }
        Err(error) => vec![Finding::Broken(error.to_string())],
    }
}

impl Problem {
    fn audit_part(&self, index: usize, budget: &Budget) -> Vec<Finding> {
        let part = || self.exercise.parts[index].id.clone();
        let mark = |typed: &str| self.mark(index, typed, &Earlier::new());
        let passing = self.passing_mistakes(index, budget).into_iter();
        let mut findings: Vec<Finding> = passing
            .map(|mistake| Finding::MistakePasses { part: part(), mistake: mistake.id })
            .collect();
        let shown = self.shown(index, self.key(index));
        if mark(&shown).verdict != Verdict::Correct {
            findings.push(Finding::AnswerRefused { part: part(), shown });
        }
        let mistakes = self.mistakes(index);
        for mistake in &mistakes {
            let recognised = match mistake.key {
                Key::Number(value) => self.recognise(index, value, None, &mistakes).is_some(),
                key => mark(&self.shown(index, key)).mistake.is_some(),
            };
            if !recognised {
                findings.push(Finding::MistakeMissed { part: part(), mistake: mistake.id.clone() });
            }
        }
        if self.working_agrees(index) == Some(false) {
            findings.push(Finding::WorkingDisagrees { part: part() });
        }
        findings
    }

    /// Whether some `\work` in the solution comes to the answer; `None` if there is none to check.
    pub fn working_agrees(&self, index: usize) -> Option<bool> {
        let (part, budget) = (&self.exercise.parts[index], Budget::default());
        let (right, names) = (self.key(index).number()?, self.names(index, &budget));
        // A count is found by trying numbers, so its working need not end in it.
        let solution =
            part.solution.as_ref().filter(|_| part.response != super::Response::Count)?;
        let values = solution.workings().map(|formula| names.evaluate(formula).ok());
        let agrees = |value: Option<crate::quantity::Quantity>| {
            value.is_some_and(|v| {
                v.dimension == part.unit.dimension()
                    && (v.value - right).abs() <= 1e-7 * right.abs()
            })
        };
        values.map(agrees).reduce(|any, next| any || next)
    }
}
