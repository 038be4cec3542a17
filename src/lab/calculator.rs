//! A calculator: a few inputs, and a few lines of results.

use crate::quantity::{Unit, read_answer, read_unit};

/// One result: what it is, its formula as LaTeX, and its value with its unit.
#[derive(Debug, Clone, PartialEq)]
pub struct Line {
    pub name: &'static str,
    pub formula: &'static str,
    pub value: String,
}

/// Key, label in Markdown, starting text, and the unit of a bare number. `#` marks a count.
pub(super) type Inputs = &'static [(&'static str, &'static str, &'static str, &'static str)];
pub(super) type Lines = Result<Vec<Line>, String>;

#[derive(Debug)]
pub struct Calculator {
    pub id: &'static str,
    pub title: &'static str,
    pub inputs: Inputs,
    /// The keys of the inputs that may be left empty, and of those among them of which only one is given.
    pub(super) optional: &'static [&'static str],
    pub(super) one_of: &'static [&'static str],
    /// Takes the inputs in seconds, bits and metres; those left empty are NaN.
    pub(super) work_out: fn(&[f64]) -> Lines,
}

impl Calculator {
    /// The inputs that give way when `key` is typed in.
    pub fn replaced_by(&self, key: &str) -> Vec<&'static str> {
        self.one_of
            .iter()
            .copied()
            .filter(|other| self.one_of.contains(&key) && *other != key)
            .collect()
    }

    /// Reads input `at`.
    pub fn read(&self, at: usize, text: &str) -> Result<f64, String> {
        let (key, .., unit) = self.inputs[at];
        if text.trim().is_empty() && self.optional.contains(&key) {
            return Ok(f64::NAN);
        }
        let bare = read_unit(unit, &[]).unwrap_or_else(|_| Unit::none());
        match read_answer(text, &bare, &[]).map_err(|error| error.to_string())?.quantity.value {
            value if unit == "#" && (value.fract() != 0.0 || !(0.0..=1e5).contains(&value)) => {
                Err("This must be a whole number up to 100,000.".into())
            }
            value if !(0.0..=1e15).contains(&value) => Err("This must be from 0 to 10¹⁵.".into()),
            value => Ok(value),
        }
    }

    pub fn results(&self, inputs: &[f64]) -> Lines {
        let lines = (self.work_out)(inputs)?;
        match lines
            .iter()
            .any(|line| line.value.contains(['∞']) || line.value.contains("undefined"))
        {
            true => Err("A value of 0 here leaves the result undefined.".into()),
            false => Ok(lines),
        }
    }
}
