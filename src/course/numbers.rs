//! Whose numbers a set is given with.

use crate::exercise::LAST_VARIANT;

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

    /// How a list of variants was read.
    pub(crate) fn spell(all: &[Self]) -> String {
        let variant = |numbers: &Self| {
            if let Self::Variant(number) = numbers { Some(number.to_string()) } else { None }
        };
        match all.iter().filter_map(variant).collect::<Vec<_>>().as_slice() {
            [] => "Leave it empty for the numbers as they are set.".into(),
            [one] => format!("Read as one variant, number {one}."),
            few @ ([_, _] | [_, _, _] | [_, _, _, _]) => {
                format!("Read as {} variants: {}.", few.len(), few.join(", "))
            }
            [first, second, .., last] => {
                format!("Read as {} variants: {first}, {second}, …, {last}.", all.len())
            }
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
