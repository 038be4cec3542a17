//! Follows a chain of equals signs with the student's own values.

use super::pieces::as_result;
use super::sheet::Sheet;
use super::side::Side;
use super::span::{Span, span_of};
use super::step::Value;
use crate::quantity::{Dimension, Expr};

/// Sides may differ by this share beyond their rounding, as when a constant is cut short.
pub const SLACK: f64 = 0.002;

/// One reading of a side: its value as typed, what that stands for, and the reading.
type Way<'s> = (Span, Span, &'s Expr);

fn worked<'s>(sheet: &Sheet, side: &'s Side) -> Vec<Way<'s>> {
    let at = sheet.steps.len();
    let has_units =
        side.lone().is_none() && side.literals.iter().any(|literal| literal.unit.is_some());
    let ways =
        side.readings.iter().flat_map(|reading| [false, true].map(|in_base| (reading, in_base)));
    let work = |(reading, in_base): (&'s Expr, bool)| {
        let size = |name: &str| {
            let unit = match side.literal(name) {
                Some(literal) => literal.unit.as_ref(),
                None => sheet.named(name, at).and_then(|(_, value)| value.unit.as_ref()),
            };
            unit.filter(|unit| in_base && unit.dimension() != Dimension::NONE)
                .map_or(1.0, |unit| unit.size.value)
        };
        let reach = |name: &str| Some(sheet.leaf(side, name, at)?.0.times(size(name)));
        let typed = |name: &str| {
            let (meant, own) =
                (reach(name)?, side.literal(name).map(|literal| sheet.as_input(literal)));
            let own = own
                .or_else(|| Some(Span::exact(sheet.named(name, at)?.1.shown)))
                .map_or(meant, |own| own.times(size(name)));
            // A percentage has been scaled already.
            if (own.middle() / meant.middle() - 1.0).abs() > 0.5 {
                Some(meant)
            } else {
                Span::hull([own.low, own.high, meant.low, meant.high])
            }
        };
        let typed = side
            .lone()
            .map(|literal| as_result(literal.numeral))
            .or_else(|| span_of(reading, &typed))?;
        Some((typed, span_of(reading, &reach)?, reading))
    };
    ways.filter(|(_, in_base)| !in_base || has_units || !side.symbols().is_empty())
        .filter_map(work)
        .collect()
}

/// The factors by which the number on one side may differ from that on the next.
fn factors(sheet: &Sheet, from: &Side, to: &Side) -> Vec<f64> {
    if let (Some(_), Some(from), Some(to)) = (from.lone().and(to.lone()), &from.unit, &to.unit)
        && from.dimension() == to.dimension()
    {
        return vec![from.size.value / to.size.value];
    }
    let written = [from, to]
        .into_iter()
        .flat_map(|side| side.literals.iter().map(|literal| &literal.unit).chain([&side.unit]))
        .flatten();
    let sizes = written.flat_map(|unit| [unit.size.value, 1.0 / unit.size.value]);
    sheet.facts.scales.conversions.iter().copied().chain(sizes).collect()
}

/// The value that a chain of sides ends in.
pub fn follow(sheet: &Sheet, sides: &[Side]) -> Option<Value> {
    let mut value = None::<Value>;
    let mut last: Option<(&Side, Vec<Way>)> = None;
    for (at, side) in sides.iter().enumerate() {
        let ways = worked(sheet, side);
        let Some(&(typed, reach, reading)) = ways.first() else { continue };
        let shown = side.lone().map_or(typed.middle(), |literal| literal.numeral.value);
        let mut next = Value {
            shown,
            reach,
            unit: side.unit.clone(),
            source: (at, reading.clone()),
            slip: None,
            misfilled: None,
        };
        if let (Some((before, its_ways)), Some(earlier)) = (&last, value) {
            let agreed = factors(sheet, before, side).into_iter().find_map(|factor| {
                let agrees = |from: &Span| {
                    ways.iter().any(|(to, ..)| from.times(factor).widened(SLACK).meets(*to))
                };
                its_ways.iter().position(|(from, ..)| agrees(from)).map(|way| (way, factor))
            });
            (next.slip, next.misfilled) = (earlier.slip, earlier.misfilled);
            match agreed {
                Some((way, factor)) if side.lone().is_some() => {
                    let (_, reach, reading) = its_ways[way];
                    let is_first = way == 0 || before.lone().is_some();
                    next.reach = if is_first { earlier.reach } else { reach }.times(factor);
                    next.source =
                        if is_first { earlier.source } else { (earlier.source.0, reading.clone()) };
                    next.unit = next
                        .unit
                        .or(earlier.unit.filter(|_| factor == 1.0 && before.lone().is_some()));
                }
                Some((0, factor))
                    if earlier.reach.looseness() < reach.looseness()
                        && earlier.reach.times(factor).meets(reach) =>
                {
                    next.reach = earlier.reach.times(factor);
                }
                Some(_) => {}
                None => {
                    // Some write "2 × 3 = 6 + 1 = 7", meaning one step and then another.
                    let goes_on = side.lone().is_none()
                        && side
                            .literals
                            .first()
                            .is_some_and(|first| as_result(first.numeral).meets(its_ways[0].0));
                    let is_numeric = [before, side].iter().all(|side| side.symbols().is_empty());
                    let is_other_kind = before
                        .unit
                        .as_ref()
                        .zip(side.unit.as_ref())
                        .is_some_and(|(a, b)| a.dimension() != b.dimension());
                    let is_gloss = before.lone().is_some()
                        && (is_other_kind || before.unit.is_none() != side.unit.is_none());
                    if is_numeric && !goes_on && !is_gloss {
                        next.slip = Some(earlier.reach.middle() / reach.middle());
                        next.source = earlier.source;
                    } else if !is_numeric {
                        next.misfilled = Some(earlier.reach.middle() / reach.middle());
                    }
                }
            }
        }
        (value, last) = (Some(next), Some((side, ways)));
    }
    value
}
