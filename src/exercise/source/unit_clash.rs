//! Authors' names that also spell a unit, such as `S` for a service time.
//!
//! After a number the formula reader takes such a word as the unit, so `1 / S` would be one a second.

use std::cell::Cell;

use crate::quantity::{Dimension, Expr, ReadError, read_formula, read_unit};

/// What to make of a name whose value is of another dimension than the unit that it spells. With
/// `s = 3`, `12 / s` could be 4 or a rate, and only the rest of the file can tell.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum ClashRule {
    /// The name wins where the author plainly divides by it.
    #[default]
    Name,
    /// The same, unless it spells a unit of time.
    NameUnlessTime,
    Unit,
    /// The name wins after any slash, and so does a part's id unless it spells a unit of time.
    NameAfterAnySlash,
}

impl ClashRule {
    /// In the order in which they are tried.
    pub const ALL: [Self; 4] =
        [Self::Name, Self::NameUnlessTime, Self::Unit, Self::NameAfterAnySlash];
}

#[derive(Default)]
pub struct UnitClashes {
    rule: ClashRule,
    /// Lets, and givens of the unit's own dimension. They win wherever the author plainly divides.
    alike: Vec<String>,
    unlike: Vec<String>,
    /// Parts are often lettered, and “3 / d” may well be three a day.
    part_ids: Vec<String>,
    rule_matters: Cell<bool>,
}

fn dimension_spelled(name: &str) -> Option<Dimension> {
    let dimension = read_unit(name, &[]).ok()?.dimension();
    (dimension != Dimension::NONE).then_some(dimension)
}

fn spells_time(name: &str) -> bool {
    dimension_spelled(name).is_some_and(|dimension| dimension.powers()[0] != 0)
}

fn holds(names: &[String], word: &str) -> bool {
    names.iter().any(|name| name == word)
}

impl UnitClashes {
    pub fn new(rule: ClashRule) -> Self {
        Self { rule, ..Self::default() }
    }

    /// `dimension` is that of its value, where that is known before anything is worked out.
    pub fn add_value(&mut self, name: &str, dimension: Option<Dimension>) {
        match dimension_spelled(name) {
            None => {}
            spelled if dimension.is_none() || dimension == spelled => self.alike.push(name.into()),
            _ => self.unlike.push(name.into()),
        }
    }

    pub fn add_part(&mut self, id: &str) {
        self.part_ids.extend(dimension_spelled(id).map(|_| id.into()));
    }

    /// Whether another rule could have read some formula differently.
    pub fn rule_matters(&self) -> bool {
        self.rule_matters.get()
    }

    pub fn read_formula(&self, text: &str) -> Result<Expr, ReadError> {
        if self.alike.is_empty() && self.unlike.is_empty() && self.part_ids.is_empty() {
            return read_formula(text);
        }
        if self.settled(text, ClashRule::Unit) != self.settled(text, ClashRule::NameAfterAnySlash) {
            self.rule_matters.set(true);
        }
        read_formula(&self.settled(text, self.rule))
    }

    /// Whether a name is read as a unit where nothing else in the file would show the mix-up.
    pub fn is_in_doubt(&self, text: &str) -> bool {
        if self.alike.is_empty() && self.part_ids.is_empty() {
            return false;
        }
        let as_names = bracketed(text, &|before, word| {
            holds(&self.alike, word)
                || holds(&self.part_ids, word)
                || self.name_wins(before, word, self.rule)
        });
        matches!((self.read_formula(text), read_formula(&as_names)), (Ok(a), Ok(b)) if a != b)
    }

    fn settled(&self, text: &str, rule: ClashRule) -> String {
        bracketed(text, &|before, word| self.name_wins(before, word, rule))
    }

    fn name_wins(&self, before: &str, word: &str, rule: ClashRule) -> bool {
        let is_unlike = holds(&self.unlike, word);
        match rule {
            _ if holds(&self.alike, word) => divides_plainly(before),
            ClashRule::Name => is_unlike && divides_plainly(before),
            ClashRule::NameUnlessTime => is_unlike && divides_plainly(before) && !spells_time(word),
            ClashRule::Unit => false,
            ClashRule::NameAfterAnySlash => {
                (is_unlike || (holds(&self.part_ids, word) && !spells_time(word)))
                    && before.trim_end().ends_with('/')
            }
        }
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
