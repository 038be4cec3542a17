//! What must hold for any queue, on seeded random ones.

use queuelab::model::{Balking, Chain, Measure, Measure::*, Queue, Solution, solve_queue, working};
use queuelab::sim::Draws;
use queuelab::text::{Notation, Placement, mathml};
use serde_json::json;

use crate::support::*;

fn random_queues(count: usize) -> impl Iterator<Item = Queue> {
    let mut draws = Draws::new(7);
    let all = std::iter::repeat_with(move || {
        let (servers, mu) =
            (log_uniform(&mut draws, 1.0, 60.0) as usize, log_uniform(&mut draws, 1e-6, 1e9));
        let mut queue =
            Queue::markov(mu * servers as f64 * log_uniform(&mut draws, 0.1, 3.0), mu, servers);
        queue.capacity =
            (draws.uniform() < 0.5).then(|| servers + below(&mut draws, 3) * below(&mut draws, 40));
        match below(&mut draws, 6) {
            0 => queue.renege_rate = mu * log_uniform(&mut draws, 0.1, 10.0),
            1 => queue.balking = Balking::RatherThanWait(draws.uniform()),
            2 => {
                (queue.population, queue.lambda) =
                    (Some(1 + below(&mut draws, 100)), queue.lambda / 50.0)
            }
            _ => {}
        }
        queue
    });
    all.filter(|queue| queue.check_stable().is_ok()).take(count)
}

#[track_caller]
fn get(solution: &Solution, measure: Measure) -> f64 {
    solution.get(measure).unwrap_or_else(|| panic!("there is no {measure:?}"))
}

#[test]
fn littles_law_sums_and_flows_hold() {
    let mut cuts = 0;
    for queue in random_queues(1500) {
        let (solution, chain, what) =
            (solve_queue(&queue).unwrap(), Chain::of(&queue).unwrap(), format!("{queue:?}"));
        let law = solution.distribution.as_ref().unwrap();
        let admitted = solution.get(Admitted).unwrap_or(get(&solution, Throughput));
        assert_close(get(&solution, L), admitted * get(&solution, W), EXACT, &what);
        assert_close(get(&solution, Lq), admitted * get(&solution, Wq), EXACT, &what);
        assert_close(
            get(&solution, L),
            get(&solution, Lq) + get(&solution, Throughput) / queue.mu,
            EXACT,
            &what,
        );
        assert_close(
            admitted,
            get(&solution, Throughput) + queue.renege_rate * get(&solution, Lq),
            EXACT,
            &what,
        );
        assert_close(
            (0..90).map(|n| law.probability(n)).sum::<f64>() + law.at_least(90),
            1.0,
            EXACT,
            &what,
        );
        // The solver gets its times by Little's law, so the counts need a check of their own.
        if let Some(capacity) = queue.capacity {
            let mean_over = |floor: usize| {
                (floor..=capacity).map(|n| (n - floor) as f64 * law.probability(n)).sum()
            };
            assert_close(get(&solution, L), mean_over(0), EXACT, &what);
            assert_close(get(&solution, Lq), mean_over(queue.servers.unwrap()), EXACT, &what);
        }
        for n in (0..90).filter(|n| law.probability(n + 1) > 1e-290) {
            cuts += 1;
            assert_close(
                law.probability(n) * chain.birth(n),
                law.probability(n + 1) * chain.death(n + 1),
                EXACT,
                &what,
            );
        }
    }
    assert!(cuts > 15_000, "only {cuts} cuts were balanced");
}

