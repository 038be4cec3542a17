//! Exact results against independent references and formulas worked by hand.

use queuelab::api;
use queuelab::model::{Kendall, Measure, Slotted, full_load_limits};
use serde_json::{Value, json};

use crate::support::*;

fn refusal(queue: Value) -> String {
    api::solve(&queue, &Value::Null).expect_err(&queue.to_string()).to_string()
}

#[test]
fn measures_match_sixty_digit_sums() {
    for case in
        [cases("models"), cases("edge-models")].iter().flat_map(|list| list.as_array().unwrap())
    {
        let result = solved(case["queue"].clone());
        for (key, expected) in case["expected"].as_object().unwrap() {
            assert_close(
                number(&result, key),
                expected.as_f64().unwrap(),
                EXACT,
                &format!("{key} of {}", case["queue"]),
            );
        }
    }
}

#[test]
fn cases_that_break_other_calculators() {
    assert_has(
        &solved(json!({"model": "M/M/740", "lambda": 720, "mu": 1})),
        &[("pWait", 0.349396306197816)],
    );
    assert_has(&solved(json!({"model": "M/M/1/2000", "lambda": 2, "mu": 1})), &[("pBlock", 0.5)]);
    assert_has(
        &solved(json!({"model": "M/M/1/10", "lambda": 1, "mu": 1})),
        &[("L", 5.0), ("admitted", 10.0 / 11.0), ("W", 5.5)],
    );
    let repair = solved(json!({"model": "M/M/1/4/4", "lambda": 1.2, "mu": 2.4}));
    assert_has(
        &repair,
        &[("WqWaiting", 0.75), ("pWait", 15.0 / 19.0), ("utilisation", 19.0 / 21.0)],
    );
}

#[test]
fn unlimited_servers_cannot_also_be_counted() {
    let message = refusal(json!({"model": "M/M/inf", "servers": 1, "lambda": 1, "mu": 2}));
    assert!(message.starts_with("servers") && message.contains('∞'), "{message}");
}

#[test]
fn a_transient_too_large_to_hold_is_refused() {
    let extras = json!({"transient": {"start": 1_000_000, "times": vec![0; 1000]}});
    let error = api::solve(&json!({"model": "M/M/1", "lambda": 1, "mu": 2}), &extras).unwrap_err();
    assert!(error.to_string().contains("a chain this large"), "{error}");
}

#[test]
fn an_overloaded_queue_says_why_and_what_would_do() {
    let message = refusal(json!({"model": "M/M/2", "lambda": 7, "mu": 2}));
    assert!(message.contains("unstable") && message.contains("at least 4 servers"), "{message}");
    assert!(
        refusal(json!({"model": "M/M/3", "lambda": 3, "mu": 1})).contains("at least 4 servers")
    );
    // 3 × 0.1 is a little above 0.3 in doubles.
    assert!(
        refusal(json!({"model": "M/M/3", "lambda": 0.3, "mu": 0.1})).contains("at least 4 servers")
    );
    assert!(refusal(json!({"model": "Geo/Geo/1", "lambda": 0.5, "mu": 0.5})).contains("unstable"));
    assert_has(
        &solved(json!({"model": "D/D/1", "lambda": 1, "mu": 1})),
        &[("Wq", 0.0), ("L", 1.0)],
    );
}

#[test]
fn time_in_system_of_mm2_is_continuous_where_lambda_meets_mu() {
    // At λ = μ = 1 a third wait an exponential time, so P(T > t) = e^-t (1 + t/3).
    for lambda in [1.0, 1.0 + 1e-12, 1.0 - 1e-12] {
        let result = api::solve(
            &json!({"model": "M/M/2", "lambda": lambda, "mu": 1}),
            &json!({"times": [2]}),
        )
        .unwrap();
        assert_has(
            &result,
            &[("pTimeOver/0", (-2f64).exp() * 5.0 / 3.0), ("pWaitOver/0", (-2f64).exp() / 3.0)],
        );
    }
}

