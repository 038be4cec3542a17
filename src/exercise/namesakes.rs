//! Authors' names that also spell a unit, such as `S` for a service time.
//!
//! After a number the formula reader takes such a word as the unit, so `1 / S` would be one a second.

use std::cell::OnceCell;

use super::error::{ExerciseError, Position};
use super::given::Given;
use super::node::{Node, Table};
use crate::quantity::{Dimension, Expr, ReadError, read_formula, read_unit};

#[derive(Default)]
pub(super) struct Namesakes {
    /// Givens and lets, which win wherever the author plainly divides by them.
    values: Vec<String>,
    /// These never win: parts are often lettered, and “3 / d” may well be three a day.
    part_ids: Vec<String>,
    /// The first formula that could mean either.
    pub doubt: OnceCell<ExerciseError>,
}

fn dimension_spelled(name: &str) -> Option<Dimension> {
    let dimension = read_unit(name, &[]).ok()?.dimension();
    (dimension != Dimension::NONE).then_some(dimension)
}

fn namesake(name: &str) -> Option<String> {
    dimension_spelled(name).map(|_| name.into())
}

fn entries<'a>(table: &Node<'a>) -> Vec<Node<'a>> {
    table.entries(usize::MAX).unwrap_or_default()
}

impl Namesakes {
    /// Faults in the file's shape are passed over here, and reported where it is read.
    pub fn find(file: Table, givens: &[Given]) -> Self {
        // A given of another dimension than the unit's cannot be mixed up with it unnoticed.
        let alike = |given: &&Given| dimension_spelled(&given.name) == Some(given.unit.dimension());
        let mut found = Self::default();
        found.values.extend(givens.iter().filter(alike).map(|given| given.name.clone()));
        let parts = file.each("part", usize::MAX, Ok).unwrap_or_default();
        let in_parts = |key| parts.iter().flat_map(entries).filter(move |entry| entry.key == key);
        for lets in in_parts("let").chain(file.get("let")) {
            found.values.extend(entries(&lets).iter().filter_map(|entry| namesake(entry.key)));
        }
        found.part_ids.extend(in_parts("id").filter_map(|id| namesake(id.text().ok()?)));
        found
    }

    pub fn read_formula(&self, text: &str, at: Position) -> Result<Expr, ReadError> {
        if self.values.is_empty() && self.part_ids.is_empty() {
            return read_formula(text);
        }
        let is_value = |word: &str| self.values.iter().any(|name| name == word);
        let is_name = |word: &str| is_value(word) || self.part_ids.iter().any(|id| id == word);
        let settled = bracketed(text, &|before, word| is_value(word) && divides_plainly(before));
        let as_names = bracketed(text, &|_, word| is_name(word));
        let expr = read_formula(&settled)?;
        if as_names != settled && read_formula(&as_names).is_ok_and(|other| other != expr) {
            self.doubt.get_or_init(|| {
                at.error(format!(
                    "In “{text}”, a name of yours also spells a unit, and is read as the unit. If you \
                    meant the name, put it in brackets; if not, rename it."
                ))
            });
        }
        Ok(expr)
    }
}

/// True of what stands before the name in “2 / h” and “1/h”, but not in “20/h” or “20 calls / h”.
fn divides_plainly(before: &str) -> bool {
    let Some(above) = before.trim_end().strip_suffix('/').map(str::trim_end) else { return false };
    let is_one = above
        .strip_suffix('1')
        .is_some_and(|rest| !rest.ends_with(|c: char| c.is_ascii_digit() || c == '.' || c == ','));
    is_one || (before.ends_with(' ') && !above.ends_with(char::is_alphabetic))
}

/// `text` with brackets round each word that `wanted` picks, given the text before it.
fn bracketed(text: &str, wanted: &dyn Fn(&str, &str) -> bool) -> String {
    let (mut out, mut rest) = (String::new(), text);
    while let Some(start) = rest.find(char::is_alphabetic) {
        out += &rest[..start];
        let length = rest[start..].find(|c: char| !c.is_alphanumeric() && c != '_');
        let (word, after) = rest[start..].split_at(length.unwrap_or(rest.len() - start));
        match !after.starts_with('(') && wanted(&out, word) {
            true => out += &format!("({word})"),
            false => out += word,
        }
        rest = after;
    }
    out + rest
}
