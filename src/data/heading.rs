//! What a heading says about its column or row.

use crate::quantity::{Dimension, Unit, normalise, read_unit};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Arrivals,
    Gaps,
    Services,
    Labels,
}

fn words(heading: &str) -> Vec<String> {
    let spaced = normalise(heading).to_lowercase();
    spaced
        .split(|c: char| !c.is_alphabetic())
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}

pub(super) fn role_of(heading: &str) -> Option<Role> {
    let words = words(heading.get(..heading.floor_char_boundary(200))?);
    let has =
        |stems: &[&str]| words.iter().any(|word| stems.iter().any(|stem| word.starts_with(stem)));
    match () {
        () if has(&[
            "start", "begin", "began", "end", "finish", "depart", "wait", "rate", "system",
            "server", "type",
        ]) =>
        {
            None
        }
        () if has(&["gap", "inter", "between", "iat", "headway"]) => Some(Role::Gaps),
        () if has(&["arriv", "timestamp"]) => Some(Role::Arrivals),
        () if has(&["serv", "duration", "holding", "work", "handl"]) => Some(Role::Services),
        () if has(&["customer", "name", "id", "label", "packet", "job", "call", "patient"]) => {
            Some(Role::Labels)
        }
        () => None,
    }
}

/// The unit in a heading such as "Service (min)" or "gap_ms".
pub(super) fn unit_of(heading: &str) -> Option<Unit> {
    // "hh:mm" describes clock times, not a unit.
    let word = words(heading)
        .pop()
        .filter(|_| !heading.contains(':') || heading.trim_end().ends_with(':'))?;
    read_unit(&word, &[]).ok().filter(|unit| unit.dimension() == Dimension::TIME)
}

/// Whether a row with this cell sums up the others.
pub(super) fn is_summary(cell: &str) -> bool {
    ["total", "totals", "sum", "mean", "average"]
        .iter()
        .any(|word| cell.trim_end_matches(':').eq_ignore_ascii_case(word))
}
