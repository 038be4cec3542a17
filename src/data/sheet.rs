//! A served trace as a spreadsheet.

use super::{Trace, TraceRun};
use crate::text::{csv, rounded};

/// One record for each customer. The file reads back as a trace.
pub fn trace_csv(run: &TraceRun, trace: &Trace) -> Vec<u8> {
    let unit = trace.unit.as_ref().map(|unit| format!(" ({})", unit.label)).unwrap_or_default();
    let times = ["arrival", "service", "start", "departure", "wait", "time in system"]
        .map(|name| format!("{name}{unit}"));
    let header = ["customer".to_owned()].into_iter().chain(times).collect();
    let record = |(at, visit): (usize, &super::Visit)| {
        let label = trace.labels.get(at).cloned().unwrap_or_else(|| (at + 1).to_string());
        let times = [
            visit.arrival,
            trace.services[at],
            visit.start,
            visit.departure,
            visit.wait(),
            visit.stay(),
        ];
        [label].into_iter().chain(times.map(|time| rounded(time, 12).to_string())).collect()
    };
    csv([header].into_iter().chain(run.visits.iter().enumerate().map(record)))
}