#[test]
fn mm1_tails_and_percentiles() {
    let asked = json!({"states": [3, 1000], "times": [4], "percentiles": [0.25, 0.9]});
    let result = api::solve(&json!({"model": "M/M/1", "lambda": 1, "mu": 2}), &asked).unwrap();
    assert_has(
        &result,
        &[
            ("p/0", 0.0625),
            ("pAtLeast/0", 0.125),
            ("pAtLeast/1", 0.5f64.powi(1000)),
            ("LqNonEmpty", 2.0),
        ],
    );
    assert_has(
        &result,
        &[
            ("pTimeOver/0", (-4f64).exp()),
            ("timePercentile/1", 10f64.ln()),
            ("waitPercentile/0", 0.0),
            ("waitPercentile/1", 5f64.ln()),
        ],
    );
}

#[test]
fn self_service_and_discouraged_arrivals_are_poisson() {
    for queue in [
        json!({"model": "M/G/inf", "lambda": 6, "mu": 2}),
        json!({"model": "M/M/1", "lambda": 6, "mu": 2, "balk": "discouraged"}),
    ] {
        assert_has(
            &api::solve(&queue, &json!({"states": [2]})).unwrap(),
            &[("L", 3.0), ("p/0", 4.5 * (-3f64).exp())],
        );
    }
    assert_has(
        &solved(json!({"model": "M/M/∞", "lambda": 1e12, "mu": 1e-9})),
        &[("L", 1e21), ("W", 1e9)],
    );
}

#[test]
fn a_chain_of_ones_own() {
    // Weights 1, 2, 1.
    let chain = json!({"model": "birth-death", "births": [6, 1.5], "deaths": [3, 3]});
    assert_has(
        &api::solve(&chain, &json!({"states": [1]})).unwrap(),
        &[("p0", 0.25), ("p/0", 0.5), ("L", 1.0), ("throughput", 2.25)],
    );
    assert_has(
        &solved(json!({"model": "birth-death", "births": [3], "deaths": [4], "beyond": "repeat"})),
        &[("L", 3.0)],
    );
    // Two equal peaks with a valley far too deep for a double between them.
    let [births, deaths] = [[1e-9, 1e9], [1e9, 1e-9]]
        .map(|[first, second]| [vec![first; 40], vec![second; 40]].concat());
    assert_has(
        &solved(json!({"model": "birth-death", "births": births, "deaths": deaths})),
        &[("p0", 0.5), ("L", 40.0)],
    );
}

#[test]
fn mg1_takes_every_service_law() {
    let wait = |mut queue: Value| {
        (queue["lambda"], queue["mu"]) = (json!(0.5), json!(1));
        number(&solved(queue), "Wq")
    };
    // Wq = E[S²]/2 at these rates.
    let branches = json!([{"probability": 0.75, "mean": 1}, {"probability": 0.25, "mean": 5}]);
    assert_close(wait(json!({"model": "M/H2/1", "serviceBranches": branches})), 1.75, EXACT, "H2");
    assert_close(wait(json!({"model": "M/H2/1", "serviceScv": 9})), 5.0, EXACT, "fitted H2");
    assert_close(
        wait(
            json!({"model": "M/PH/1", "servicePh": {"start": [1, 0], "generator": [[-7, 7], [0, -7]]}}),
        ),
        0.75,
        EXACT,
        "PH",
    );
    assert_close(wait(json!({"model": "M/Ek/1", "servicePhases": 4})), 0.625, EXACT, "Ek");
    assert_close(wait(json!({"model": "M/G/1", "serviceSecondMoment": 3})), 1.5, EXACT, "moments");
    assert_close(
        wait(json!({"model": "M/G/1", "serviceLaw": "uniform"})),
        2.0 / 3.0,
        EXACT,
        "uniform",
    );
}

#[test]
fn the_law_of_mg1_has_the_textbook_terms_and_mean() {
    let states: Vec<usize> = (0..1000).collect();
    let law = |queue: &Value| api::solve(queue, &json!({"states": states})).unwrap();
    let rho: f64 = 0.8;
    let md1 = law(&json!({"model": "M/D/1", "lambda": rho, "mu": 1}));
    assert_has(
        &md1,
        &[
            ("p/1", 0.2 * rho.exp_m1()),
            ("p/2", 0.2 * ((2.0 * rho).exp() - rho.exp() * (1.0 + rho))),
        ],
    );
    let ph = json!({"start": [0.6, 0.4], "generator": [[-3, 1], [0.5, -1]]});
    for queue in [
        json!({"model": "M/E3/1"}),
        json!({"model": "M/H2/1", "serviceScv": 3}),
        json!({"model": "M/PH/1", "servicePh": ph}),
    ] {
        let mut queue = queue;
        (queue["lambda"], queue["mu"]) = (json!(rho), json!(1));
        let result = law(&queue);
        let mean = states.iter().map(|n| *n as f64 * number(&result, &format!("p/{n}"))).sum();
        assert_has(&result, &[("L", mean), ("p/0", 0.2)]);
    }
}

