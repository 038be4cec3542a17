//! Marks an answer together with its working.

use super::blame::{Blame, despite_right_answer, for_wrong_answer};
use super::entry::{Entry, MOST_LINES};
use super::explain::explain;
use super::facts::Facts;
use super::step::{Sheet, Standing, Step, Value};
use crate::exercise::kinds::{Judgement, Number, Range, Verdict};
use crate::exercise::solve::Problem;
use crate::quantity::{Dimension, Unit};
use crate::text::{Markdown, markdown, rounded};

/// The field's answer is read as one more line, which has no number.
const FIELD: usize = 0;
/// Rounding on the way may move a result by this share, and no more.
const MOST_DRIFT: f64 = 0.1;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum LineVerdict {
    Right,
    Unchecked,
    /// From an earlier line that is wrong.
    Follows,
    Wrong,
}

impl LineVerdict {
    pub fn name(self) -> &'static str {
        ["right", "unchecked", "follows", "wrong"][self as usize]
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct LineReview {
    /// From 1.
    pub line: usize,
    pub verdict: LineVerdict,
    pub message: Markdown,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Review {
    pub judgement: Judgement,
    pub lines: Vec<LineReview>,
}

impl Review {
    pub fn first_wrong(&self) -> Option<usize> {
        self.lines.iter().find(|line| line.verdict == LineVerdict::Wrong).map(|line| line.line)
    }
}

/// One numeric part, and what has been written for it.
struct Paper<'a> {
    number: &'a Number,
    right: f64,
    entry: Entry<'a>,
    sheet: Sheet<'a>,
}

impl<'a> Paper<'a> {
    fn read(facts: &'a Facts, number: &'a Number, right: f64, entry: Entry<'a>) -> Self {
        let sheet = Sheet::read(facts, entry.lines().take(MOST_LINES).chain([(FIELD, entry.answer)]));
        Self { number, right, entry, sheet }
    }

