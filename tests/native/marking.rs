use queuelab::api;
use serde_json::{Value, json};

use crate::support::*;

fn mark(exercise: &str, part: &str, answer: &str, earlier: Value) -> Value {
    api::mark(&json!({"exercise": exercise, "part": part, "answer": answer, "earlier": earlier}))
        .unwrap()
}

/// Marks against a file of one or more parts; the last is `x`.
fn mark_file(parts: &str, answer: &str, earlier: Value) -> Value {
    let file = format!(
        "format = 1\nid = 'own'\ntitle = 'Own'\nstory = 'A story.'\ntimeUnit = 'min'\n{parts}"
    );
    api::mark(&json!({"file": file, "part": "x", "answer": answer, "earlier": earlier}))
        .unwrap_or_else(|error| panic!("{file}: {error}"))
}

fn part(id: &str, queue: &str, answer: &str, unit: &str) -> String {
    format!(
        "[[part]]\nid = '{id}'\nask = '?'\nqueue = {{ {queue} }}\nanswer = '{answer}'\nunit = '{unit}'\n"
    )
}

#[test]
fn the_listed_cases() {
    for case in cases("answers").as_array().unwrap() {
        let [exercise, part, answer] =
            ["exercise", "part", "answer"].map(|key| case[key].as_str().unwrap());
        let result = mark(exercise, part, answer, case["earlier"].clone());
        assert_eq!(result["verdict"], case["verdict"], "{case}: {result}");
        assert!(case["diagnosed"].is_null() || result["mistake"].is_string(), "{case}: {result}");
    }
}

#[test]
fn the_edges_of_right() {
    let verdicts = [
        ("fast-food-crowd", "crowd", "correct", "75.75 74.25"),
        ("fast-food-crowd", "crowd", "incorrect", "75.7501 74.2499 76 0 80.0"),
        ("fast-food-crowd", "crowd", "invalid", "80 -75"),
        ("fast-food-register", "faster-time", "correct", "1.4 1.40 83s 0.023h"),
        ("fast-food-register", "faster-time", "incorrect", "1.3 1.41"),
        ("fast-food-register", "faster-time", "invalid", "1"),
        ("mail-order", "wait-three", "correct", "5.5s 0.091"),
        ("mail-order", "wait-two", "incorrect", "0.70 7/10"),
        ("telephone-circuits", "circuits", "correct", "3.0 6/2"),
        ("telephone-circuits", "circuits", "invalid", "3.01 2.5 -3"),
        ("slotted-buffer", "big-loss", "correct", "3.8e-10"),
        ("slotted-buffer", "big-loss", "incorrect", "0 1e-9 0.0"),
        ("slotted-buffer", "big-loss", "invalid", "4e-10 4×10^-10"),
    ];
    for (exercise, part, verdict, answers) in verdicts {
        answers.split(' ').for_each(|answer| {
            assert_eq!(
                mark(exercise, part, answer, Value::Null)["verdict"],
                verdict,
                "{part}: {answer}"
            )
        });
    }
    let own = |tolerance: &str, answer| {
        mark_file(
            &format!("[[part]]\nid = 'x'\nask = '?'\nanswer = '1.234'\ntolerance = '{tolerance}'"),
            answer,
            Value::Null,
        )
    };
    assert_eq!(
        [
            &own("5%", "1.29")["verdict"],
            &own("0.1%", "1.2")["verdict"],
            &own("0.1%", "1.235")["verdict"]
        ],
        ["correct", "incorrect", "correct"]
    );
}

