//! Fields that are valid but change nothing, so that their author can be told.

use serde_json::Value;

/// A field that contradicts another is an error instead.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{field}{} is not used: {reason}", .stage.map(|at| format!(" of stage {}", at + 1)).unwrap_or_default())]
pub struct Unused {
    pub field: String,
    /// Counted from 0.
    pub stage: Option<usize>,
    pub reason: &'static str,
}

/// For a description that can be read.
pub fn unused_fields(description: &Value) -> Vec<Unused> {
    match description["stages"].as_array() {
        Some(stages) => {
            stages.iter().enumerate().flat_map(|(at, stage)| in_queue(stage, Some(at))).collect()
        }
        None => in_queue(description, None),
    }
}

fn in_queue(queue: &Value, stage: Option<usize>) -> Vec<Unused> {
    let classes = queue["classes"].as_array();
    let has_no_arrivals =
        stage.is_some() && queue["lambda"].as_f64().is_none_or(|rate| rate == 0.0);
    let reason = |key: &str| match key {
        "mu" if classes.is_some_and(|all| all.iter().all(|class| !class["mu"].is_null())) => {
            Some("every class has a service rate of its own.")
        }
        "name" if stage.is_none() => Some("only a stage of a network shows its name."),
        _ if has_no_arrivals
            && (key.starts_with("arrival") || ["batch", "batchLaw", "profile"].contains(&key)) =>
        {
            Some("it is about arrivals from outside, and this stage has none.")
        }
        _ => None,
    };
    let given = queue.as_object().into_iter().flatten().filter(|(_, value)| !value.is_null());
    given
        .filter_map(|(key, _)| Some(Unused { field: key.clone(), stage, reason: reason(key)? }))
        .collect()
}
