//! Results with their units.

use crate::model::{Kind, Measure, Queue};
use crate::quantity::{Dimension, Unit};
use crate::text::{rounded, significant};

/// The largest everyday unit of which `seconds` is at least one.
pub(super) fn unit_to_suit(seconds: f64) -> Unit {
    let units = [("h", 3600.0), ("min", 60.0), ("s", 1.0), ("ms", 1e-3), ("µs", 1e-6)];
    let (label, size) =
        units.into_iter().find(|(_, size)| seconds >= size * (1.0 - 1e-9)).unwrap_or(("ns", 1e-9));
    Unit::new(label, size, Dimension::TIME)
}

pub fn friendly_time(seconds: f64) -> String {
    unit_to_suit(seconds).show(seconds, 4)
}

/// What times are counted in, to put in a label.
pub fn time_label(queue: &Queue, time_unit: Option<&Unit>) -> String {
    match time_unit {
        _ if queue.is_slotted() => "slots".into(),
        Some(unit) => unit.label.clone(),
        None => "time units".into(),
    }
}

/// Empty for a plain number, and where the rates have no unit.
pub fn unit_of_measure(measure: Measure, queue: &Queue, time_unit: Option<&Unit>) -> String {
    match (measure.kind(), time_unit) {
        (Kind::Time, _) if queue.is_slotted() => "slots".into(),
        (Kind::Rate, _) if queue.is_slotted() => "/slot".into(),
        (Kind::Time, Some(unit)) => unit.label.clone(),
        (Kind::Rate, Some(unit)) => format!("/{}", unit.label),
        _ => String::new(),
    }
}

/// `value` is in the queue's own unit of time.
pub fn show_measure(
    measure: Measure,
    value: f64,
    queue: &Queue,
    time_unit: Option<&Unit>,
    digits: usize,
) -> String {
    // A ρ that showed as 1 beside a steady state would contradict it.
    let is_share = measure == Measure::Rho || measure.kind() == Kind::Probability;
    let tells_from_one = |digits: &usize| !is_share || rounded(value, *digits) != 1.0;
    let digits = (digits..10).find(tells_from_one).unwrap_or(digits);
    match unit_of_measure(measure, queue, time_unit) {
        label if label.is_empty() => significant(value, digits),
        label => Unit::new(&label, 1.0, Dimension::NONE).show(value, digits),
    }
}
