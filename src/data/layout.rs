//! Finds the delimiter, the headings and the two series in a file, whether in rows or in columns.

use csv::{ReaderBuilder, StringRecord, Trim};

use super::TraceError;
use super::cell::read_cell;
use super::heading::{Role, is_summary, role_of};
use crate::quantity::normalise;
use crate::text::grouped;

pub const MOST_ROWS: usize = 1_000_000;
/// Lines that may come besides the customers: titles, headings and totals.
const SPARE_LINES: usize = 50;
const SAMPLE_BYTES: usize = 4000;

#[derive(Default)]
pub(super) struct Series {
    pub heading: String,
    /// Each cell with its line.
    pub cells: Vec<(u64, String)>,
}

#[derive(Default)]
pub(super) struct Layout {
    /// Arrival times or gaps.
    pub first: Series,
    pub services: Series,
    pub labels: Series,
}

type Row = (u64, Vec<String>);

pub(super) fn too_many() -> TraceError {
    TraceError::general(format!(
        "A trace can hold at most {} customers.",
        grouped(MOST_ROWS as u64)
    ))
}

fn is_value(cell: &str) -> bool {
    cell.len() < 60
        && cell.contains(char::is_numeric)
        && read_cell(cell, Some(',')).or_else(|_| read_cell(cell, Some('.'))).is_ok()
}

/// The rows that hold anything, with their lines.
fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    let mut reader = ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .trim(Trim::All)
        .from_reader(text.as_bytes());
    let mut record = StringRecord::new();
    let all = std::iter::from_fn(move || {
        reader.read_record(&mut record).ok().filter(|more| *more)?;
        // The reader counts from before any empty lines that it skipped.
        let start = record.position()?;
        let skipped = text.as_bytes()[start.byte() as usize..]
            .iter()
            .take_while(|byte| **byte == b'\n')
            .count();
        let cells = record.iter().filter(|cell| delimiter != b' ' || !cell.is_empty());
        Some((
            start.line() + skipped as u64,
            cells
                .map(|cell| cell.trim_matches(['\u{200B}', '\u{FEFF}']).to_owned())
                .collect::<Vec<_>>(),
        ))
    });
    all.filter(|(_, cells)| cells.iter().any(|cell| !cell.is_empty()))
}

/// The delimiter that splits the start of the file into the most numbers and the least rubbish.
fn delimiter(text: &str) -> u8 {
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let score = |delimiter: &u8| -> i64 {
        let cell_score = |cell: &String| {
            if is_value(cell) { 2 } else { -3 * i64::from(cell.starts_with(char::is_numeric)) }
        };
        let split = rows(sample, *delimiter).filter(|(_, cells)| cells.len() > 1);
        split.map(|(_, cells)| cells.iter().map(cell_score).sum::<i64>().min(4)).sum()
    };
    // Of equal scores the last wins.
    b" ,|;\t".iter().copied().max_by_key(score).unwrap_or(b',')
}

/// Words split by spaces alone: joins each heading's words, as in "arrival time (min)".
fn join_words(words: Vec<String>) -> Vec<String> {
    let mut headings: Vec<String> = Vec::new();
    for word in words {
        let continues = ["time", "times"].contains(&word.to_lowercase().as_str())
            || word.starts_with(['(', '[']);
        match headings.last_mut() {
            Some(last) if continues || last.eq_ignore_ascii_case("inter") => {
                *last = format!("{last} {word}")
            }
            _ => headings.push(word),
        }
    }
    headings
}

pub(super) fn find_layout(text: &str) -> Result<Layout, TraceError> {
    if text
        .lines()
        .filter(|line| line.contains(char::is_alphanumeric))
        .nth(MOST_ROWS + SPARE_LINES)
        .is_some()
    {
        return Err(too_many());
    }
    let delimiter = delimiter(text);
    let mut rows = rows(text, delimiter)
        .filter(|(_, cells)| {
            !cells[0].starts_with("```") && !cells.iter().any(|cell| is_summary(cell))
        })
        .peekable();
    let holds_data = |cells: &[String]| {
        let values = cells.iter().filter(|cell| is_value(cell)).take(2).count();
        // A title may hold a number too, but is mostly words.
        values == 2
            && (delimiter != b' ' || cells.last().is_some_and(|cell| is_value(cell)))
            && !cells[0].starts_with('#')
    };
    let mut header = None;
    while let Some((line, cells)) = rows.next_if(|(_, cells)| match header {
        Some(_) => !cells.iter().any(|cell| is_value(cell)),
        None => !holds_data(cells) && !is_labelled_row(cells),
    }) {
        let cells = if delimiter == b' ' { join_words(cells) } else { cells };
        header = Columns::named(line, cells)?.or(header);
    }
    let Some(first) = rows.peek() else {
        return Err(TraceError::general(
            "No customers were found. A trace needs arrival times (or gaps) and service times, in two columns \
                or two rows.",
        ));
    };
    match header {
        Some(columns) => columns.collect(rows),
        None if filled(&first.1).count() == 2 && filled(&first.1).all(|cell| is_value(cell)) => {
            let mut places = (0..first.1.len()).filter(|at| !first.1[*at].is_empty());
            let (first, services) = (places.next().unwrap_or(0), places.next().unwrap_or(1));
            Columns { headings: Vec::new(), first, services, labels: None }.collect(rows)
        }
        None => from_rows(rows.take(SPARE_LINES).collect()),
    }
}

