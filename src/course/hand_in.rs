//! The wording of the hand-in sheet.

use super::attempts::{Attempt, PartWork, Work};
use crate::exercise::{Entry, Marker, Problem};

/// How a part went, in a line of plain text for the hand-in sheet.
pub fn report_part(problem: &Problem, index: usize, work: &Work) -> String {
    let work = work.part(&problem.exercise.parts[index].id);
    let counted = |count: usize, one: &str, many: &str| {
        format!("{count} {}", if count == 1 { one } else { many })
    };
    let mut report =
        best(&work).map_or("not tried".into(), |Attempt { typed, verdict, .. }| {
            let answer = Marker::new(problem, index)
                .read_as(typed)
                .unwrap_or_else(|_| Entry::of(typed).answer.into());
            format!("{answer}: {}, {}", verdict.name(), counted(work.tries(), "try", "tries"))
        });
    report.extend((work.hints > 0).then(|| format!(", {}", counted(work.hints, "hint", "hints"))));
    report + if work.revealed { ", solution shown" } else { "" }
}

/// The working behind the attempt that [`report_part`] gives, if it had any.
pub fn reported_working(work: &PartWork) -> Option<&str> {
    Some(Entry::of(&best(work)?.typed).working.trim()).filter(|working| !working.is_empty())
}

fn best(work: &PartWork) -> Option<&Attempt> {
    work.attempts.iter().rev().min_by_key(|attempt| attempt.verdict)
}
