//! An instructor's drafts. The format's version is in each key, so no release misreads another's.
//!
//! A write never replaces text that this tab has not seen, and one that fails is kept in memory.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use super::{page, storage, unsaved};
use crate::course::Homework;

const EXERCISES: &str = "draft.1.";
const SET: &str = "set-draft.1";
pub const SET_FILE: &str = "queuelab-set.json";

#[derive(Clone, Default)]
struct Known {
    /// What storage held when this tab last read or wrote it.
    stored: Option<String>,
    unsaved: Option<String>,
}

thread_local!(static KNOWN: RefCell<BTreeMap<String, Known>> = RefCell::default());

/// Another tab has written since this one last looked.
pub struct Overtaken;

fn known(key: &str) -> Known {
    KNOWN.with_borrow(|all| all.get(key).cloned()).unwrap_or_default()
}

fn file_name(key: &str) -> String {
    key.strip_prefix(EXERCISES).map_or(SET_FILE.into(), |id| format!("queuelab-draft-{id}.toml"))
}

fn remember(key: &str, now: Known) {
    let unsaved = now.unsaved.clone();
    let before = KNOWN.with_borrow_mut(|all| all.insert(key.into(), now));
    if before.and_then(|before| before.unsaved) != unsaved {
        unsaved::hold(&file_name(key), unsaved.as_deref());
    }
}

fn open(key: &str) -> Option<String> {
    known(key).unsaved.or_else(|| {
        let stored = storage::get(key);
        remember(key, Known { stored: stored.clone(), unsaved: None });
        stored
    })
}

fn save(key: &str, text: &str) -> Result<(), Overtaken> {
    let stored = storage::get(key);
    if stored.is_some() && stored != known(key).stored {
        return Err(Overtaken);
    }
    let text = text.to_owned();
    let now = match storage::set(key, &text) {
        true => Known { stored: Some(text), unsaved: None },
        false => Known { stored, unsaved: Some(text) },
    };
    remember(key, now);
    Ok(())
}

/// The name and the text of each file that storage had no room for.
pub fn unsaved_files() -> Vec<(String, String)> {
    KNOWN.with_borrow(|all| {
        all.iter()
            .filter_map(|(key, known)| Some((file_name(key), known.unsaved.clone()?)))
            .collect()
    })
}

/// Each draft's id and text, the newest first. An id is the time at which the draft was begun.
pub fn exercises() -> Vec<(u64, String)> {
    let mut keys = KNOWN.with_borrow(|all| all.keys().cloned().collect::<BTreeSet<_>>());
    keys.extend(storage::keys_under(EXERCISES));
    let read = |key: &String| {
        let id = key.strip_prefix(EXERCISES)?.parse().ok()?;
        Some((id, known(key).unsaved.or_else(|| storage::get(key))?))
    };
    keys.iter().filter_map(read).collect::<BTreeMap<_, _>>().into_iter().rev().collect()
}

pub fn new_id() -> u64 {
    exercises().first().map_or(0, |(newest, _)| newest.saturating_add(1)).max(page::timestamp())
}

/// The draft's text, from which this tab will go on.
pub fn open_exercise(id: u64) -> Option<String> {
    open(&format!("{EXERCISES}{id}"))
}

/// Gives the id under which it is kept: a new one if another tab has changed the draft meanwhile.
pub fn save_exercise(id: u64, text: &str) -> u64 {
    let key = format!("{EXERCISES}{id}");
    save(&key, text).map(|()| id).unwrap_or_else(|Overtaken| {
        remember(&key, Known::default());
        let id = new_id();
        let _ = save(&format!("{EXERCISES}{id}"), text);
        id
    })
}

pub fn delete_exercise(id: u64) {
    let key = format!("{EXERCISES}{id}");
    storage::remove(&key);
    remember(&key, Known::default());
}

/// A set that cannot be read is put aside rather than overwritten.
pub fn open_set() -> Homework {
    let Some(json) = open(SET) else { return Homework::default() };
    Homework::from_json(&json).unwrap_or_else(|_| {
        storage::set(&format!("{SET}.unreadable"), &json);
        Homework::default()
    })
}

/// There is one set, so if this tab's was never stored either, it is kept in memory beside the other's.
pub fn save_set(homework: &Homework) -> Result<(), Overtaken> {
    let json = homework.to_json();
    save(SET, &json).or_else(|overtaken| {
        let held = known(SET);
        held.unsaved.as_ref().ok_or(overtaken)?;
        remember(SET, Known { unsaved: Some(json), ..held });
        Ok(())
    })
}