#[test]
fn a_new_problem_gets_its_mistakes_free() {
    let mm1 = "model = 'M/M/1', lambda = '4 /min', mu = '5 /min'";
    let mm2 = "model = 'M/M/2', lambda = '3 /min', mu = '5 /min'";
    let mg1 = "model = 'M/G/1', lambda = '0.5 /min', mu = '1 /min', serviceScv = 4";
    let finite = "model = 'M/M/1/2', lambda = '2 /min', mu = '1 /min'";
    // Each wrong value is worked by hand, the wrong way.
    let mistakes = [
        (mm1, "Wq", "min", "1", "time-for-wait"),
        (mm1, "W", "min", "0.8", "wait-for-time"),
        (mm1, "Lq", "", "4", "system-for-line"),
        (mm1, "L", "", "3.2", "line-for-system"),
        (mm1, "W", "min", "4", "number-for-time"),
        (mm1, "L", "", "1", "time-for-number"),
        (mm1, "Wq", "min", "48", "unit-slip"),
        (mm1, "mu", "/min", "0.2", "reciprocal"),
        (mm1, "pAtLeast(3)", "", "0.4096", "off-by-one"),
        (mm1, "pAtLeast(4)", "", "0.5904", "complement"),
        (mm1, "rho", "", "0.05", "mean-for-rate"),
        (mm2, "W", "min", "0.5", "servers-ignored"),
        (mm2, "W", "min", "1/3.5", "separate-queues"),
        (mm2, "W", "min", "1/7", "one-fast-server"),
        (mm2, "pWait", "", "0.18/1.78", "erlang-b-for-c"),
        ("model = 'M/M/2/2', lambda = 1, mu = 1", "pBlock", "", "1/3", "erlang-c-for-b"),
        (finite, "W", "min", "(10/7)/2", "offered-for-admitted"),
        (mg1, "Wq", "min", "2", "variance-for-second-moment"),
        (mg1, "Wq", "min", "0.5", "squared-mean-for-second-moment"),
        ("model = 'M/D/1', lambda = 0.8, mu = 1", "Wq", "", "4", "exponential-for-general"),
        ("model = 'Geo/Geo/1', lambda = 0.6, mu = 0.8", "L", "", "3", "slotted-ratio"),
        ("model = 'M/M/1', lambda = 5, mu = 5.2", "L", "", "0.96/0.04", "line-for-system"),
        ("model = 'M/M/1', lambda = 13, mu = 14", "L", "", "0.93/0.07", "rounded-early"),
        (
            "model = 'M/M/1/4/4', lambda = 1.2, mu = 2.4",
            "pWait",
            "",
            "19/21",
            "time-average-for-arrivals",
        ),
    ];
    for (queue, answer, unit, typed, mistake) in mistakes {
        let result = mark_file(&part("x", queue, answer, unit), typed, Value::Null);
        assert_eq!(
            (&result["verdict"], &result["mistake"]),
            (&json!("incorrect"), &json!(mistake)),
            "{answer} of {queue}: {typed}"
        );
    }
}

#[test]
fn messages_follow_the_notation() {
    let message = |notation| {
        api::mark(&json!({"exercise": "mail-order", "part": "wait-two", "answer": "2.67", "notation": notation})).unwrap()["message"].to_string()
    };
    assert!(message("or").contains("system, W. The wait Wq ends"), "{}", message("or"));
    assert!(message("networks").contains("system, T. The wait W ends"));
}

#[test]
fn answers_are_carried_with_no_work_for_the_author() {
    let carried = [
        ("fast-food-crowd", "crowd", "100", json!({"time": "20"})),
        ("mail-order", "wait-two", "0.25/0.5", json!({"chance-two": "25%"})),
        // An offered load of 1.5 gives C = 4.5/7.
        ("mail-order", "chance-two", "0.643", json!({"load": "1.5"})),
        ("telephone-circuits", "circuits", "4", json!({"load": "2"})),
        ("telephone-circuits", "blocking", "2/21", json!({"load": "2", "circuits": "4"})),
        ("office-hours", "crowd", "0.83/0.17", json!({"utilisation": "0.83"})),
        ("fast-food-lunch", "time", "60/50", json!({"service-rate": "150"})),
        ("fast-food-lunch", "wait", "4", json!({"time": "4.5"})),
        ("slotted-link", "wait", "5", json!({"queue": "3"})),
        ("seven-customers", "line", "2.5 - 18/19", json!({"utilisation": "18/19", "crowd": "2.5"})),
        ("seven-customers", "wait", "6 - 1/0.5", json!({"service-rate": "0.5", "time": "6"})),
        ("fast-food-lunch", "wait", "5/6 * 4", json!({"time": "4"})),
        ("office-hours", "line", "0.5 * 4", json!({"utilisation": "0.5", "crowd": "4"})),
        ("office-hours", "stand", "0.83^5", json!({"walk-in": "0.17"})),
    ];
    for (exercise, part, answer, earlier) in carried {
        let result = mark(exercise, part, answer, earlier.clone());
        assert_eq!(result["verdict"], "carried", "{exercise} {part}: {result}");
        assert!(earlier.get(result["carriedFrom"][0].as_str().unwrap()).is_some());
        assert_eq!(
            mark(exercise, part, answer, Value::Null)["verdict"],
            "incorrect",
            "{exercise} {part}"
        );
    }
    let queue = "model = 'M/M/2/5', lambda = '3 /min', mu = '2 /min'";
    let rate = "[[part]]\nid = 'rate'\nask = '?'\nanswer = '3 /min * (1 - lost)'\nunit = '/min'\n";
    let parts = part("lost", queue, "pBlock", "")
        + rate
        + &part("line", queue, "Lq", "")
        + &part("x", queue, "Wq", "min");
    assert_eq!(
        mark_file(&parts, "1/2", json!({"lost": "0.2", "rate": "2", "line": "1"}))["verdict"],
        "carried"
    );
    let parts = part("lost", queue, "pBlock", "")
        + &part("crowd", queue, "L", "")
        + &part("x", queue, "W", "min");
    assert_eq!(
        mark_file(&parts, "4/(3*0.8)", json!({"lost": "0.2", "crowd": "4"}))["verdict"],
        "carried"
    );
}