#[test]
fn priorities_follow_cobham() {
    // R = (0.2·2 + 0.1·32)/2 = 1.8, with loads 0.2 and 0.4.
    let result = solved(
        json!({"model": "M/M/1/PR", "classes": [{"lambda": 0.2, "mu": 1}, {"lambda": 0.1, "mu": 0.25}]}),
    );
    assert_has(
        &result,
        &[
            ("classes/0/Wq", 2.25),
            ("classes/1/Wq", 5.625),
            ("classes/1/W", 9.625),
            ("Wq", 3.375),
            ("L", 1.6125),
        ],
    );
    // R = C/(cμ) = 1/6.
    let result = solved(
        json!({"model": "M/M/2", "lambda": 1, "mu": 1, "classes": [{"share": 0.5}, {"share": 0.5}]}),
    );
    assert_has(
        &result,
        &[("classes/0/Wq", 2.0 / 9.0), ("classes/1/Wq", 4.0 / 9.0), ("Wq", 1.0 / 3.0)],
    );
}

#[test]
fn approximations_are_labelled() {
    let kingman = solved(
        json!({"model": "G/G/1", "lambda": 0.8, "mu": 1, "arrivalScv": 2, "serviceScv": 0.5}),
    );
    assert_has(&kingman, &[("Wq", 5.0)]);
    let allen = solved(json!({"model": "M/D/2", "lambda": 1, "mu": 1}));
    assert_has(&allen, &[("Wq", 1.0 / 6.0)]);
    assert_eq!(
        (&kingman["approximation"], &allen["approximation"]),
        (&json!("Kingman"), &json!("Allen–Cunneen"))
    );
    assert!(
        solved(json!({"model": "M/D/1", "lambda": 0.5, "mu": 1})).get("approximation").is_none()
    );
    assert!(refusal(json!({"model": "M/D/1/5", "lambda": 1, "mu": 1})).contains("simulator"));
}

#[test]
fn a_jackson_network_with_feedback() {
    // Both stages carry 1/(1 − 0.5) = 2.
    let stages = json!([{"model": "M/M/1", "lambda": 1, "mu": 3}, {"model": "M/M/2", "mu": 2}]);
    let result =
        solved(json!({"model": "network", "stages": stages, "routing": [[0, 1], [0.5, 0]]}));
    assert_has(
        &result,
        &[("stages/0/L", 2.0), ("stages/1/L", 4.0 / 3.0), ("W", 10.0 / 3.0), ("throughput", 1.0)],
    );
    assert!(
        refusal(json!({"model": "network", "stages": stages, "routing": [[0, 1], [0.7, 0]]}))
            .starts_with("Stage 1: The queue is unstable")
    );
    assert!(
        refusal(json!({"model": "network", "stages": stages, "routing": [[0, 1], [1, 0]]}))
            .contains("never leave")
    );
}

#[test]
fn slotted_matrix_and_full_load() {
    let buffer = queue(json!({"model": "Geo/Geo/1/4", "lambda": 0.6, "mu": 0.8}));
    let (matrix, law) = (
        Slotted::of(&buffer).unwrap(),
        queuelab::model::solve_queue(&buffer).unwrap().distribution.unwrap(),
    );
    for state in 0..=4 {
        assert_close((0..=4).map(|to| matrix.transition(to, state)).sum(), 1.0, EXACT, "a column");
        assert_close(
            (0..=4).map(|from| matrix.transition(state, from) * law.probability(from)).sum(),
            law.probability(state),
            EXACT,
            "Ps = s",
        );
    }
    let limits = full_load_limits(&buffer).unwrap();
    for (measure, value) in [
        (Measure::Throughput, 0.8),
        (Measure::Efficiency, 0.8),
        (Measure::PBlock, 0.2),
        (Measure::L, 4.0),
        (Measure::W, 5.0),
    ] {
        assert_close(limits.get(measure).unwrap(), value, EXACT, measure.key());
    }
    assert_has(
        &solved(json!({"model": "Geo/Geo/1", "lambda": 1, "mu": 1})),
        &[("L", 0.0), ("throughput", 1.0)],
    );
}

