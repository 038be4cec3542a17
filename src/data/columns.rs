//! Turns the two series of a file into a [`Trace`].

use super::cell::{Cell, day_number, decimal_mark, is_day_first, read_cell};
use super::heading::{Role, role_of, unit_of};
use super::layout::{MOST_ROWS, Series, find_layout, too_many};
use super::{Trace, TraceError};
use crate::quantity::Unit;
use crate::text::{decode, rounded};

/// In bytes.
pub const LARGEST_TRACE: usize = 150_000_000;
const LONGEST_TIME: f64 = 1e15;
const DAY: f64 = 86_400.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FirstColumn {
    Arrivals,
    Gaps,
}

/// Settles what a file leaves open. What the file itself says comes first.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct TraceOptions {
    pub first: Option<FirstColumn>,
    /// The unit of bare numbers.
    pub unit: Option<Unit>,
}

type Cells = Vec<(u64, Cell)>;

pub fn read_trace(bytes: &[u8], options: &TraceOptions) -> Result<Trace, TraceError> {
    read_trace_and_kind(bytes, options).map(|(trace, _)| trace)
}

/// Also gives what the first column was taken for.
pub fn read_trace_and_kind(
    bytes: &[u8],
    options: &TraceOptions,
) -> Result<(Trace, FirstColumn), TraceError> {
    if bytes.len() > LARGEST_TRACE {
        return Err(TraceError::general("A trace file can hold at most 150 MB."));
    }
    let mut layout = find_layout(&decode(bytes).map_err(TraceError::general)?)?;
    if layout.services.cells.len() > MOST_ROWS {
        return Err(too_many());
    }
    let named = role_of(&layout.first.heading)
        .map(|role| if role == Role::Gaps { FirstColumn::Gaps } else { FirstColumn::Arrivals });
    if named.or(options.first) != Some(FirstColumn::Arrivals) {
        drop_missing_gap(&mut layout.first);
    }
    let mark = [&layout.first, &layout.services]
        .iter()
        .flat_map(|series| &series.cells)
        .find_map(|(_, cell)| decimal_mark(cell));
    let (first, services) = (read_cells(&layout.first, mark)?, read_cells(&layout.services, mark)?);
    let kind = named.or(options.first).map_or_else(|| evident_kind(&first, services.len()), Ok)?;
    let (first_unit, service_unit) =
        (unit_of(&layout.first.heading), unit_of(&layout.services.heading));
    if kind == FirstColumn::Arrivals && first_unit.is_none() {
        refuse_serial_dates(&first)?;
    }
    let has_times = first.iter().chain(&services).any(|(_, cell)| !matches!(cell, Cell::Bare(_)));
    let bare_unit = service_unit.clone().or(first_unit.clone()).or(options.unit.clone());
    let unit = bare_unit.clone().or(has_times.then(Unit::second));
    let scale = |own: Option<Unit>| Scale { bare: own.or(bare_unit.clone()), target: unit.clone() };
    let services = scale(service_unit).durations(&services)?;
    let trace = match kind {
        FirstColumn::Gaps => Trace::from_gaps(&scale(first_unit).durations(&first)?, services)?,
        FirstColumn::Arrivals if first.len() != services.len() => {
            return Err(TraceError::general(format!(
                "There are {} arrival times for {} service times.",
                first.len(),
                services.len()
            )));
        }
        FirstColumn::Arrivals => Trace {
            arrivals: scale(first_unit).instants(&first)?,
            services,
            labels: Vec::new(),
            unit: None,
        },
    };
    if trace.services.iter().all(|service| *service == 0.0) {
        return Err(TraceError::general(
            "Every service time is 0, so there is no queue to measure.",
        ));
    }
    let labels = layout.labels.cells.into_iter().map(|(_, label)| label).collect();
    Ok((Trace { labels, unit, ..trace }, kind))
}

/// A spreadsheet that loses a column's format saves its dates as days since 1900.
fn refuse_serial_dates(arrivals: &Cells) -> Result<(), TraceError> {
    match (arrivals.first(), arrivals.last()) {
        (Some((line, Cell::Bare(first @ 36_000.0..60_000.0))), Some((_, Cell::Bare(last))))
            if last - first < 400.0 && (first.fract() != 0.0 || last.fract() != 0.0) =>
        {
            Err(TraceError::at(
                *line,
                "These arrivals look like a spreadsheet's dates, counted in days. Put their unit in the heading, as \
                    in “arrival (days)” or “arrival (s)”.",
            ))
        }
        _ => Ok(()),
    }
}

/// The first customer has no gap before it, or else the last has none after it.
fn drop_missing_gap(gaps: &mut Series) {
    let is_blank = |cell: &(u64, String)| matches!(cell.1.as_str(), "" | "-" | "–" | "—");
    if gaps.cells.first().is_some_and(is_blank) {
        gaps.cells.remove(0);
    } else {
        gaps.cells.pop_if(|cell| is_blank(cell));
    }
}

fn read_cells(series: &Series, mark: Option<char>) -> Result<Cells, TraceError> {
    let read = |(line, text): &(u64, String)| match read_cell(text, mark) {
        Ok(cell) => Ok((*line, cell)),
        Err(_) if text.is_empty() => Err(TraceError::at(
            *line,
            "A value is missing. Every customer needs an arrival and a service time.",
        )),
        Err(why) => Err(TraceError::at(
            *line,
            format!("“{}” cannot be read. {why}", text.chars().take(40).collect::<String>()),
        )),
    };
    series.cells.iter().map(read).collect()
}

