//! A set's work as SCORM suspend data: `1|states|typed`.
//!
//! `states` has two characters for each part, which always fit: its result, and its hints. `typed`
//! is a JSON list of what stands in each field, with as many of the texts as there is room for.
//! Working gets what room the answers leave.

use crate::course::{Attempt, Numbers, OpenSet, PartWork, Progress, Work};
use crate::exercise::{Entry, Verdict};

const VERSION: &str = "1";
/// SCORM 1.2's limit, counted here in bytes because some platforms do.
const ROOM: usize = 4096;
/// A result's digit is its place here, plus 4 if the solution was seen first.
const RESULTS: [Option<Verdict>; 4] =
    [None, Some(Verdict::Correct), Some(Verdict::Carried), Some(Verdict::Incorrect)];

/// Each part of the set in order: its problem's record and variant, and its own id.
fn parts<'a>(
    set: &'a OpenSet,
    numbers: &'a Numbers,
) -> impl Iterator<Item = (String, u32, &'a str)> {
    let exercises = set.exercises.iter().enumerate();
    exercises.flat_map(move |(at, exercise)| {
        exercise
            .parts
            .iter()
            .map(move |part| (set.record(at), set.variant(at, numbers), part.id.as_str()))
    })
}

pub fn suspend(set: &OpenSet, numbers: &Numbers, progress: &Progress) -> String {
    let works: Vec<PartWork> = parts(set, numbers)
        .map(|(record, variant, id)| progress.work(&record, variant).part(id))
        .collect();
    let mut data = format!("{VERSION}|");
    for work in &works {
        let best = work.attempts.iter().map(|attempt| attempt.verdict).min();
        let result = RESULTS.iter().position(|result| *result == best).unwrap_or(0)
            + 4 * usize::from(work.revealed);
        data += &format!("{result}{:x}", work.hints.min(15));
    }
    let mut typed: Vec<String> = Vec::new();
    let mut room = ROOM - data.len() - "|[]".len();
    for work in &works {
        let entries =
            [Entry::of(&work.typed).answer, ""].map(|text| serde_json::json!(text).to_string());
        let Some(entry) = entries.into_iter().find(|entry| entry.len() < room.min(200)) else {
            break;
        };
        room -= entry.len() + 1;
        typed.push(entry);
    }
    for (entry, work) in
        typed.iter_mut().zip(&works).filter(|(_, work)| !Entry::of(&work.typed).working.is_empty())
    {
        let whole = serde_json::json!(work.typed).to_string();
        if let Some(left) = (room + entry.len()).checked_sub(whole.len()) {
            (*entry, room) = (whole, left);
        }
    }
    format!("{data}|[{}]", typed.join(","))
}

/// # Errors
/// The data is damaged, is for another set, or comes from a newer release.
pub fn resume(set: &OpenSet, numbers: &Numbers, data: &str) -> Result<Progress, String> {
    let mut progress = Progress::default();
    let (states, typed) = match data.splitn(3, '|').collect::<Vec<_>>()[..] {
        [""] => return Ok(progress),
        [VERSION, states, typed] => (states, typed),
        _ => {
            return Err(
                "The work that the platform holds is damaged, or from a newer Queuelab.".into()
            );
        }
    };
    let digits: Option<Vec<usize>> =
        states.chars().map(|digit| digit.to_digit(16).map(|digit| digit as usize)).collect();
    let digits = digits
        .filter(|digits| digits.len() == 2 * parts(set, numbers).count())
        .ok_or("The work that the platform holds is not for this set.")?;
    // The results count for more than the texts, so they are kept even if a platform has mangled those.
    let typed: serde_json::Value = serde_json::from_str(typed).unwrap_or_default();
    for (at, ((record, variant, id), state)) in
        parts(set, numbers).zip(digits.chunks(2)).enumerate()
    {
        let typed = typed[at].as_str().unwrap_or_default().to_owned();
        let attempts = Vec::from_iter(RESULTS[state[0] % 4].map(|verdict| Attempt {
            at: 0,
            typed: typed.clone(),
            verdict,
            mistake: None,
        }));
        let work =
            PartWork { typed, typed_at: 0, attempts, hints: state[1], revealed: state[0] >= 4 };
        progress.merge(&Progress::of(&record, variant, Work([(id.to_owned(), work)].into())));
    }
    Ok(progress)
}
