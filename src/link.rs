//! The part of an address after `#`: a path and its settings.

use std::fmt;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Link {
    pub path: Vec<String>,
    pub settings: Vec<(String, String)>,
}

impl Link {
    /// Reads any text; what it means is for the pages to decide.
    pub fn parse(hash: &str) -> Self {
        let hash = hash.trim_start_matches('#');
        let (path, query) = hash.split_once('?').unwrap_or((hash, ""));
        let decoded = |segment: &str| {
            form_urlencoded::parse(segment.as_bytes()).map(|(text, _)| text).collect()
        };
        Self {
            path: path.split('/').filter(|segment| !segment.is_empty()).map(decoded).collect(),
            settings: form_urlencoded::parse(query.as_bytes()).into_owned().collect(),
        }
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.settings.iter().rev().find(|(known, _)| known == key).map(|(_, value)| value.as_str())
    }

    #[must_use]
    pub fn with(mut self, key: &str, value: impl ToString) -> Self {
        match self.settings.iter_mut().rev().find(|(known, _)| known == key) {
            Some((_, old)) => *old = value.to_string(),
            None => self.settings.push((key.into(), value.to_string())),
        }
        self
    }

    #[must_use]
    pub fn without(mut self, key: &str) -> Self {
        self.settings.retain(|(known, _)| known != key);
        self
    }

    pub fn is_embedded(&self) -> bool {
        matches!(self.get("embed"), Some("1" | "true"))
    }
}

impl fmt::Display for Link {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let path: Vec<String> = self
            .path
            .iter()
            .map(|segment| form_urlencoded::byte_serialize(segment.as_bytes()).collect())
            .collect();
        write!(f, "#/{}", path.join("/"))?;
        let query =
            form_urlencoded::Serializer::new(String::new()).extend_pairs(&self.settings).finish();
        // Slashes are legal here, and keep names such as M/M/1 readable.
        if query.is_empty() { Ok(()) } else { write!(f, "?{}", query.replace("%2F", "/")) }
    }
}