/// What a first column with no heading must be, where that is beyond doubt.
fn evident_kind(first: &Cells, customers: usize) -> Result<FirstColumn, TraceError> {
    let rises = |pair: &[(u64, Cell)]| matches!((&pair[0].1, &pair[1].1), (Cell::Bare(a), Cell::Bare(b)) if a <= b);
    let from_zero =
        first.len() >= 4 && first[0].1 == Cell::Bare(0.0) && first[1].1 != first[first.len() - 1].1;
    match first.first() {
        _ if first.len() + 1 == customers => Ok(FirstColumn::Gaps),
        Some((_, Cell::Clock { seconds, .. })) if *seconds >= 3600.0 => Ok(FirstColumn::Arrivals),
        _ if from_zero && first.windows(2).all(rises) => Ok(FirstColumn::Arrivals),
        first => Err(TraceError {
            line: first.map(|(line, _)| *line),
            message: "The first numbers could be arrival times or gaps. Add the heading “arrival” or “gap”, and \
                “service” for the others.".into(),
        }),
    }
}

/// Converts a series to the trace's one unit.
struct Scale {
    bare: Option<Unit>,
    target: Option<Unit>,
}

impl Scale {
    fn convert(&self, line: u64, cell: &Cell) -> Result<f64, TraceError> {
        let in_target = |seconds: f64| {
            rounded(self.target.as_ref().map_or(seconds, |unit| unit.count(seconds)), 15)
        };
        let value = match (cell, &self.bare) {
            (Cell::Bare(value), bare) if *bare == self.target => *value,
            (Cell::Bare(value), Some(unit)) => in_target(value * unit.size.value),
            (Cell::Bare(_), None) => {
                return Err(TraceError::at(
                    line,
                    "This number has no unit, but other times do. Put the unit in its heading, as in “service (min)”.",
                ));
            }
            (Cell::Timed(seconds) | Cell::Clock { seconds, short: false, .. }, _) => {
                in_target(*seconds)
            }
            (Cell::Clock { seconds, .. }, Some(unit)) if unit.label == "h" => in_target(*seconds),
            (Cell::Clock { seconds, .. }, Some(unit)) if unit.label == "min" => {
                in_target(seconds / 60.0)
            }
            (Cell::Clock { .. }, _) => {
                return Err(TraceError::at(
                    line,
                    "This could be hours and minutes, or minutes and seconds. Write it as 0:01:30, or put (min) or \
                        (h) in its heading.",
                ));
            }
        };
        match value {
            0.0..LONGEST_TIME => Ok(value + 0.0),
            _ => Err(TraceError::at(line, "A time cannot be negative, or as large as 10¹⁵.")),
        }
    }

    fn durations(&self, cells: &Cells) -> Result<Vec<f64>, TraceError> {
        cells.iter().map(|(line, cell)| self.convert(*line, cell)).collect()
    }

    /// Times of day are counted from the first arrival.
    fn instants(&self, cells: &Cells) -> Result<Vec<f64>, TraceError> {
        let out_of_order = |line| {
            TraceError::at(
                line,
                "This arrival is earlier than the one before it. Sort the rows by arrival, or head the column “gap” \
                    if it holds gaps.",
            )
        };
        let mut times: Vec<f64> = Vec::with_capacity(cells.len());
        let (mut midnights, mut previous) = (0.0, 0.0);
        let day_first = cells.iter().find_map(|(_, cell)| {
            if let Cell::Clock { date, .. } = cell { is_day_first(date) } else { None }
        });
        for (line, cell) in cells {
            let time = match (cell, &cells[0].1) {
                (
                    Cell::Clock { date, seconds, .. },
                    Cell::Clock { date: first_date, seconds: origin, .. },
                ) => {
                    if date != first_date {
                        let days =
                            day_number(date, day_first).zip(day_number(first_date, day_first));
                        let unclear = || {
                            TraceError::at(
                                *line,
                                format!(
                                    "The date “{date}” cannot be read, or could be day first or month first. Write \
                                        dates as 2025-03-14."
                                ),
                            )
                        };
                        midnights =
                            days.map(|(day, first)| (day - first) as f64).ok_or_else(unclear)?;
                    } else if date.is_empty() && previous - seconds > DAY / 2.0 {
                        midnights += 1.0;
                    } else if !date.is_empty() {
                        midnights = 0.0;
                    }
                    previous = *seconds;
                    let since = ((midnights * DAY + seconds - origin) * 1e9).round() / 1e9;
                    self.convert(*line, &Cell::Timed(since)).map_err(|_| out_of_order(*line))?
                }
                (Cell::Clock { .. }, _) | (_, Cell::Clock { .. }) => {
                    return Err(TraceError::at(
                        *line,
                        "Arrivals must be all clock times or all numbers.",
                    ));
                }
                _ => self.convert(*line, cell)?,
            };
            if times.last().is_some_and(|last| time < *last) {
                return Err(out_of_order(*line));
            }
            times.push(time);
        }
        Ok(times)
    }
}
