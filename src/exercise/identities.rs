//! Carries an answer along any one-step textbook identity, whichever route the author took.
//!
//! A part is matched to a queue's quantity by its value, so this needs nothing from the file.

use super::Problem;
use super::budget::Budget;
use super::carry::Carried;
use super::names::{Binding, Names};
use crate::quantity::{Quantity, Scope, evaluate, read_formula};

/// A quantity, and ways to get it. One is used only for a queue in which it holds.
#[rustfmt::skip]
const IDENTITIES: [(&str, &[&str]); 4] = [
    ("L", &["lambda * W", "throughput * W", "Lq + rho", "Lq + load", "Lq + throughput / mu"]),
    ("Lq", &["lambda * Wq", "throughput * Wq", "L - rho", "L - load", "L - throughput / mu", "rho * L"]),
    ("W", &["L / lambda", "L / throughput", "Wq + 1 / mu"]),
    ("Wq", &["Lq / lambda", "Lq / throughput", "W - 1 / mu", "rho * W", "L / mu"]),
];

fn same(a: Quantity, b: Quantity) -> bool {
    a.dimension == b.dimension && (a.value - b.value).abs() <= 1e-9 * b.value.abs()
}

impl Problem {
    fn quantity_of(&self, part: usize) -> Option<Quantity> {
        Some(Quantity::new(self.key(part).number()?, self.exercise.parts[part].unit.dimension()))
    }

    pub(super) fn carried_by_identities(
        &self,
        index: usize,
        earlier: &[(usize, f64)],
        budget: &Budget,
    ) -> Vec<Carried> {
        let latest =
            self.outcomes[..=index].iter().rev().find_map(|outcome| outcome.solved.as_ref());
        let (Some(solved), Some(right)) = (latest, self.quantity_of(index)) else {
            return Vec::new();
        };
        let names =
            Names { solved: Some(solved), ..Names::new(&[], &self.exercise.time_unit, budget) };
        let exact = |name: &str| names.value(name, &[])?.ok();
        let is_about_it = |part: usize| {
            self.outcomes[part]
                .solved
                .as_ref()
                .is_none_or(|own| own.description == solved.description)
        };
        let own_value = |name: &str| {
            let stands_for = |(part, _): &&(usize, f64)| {
                is_about_it(*part)
                    && self.quantity_of(*part).zip(exact(name)).is_some_and(|(a, b)| same(a, b))
            };
            let (part, value) = earlier.iter().rev().find(stands_for)?;
            Some((
                *part,
                Binding::result(name, Quantity::new(*value, exact(name)?.dimension), None),
            ))
        };
        let ways = IDENTITIES
            .iter()
            .filter(|(name, _)| exact(name).is_some_and(|value| same(value, right)))
            .flat_map(|(_, ways)| *ways);
        let holding = ways
            .filter_map(|way| read_formula(way).ok())
            .filter(|way| evaluate(way, &names).is_ok_and(|value| same(value, right)));
        let mut carried = Vec::new();
        for way in holding {
            let own: Vec<(usize, Binding)> =
                way.names().into_iter().filter_map(own_value).collect();
            // Each of the student's values alone, and then all of them.
            for used in own.chunks(1).chain((own.len() > 1).then_some(&own[..])) {
                let (parts, locals): (Vec<usize>, Vec<Binding>) = used.iter().cloned().unzip();
                carried.extend(
                    evaluate(&way, &Names { locals: &locals, ..names })
                        .map(|found| (parts, found.value)),
                );
            }
        }
        carried
    }
}
