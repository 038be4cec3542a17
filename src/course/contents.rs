//! The list of built-in problems, made without reading any of them whole.

use std::sync::LazyLock;

use toml::de::DeTable;

use super::bank::sources;
use crate::exercise::{Difficulty, TOPICS};

pub struct Listing {
    pub id: &'static str,
    pub title: String,
    pub topic: &'static str,
    pub difficulty: Difficulty,
}

/// By topic and then by difficulty.
pub fn contents() -> &'static [Listing] {
    static CONTENTS: LazyLock<Vec<Listing>> = LazyLock::new(|| {
        let mut all: Vec<_> = sources().filter_map(listing).collect();
        let place = |topic| TOPICS.iter().position(|(id, _)| *id == topic);
        all.sort_by_key(|listing| (place(listing.topic), listing.difficulty, listing.id));
        all
    });
    &CONTENTS
}

/// A built-in file states these ahead of its first blank line.
fn listing((id, source): (&'static str, &str)) -> Option<Listing> {
    let head: Vec<&str> = source.lines().take_while(|line| !line.is_empty()).collect();
    let head = head.join("\n");
    let table = DeTable::parse(&head).ok()?.into_inner();
    let stated = |key: &str| table.get(key)?.get_ref().as_str();
    Some(Listing {
        id,
        title: stated("title")?.into(),
        topic: TOPICS.iter().map(|(id, _)| *id).find(|id| Some(*id) == stated("topic"))?,
        difficulty: Difficulty::ALL.into_iter().find(|d| Some(d.name()) == stated("difficulty"))?,
    })
}
