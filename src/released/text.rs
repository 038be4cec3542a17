//! The released interface of `text`.

use serde_json::Value;

pub fn object(entries: impl IntoIterator<Item = (String, Value)>) -> Value {
    Value::from_iter(entries)
}

pub fn json_text(value: &Value) -> String {
    value.to_string()
}
