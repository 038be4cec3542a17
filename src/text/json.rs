//! JSON helpers that keep the download small.

use serde_json::{Map, Value};

/// Collecting into a map sorts first, and each kind of sort adds to the download.
pub fn object(entries: impl IntoIterator<Item = (String, Value)>) -> Value {
    let mut fields = Map::new();
    fields.extend(entries);
    fields.into()
}

/// `Value`'s own `to_string` would bring two more JSON writers into the download.
pub fn json_text(value: &Value) -> String {
    serde_json::to_string(value).unwrap_or_default()
}
