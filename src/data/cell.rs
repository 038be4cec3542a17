//! One cell of a trace: a number, a time with a unit, or a time of day.

use crate::quantity::{Dimension, ReadError, normalise, read_quantity};

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Cell {
    Bare(f64),
    /// In seconds.
    Timed(f64),
    /// Two fields are hours and minutes here, and `short` says that they might be minutes and seconds.
    Clock {
        date: String,
        seconds: f64,
        short: bool,
    },
}

/// The decimal mark that a cell shows its file to use, if it can only be read one way.
pub(super) fn decimal_mark(cell: &str) -> Option<char> {
    let at = cell.rfind(['.', ',']).filter(|_| !cell.contains(':'))?;
    let mark = if cell[at..].starts_with('.') { '.' } else { ',' };
    let (whole, decimals) =
        (&cell[..at], cell[at + 1..].bytes().take_while(u8::is_ascii_digit).count());
    let could_group = decimals == 3 && (1..=3).contains(&whole.len()) && !whole.starts_with('0');
    (decimals > 0 && !could_group && !whole.contains(mark)).then_some(mark)
}

/// `mark` is the file's decimal mark, where other cells have shown it.
pub(super) fn read_cell(text: &str, mark: Option<char>) -> Result<Cell, String> {
    if let (Ok(value), false) = (text.parse::<f64>(), mark == Some(',') && text.contains('.')) {
        return if value.is_finite() {
            Ok(Cell::Bare(value))
        } else {
            Err("It is not a finite number.".into())
        };
    }
    if text.contains(':') {
        return read_clock(&normalise(text))
            .ok_or_else(|| "It is not a time of day such as 09:05 or 09:05:30.".into());
    }
    let settled = match mark {
        Some(mark) if decimal_mark(text).is_none() => {
            text.replace(if mark == ',' { '.' } else { ',' }, "").replace(',', ".")
        }
        _ => text.into(),
    };
    if let Some(value) = mark
        .and_then(|_| settled.replace(',', ".").parse().ok())
        .filter(|value: &f64| value.is_finite())
    {
        return Ok(Cell::Bare(value));
    }
    // An apostrophe in front is how spreadsheets keep a number as text.
    let reading = read_quantity(settled.trim_start_matches('\''), Some(Dimension::TIME), &[])
        .map_err(|error| match error {
            ReadError::Ambiguous { first, second, .. } => {
                format!("It could be {first} or {second}: write it as one of those.")
            }
            _ => "It is not a number.".into(),
        })?;
    // A date such as 2024-01-05 or 1/5 would otherwise be worked out as arithmetic.
    match (reading.quantity.dimension, reading.digits, &reading.unit) {
        (Dimension::NONE, Some(_), None) => Ok(Cell::Bare(reading.quantity.value)),
        (Dimension::TIME, ..) => Ok(Cell::Timed(reading.quantity.value)),
        _ => Err("It is not a plain number or a time.".into()),
    }
}

fn read_clock(text: &str) -> Option<Cell> {
    let lower = text.to_lowercase().replace("a.m.", "am").replace("p.m.", "pm");
    let (lower, afternoon) = match (lower.strip_suffix("am"), lower.strip_suffix("pm")) {
        (Some(rest), _) => (rest.trim_end(), Some(false)),
        (_, Some(rest)) => (rest.trim_end(), Some(true)),
        _ => (lower.trim_end_matches('z'), None),
    };
    let (date, clock) = lower.rsplit_once([' ', 't']).unwrap_or(("", lower));
    let field = |field: &str| {
        field.replace(',', ".").parse::<f64>().ok().filter(|value| (0.0..1e6).contains(value))
    };
    let fields: Vec<f64> = clock.split(':').map(field).collect::<Option<_>>()?;
    let (hours, minutes, seconds) = match fields[..] {
        [hours, minutes] => (hours, minutes, 0.0),
        [hours, minutes, seconds] => (hours, minutes, seconds),
        _ => return None,
    };
    let hours = afternoon.map_or(hours, |afternoon| hours % 12.0 + 12.0 * f64::from(afternoon));
    let short = fields.len() == 2 && date.is_empty() && afternoon.is_none();
    (minutes < 60.0 && seconds < 61.0).then(|| Cell::Clock {
        date: date.trim().into(),
        seconds: (hours * 60.0 + minutes) * 60.0 + seconds,
        short,
    })
}

fn date_fields(date: &str) -> Option<[i64; 3]> {
    date.split(['-', '/', '.'])
        .map(|field| field.parse().ok())
        .collect::<Option<Vec<_>>>()?
        .try_into()
        .ok()
}

/// Whether a date shows that its file puts the day before the month.
pub(super) fn is_day_first(date: &str) -> Option<bool> {
    match date_fields(date)? {
        [13..=31, ..] => Some(true),
        [0..=12, 13..=31, _] => Some(false),
        _ => date.contains('.').then_some(true),
    }
}

/// Days from a fixed origin. A date with the year last needs the file's order to be known.
pub(super) fn day_number(date: &str, day_first: Option<bool>) -> Option<i64> {
    let fields = match date_fields(date)? {
        [year @ 1000..=9999, month, day] => [year, month, day],
        [day, month, year] if day_first? => [year, month, day],
        [month, day, year] => [year, month, day],
    };
    let [year @ 1000..=9999, month @ 1..=12, day @ 1..=31] = fields else { return None };
    // Counting years from March puts the leap day last.
    let (year, month) = if month < 3 { (year - 1, month + 9) } else { (year, month - 3) };
    Some(365 * year + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + day)
}
