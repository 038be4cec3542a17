//! Shows each line as it was read.

use std::collections::BTreeSet;

use super::entry::{Entry, MOST_LINES};
use super::pieces::{Piece, last_place, pieces};
use super::side::{Side, runs};
use super::statement::statements;
use super::tidy::tidied;
use crate::quantity::{Expr, Numeral, Term, Unit, to_latex};
use crate::text::{Markdown, latex_number};

/// Each line's number, and the line with its arithmetic typeset.
pub fn as_read(entry: Entry) -> Vec<(usize, Markdown)> {
    let mut own = BTreeSet::new();
    let read = |((number, line), (_, plain)): ((usize, &str), (usize, Option<String>))| {
        let Some(pieces) = plain.and_then(|plain| pieces(&plain, &|name| own.contains(name)))
        else {
            return (number, Markdown::from_plain(line));
        };
        own.extend(statements(number, &pieces).into_iter().filter_map(|statement| statement.name));
        let is_joint =
            |piece: &Piece| matches!(piece, Piece::Equals | Piece::Compare(_) | Piece::Break(_));
        let sides = pieces.split_inclusive(is_joint).flat_map(|side| {
            let (side, joint) =
                side.split_at(side.len() - usize::from(side.last().is_some_and(is_joint)));
            runs(side).into_iter().flat_map(run).chain(joint.iter().map(spelled))
        });
        (number, Markdown::written(sides.collect::<Vec<_>>().join(" ").replace(" ,", ",")))
    };
    entry.lines().zip(tidied(entry.lines().take(MOST_LINES))).map(read).collect()
}

fn run(pieces: &[Piece]) -> Vec<String> {
    let end =
        pieces.iter().rposition(|piece| !matches!(piece, Piece::Prose(_))).map_or(0, |at| at + 1);
    let (set, rest) = match Side::read(&pieces[..end]) {
        Some(mut side) => {
            let unit = side
                .unit
                .take()
                .inspect(|_| side.literals.iter_mut().for_each(|literal| literal.unit = None));
            (
                Some(format!("${}{}$", latex(&side, &side.readings[0]), unit_latex(unit.as_ref()))),
                &pieces[end..],
            )
        }
        None => (None, pieces),
    };
    set.into_iter().chain(rest.iter().map(spelled)).collect()
}

fn spelled(piece: &Piece) -> String {
    let text = match piece {
        Piece::Number(numeral) => numeral.value.to_string(),
        Piece::Unit(unit) => unit.label.clone(),
        Piece::Symbol(_, text)
        | Piece::Function(text)
        | Piece::Prose(text)
        | Piece::Break(text) => text.clone(),
        Piece::Sign(sign) => sign.to_string(),
        Piece::Equals => "=".into(),
        Piece::Compare(sign) => (*sign).into(),
    };
    Markdown::from_plain(&text).to_string()
}

fn unit_latex(unit: Option<&Unit>) -> String {
    unit.map_or_else(String::new, |unit| unit.show_latex(unit.size.value, 1).replacen('1', "", 1))
}

fn numeral_latex(numeral: Numeral) -> String {
    match numeral.whole || !(1e-4..1e6).contains(&numeral.value) {
        true => latex_number(numeral.value, 15),
        false => format!(
            "{:.*}",
            (-libm::log10(last_place(numeral))).round().clamp(0.0, 15.0) as usize,
            numeral.value
        ),
    }
}

/// `expr` is a piece of `side`.
pub fn latex(side: &Side, expr: &Expr) -> String {
    to_latex(expr, &|leaf| {
        let Expr::Name(name) = leaf else { return None };
        Some(match side.literal(name) {
            Some(literal) => {
                Term::number(numeral_latex(literal.numeral) + &unit_latex(literal.unit.as_ref()))
            }
            None => Term::symbol(&symbol_latex(name)),
        })
    })
}

/// A letter with its subscript, or a word.
pub fn symbol_latex(name: &str) -> String {
    let safe: String =
        name.chars().filter(|c| c.is_alphanumeric() || "<>=≤≥,.+-".contains(*c)).collect();
    if let Some(squared) = name.strip_prefix('E').and_then(|rest| rest.strip_suffix("^2")) {
        return format!("E[{}^2]", symbol_latex(squared));
    }
    if let Some(mean) = safe.strip_prefix('E').filter(|rest| rest.starts_with(char::is_uppercase)) {
        return format!("E[{}]", symbol_latex(mean));
    }
    let (letter, rest) = safe.split_at(safe.chars().next().map_or(0, char::len_utf8));
    match rest {
        "" => letter.into(),
        _ if rest.len() > 1 && safe.chars().all(|c| c.is_ascii_lowercase()) => {
            format!(r"\text{{{safe}}}")
        }
        _ => format!(r"{letter}_{{\text{{{rest}}}}}"),
    }
}