#[test]
fn impossible_trivial_and_later_answers_earn_nothing() {
    let refused = [
        ("fast-food-crowd", "crowd", "0", json!({"time": "0"})),
        ("mail-order", "wait-two", "10", json!({"chance-two": "5"})),
        ("mail-order", "wait-two", "2", json!({"chance-two": "1"})),
        ("mail-order", "wait-three", "0.25", json!({"chance-two": "0.25"})),
        ("fast-food-crowd", "time", "30", json!({"crowd": "150"})),
        ("fast-food-register", "faster-time", "1.67", json!({"service-rate": "4"})),
    ];
    for (exercise, part, answer, earlier) in refused {
        assert_eq!(
            mark(exercise, part, answer, earlier)["verdict"],
            "incorrect",
            "{exercise} {part}"
        );
    }
}

#[test]
fn names_and_choices() {
    let name = |typed| {
        mark_file(
            "[[part]]\nid = 'x'\nask = '?'\nkind = 'kendall'\nanswer = 'M/D/2/{2 + 3}'",
            typed,
            Value::Null,
        )
    };
    assert_eq!(
        [
            &name("m/d/2/5/inf/FIFO")["verdict"],
            &name("M/D/2/3")["verdict"],
            &name("M/D")["verdict"]
        ],
        ["correct", "incorrect", "invalid"]
    );
    assert!(name("M/D/2/3")["message"].as_str().unwrap().contains("capacity"));
    let choices = "[[part]]\nid = 'x'\nask = '?'\nchoice = [{ text = 'Up', say = 'Think again.' }, { text = 'Down', correct = true }]";
    let pick = |typed| mark_file(choices, typed, Value::Null);
    assert_eq!(
        [
            &pick("2")["verdict"],
            &pick("down")["verdict"],
            &pick("3")["verdict"],
            &pick("1")["message"]
        ],
        ["correct", "correct", "invalid", "Think again."]
    );
}

#[test]
fn bad_requests_name_the_cause() {
    let error = |request: Value| api::mark(&request).unwrap_err().to_string();
    assert!(
        error(json!({"exercise": "mail-ordr", "part": "load", "answer": "1"}))
            .contains("Did you mean “mail-order”")
    );
    assert!(
        error(json!({"exercise": "mail-order", "part": "lode", "answer": "1"}))
            .contains("no part “lode”")
    );
    assert!(
        error(json!({"exercise": "mail-order", "part": "load", "answer": "1", "variant": -1}))
            .starts_with("variant")
    );
}

#[test]
fn the_chance_of_waiting_is_told_from_its_neighbours() {
    // In M/M/2 with a = 1, p₂ is 1/6 and ρ is 1/2.
    assert_eq!(
        mark("mail-order", "chance-two", "1/6", Value::Null)["mistake"],
        "one-state-for-tail"
    );
    let message = mark("mail-order", "chance-two", "1/2", Value::Null)["message"].to_string();
    assert!(message.contains("one-server queue at the same ρ"), "{message}");
}
