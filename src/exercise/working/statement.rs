//! Splits a line into statements: a name, and sides that are said to be equal.

use super::pieces::Piece;
use super::side::{Side, runs};

#[derive(Debug, Clone, Default)]
pub struct Statement {
    pub line: usize,
    /// The symbol or the word by which later lines may call its value.
    pub name: Option<String>,
    /// Whether `name` stood alone, with no word such as "new" to change its sense.
    pub is_plainly_named: bool,
    pub is_labelled: bool,
    /// Those that can be read.
    pub sides: Vec<Side>,
    /// Whether its line starts with an equals sign.
    pub continues: bool,
    /// Whether it is only a number that is mentioned, or compared with.
    pub is_aside: bool,
    /// Whether it follows a word such as "since", and so only supports what came before.
    pub is_reason: bool,
}

/// Words before a symbol that leave its sense as it is.
const LEAD_INS: [&str; 12] =
    ["by", "little", "s", "law", "let", "now", "use", "using", "finally", "answer", "the", "'"];

const REASONS: [&str; 6] = ["since", "because", "which", "with", "but", "while"];

pub fn statements(line: usize, pieces: &[Piece]) -> Vec<Statement> {
    let mut found = Vec::new();
    let (mut has_heading, mut is_reason) = (false, false);
    for clause in pieces.split_inclusive(|piece| matches!(piece, Piece::Break(_))) {
        let (mut rest, before) = (clause.to_vec(), found.len());
        let end = rest.pop_if(|piece| matches!(piece, Piece::Break(_)));
        // "c ≥ 0.85 × 13.3 = 11.3" names a bound, but in "B = 0.14 < 0.2" a statement has ended.
        let first_sign =
            rest.iter().position(|piece| matches!(piece, Piece::Equals | Piece::Compare(_)));
        let bound = first_sign.filter(|at| {
            rest[*at] != Piece::Equals
                && !rest[..*at].iter().any(|piece| matches!(piece, Piece::Number(_)))
        });
        bound.inspect(|at| rest[*at] = Piece::Equals);
        for (at, chain) in rest.split(|piece| matches!(piece, Piece::Compare(_))).enumerate() {
            let mut statement = Statement { line, is_reason: is_reason || at > 0, ..read(chain) };
            statement.is_plainly_named &= bound.is_none();
            statement.is_aside &= !has_heading;
            statement.is_aside |= at > 0 && statement.sides.len() == 1;
            statement.continues &= found.is_empty() && pieces.first() == Some(&Piece::Equals);
            found.extend(
                (!statement.sides.is_empty() || statement.is_labelled).then_some(statement),
            );
        }
        if let Some(Piece::Break(word)) = &end {
            let word = word.to_lowercase();
            is_reason = REASONS.contains(&&*word)
                || (is_reason && [",", "and", "gives", "with"].contains(&&*word));
        }
        let ends_in = |mark: &str| end == Some(Piece::Break(mark.into()));
        has_heading = ends_in("→") || (found.len() == before && ends_in(":"));
    }
    found
}

fn read(chain: &[Piece]) -> Statement {
    let mut sides = chain.split(|piece| *piece == Piece::Equals);
    let first = sides.next().unwrap_or_default();
    let later: Vec<&[Piece]> = sides.collect();
    let last_run = runs(first).last().and_then(|run| Side::read(run));
    if later.is_empty() {
        let side = runs(first)
            .into_iter()
            .rev()
            .filter_map(Side::read)
            .find(|side| !side.literals.is_empty());
        let side =
            side.or(last_run.filter(|side| side.lone_symbol().is_none() || first.len() == 1));
        return Statement {
            is_aside: side.as_ref().is_some_and(|side| side.lone().is_some()),
            sides: Vec::from_iter(side),
            ..Statement::default()
        };
    }
    let read_later = |side: &&[Piece]| {
        runs(side)
            .into_iter()
            .find(|run| run.iter().any(|piece| !matches!(piece, Piece::Prose(_))))
            .and_then(Side::read)
    };
    // In "from t = 3 to t = 5", words have begun another statement before the second sign.
    let end = later
        .iter()
        .position(|side| runs(side).iter().filter(|run| Side::read(run).is_some()).count() > 1)
        .map_or(later.len(), |at| at + 1);
    let mut sides: Vec<Side> = later[..end].iter().filter_map(read_later).collect();
    // In "3 hops = 12 ms" the first number is part of a label. In "40 min = 0.67 h" it is a value.
    let dimension = |side: &Side| side.unit.as_ref().map(|unit| unit.dimension());
    let is_value = |side: &Side| match side.lone() {
        Some(_) => {
            dimension(side).is_some()
                && dimension(side) == sides.last().and_then(dimension)
                && first.len() == 2
        }
        None => side.lone_symbol().is_none(),
    };
    if let Some(side) = last_run.filter(is_value) {
        sides.insert(0, side);
        return Statement { sides, ..Statement::default() };
    }
    let is_lead_in = |piece: &Piece| matches!(piece, Piece::Prose(word) | Piece::Symbol(_, word) if LEAD_INS.contains(&word.to_lowercase().as_str()));
    let (name, is_plainly_named) = match first.split_last() {
        Some((Piece::Symbol(name, _) | Piece::Prose(name), before))
            if !before.iter().any(|piece| matches!(piece, Piece::Sign(_))) =>
        {
            (Some(name.clone()), before.iter().all(is_lead_in))
        }
        _ => (None, false),
    };
    Statement {
        name,
        is_plainly_named,
        is_labelled: !first.is_empty(),
        sides,
        continues: first.is_empty(),
        ..Statement::default()
    }
}

/// Whether a line says that it is a check.
pub fn is_check(pieces: &[Piece]) -> bool {
    let starts = |word: &str| {
        ["check", "verif", "sanity", "compare", "note"]
            .iter()
            .any(|start| word.to_lowercase().starts_with(start))
    };
    pieces.iter().take(4).any(|piece| matches!(piece, Piece::Prose(word) if starts(word)))
}
