//! Whose numbers a set is given with.

use super::LAST_VARIANT;

/// Whose numbers to use.
#[derive(Debug, Clone, PartialEq)]
pub enum Numbers {
    /// The variant that the set fixes for each problem.
    Fixed,
    Variant(u32),
    Student(String),
}

impl Numbers {
    /// From variant numbers such as "0, 3-5", and students' names on separate lines.
    pub fn list(variants: &str, students: &str) -> Result<Vec<Self>, String> {
        const MOST: usize = 200;
        let mut all = Vec::new();
        for range in variants.split([',', ' ']).filter(|range| !range.is_empty()) {
            let (first, last) = range.split_once(['-', '–']).unwrap_or((range, range));
            let bounds = first
                .parse::<u32>()
                .ok()
                .zip(last.parse().ok())
                .filter(|(first, last)| first <= last && *last <= LAST_VARIANT);
            let (first, last) = bounds.ok_or_else(|| {
                format!("“{range}” is not a variant number, or a range such as 1-5.")
            })?;
            all.extend(
                (first..=last).take((MOST + 1).saturating_sub(all.len())).map(Self::Variant),
            );
        }
        all.extend(
            students
                .lines()
                .map(str::trim)
                .filter(|name| !name.is_empty())
                .take(MOST + 1)
                .map(|name| Self::Student(name.into())),
        );
        match all.len() {
            0 => Ok(vec![Self::Fixed]),
            1..=MOST => Ok(all),
            _ => Err(format!("Ask for at most {MOST} variants and students at a time.")),
        }
    }

    pub fn label(&self) -> Option<String> {
        match self {
            Self::Fixed => None,
            Self::Variant(variant) => Some(format!("variant {variant}")),
            Self::Student(name) => Some(name.clone()),
        }
    }
}