#[test]
fn transients_match_closed_forms() {
    let at = |queue: Value, start: usize, time: f64| {
        api::solve(&queue, &json!({"transient": {"start": start, "times": [0, time]}})).unwrap()
    };
    let two_states = at(json!({"model": "M/M/1/1", "lambda": 2, "mu": 3}), 1, 0.3);
    assert_has(
        &two_states,
        &[("transient/0/1", 1.0), ("transient/1/1", 0.4 + 0.6 * (-1.5f64).exp())],
    );
    let mean = 4.0 * (1.0 - (-0.5f64).exp());
    assert_has(
        &at(json!({"model": "M/M/inf", "lambda": 4, "mu": 1}), 0, 0.5),
        &[("transient/1/2", (-mean).exp() * mean * mean / 2.0)],
    );
    assert_has(
        &at(json!({"model": "M/M/1", "lambda": 1, "mu": 2}), 9, 400.0),
        &[("transient/1/3", 0.0625)],
    );
    assert_has(
        &at(json!({"model": "Geo/Geo/1/4", "lambda": 0.6, "mu": 0.8}), 0, 2.0),
        &[("transient/1/2", 0.0144)],
    );
}

#[test]
fn bad_values_name_their_field() {
    let faults = [
        ("lambda", json!(0)),
        ("lambda", json!(-1)),
        ("lambda", json!("NaN")),
        ("lambda", json!(2e12)),
        ("mu", json!(1e-10)),
        ("mu", Value::Null),
        ("renegeRate", json!(-1)),
        ("balk", json!(2)),
        ("serviceScv", json!(3)),
        ("servers", json!(2)),
        ("batch", json!(1.5)),
        ("lamda", json!(1)),
        ("lines", json!("two")),
        ("model", json!("M/X/1")),
        ("model", json!(5)),
    ];
    for (key, value) in faults {
        let mut queue = json!({"model": "M/M/1", "lambda": 1, "mu": 2});
        queue[key] = value;
        assert!(refusal(queue.clone()).starts_with(key), "{queue}");
    }
    for (model, field) in [
        ("M/M/0", "servers"),
        ("M/M/100001", "servers"),
        ("M/M/1/1000001", "capacity"),
        ("M/M/3/2", "capacity"),
        ("M/M/c", "servers"),
        ("M/G/1", "serviceScv"),
        ("Geo/Geo/1", "mu"),
    ] {
        assert!(
            refusal(json!({"model": model, "lambda": 1, "mu": 2})).starts_with(field),
            "{model}"
        );
    }
}

#[test]
fn kendall_names_in_every_spelling() {
    let spellings = [
        ("m/m/1", "M/M/1"),
        (" M / M / 2 / 10 ", "M/M/2/10"),
        ("GI/g/INF", "G/G/∞"),
        ("M/E_3/1/∞/∞/fifo", "M/E3/1/FCFS"),
        ("m/h₂/1/siro", "M/H2/1/RSS"),
        ("M/M/m/m", "M/M/m/m"),
        ("geo/GEO/1/B", "Geo/Geo/1/B"),
        ("M/M/1/inf/5/LIFO", "M/M/1/∞/5/LCFS"),
        ("M/M/1/GD/4/4", "M/M/1/4/4/GD"),
        ("Ｍ／Ｄ／１", "M/D/1"),
        ("ph/ek/c/K/pr", "PH/Ek/c/K/PR"),
    ];
    for (typed, name) in spellings {
        assert_eq!(Kendall::parse(typed).unwrap().to_string(), name);
    }
    assert_eq!(
        Kendall::parse("M/D/3/3").unwrap().in_words(),
        "Poisson arrivals, constant service times, 3 servers, no room to wait."
    );
    assert_has(
        &solved(json!({"model": "M/M/m/m", "servers": 3, "lambda": 1, "mu": 1})),
        &[("pBlock", 0.0625)],
    );
}
