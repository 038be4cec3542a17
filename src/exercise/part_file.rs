//! Reads one `[[part]]` of an exercise file.

use super::definition::{Answer, Choice, OwnMistake, Part, Response};
use super::error::Checked;
use super::file::{identifier, read_lets};
use super::names::query_kind;
use super::node::{Node, Table};
use super::prose::Prose;
use super::setup::Setup;
use crate::model::Kind;
use crate::quantity::{Dimension, Expr, Unit, read_answer, read_unit};

const KEYS: &[&str] = &[
    "id",
    "ask",
    "kind",
    "queue",
    "find",
    "let",
    "answer",
    "unit",
    "tolerance",
    "hints",
    "solution",
    "mistake",
    "choice",
];

pub(super) fn read_part(node: Node, nouns: &[String]) -> Checked<Part> {
    let part = node.table(KEYS)?;
    let named =
        part.optional("kind", |node| node.one_of(&Response::ALL.map(|kind| (kind.name(), kind))))?;
    let is_name = named == Some(Response::Kendall);
    let answer = match part.get("choice") {
        None if named != Some(Response::Choice) => read_answer_key(part.need("answer")?, is_name)?,
        _ => read_choices(part)?,
    };
    if let (Some(find), None) = (part.get("find"), part.get("queue")) {
        return find.fail("needs a “queue” to size.");
    }
    let setup = part.optional("queue", |queue| Setup::read(queue, part.get("find")))?;
    let mistake = |node: Node| {
        let mistake = node.table(&["id", "answer", "say"])?;
        Ok(OwnMistake {
            id: mistake.optional("id", identifier)?.unwrap_or_else(|| "foreseen".into()),
            answer: read_answer_key(mistake.need("answer")?, is_name)?,
            say: Prose::read(mistake.need("say")?)?,
        })
    };
    Ok(Part {
        id: identifier(part.need("id")?)?,
        response: match &answer {
            Answer::Choices(_) => Response::Choice,
            Answer::Formula(formula) if setup.is_some() => {
                named.unwrap_or_else(|| implied_response(&formula.expr))
            }
            _ => named.unwrap_or(Response::Number),
        },
        unit: part.optional("unit", |node| unit(node, nouns))?.unwrap_or_else(Unit::none),
        tolerance: part.optional("tolerance", tolerance)?,
        at: node.at(),
        ask: Prose::read(part.need("ask")?)?,
        hints: part.each("hints", 10, Prose::read)?,
        solution: part.optional("solution", Prose::read)?,
        lets: read_lets(part)?,
        mistakes: part.each("mistake", 20, mistake)?,
        setup,
        answer,
    })
}

fn read_answer_key(node: Node, is_name: bool) -> Checked<Answer> {
    if is_name { Prose::read(node).map(Answer::Name) } else { node.formula().map(Answer::Formula) }
}

fn read_choices(part: Table) -> Checked<Answer> {
    if let Some(stray) = part.get("answer").or(part.get("mistake")) {
        return stray.fail("does not go with choices. Mark one choice “correct = true”, and give the others a “say”.");
    }
    let choices = part.each("choice", 12, |node| {
        let choice = node.table(&["text", "correct", "say"])?;
        Ok(Choice {
            text: Prose::read(choice.need("text")?)?,
            correct: choice.optional("correct", Node::flag)?.unwrap_or(false),
            say: choice.optional("say", Prose::read)?,
        })
    })?;
    match choices.len() > 1 && choices.iter().filter(|choice| choice.correct).count() == 1 {
        true => Ok(Answer::Choices(choices)),
        false => part.node.fail(
            "needs two or more [[part.choice]] entries, of which exactly one has “correct = true”.",
        ),
    }
}

/// An answer that is one of the queue's own results needs no `kind`.
fn implied_response(answer: &Expr) -> Response {
    match answer {
        Expr::Name(name) if name == "servers" || name == "capacity" => Response::Count,
        Expr::Name(name) | Expr::Call(name, _) if query_kind(name) == Some(Kind::Probability) => {
            Response::Probability
        }
        _ => Response::Number,
    }
}

/// Before a slash, or alone, any one word may be the thing counted.
pub(super) fn nouns_with_first_word(text: &str, nouns: &[String]) -> Vec<String> {
    let word =
        text.split('/').next().and_then(|head| head.split_whitespace().last()).unwrap_or_default();
    [nouns, &[word.to_owned()]].concat()
}

fn unit(node: Node, nouns: &[String]) -> Checked<Unit> {
    let text = node.text()?;
    read_unit(text, &nouns_with_first_word(text, nouns))
        .or_else(|_| node.fail("must be a unit such as “min”, “/h”, “kbit/s”, “%” or “calls”."))
}

fn tolerance(node: Node) -> Checked<f64> {
    let share =
        read_answer(node.spelling()?, &Unit::none(), &[]).ok().map(|reading| reading.quantity);
    match share
        .filter(|share| share.dimension == Dimension::NONE && (0.0..=0.5).contains(&share.value))
    {
        Some(share) => Ok(share.value),
        None => {
            node.fail("must be a share of the right answer from 0 to 50%, such as “2%” or 0.02.")
        }
    }
}
