//! Seeded rubbish for every reader: none may panic or hang, and what they accept must be sound.

use queuelab::api;
use queuelab::exercise::{Progress, audit_variant, read_exercise};
use queuelab::link::Link;
use queuelab::model::Kendall;
use queuelab::quantity::{read_answer, read_unit};
use queuelab::sim::Draws;
use queuelab::text::{Notation, markdown_html};
use serde_json::{Value, json};

use crate::support::*;

const PIECES: &str = "0 1 9 12 1e308 1e-320 99999999999999999999 . , ; : / * ^ - + ( ) [ ] { } ! % = e x min h s per ½ ² ⁻ ⁄ √ ∞ é İ 𝟙 \u{202E} \u{0} \
    \n \t \" ' $ \\ # & ? | _ M D Geo E2 inf FCFS \\frac \\left \\val{ \\begin{aligned} \\\\ arrival gap service [[part]] NaN null";

fn rubbish(draws: &mut Draws, longest: usize) -> String {
    let pieces: Vec<&str> = PIECES.split(' ').chain([" "; 6]).collect();
    (0..below(draws, longest + 1)).map(|_| pieces[below(draws, pieces.len())]).collect()
}

/// `text` with a few stretches replaced by rubbish.
fn damaged(draws: &mut Draws, text: &str) -> Vec<u8> {
    let mut bytes = text.as_bytes().to_vec();
    for _ in 0..=below(draws, 2) {
        let at = below(draws, bytes.len());
        let end = (at + below(draws, 4)).min(bytes.len());
        bytes.splice(at..end, rubbish(draws, 2).into_bytes());
    }
    bytes
}

#[test]
fn answers_names_links_and_markdown() {
    let (mut draws, minutes) = (Draws::new(1), read_unit("min", &[]).unwrap());
    for _ in 0..60_000 {
        let text = rubbish(&mut draws, 9);
        assert!(
            read_answer(&text, &minutes, &[])
                .map_or(true, |reading| reading.quantity.value.is_finite()),
            "{text}"
        );
        if let Ok(name) = Kendall::parse(&format!("M/{text}")) {
            assert_eq!(Kendall::parse(&name.to_string()), Ok(name));
        }
        let link = Link::parse(&text);
        assert_eq!(Link::parse(&link.to_string()).settings, link.settings);
        assert!(
            !markdown_html(&format!("${text}$ {text}"), Notation::default()).contains("<script")
        );
    }
}

#[test]
fn exercise_files() {
    let mut draws = Draws::new(2);
    let files = ["telephone-circuits", "seven-customers", "clinic", "name-the-queue"]
        .map(|id| read(&format!("static/exercises/{id}.toml")));
    let mut accepted = 0;
    for file in files.iter().cycle().take(3000) {
        match read_exercise(&damaged(&mut draws, file)) {
            Ok(exercise) => accepted += usize::from(audit_variant(&exercise, 1).is_empty()),
            Err(error) => assert!(!error.message.is_empty()),
        }
    }
    assert!((100..2900).contains(&accepted), "{accepted} were accepted");
}

#[test]
fn trace_and_progress_files() {
    let (mut draws, progress) = (Draws::new(3), read("tests/released/progress-1.json"));
    for trace in
        ["name,arrival,service (min)\na,9:00,1.5\nb,9:02,3\n", "gaps 2 1 3\nservice 1 3 6 2\n", ""]
            .iter()
            .cycle()
            .take(20_000)
    {
        let bytes = if trace.is_empty() {
            rubbish(&mut draws, 30).into_bytes()
        } else {
            damaged(&mut draws, trace)
        };
        if let Ok(result) = api::read_trace(&bytes, &Value::Null) {
            assert!(number(&result, "W") >= number(&result, "Wq"), "{result}");
        }
        if let Ok(read) = Progress::read(&damaged(&mut draws, &progress)) {
            assert_eq!(Progress::read(read.to_json().as_bytes()), Ok(read));
        }
    }
}

#[test]
fn queue_descriptions() {
    let mut draws = Draws::new(4);
    let models = [
        "M/M/1",
        "M/M/3/7",
        "M/G/2/2",
        "D/M/1",
        "M/E2/1",
        "G/G/2",
        "Geo/Geo/1/3",
        "M/M/inf",
        "M/M/2/inf/5",
        "H2/D/1",
    ];
    let values = [
        json!(1),
        json!(0.5),
        json!(0),
        json!(1e-9),
        json!(1e6),
        json!(3),
        json!([1, 0.5]),
        json!("jockey"),
        json!("random"),
        json!("discouraged"),
        json!([{"share": 1}]),
    ];
    let keys = [
        "lambda",
        "mu",
        "serviceScv",
        "arrivalScv",
        "balk",
        "renegeRate",
        "batch",
        "lines",
        "speeds",
        "classes",
        "serviceTrace",
    ];
    for _ in 0..4000 {
        let mut queue =
            json!({"model": models[below(&mut draws, models.len())], "lambda": 0.5, "mu": 1});
        for _ in 0..below(&mut draws, 4) {
            queue[keys[below(&mut draws, keys.len())]] =
                values[below(&mut draws, values.len())].clone();
        }
        for result in
            [api::solve(&queue, &Value::Null), api::simulate(&queue, &json!({"customers": 300}))]
                .into_iter()
                .flatten()
        {
            // JSON writes what is not finite as null.
            assert!(
                !result.to_string().contains("null") && !result.to_string().contains(":-"),
                "{queue}: {result}"
            );
        }
    }
}
