//! Keeps progress in local storage, one entry for each variant of each problem.
//!
//! Every write first merges what is stored, so tabs never undo each other. An entry that cannot be
//! read is left as it is, and new work goes beside it.

use super::storage;
use crate::course::{Progress, ProgressError, Work};
use crate::course::{progress_json, read_progress};

const FOLDER: &str = "progress.";

#[derive(Debug, Clone, PartialEq)]
pub struct Unreadable {
    pub why: ProgressError,
    pub text: String,
}

fn read(text: String) -> Result<Progress, Unreadable> {
    read_progress(text.as_bytes()).map_err(|why| Unreadable { why, text })
}

pub fn load() -> (Progress, Vec<Unreadable>) {
    let (mut progress, mut unreadable) = (Progress::default(), Vec::new());
    for text in storage::keys_under(FOLDER).iter().filter_map(|key| storage::get(key)) {
        match read(text) {
            Ok(stored) => progress.merge(&stored),
            Err(entry) => unreadable.push(entry),
        }
    }
    (progress, unreadable)
}

/// Whether it was saved.
pub fn save(problem: &str, variant: u32, work: Work) -> bool {
    let mut key = format!("{FOLDER}{problem}.{variant}");
    let mut record = Progress::of(problem, variant, work);
    while let Some(stored) = storage::get(&key) {
        match read(stored) {
            Ok(stored) => {
                record.merge(&stored);
                break;
            }
            Err(_) => key.push('+'),
        }
    }
    storage::set(&key, &progress_json(&record))
}

/// The problem and the variant whose work is stored under `key`.
pub fn subject_of(key: &str) -> Option<(&str, u32)> {
    let (problem, variant) = key.strip_prefix(FOLDER)?.trim_end_matches('+').rsplit_once('.')?;
    Some((problem, variant.parse().ok()?))
}

pub fn erase(is_doomed: &dyn Fn(&str, u32) -> bool) {
    let keys = storage::keys_under(FOLDER);
    let doomed = keys.iter().filter(|key| {
        subject_of(key).is_some_and(|(problem, variant)| is_doomed(problem, variant))
    });
    doomed.for_each(|key| storage::remove(key));
}
