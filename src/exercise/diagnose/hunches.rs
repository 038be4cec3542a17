//! Slips inside a textbook formula. They are rarer than the catalogue's, so each is offered as a guess.

use crate::exercise::solve::{Way, WrongModels};
use crate::model::{Measure, Query, Queue};

/// An id, the way to go wrong, and a clause that says what was done.
pub(super) const HUNCHES: [(&str, Way, &str); 7] = [
    (
        "little-with-service-rate",
        |s, query| little(s, query, |number, queue| number / queue.mu),
        "Little's law is used with the service rate, where it needs the arrival rate",
    ),
    (
        "little-upside-down",
        |s, query| little(s, query, |number, queue| number * queue.lambda),
        "Little's law is used the wrong way round, so that a number present is multiplied by a rate",
    ),
    (
        "whole-customer-in-service",
        |s, query| {
            let servers = s.queue?.servers? as f64;
            let more = s.swapped(query, Measure::L, Measure::Lq).map(|waiting| waiting + servers);
            more.or(s.swapped(query, Measure::Lq, Measure::L).map(|present| present - servers))
        },
        "every server is counted as always busy, though each is idle for some of the time",
    ),
    (
        "rho-for-load",
        |s, query| {
            let queue = s.queue.filter(|_| {
                query != Query::Mean(Measure::Load) && query != Query::Mean(Measure::Rho)
            })?;
            let servers =
                queue.servers.filter(|servers| *servers > 1 && queue.population.is_none())?;
            s.instead(query, Queue { lambda: queue.lambda / servers as f64, ..queue.clone() })
                .filter(|_| {
                    query.measure().is_some_and(|measure| {
                        [Measure::PBlock, Measure::PWait, Measure::P0].contains(&measure)
                    })
                })
        },
        "the load on each server is put where the formula needs the whole offered load",
    ),
    (
        "one-minus-rho",
        |s, query| with_empty(s, query, |_, rho, _| 1.0 - rho),
        r"the chance of an empty system is taken as $1 - \rho$, which holds only for a single server",
    ),
    (
        "sum-too-long",
        |s, query| with_empty(s, query, |empty, _, all_busy| empty / (1.0 + all_busy)),
        "the sum for $p_0$ runs one term too far, so that the state in which every server is just busy counts twice",
    ),
    (
        "sum-from-one",
        |s, query| with_empty(s, query, |empty, _, _| empty / (1.0 - empty)),
        "the sum for $p_0$ leaves out its first term, the 1 for the empty state",
    ),
];

/// A mean time, if it were got from the matching mean number in the wrong way.
fn little(models: &WrongModels, query: Query, time: fn(f64, &Queue) -> f64) -> Option<f64> {
    let number = models.swapped(query, Measure::W, Measure::L).or(models.swapped(
        query,
        Measure::Wq,
        Measure::Lq,
    ))?;
    Some(time(number, models.queue?))
}

/// An M/M/c result, if p₀ were `wrong` of its true value, ρ and the chance of exactly c present.
fn with_empty(models: &WrongModels, query: Query, wrong: fn(f64, f64, f64) -> f64) -> Option<f64> {
    let servers = models.waiting_mmc()?.servers.filter(|servers| *servers > 1)?;
    let (empty, rho) = (models.solution.get(Measure::P0)?, models.solution.get(Measure::Rho)?);
    let used = wrong(empty, rho, models.solution.answer(Query::State(servers))?);
    if query == Query::Mean(Measure::P0) {
        Some(used)
    } else {
        models.with_wait_scaled(query, used / empty, true)
    }
}
