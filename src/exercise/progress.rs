//! What a student has done. Any two records merge without loss, in either order.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Earlier, Exercise, Verdict};
use crate::text::{DecodeError, decode};

const FORMAT: &str = "queuelab-progress";
const VERSION: u64 = 1;
/// In bytes.
pub const LARGEST_PROGRESS: usize = 20_000_000;

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum ProgressError {
    #[error("This is not a Queuelab progress file.")]
    Foreign,
    #[error("This progress was saved by a newer Queuelab (format version {0}). Open it there.")]
    Newer(u64),
    #[error("This progress is damaged: {0}.")]
    Damaged(String),
    #[error("A progress file can hold at most 20 MB.")]
    TooLarge,
    #[error(transparent)]
    Undecodable(#[from] DecodeError),
}

/// A judged answer. Invalid ones are not attempts.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Attempt {
    /// Milliseconds since 1970.
    pub at: u64,
    pub typed: String,
    pub verdict: Verdict,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub mistake: Option<String>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct PartWork {
    /// What is in the field, and when it was typed.
    pub typed: String,
    #[serde(rename = "typedAt")]
    pub typed_at: u64,
    /// Oldest first.
    pub attempts: Vec<Attempt>,
    pub hints: usize,
    pub revealed: bool,
}

/// The work on one variant of one problem, by part id.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Work(pub BTreeMap<String, PartWork>);

/// All work, by problem and then by variant.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Progress(pub BTreeMap<String, BTreeMap<u32, Work>>);

#[derive(Serialize, Deserialize)]
struct File<P> {
    format: String,
    version: u64,
    problems: P,
}

impl PartWork {
    pub fn is_solved(&self) -> bool {
        self.attempts.iter().any(|attempt| attempt.verdict.earns_credit())
    }

    /// Whether there is nothing left to give away.
    pub fn is_done(&self) -> bool {
        self.revealed || self.is_solved()
    }

    /// Later than what was there, even if the clock is not, so that merging keeps it.
    pub fn type_in(&mut self, typed: &str, now: u64) {
        // Anything cut off here is far past what can be read as an answer.
        self.typed = typed.chars().take(4 * crate::quantity::LONGEST_INPUT).collect();
        self.typed_at = now.max(self.typed_at.saturating_add(1));
    }

    /// Invalid answers, and checking the same thing again, spend no attempt.
    pub fn record(&mut self, attempt: Attempt) {
        self.type_in(&attempt.typed, attempt.at);
        let last = self.attempts.last();
        let is_repeat = last
            .is_some_and(|last| (&last.typed, last.verdict) == (&attempt.typed, attempt.verdict));
        if attempt.verdict != Verdict::Invalid && !is_repeat {
            self.attempts.push(Attempt { at: self.typed_at, ..attempt });
        }
    }

    fn merge(&mut self, other: &Self) {
        if (other.typed_at, &other.typed) > (self.typed_at, &self.typed) {
            (self.typed_at, self.typed) = (other.typed_at, other.typed.clone());
        }
        self.attempts.extend(other.attempts.iter().cloned());
        self.attempts.sort();
        self.attempts.dedup();
        self.hints = self.hints.max(other.hints);
        self.revealed |= other.revealed;
    }
}

impl Work {
    pub fn part(&self, id: &str) -> PartWork {
        self.0.get(id).cloned().unwrap_or_default()
    }

    pub fn merge(&mut self, other: &Self) {
        other.0.iter().for_each(|(id, part)| self.0.entry(id.clone()).or_default().merge(part));
    }

    pub fn solved_parts(&self, exercise: &Exercise) -> usize {
        exercise
            .parts
            .iter()
            .filter(|part| self.0.get(&part.id).is_some_and(PartWork::is_solved))
            .count()
    }

    /// Parts that were solved without first seeing the solution.
    pub fn earned_parts(&self, exercise: &Exercise) -> usize {
        exercise
            .parts
            .iter()
            .filter_map(|part| self.0.get(&part.id))
            .filter(|work| work.is_solved() && !work.revealed)
            .count()
    }

    /// What stands in each field, for carrying forward.
    pub fn typed(&self) -> Earlier {
        self.0.iter().map(|(id, part)| (id.clone(), part.typed.clone())).collect()
    }

    pub fn last_touched(&self) -> u64 {
        self.0.values().map(|part| part.typed_at).max().unwrap_or(0)
    }
}

impl Progress {
    pub fn of(problem: &str, variant: u32, work: Work) -> Self {
        Self(BTreeMap::from([(problem.to_owned(), BTreeMap::from([(variant, work)]))]))
    }

    pub fn work(&self, problem: &str, variant: u32) -> Work {
        self.0.get(problem).and_then(|variants| variants.get(&variant)).cloned().unwrap_or_default()
    }

    /// Every piece of work, with its problem and variant.
    pub fn entries(&self) -> impl Iterator<Item = (&str, u32, &Work)> {
        self.0.iter().flat_map(|(problem, variants)| {
            variants.iter().map(move |(variant, work)| (problem.as_str(), *variant, work))
        })
    }

    pub fn merge(&mut self, other: &Self) {
        for (problem, variant, work) in other.entries() {
            self.0.entry(problem.into()).or_default().entry(variant).or_default().merge(work);
        }
    }

    /// The most parts solved in any one variant of a built-in problem.
    pub fn solved_parts(&self, exercise: &Exercise) -> usize {
        let variants = self.0.get(&exercise.id).into_iter().flat_map(BTreeMap::values);
        variants.map(|work| work.solved_parts(exercise)).max().unwrap_or(0)
    }

    /// The problem and variant to take up next: the latest unfinished one, or else the first untried.
    pub fn next<'a>(&self, course: &'a [std::rc::Rc<Exercise>]) -> Option<(&'a Exercise, u32)> {
        let mut unsolved = course
            .iter()
            .map(AsRef::as_ref)
            .filter(|exercise| self.solved_parts(exercise) < exercise.parts.len());
        let begun = unsolved.clone().flat_map(|exercise| {
            let variants = self.0.get(&exercise.id).into_iter().flatten();
            let open = variants.filter(|(_, work)| {
                !exercise.parts.iter().all(|part| work.part(&part.id).is_done())
            });
            open.map(move |(variant, work)| (work.last_touched(), exercise, *variant))
        });
        let latest = begun
            .max_by_key(|(touched, ..)| *touched)
            .map(|(_, exercise, variant)| (exercise, variant));
        latest.or_else(|| {
            unsolved
                .find(|exercise| !self.0.contains_key(&exercise.id))
                .map(|exercise| (exercise, 0))
        })
    }

    /// Kinds of mistake made at least twice, the commonest first: name, lesson id and count.
    pub fn recurring_mistakes(&self) -> Vec<(&'static str, &'static str, usize)> {
        let mut counts = BTreeMap::new();
        let attempts =
            self.entries().flat_map(|(_, _, work)| work.0.values()).flat_map(|part| &part.attempts);
        for topic in attempts.filter_map(|attempt| super::mistake_topic(attempt.mistake.as_ref()?))
        {
            *counts.entry(topic).or_insert(0) += 1;
        }
        let mut recurring: Vec<_> = counts
            .into_iter()
            .filter(|(_, count)| *count > 1)
            .map(|((name, lesson), count)| (name, lesson, count))
            .collect();
        recurring.sort_by_key(|(.., count)| std::cmp::Reverse(*count));
        recurring
    }

    /// The versioned JSON that is both stored and exported.
    pub fn to_json(&self) -> String {
        serde_json::to_string(&File { format: FORMAT.into(), version: VERSION, problems: self })
            .unwrap_or_default()
    }

    pub fn read(bytes: &[u8]) -> Result<Self, ProgressError> {
        if bytes.len() > LARGEST_PROGRESS {
            return Err(ProgressError::TooLarge);
        }
        let text = decode(bytes)?;
        let damaged = |error: serde_json::Error| {
            if text.contains(FORMAT) {
                ProgressError::Damaged(error.to_string())
            } else {
                ProgressError::Foreign
            }
        };
        let file: serde_json::Value = serde_json::from_str(&text).map_err(damaged)?;
        match file["version"].as_u64() {
            _ if file["format"] != FORMAT => Err(ProgressError::Foreign),
            Some(version) if version > VERSION => Err(ProgressError::Newer(version)),
            _ => serde_json::from_value::<File<Self>>(file)
                .map(|file| file.problems)
                .map_err(damaged),
        }
    }
}