    fn unit_of(&self, value: &'a Value) -> &'a Unit {
        value.unit.as_ref().filter(|unit| unit.dimension() == self.number.unit.dimension()).unwrap_or(&self.number.unit)
    }

    /// The step that gives the answer. A closing line may add a reason, as in "6, since 5 gives 0.82".
    fn last(&self) -> Option<usize> {
        let steps = &self.sheet.steps;
        let has_field = !self.entry.answer.trim().is_empty();
        let is_said = |at: &usize| steps[*at].value.is_some() || !steps[*at].formula.is_empty();
        let line = if has_field { FIELD } else { steps[(0..steps.len()).rfind(is_said)?].statement.line };
        let on_line: Vec<usize> = (0..steps.len()).filter(|at| steps[*at].statement.line == line).filter(is_said).collect();
        let value = |at: &&usize| steps[**at].value.as_ref();
        let is_right = |at: &&usize| value(at).is_some_and(|value| self.number.tolerance().accepts(value.shown * self.unit_of(value).size.value, value.unit.as_ref(), self.right));
        let is_apt = |at: &&usize| match self.number.range {
            Range::Count => value(at).is_some_and(|value| value.shown.fract() == 0.0 && value.unit.is_none()),
            _ => !steps[**at].statement.is_aside || steps[**at].repeats.is_some(),
        };
        let with_reason = on_line.iter().find(is_right).filter(|_| on_line.len() <= 3 && !has_field);
        with_reason.or(on_line.iter().rfind(is_apt)).or(on_line.last()).copied()
    }

    /// The answer as it would be typed in the field.
    fn answer(&self) -> Option<String> {
        if self.number.read_typed(self.entry.answer).is_ok() {
            return Some(self.entry.answer.into());
        }
        let step = &self.sheet.steps[self.last()?];
        let value = step.value.as_ref()?;
        let side = step.statement.sides.last()?;
        // A number among words that the field cannot read is too likely a slip of the hand.
        let is_vague = step.statement.line == FIELD && step.uses.is_empty();
        let unit = value.unit.as_ref().filter(|unit| unit.dimension() != Dimension::NONE || self.number.unit.dimension() == Dimension::NONE);
        let number = match side.lone() {
            Some(literal) if !literal.numeral.whole => format!("{:.*e}", literal.numeral.digits.saturating_sub(1).min(16), value.shown),
            Some(_) => value.shown.to_string(),
            None => rounded(value.reach.middle(), 12).to_string(),
        };
        (!is_vague).then(|| format!("{number} {}", unit.map_or("", |unit| &unit.label)))
    }

    /// Whether the working would have given the right answer, had nothing been rounded.
    fn is_only_rounded(&self, last: &Step) -> bool {
        last.value.as_ref().is_some_and(|value| {
            let goal = self.unit_of(value).count(self.right);
            let is_worked = !last.uses.is_empty() || last.statement.sides.len() > 1;
            is_worked && self.number.range != Range::Count && value.reach.widened(1e-4).holds(goal) && (value.shown / goal - 1.0).abs() <= MOST_DRIFT
        })
    }

    fn judge_formula(&self, last: &Step) -> Judgement {
        let sizes = self.sheet.facts.scales.sizes(self.number.unit.dimension());
        Judgement::invalid(match last.formula.iter().any(|value| sizes.iter().any(|size| value.widened(1e-6).holds(self.right / size))) {
            true => "That is the right formula. Now put the numbers in, and give its value.",
            false => "With the usual meanings of its symbols, that formula does not give what is asked. Check it, and then give the value.",
        })
    }

    fn lines(&self, blame: Option<(usize, &Markdown)>, is_sound: bool) -> Vec<LineReview> {
        let steps = &self.sheet.steps;
        let valid = (0..steps.len()).filter(|at| steps[*at].standing == Standing::Valid && blame.is_none_or(|(step, _)| *at < step));
        let vouched_for = self.sheet.behind(valid.chain(self.last().filter(|_| is_sound)));
        let (mut tainted, mut marks) = (vec![false; steps.len()], Vec::new());
        for (at, step) in steps.iter().enumerate() {
            tainted[at] = step.uses.iter().any(|used| tainted[*used]) && !is_sound;
            let (verdict, message) = match (blame, step.standing) {
                (Some((blamed, why)), _) if blamed == at => (LineVerdict::Wrong, why.clone()),
                (Some(_), Standing::Miscalculated) => (LineVerdict::Wrong, explain(&self.sheet, at, None, None)),
                _ if tainted[at] && (step.standing != Standing::Valid || step.repeats.is_some()) => (LineVerdict::Follows, "The arithmetic follows from an earlier line that is wrong.".into()),
                (_, Standing::Valid) if step.statement.is_aside && self.last() != Some(at) => continue,
                (_, Standing::Valid) => (LineVerdict::Right, "".into()),
                _ if vouched_for[at] && step.value.is_some() => (LineVerdict::Right, "".into()),
                _ if step.statement.is_aside => continue,
                _ => (LineVerdict::Unchecked, "We cannot tell whether this is right.".into()),
            };
            tainted[at] = verdict >= LineVerdict::Follows;
            marks.push(LineReview { line: step.statement.line, verdict, message });
        }
        let of_line = |(line, _)| {
            let worst = marks.iter().rev().filter(|mark| mark.line == line).max_by_key(|mark| mark.verdict).cloned();
            worst.unwrap_or(LineReview { line, verdict: LineVerdict::Unchecked, message: "This is read as a remark.".into() })
        };
        self.entry.lines().map(of_line).collect()
    }
}

/// What the field, or else the last line, gives as the answer to a numeric part.
pub fn final_answer(problem: &Problem, index: usize, entry: Entry) -> Option<String> {
    let (number, right) = problem.exercise.parts[index].number().zip(problem.value(index))?;
    if number.read_typed(entry.answer).is_ok() {
        return Some(entry.answer.into());
    }
    Paper::read(&Facts::of(problem, index), number, right, entry).answer()
}

/// `mark` judges an answer by itself.
pub fn review(problem: &Problem, index: usize, entry: Entry, mark: &dyn Fn(&str) -> Judgement) -> Review {
    let alone = |judgement| Review { judgement, lines: Vec::new() };
    let Some((number, right)) = problem.exercise.parts[index].number().zip(problem.value(index)) else { return alone(mark(entry.answer)) };
    match entry.lines().count() {
        0 if !entry.answer.contains(['=', '≈']) && number.read_typed(entry.answer).is_ok() => return alone(mark(entry.answer)),
        count if count > MOST_LINES => return alone(Judgement::invalid(format!("The working has {count} lines, and at most {MOST_LINES} can be checked."))),
        _ => {}
    }
    let facts = Facts::of(problem, index);
    let paper = Paper::read(&facts, number, right, entry);
    let (last, sheet) = (paper.last(), &paper.sheet);
    let mut judgement = match (paper.answer(), last.map(|last| &sheet.steps[last])) {
        (Some(answer), _) => mark(&answer),
        (None, Some(step)) if !step.formula.is_empty() => paper.judge_formula(step),
        _ if entry.answer.trim().is_empty() && entry.lines().next().is_some() => Judgement::invalid("No line ends in a value. Finish with the answer."),
        _ => mark(entry.answer),
    };
    let valued = last.and_then(|last| Some((last, sheet.steps[last].value.as_ref()?)));
    let slip = despite_right_answer(sheet, judgement.verdict == Verdict::Carried);
    if judgement.verdict == Verdict::Incorrect && slip.is_none() && last.is_some_and(|last| paper.is_only_rounded(&sheet.steps[last])) && number.stated_tolerance.is_none_or(|share| share >= 0.01) {
        let exact = Markdown::from_plain(&number.show(right));
        judgement = Judgement::new(Verdict::Correct, markdown!("Your working is right, and only rounding on the way has moved the result. The answer is {exact}."));
    }
    let is_impossible = |value: &Value| !number.is_possible(value.shown * paper.unit_of(value).size.value) || value.unit.as_ref().is_some_and(|unit| unit.dimension() != number.unit.dimension());
    let blame = match valued {
        Some((last, value)) if judgement.verdict == Verdict::Incorrect || (judgement.verdict == Verdict::Invalid && is_impossible(value)) => Some(for_wrong_answer(sheet, last, paper.unit_of(value).count(right))),
        _ => slip,
    };
    let blame = blame.map(|Blame { step, repair, gives_answer }| {
        let is_telling = gives_answer && (!judgement.mistakes.is_empty() || judgement.verdict == Verdict::Invalid);
        (step, explain(sheet, step, repair, is_telling.then_some(&judgement.message)))
    });
    let lines = paper.lines(blame.as_ref().map(|(step, why)| (*step, why)), judgement.verdict == Verdict::Correct);
    if let Some((step, why)) = blame {
        judgement = with_fault(judgement, &sheet.steps[step], &why);
    }
    Review { judgement, lines }
}

fn with_fault(judgement: Judgement, step: &Step, why: &Markdown) -> Judgement {
    let message = match (step.statement.line, judgement.verdict.earns_credit()) {
        (FIELD, true) if step.standing == Standing::Miscalculated => return Judgement::new(Verdict::Invalid, why.clone()),
        (FIELD, false) if step.standing == Standing::Miscalculated => why.clone(),
        (FIELD, _) => return judgement,
        (line, true) => markdown!("{} But your working does not lead there.\n\nLine {line}: {why}", judgement.message),
        (line, false) => markdown!("Line {line}: {why}"),
    };
    Judgement { message, ..judgement }
}
