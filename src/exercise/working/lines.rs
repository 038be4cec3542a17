//! A verdict for each line.

use super::explain::explain;
use super::facts::Rank;
use super::paper::Paper;
use super::step::Standing;
use crate::text::Markdown;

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

/// `blame` is the first wrong step, and why. `is_sound` says whether the answer is right.
pub fn review_lines(
    paper: &Paper,
    blame: Option<(usize, &Markdown)>,
    is_sound: bool,
) -> Vec<LineReview> {
    let steps = &paper.sheet.steps;
    let valid = (0..steps.len()).filter(|at| {
        steps[*at].standing == Standing::Valid && blame.is_none_or(|(step, _)| *at < step)
    });
    let vouched_for =
        paper.sheet.behind(valid.chain(
            paper.last().filter(|last| is_sound && steps[*last].standing == Standing::Valid),
        ));
    let (mut tainted, mut marks) = (vec![false; steps.len()], Vec::new());
    for (at, step) in steps.iter().enumerate() {
        tainted[at] = step.uses.iter().any(|used| tainted[*used]) && !is_sound;
        let (verdict, message) = match (blame, step.standing) {
            (Some((blamed, why)), _) if blamed == at => (LineVerdict::Wrong, why.clone()),
            (Some(_), Standing::Miscalculated) => {
                (LineVerdict::Wrong, explain(&paper.sheet, at, None, None))
            }
            _ if tainted[at] && (step.standing != Standing::Valid || step.repeats.is_some()) => (
                LineVerdict::Follows,
                "The arithmetic follows from an earlier line that is wrong.".into(),
            ),
            (_, Standing::Valid) if step.statement.is_aside && paper.last() != Some(at) => continue,
            (_, Standing::Valid)
                if step.met.is_empty()
                    || step.met.iter().any(|fact| fact.rank < Rank::Plausible) =>
            {
                (LineVerdict::Right, "".into())
            }
            _ if vouched_for[at] && step.value.is_some() => (LineVerdict::Right, "".into()),
            _ if step.statement.is_aside => continue,
            _ => (LineVerdict::Unchecked, "We cannot tell whether this is right.".into()),
        };
        tainted[at] = verdict >= LineVerdict::Follows;
        marks.push(LineReview { line: step.statement.line, verdict, message });
    }
    let of_line = |(line, _)| {
        let worst = marks
            .iter()
            .rev()
            .filter(|mark| mark.line == line)
            .max_by_key(|mark| mark.verdict)
            .cloned();
        worst.unwrap_or(LineReview {
            line,
            verdict: LineVerdict::Unchecked,
            message: "This is read as a remark.".into(),
        })
    };
    paper.entry.lines().map(of_line).collect()
}