fn filled(cells: &[String]) -> impl Iterator<Item = &String> {
    cells.iter().filter(|cell| !cell.is_empty())
}

fn is_labelled_row(cells: &[String]) -> bool {
    let mut cells = filled(cells);
    cells.next().and_then(|first| role_of(first)).is_some()
        && cells.next().is_some_and(|cell| is_value(cell))
        && cells.all(|cell| is_value(cell))
}

struct Columns {
    headings: Vec<String>,
    first: usize,
    services: usize,
    labels: Option<usize>,
}

impl Columns {
    /// `None` if this row is not the headings.
    fn named(line: u64, headings: Vec<String>) -> Result<Option<Self>, TraceError> {
        let with = |role| -> Vec<usize> {
            (0..headings.len()).filter(|at| role_of(&headings[*at]) == Some(role)).collect()
        };
        let firsts = Some(with(Role::Arrivals))
            .filter(|found| !found.is_empty())
            .unwrap_or_else(|| with(Role::Gaps));
        match (&firsts[..], &with(Role::Services)[..]) {
            ([], _) | (_, []) => Ok(None),
            (&[first], &[services]) => Ok(Some(Self {
                labels: with(Role::Labels).first().copied(),
                first,
                services,
                headings,
            })),
            (&[a, b, ..], _) | (_, &[a, b, ..]) => Err(TraceError::at(
                line,
                format!(
                    "Both “{}” and “{}” could be the same column. Rename or remove one.",
                    headings[a], headings[b]
                ),
            )),
        }
    }

    fn collect(&self, rows: impl Iterator<Item = Row>) -> Result<Layout, TraceError> {
        let series = |at: Option<usize>| Series {
            heading: at.and_then(|at| self.headings.get(at)).cloned().unwrap_or_default(),
            cells: Vec::new(),
        };
        let mut layout = Layout {
            first: series(Some(self.first)),
            services: series(Some(self.services)),
            labels: series(self.labels),
        };
        let width = self.headings.len().max(self.services + 1);
        for (line, mut cells) in rows.filter(|(_, cells)| *cells != self.headings) {
            if cells[0].starts_with('#')
                && !cells.get(self.services).is_some_and(|cell| is_value(cell))
            {
                continue;
            }
            if filled(cells.get(width..).unwrap_or_default()).any(|cell| is_value(cell)) {
                return Err(TraceError::at(
                    line,
                    "This row has more numbers than there are headings. If it uses decimal commas, separate the \
                        columns with semicolons or tabs.",
                ));
            }
            let mut take =
                |at: usize| (line, cells.get_mut(at).map(std::mem::take).unwrap_or_default());
            layout.first.cells.push(take(self.first));
            layout.services.cells.push(take(self.services));
            layout.labels.cells.extend(self.labels.map(take));
        }
        Ok(layout)
    }
}

fn from_rows(rows: Vec<Row>) -> Result<Layout, TraceError> {
    let line = rows[0].0;
    let series = |(line, mut cells): Row| {
        let start = cells.iter().position(|cell| is_value(cell)).unwrap_or(cells.len());
        let end = cells
            .iter()
            .rposition(|cell| !cell.is_empty())
            .map_or(start, |last| start.max(last + 1));
        let values = cells.drain(start..end).map(|cell| (line, cell)).collect();
        Series {
            heading: normalise(cells.join(" ").trim_end_matches([' ', '-', '–'])),
            cells: values,
        }
    };
    let mut all: Vec<Series> = rows.into_iter().map(series).collect();
    let unlabelled_pair = all.len() == 2 && all.iter().all(|series| series.heading.is_empty());
    let mut take = |role| {
        all.iter()
            .position(|series| unlabelled_pair || role_of(&series.heading) == Some(role))
            .map(|at| all.remove(at))
    };
    match (take(Role::Arrivals).or_else(|| take(Role::Gaps)), take(Role::Services)) {
        (Some(first), Some(services)) => Ok(Layout { first, services, labels: Series::default() }),
        _ => Err(TraceError::at(
            line,
            "It is not clear which numbers are which. Head one column (or row) “arrival” or “gap”, and \
                another “service”.",
        )),
    }
}
