//! Sizing, and the laws that need no queue.

use queuelab::model::laws::*;
use queuelab::model::{Measure, Query, Sizing, Vary, solve_queue};
use serde_json::{Value, json};

use crate::support::*;

fn size(
    description: Value,
    vary: Vary,
    query: Query,
    limit: f64,
    strict: bool,
) -> Result<f64, String> {
    let sized = Sizing { vary, query, limit, strict }.apply(&queue(description), &solve_queue);
    sized.map(|queue| vary.value_in(&queue).unwrap()).map_err(|error| error.to_string())
}

#[test]
fn sizing_finds_the_cheapest_design() {
    let (blocking, wait) = (Query::Mean(Measure::PBlock), Query::Mean(Measure::Wq));
    let trunk = |load: f64| json!({"model": "M/M/1/1", "lambda": load, "mu": 1});
    assert_eq!(size(trunk(12.0), Vary::Servers, blocking, 0.01, true), Ok(20.0));
    // B(2, 1) is exactly 0.2.
    assert_eq!(size(trunk(1.0), Vary::Servers, blocking, 0.2, false), Ok(2.0));
    assert_eq!(size(trunk(1.0), Vary::Servers, blocking, 0.2, true), Ok(3.0));
    // At ρ = 1/2 blocking is 1/(2^(K+1) − 1).
    assert_eq!(
        size(
            json!({"model": "M/M/1/1", "lambda": 1, "mu": 2}),
            Vary::Capacity,
            blocking,
            1e-3,
            true
        ),
        Ok(9.0)
    );
    let desk = json!({"model": "M/M/1", "lambda": 1, "mu": 1});
    assert_eq!(size(desk.clone(), Vary::Servers, wait, 0.1, true), Ok(3.0));
    assert_eq!(size(desk.clone(), Vary::Servers, Query::WaitOver(1.0), 0.2, false), Ok(2.0));
    assert_close(
        size(desk.clone(), Vary::Lambda, wait, 4.0, false).unwrap(),
        0.8,
        EXACT,
        "the highest load",
    );
    assert_close(
        size(desk, Vary::Mu, Query::Mean(Measure::W), 0.25, false).unwrap(),
        5.0,
        EXACT,
        "the lowest rate",
    );
    let overloaded = json!({"model": "M/M/1/5", "lambda": 2, "mu": 1});
    assert!(
        size(overloaded, Vary::Capacity, blocking, 0.4, true)
            .unwrap_err()
            .contains("cannot be met")
    );
}

#[test]
fn littles_law_gives_the_rest_from_any_one() {
    let means =
        [(Measure::L, 5.0), (Measure::Lq, 25.0 / 6.0), (Measure::W, 1.0), (Measure::Wq, 5.0 / 6.0)];
    for (known, value) in means {
        let found = little(5.0, 6.0, known, value).unwrap();
        means.iter().for_each(|(measure, value)| {
            assert_close(found.get(*measure).unwrap(), *value, EXACT, measure.key())
        });
    }
    assert!(little(5.0, 6.0, Measure::W, 0.1).is_err());
}

#[test]
fn poisson_and_exponential_laws() {
    assert_close(poisson(3, 2.0), 4.0 / 3.0 * (-2f64).exp(), EXACT, "a small count");
    let by_products = (1..=200).fold((-180f64).exp(), |term, k| term * 180.0 / f64::from(k));
    assert_close(poisson(200, 180.0), by_products, EXACT, "a large count");
    assert_close(poisson_tails(1, 2.0).0, 3.0 * (-2f64).exp(), EXACT, "the lower tail");
    assert_close(poisson_tails(0, 1e-12).1, 1e-12, EXACT, "a tiny upper tail");
    assert_close(exponential_tails(1e-9, 1e-3).0, 1e-12, EXACT, "a tiny chance");
}

#[test]
fn delays_multiplexing_and_bounds() {
    let link = LinkDelay::idle(12_000.0, 1e6, 1e6, 2e8);
    assert_close(path_delay(&[link, link]), 0.034, EXACT, "two links");
    let shared = multiplexing(1.0, 2.0, 2).unwrap();
    for (found, expected) in [
        (shared.one_fast_link, 1.0),
        (shared.separate_slices, 2.0),
        (shared.shared_line, 4.0 / 3.0),
    ] {
        assert_close(found, expected, EXACT, "multiplexing");
    }
    assert_eq!(
        (
            window_throughput(8.0, 0.5),
            closed_system_time(12.0, 3.0, 2.0),
            blocking_bound(3.0, 2.0, 3.0)
        ),
        (16.0, 8.0, 0.5)
    );
    for terminals in 1..40 {
        let (least, most) = terminal_bounds(terminals.into(), 10.0, 1.0).throughput;
        // At worst each job waits for all the others; at best for none, until the processor is full.
        let count = f64::from(terminals);
        assert_close(least, count / (10.0 + count), EXACT, "the lower bound");
        assert_close(most, (count / 11.0).min(1.0), EXACT, "the upper bound");
        let exact = number(
            &solved(json!({"model": "M/M/1", "population": terminals, "lambda": 0.1, "mu": 1})),
            "throughput",
        );
        assert!(
            least * (1.0 - EXACT) <= exact && exact <= most * (1.0 + EXACT),
            "{terminals} terminals"
        );
    }
}
