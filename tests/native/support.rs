use std::path::PathBuf;

use queuelab::api;
use queuelab::model::{Queue, read_system};
use queuelab::sim::Draws;
use serde_json::{Value, json};

pub const EXACT: f64 = 1e-9;

pub fn project_file(path: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn read(path: &str) -> String {
    std::fs::read_to_string(project_file(path)).unwrap()
}

pub fn cases(name: &str) -> Value {
    let cases: Value = serde_json::from_str(&read(&format!("tests/cases/{name}.json"))).unwrap();
    assert!(cases != json!([]) && cases != json!({}), "{name} holds no cases");
    cases
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64, tolerance: f64, what: &str) {
    assert!(expected.is_finite(), "{what}: anything finite is relatively close to {expected}");
    // The second term is two steps of the smallest doubles.
    assert!(
        (found - expected).abs() <= tolerance * expected.abs() + 1e-323,
        "{what}: found {found:e}, expected {expected:e}"
    );
}

#[track_caller]
pub fn solved(queue: Value) -> Value {
    api::solve(&queue, &Value::Null).unwrap_or_else(|error| panic!("{queue}: {error}"))
}

#[track_caller]
pub fn number(result: &Value, pointer: &str) -> f64 {
    result
        .pointer(&format!("/{pointer}"))
        .and_then(Value::as_f64)
        .unwrap_or_else(|| panic!("no {pointer} in {result}"))
}

#[track_caller]
pub fn assert_has(result: &Value, expected: &[(&str, f64)]) {
    expected.iter().for_each(|(key, value)| assert_close(number(result, key), *value, EXACT, key));
}

pub fn queue(description: Value) -> Queue {
    read_system(&description).unwrap().as_queue().unwrap().clone()
}

pub fn below(draws: &mut Draws, count: usize) -> usize {
    (draws.uniform() * count as f64) as usize
}

pub fn log_uniform(draws: &mut Draws, least: f64, most: f64) -> f64 {
    least * (most / least).powf(draws.uniform())
}

pub fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}
