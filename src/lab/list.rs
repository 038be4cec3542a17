//! Splits a typed list into its values. A comma may also be a decimal mark, and is never guessed at.

/// Where the text has a comma with a digit on either side.
fn tight_commas(text: &str) -> Vec<usize> {
    let bytes = text.as_bytes();
    let is_digit =
        |at: Option<usize>| at.and_then(|at| bytes.get(at)).is_some_and(u8::is_ascii_digit);
    let commas = text.match_indices(',').map(|(at, _)| at);
    commas.filter(|at| is_digit(at.checked_sub(1)) && is_digit(Some(at + 1))).collect()
}

/// The digits on either side of the comma at `at`.
fn digits_around(text: &str, at: usize) -> (&str, &str) {
    let other = |c: char| !c.is_ascii_digit();
    (
        text[..at].rsplit(other).next().unwrap_or_default(),
        text[at + 1..].split(other).next().unwrap_or_default(),
    )
}

pub(super) fn question_about(text: &str, at: usize) -> String {
    let (before, after) = digits_around(text, at);
    format!(
        "“{before},{after}” can be read two ways. Did you mean the number {before}.{after}, or two values? Type a \
        point in a number, and a space after a comma between values."
    )
}

/// The pieces between `separator`s. One may end the text, as it does while the next value is typed.
pub(super) fn pieces(text: &str, separator: char) -> Result<Vec<&str>, String> {
    let text = text.trim().trim_end_matches(separator);
    let pieces: Vec<&str> =
        text.split(separator).map(str::trim).filter(|_| !text.is_empty()).collect();
    match pieces.iter().position(|piece| piece.is_empty()) {
        Some(at) => Err(format!(
            "Entry {} of this list is empty. Fill it in, or remove its “{separator}”.",
            at + 1
        )),
        None => Ok(pieces),
    }
}

/// One row of values with commas between them.
pub(super) fn row(text: &str) -> Result<Vec<&str>, String> {
    let (values, tight) = (pieces(text, ',')?, tight_commas(text));
    // Whoever types decimal points, or no spaces at all, is separating values.
    let is_mixed = !text.contains('.') && text.trim_end().contains(", ");
    // No value starts "05" or "000".
    let is_padded = |at: usize| matches!(digits_around(text, at).1.as_bytes(), [b'0', _, ..]);
    match tight.into_iter().find(|at| is_mixed || is_padded(*at)) {
        Some(at) => Err(question_about(text, at)),
        None => Ok(values),
    }
}

/// Semicolons may separate the values too, and then a comma is a decimal mark.
pub(super) fn list(text: &str) -> Result<Vec<&str>, String> {
    if text.contains(';') { pieces(text, ';') } else { row(text) }
}

/// Where the comma is, if the whole text could be one decimal number.
pub(super) fn lone_comma(text: &str) -> Option<usize> {
    let [at] = tight_commas(text)[..] else { return None };
    let (before, after) = digits_around(text, at);
    let rest = &text[at + 1 + after.len()..];
    (text[..at].trim_start() == before && !rest.contains(|c: char| c.is_ascii_digit()))
        .then_some(at)
}
