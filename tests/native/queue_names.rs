//! Names beyond plain Kendall: batches, impatience and Taha's brackets.

use queuelab::api;
use queuelab::lab::Design;
use queuelab::link::Link;
use queuelab::model::{Batch, Kendall};
use serde_json::json;

use crate::support::*;

#[test]
fn tahas_form_is_the_same_name() {
    for (taha, usual) in [
        ("(M/D/1):(FCFS/∞/∞)", "M/D/1/FCFS"),
        ("(M/M/c) : (GD/N/inf)", "M/M/c/N/GD"),
        ("(M/M/2):(SIRO/5/5)", "M/M/2/5/5/RSS"),
        ("(M/M/1:LCFS/4/∞)", "M/M/1/4/LCFS"),
    ] {
        assert_eq!(Kendall::parse(taha).unwrap().to_string(), usual);
    }
    assert_has(
        &solved(json!({"model": "(M/D/1):(FCFS/∞/∞)", "lambda": 0.5, "mu": 1})),
        &[("Wq", 0.5)],
    );
}

#[test]
fn a_raised_mark_means_batches() {
    for model in [
        "M^X/M/1",
        "M^[X]/M/1",
        "M^{X}/M/1",
        "M[X]/M/1",
        "MX/M/1",
        "Mˣ/M/1",
        "M^3/M/1",
        "M³/M/1",
        "(M^X/M/1):(FCFS/∞/∞)",
    ] {
        assert_eq!(
            queue(json!({"model": model, "lambda": 0.1, "mu": 1, "batch": 3})).batch,
            Batch::Fixed(3),
            "{model}"
        );
    }
    // With batches of b, L = ρ(b + 1)/(2(1 − ρ)).
    let run = api::simulate(
        &json!({"model": "M^3/M/1", "lambda": 0.2, "mu": 1}),
        &json!({"customers": 600_000}),
    )
    .unwrap();
    assert_close(number(&run, "L/mean"), 3.0, 0.03, "L");
}

#[test]
fn plus_m_means_exponential_patience() {
    // Where patience and service have one mean, the count is Poisson.
    for model in ["M/M/2+M", "M/M/c + M", "M/M/2+M/FCFS", "M/M/2/∞+M"] {
        let result =
            solved(json!({"model": model, "servers": 2, "lambda": 3, "mu": 1, "renegeRate": 1}));
        assert_has(&result, &[("L", 3.0), ("p0", (-3f64).exp())]);
    }
}

#[test]
fn the_lab_asks_for_what_the_name_speaks_of() {
    for (model, key) in
        [("M^X/M/2", "batch"), ("M/M/2%2BM", "renegeRate"), ("M/M/2+M", "renegeRate")]
    {
        let design = Design::read(&Link::parse(&format!("#/lab?model={model}")));
        assert!(design.system.is_ok() && !design.field(key).unwrap().spec.further, "{model}");
        let edited = Design::read(&design.edited(design.field("servers").unwrap(), "3"));
        assert!(!edited.field(key).unwrap().spec.further, "{model}");
    }
}

#[test]
fn the_marks_count_in_an_answer() {
    for (key, typed, verdict) in [
        ("M/M/2+M", "m/m/2 + m", "correct"),
        ("M/M/2+M", "M/M/2", "incorrect"),
        ("M/M/2", "M/M/2+M", "incorrect"),
        ("M^X/M/1", "M[X]/M/1", "correct"),
        ("M^X/M/1", "M/M/1", "incorrect"),
        ("M/D/1", "(M/D/1):(FCFS/∞/∞)", "correct"),
    ] {
        let file = format!(
            "format = 1\nid = 'n'\ntitle = 'N'\nstory = 'S'\n[[part]]\nid = 'x'\nask = '?'\nkind = 'kendall'\nanswer = '{key}'"
        );
        assert_eq!(
            api::mark(&json!({"file": file, "part": "x", "answer": typed})).unwrap()["verdict"],
            verdict,
            "{typed}"
        );
    }
}
