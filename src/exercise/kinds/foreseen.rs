//! `[[part.mistake]]`: a wrong answer that the author foresees.

use crate::exercise::evaluate::Prose;
use crate::exercise::source::{Checked, Node, Table};

const MOST: usize = 20;

#[derive(Debug, Clone, PartialEq)]
pub struct Foreseen<Answer> {
    pub id: String,
    pub answer: Answer,
    pub say: Prose,
    /// Whether numbers are drawn so as to keep it apart from the right answer.
    pub steers_variants: bool,
}

pub(super) fn read_foreseen<Answer>(
    part: Table,
    read_answer: fn(Node) -> Checked<Answer>,
) -> Checked<Vec<Foreseen<Answer>>> {
    part.each("mistake", MOST, |node| {
        let mistake = node.table(&["id", "answer", "say", "steersVariants"])?;
        Ok(Foreseen {
            id: mistake.optional("id", Node::identifier)?.unwrap_or_else(|| UNNAMED.into()),
            answer: read_answer(mistake.need("answer")?)?,
            say: Prose::read(mistake.need("say")?)?,
            steers_variants: mistake.optional("steersVariants", Node::flag)?.unwrap_or(true),
        })
    })
}

/// The id of every mistake that has none of its own.
pub(super) const UNNAMED: &str = "foreseen";
