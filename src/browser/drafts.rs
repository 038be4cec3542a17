//! An instructor's drafts. The format's version is in each key, so no release misreads another's.

use super::storage;
use crate::exercise::Homework;
use crate::sorted::sorted;

const EXERCISES: &str = "draft.1.";
const SET: &str = "set-draft.1";

/// Each draft's id and text, the newest first. An id is the time at which the draft was begun.
pub fn exercises() -> Vec<(u64, String)> {
    let read =
        |key: &String| Some((key.strip_prefix(EXERCISES)?.parse().ok()?, storage::get(key)?));
    let keys = storage::keys_under(EXERCISES);
    sorted(keys.iter().filter_map(read), |(id, _), (other, _)| id > other)
}

/// Whether it was saved.
pub fn save_exercise(id: u64, text: &str) -> bool {
    storage::set(&format!("{EXERCISES}{id}"), text)
}

pub fn delete_exercise(id: u64) {
    storage::remove(&format!("{EXERCISES}{id}"));
}

/// A set that cannot be read is put aside rather than overwritten.
pub fn set() -> Homework {
    let Some(json) = storage::get(SET) else { return Homework::default() };
    Homework::from_json(&json).unwrap_or_else(|_| {
        storage::set(&format!("{SET}.unreadable"), &json);
        Homework::default()
    })
}

pub fn save_set(homework: &Homework) -> bool {
    storage::set(SET, &homework.to_json())
}