#[test]
fn special_cases_agree() {
    let mut draws = Draws::new(8);
    for _ in 0..200 {
        let (lambda, servers) = (0.05 + 0.9 * draws.uniform(), 1 + below(&mut draws, 30));
        let mean = |mut queue: serde_json::Value, key| {
            (queue["lambda"], queue["mu"]) = (json!(lambda), json!(1));
            number(&solved(queue), key)
        };
        for same in [
            json!({"model": "M/M/1/2000"}),
            json!({"model": "M/G/1", "serviceScv": 1}),
            json!({"model": "M/E1/1"}),
        ] {
            assert_close(mean(same, "L"), lambda / (1.0 - lambda), EXACT, "M/M/1");
        }
        assert_close(
            mean(json!({"model": "M/D/1"}), "Wq") * 2.0,
            mean(json!({"model": "M/M/1"}), "Wq"),
            EXACT,
            "M/D/1",
        );
        // Giving up at the service rate is as good as being served.
        assert_close(
            mean(json!({"model": "M/M/c", "servers": servers, "renegeRate": 1}), "L"),
            lambda,
            EXACT,
            "Erlang A",
        );
        let erlang_b = (1..=servers).fold(1.0, |b, c| lambda * b / (c as f64 + lambda * b));
        assert_close(
            mean(json!({"model": "M/D/c/c", "servers": servers}), "pBlock"),
            erlang_b,
            EXACT,
            "Erlang B",
        );
        let erlang_c = erlang_b / (1.0 - lambda / servers as f64 * (1.0 - erlang_b));
        assert_close(
            mean(json!({"model": "M/M/c", "servers": servers}), "pWait"),
            erlang_c,
            EXACT,
            "Erlang C",
        );
    }
}

#[test]
fn more_load_is_worse_and_more_servers_better() {
    let mut above_zero = 0;
    for queue in random_queues(500) {
        let base = solve_queue(&queue).unwrap();
        let lighter = solve_queue(&Queue { lambda: queue.lambda * 0.9, ..queue.clone() }).unwrap();
        let larger = Queue {
            servers: queue.servers.map(|c| c + 1),
            capacity: queue.capacity.map(|k| k + 1),
            ..queue.clone()
        };
        for measure in [Lq].into_iter().chain(queue.capacity.map(|_| PBlock)) {
            // Only what is already nothing may stay as it is.
            let is_better = |other: &Solution| {
                let (after, before) = (get(other, measure), get(&base, measure));
                after < before || (after == 0.0 && before == 0.0)
            };
            assert!(is_better(&lighter), "{measure:?} of {queue:?}");
            above_zero += usize::from(get(&base, measure) > 0.0);
            let patient = queue.renege_rate <= queue.mu && queue.balking == Balking::Never;
            assert!(
                !patient || is_better(&solve_queue(&larger).unwrap()),
                "{measure:?} of {larger:?}"
            );
        }
    }
    assert!(above_zero > 400, "only {above_zero} results could have improved");
}

#[test]
fn the_formulas_shown_give_the_results_shown() {
    let others = [
        json!({"model": "M/D/1", "lambda": 0.8, "mu": 1}),
        json!({"model": "M/M/inf", "lambda": 3, "mu": 1}),
        json!({"model": "E2/H2/3", "serviceScv": 3, "lambda": 2, "mu": 1}),
        json!({"model": "D/M/1", "lambda": 0.5, "mu": 1}),
        json!({"model": "E2/M/1", "lambda": 0.5, "mu": 1}),
        json!({"model": "M/M/1/7", "lambda": 1, "mu": 1}),
        json!({"model": "Geo/Geo/1", "lambda": 0.6, "mu": 0.8}),
        json!({"model": "Geo/Geo/1/5", "lambda": 0.9, "mu": 0.8}),
        json!({"model": "M/M/1", "classes": [{"lambda": 0.2, "mu": 1}, {"lambda": 0.1, "mu": 0.25}]}),
        json!({"model": "M/M/1", "lambda": 1, "mu": 1, "speeds": [1, 2]}),
        json!({"model": "M/D/4/4", "lambda": 2, "mu": 1}),
        json!({"model": "birth-death", "births": [6, 1.5], "deaths": [3, 3]}),
    ];
    for queue in random_queues(150).chain(others.map(queue)) {
        let solution = solve_queue(&queue).unwrap();
        assert!(solution.get(L).is_some() && solution.get(W).is_some(), "{queue:?}");
        for (measure, value) in solution.measures.iter() {
            let shown = working(&queue, &solution, measure).unwrap();
            let lost_in_subtraction = value < 1e-6 && measure == PBalk;
            let Some((numbers, computed)) = shown.numbers else {
                assert!(
                    lost_in_subtraction,
                    "{measure:?} = {value} is not {} for {queue:?}",
                    shown.symbols
                );
                continue;
            };
            assert_close(computed, value, 1e-6, &shown.symbols);
            for notation in Notation::ALL {
                mathml(
                    &format!("{} = {} = {numbers}", measure.symbol(Some(&queue)), shown.symbols),
                    notation,
                    Placement::Block,
                )
                .unwrap();
            }
        }
    }
}
