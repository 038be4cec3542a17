//! Spelling suggestions for unknown names.

/// A sentence offering the nearest of `known`, with a leading space; empty if none is near.
pub fn did_you_mean<'a>(unknown: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    nearest(unknown, known).map(|name| format!(" Did you mean “{name}”?")).unwrap_or_default()
}

/// The one of `known` that `unknown` is most likely a misspelling of.
pub fn nearest<'a>(unknown: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST_NAME: usize = 60;
    if unknown.len() > LONGEST_NAME {
        return None;
    }
    let lower = unknown.to_lowercase();
    known
        .into_iter()
        .map(|name| (strsim::osa_distance(&lower, &name.to_lowercase()), name))
        .filter(|(distance, _)| *distance <= (lower.chars().count() / 3).max(1))
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, name)| name)
}
