//! What a call gives back.

/// An error's text is for the caller to read.
pub type Reply = Result<serde_json::Value, Box<dyn std::error::Error>>;
