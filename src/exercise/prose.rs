//! An author's Markdown with places for numbers: `{x}` in text; `\val`, `\num` and `\work` in maths.

use super::error::{Checked, Position};
use super::names::{Binding, Formula, Names};
use super::node::Node;
use crate::quantity::{Expr, Quantity, Term, Unit, evaluate, read_unit, to_latex};
use crate::text::latex_number;

const GIVEN_DIGITS: usize = 10;
/// Terms in a line of working carry a digit more than its result, so that it checks on a calculator.
const TERM_DIGITS: usize = 5;
pub(super) const RESULT_DIGITS: usize = 4;
const MOST_SLOTS: usize = 200;
/// For one number, in the budget's terms.
const COST_OF_SPELLING: usize = 200;

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Prose {
    pieces: Vec<Piece>,
    pub at: Position,
}

#[derive(Debug, Clone, PartialEq)]
enum Piece {
    Literal(String),
    Slot(Style, Formula, Option<Unit>),
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Style {
    Text,
    Value,
    /// The value without its unit.
    Number,
    /// The formula with its numbers put in, then its value.
    Work,
}

impl Prose {
    pub fn read(node: Node) -> Checked<Self> {
        if node.has_swallowed_command() {
            return node.fail("has a command such as \\rho or \\times inside \"double quotes\", where a backslash \
                starts an escape. Use 'single' quotes.");
        }
        let mut rest = node.text()?.trim();
        let (mut pieces, mut literal) = (Vec::new(), String::new());
        let mut in_maths = false;
        while let Some(first) = rest.chars().next() {
            let openers: &[(&str, Style)] = match in_maths {
                true => {
                    &[(r"\val{", Style::Value), (r"\num{", Style::Number), (r"\work{", Style::Work)]
                }
                false => &[("{", Style::Text)],
            };
            if let Some((after, style)) = openers
                .iter()
                .find_map(|(opener, style)| Some((rest.strip_prefix(opener)?, *style)))
            {
                let Some((inside, after)) =
                    after.split_once('}').filter(|_| pieces.len() < 2 * MOST_SLOTS)
                else {
                    return node.fail(format!(
                        "has a “{{” that is never closed, or over {MOST_SLOTS} of them. For a \
                        plain brace, write “\\{{”."
                    ));
                };
                pieces.extend([
                    Piece::Literal(std::mem::take(&mut literal)),
                    slot(node, inside, style)?,
                ]);
                rest = after;
                continue;
            }
            let second = rest[first.len_utf8()..].chars().next();
            let is_pair = first == '\\' || (first, second) == ('$', Some('$'));
            let (taken, after) = rest
                .split_at(first.len_utf8() + second.filter(|_| is_pair).map_or(0, char::len_utf8));
            in_maths ^= first == '$' && (in_maths || opens_maths(taken, after));
            literal.push_str(taken);
            rest = after;
        }
        pieces.push(Piece::Literal(literal));
        Ok(Self { pieces, at: node.at() })
    }

    fn slots(&self) -> impl Iterator<Item = (Style, &Formula)> {
        self.pieces.iter().filter_map(|piece| {
            if let Piece::Slot(style, formula, _) = piece { Some((*style, formula)) } else { None }
        })
    }

    pub fn mentions(&self, name: &str) -> bool {
        self.slots().any(|(_, formula)| formula.mentions(name))
    }

    /// The formula of every `\work`.
    pub fn workings(&self) -> impl Iterator<Item = &Formula> {
        self.slots().filter(|(style, _)| *style == Style::Work).map(|(_, formula)| formula)
    }

