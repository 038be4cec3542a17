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

/// What markup and links are made of, and the places in Markdown and LaTeX where they might get through.
const MARKUP: &str = "<script> </script> <img\tsrc=x\tonerror=x> <a\thref=x> <!-- <javascript:x> < > & &lt; \" \
    [a](javascript:x) [a](#/lab) ![a](https://example.org/a.png) [ ]( ) ` ``` \n \n\n $ $$ { } ^ x 1 \
    \\text{ \\operatorname{ \\color{ \\not \\text{<script>} \\operatorname{<script>}";

/// What follows the arrivals in a Kendall name.
const NAME_FIELDS: &str = "/M /d /Geo /E2 /hk /GI /1 /12 /c /K /inf /∞ /FCFS /lifo /pr / /½";

fn made_of(draws: &mut Draws, pieces: &str, longest: usize) -> String {
    let pieces: Vec<&str> = pieces.split(' ').chain([" "; 6]).collect();
    (0..below(draws, longest + 1)).map(|_| pieces[below(draws, pieces.len())]).collect()
}

fn rubbish(draws: &mut Draws, longest: usize) -> String {
    made_of(draws, PIECES, longest)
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
fn answers_names_and_links() {
    let (mut draws, minutes) = (Draws::new(1), read_unit("min", &[]).unwrap());
    let (mut answers, mut names, mut settings) = (0, 0, 0);
    for _ in 0..60_000 {
        let text = rubbish(&mut draws, 9);
        if let Ok(reading) = read_answer(&text, &minutes, &[]) {
            assert!(reading.quantity.value.is_finite(), "{text}");
            answers += 1;
        }
        for typed in [format!("M/{text}"), format!("M{}", made_of(&mut draws, NAME_FIELDS, 6))] {
            if let Ok(name) = Kendall::parse(&typed) {
                assert_eq!(Kendall::parse(&name.to_string()), Ok(name));
                names += 1;
            }
        }
        let link = Link::parse(&text);
        assert_eq!(Link::parse(&link.to_string()).settings, link.settings);
        settings += link.settings.len();
        let written = Link::default().with(&text, &text).to_string();
        assert_eq!(Link::parse(&written).settings, [(text.clone(), text)]);
    }
    assert!(
        answers > 500 && names > 500 && settings > 500,
        "only {answers} answers, {names} names and {settings} settings were read"
    );
}

#[test]
fn markdown_lets_no_markup_through() {
    let mut draws = Draws::new(5);
    let (mut scripts_as_text, mut formulas, mut links) = (0, 0, 0);
    let html_of = |text: &str| markdown_html(&format!("${text}$ {text}"), Notation::default());
    for _ in 0..60_000 {
        // This must not panic, but its control characters are more than an XML parser takes.
        html_of(&rubbish(&mut draws, 9));
        let text = made_of(&mut draws, MARKUP, 6);
        let html = format!("<root>{}</root>", html_of(&text));
        let page = roxmltree::Document::parse(&html)
            .unwrap_or_else(|error| panic!("{text:?} gave {html}: {error}"));
        for node in page.descendants() {
            let (name, target) = (node.tag_name().name(), node.attribute("href"));
            assert!(
                !["script", "img"].contains(&name)
                    && !node.is_comment()
                    && node.attributes().all(|attribute| !attribute.name().starts_with("on"))
                    && target.is_none_or(|target| target.starts_with("#/")),
                "{text:?} gave {html}"
            );
            scripts_as_text +=
                usize::from(node.is_text() && node.text().unwrap().contains("<script>"));
            formulas += usize::from(name == "math");
            links += usize::from(target.is_some());
        }
    }
    assert!(
        scripts_as_text > 1000 && formulas > 1000 && links > 1000,
        "only {scripts_as_text} scripts as text, {formulas} formulas and {links} links were set"
    );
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
    let (mut traces, mut records) = (0, 0);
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
            traces += 1;
        }
        if let Ok(read) = Progress::read(&damaged(&mut draws, &progress)) {
            assert_eq!(Progress::read(read.to_json().as_bytes()), Ok(read.clone()));
            records += usize::from(read != Progress::default());
        }
    }
    assert!(traces > 500 && records > 500, "only {traces} traces and {records} records were read");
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
    let mut accepted = [0, 0];
    for _ in 0..4000 {
        let mut queue =
            json!({"model": models[below(&mut draws, models.len())], "lambda": 0.5, "mu": 1});
        for _ in 0..below(&mut draws, 4) {
            queue[keys[below(&mut draws, keys.len())]] =
                values[below(&mut draws, values.len())].clone();
        }
        let results =
            [api::solve(&queue, &Value::Null), api::simulate(&queue, &json!({"customers": 300}))];
        for (count, result) in accepted.iter_mut().zip(results) {
            let Ok(result) = result else { continue };
            *count += 1;
            // JSON writes what is not finite as null.
            assert!(
                !result.to_string().contains("null") && !result.to_string().contains(":-"),
                "{queue}: {result}"
            );
        }
    }
    assert!(accepted.iter().all(|count| *count > 500), "solved and simulated: {accepted:?}");
}
