//! Says why a file is not TOML, in terms of what authors really do.

use crate::exercise::source::{ExerciseError, Lines};

pub(super) fn syntax_error(source: &Lines, error: &toml::de::Error) -> ExerciseError {
    let at = source.position(error.span().map_or(0, |span| span.start));
    let line = source.text.lines().nth(at.line - 1).unwrap_or_default();
    let curly = ['“', '”', '‘', '’', '„', '«', '»'];
    let value = line.split_once('=').map_or(line, |(_, value)| value).trim();
    let delimits = value.starts_with(curly)
        || value.trim_end_matches(',').ends_with(curly)
        || line.chars().nth(at.column - 1).is_some_and(|c| curly.contains(&c));
    at.error(match () {
        () if delimits => {
            "This line has curly quotes around a value, as word processors make them. Use straight \
            quotes: \" or '."
                .into()
        }
        () if error.message().contains("escape") => {
            "A backslash starts an escape inside \"double quotes\". Put text \
            with maths in 'single' or '''triple single''' quotes."
                .into()
        }
        () if line.contains('\u{A0}') => {
            "This line has a no-break space outside quotes. Retype its spaces.".into()
        }
        () => format!(
            "This is not valid TOML: {}. Check the quotes, commas and brackets here.",
            error.message()
        ),
    })
}