    /// Markdown with the numbers in.
    pub fn render(&self, names: &Names) -> Checked<String> {
        let piece = |piece: &Piece| match piece {
            Piece::Literal(text) => Ok(text.clone()),
            Piece::Slot(style, formula, unit) => fill(*style, formula, unit.as_ref(), names),
        };
        self.pieces.iter().map(piece).collect()
    }
}

/// As in Markdown, "$5 or $6" is money: maths closes on a dollar that has no space before it.
fn opens_maths(dollars: &str, after: &str) -> bool {
    let closes = after.split_once('$').is_some_and(|(inside, _)| inside.trim() == inside);
    dollars == "$$" || closes
}

fn slot(node: Node, inside: &str, style: Style) -> Checked<Piece> {
    let (formula, unit) =
        inside.split_once('|').map_or((inside, None), |(formula, unit)| (formula, Some(unit)));
    let unit = unit.map(|unit| {
        read_unit(unit, &[])
            .or_else(|error| node.fail(format!("has a unit that cannot be read. {error}")))
    });
    Ok(Piece::Slot(style, node.formula_from(formula)?, unit.transpose()?))
}

fn binding_of<'a>(expr: &Expr, names: &Names<'a>) -> Option<&'a Binding> {
    if let Expr::Name(name) = expr { names.binding(name) } else { None }
}

/// The unit and the digits with which to show `value`, which came from `expr`.
fn format_of(expr: &Expr, value: Quantity, names: &Names, digits: usize) -> (Unit, usize) {
    let binding = binding_of(expr, names);
    let unit = binding.and_then(|binding| binding.unit.clone());
    let is_given = binding.is_some_and(|binding| binding.is_given);
    (
        unit.unwrap_or_else(|| Unit::for_dimension(value.dimension, names.time_unit)),
        if is_given { GIVEN_DIGITS } else { digits },
    )
}

fn fill(style: Style, formula: &Formula, asked: Option<&Unit>, names: &Names) -> Checked<String> {
    let values = match binding_of(&formula.expr, names) {
        Some(binding) => binding.values.clone(),
        None => vec![names.evaluate(formula)?],
    };
    // A short file could otherwise spell one long list out thousands of times.
    let spelled = formula
        .expr
        .names()
        .into_iter()
        .filter_map(|name| names.binding(name))
        .map(|binding| binding.values.len());
    names
        .budget
        .spend(COST_OF_SPELLING * spelled.sum::<usize>())
        .map_err(|error| formula.at.error(error))?;
    let show = |value: &Quantity| {
        let (usual, digits) = format_of(&formula.expr, *value, names, RESULT_DIGITS);
        let unit = asked.unwrap_or(&usual);
        if unit.dimension() != value.dimension {
            return Err(formula.at.error(format!(
                "A value here is {}, so it cannot be shown in “{}”.",
                value.dimension.noun(),
                unit.label
            )));
        }
        Ok(match style {
            Style::Text => unit.show(value.value, digits),
            Style::Value => unit.show_latex(value.value, digits),
            Style::Number => latex_number(unit.count(value.value), digits),
            Style::Work => format!(
                "{} = {}",
                with_numbers(&formula.expr, names),
                unit.show_latex(value.value, digits)
            ),
        })
    };
    Ok(values.iter().map(show).collect::<Checked<Vec<_>>>()?.join(if style == Style::Text {
        ", "
    } else {
        r",\ "
    }))
}

fn with_numbers(expr: &Expr, names: &Names) -> String {
    let shown = |expr: &Expr, value: Quantity| {
        let (unit, digits) = format_of(expr, value, names, TERM_DIGITS);
        unit.without_noun().show_latex(value.value, digits)
    };
    to_latex(expr, &|expr| match expr {
        Expr::Name(name) if names.binding(name).is_none() && names.bare_query(expr).is_none() => {
            None
        }
        Expr::Call(name, arguments) if name == "sum" && arguments.len() == 1 => {
            let terms: Vec<String> = binding_of(&arguments[0], names)?
                .values
                .iter()
                .map(|value| shown(&arguments[0], *value))
                .collect();
            Some(Term::sum(&terms))
        }
        Expr::Call(name, _)
            if ["sqrt", "exp", "ln", "ceil", "floor", "factorial", "min", "max"]
                .contains(&name.as_str()) =>
        {
            None
        }
        _ => evaluate(expr, names).ok().map(|value| Term::number(shown(expr, value))),
    })
}
