//! Sorts the tokens of a line into numbers, units, symbols and prose.

use super::span::Span;
use super::symbols::{canonical, sense};
use crate::quantity::{Dimension, Numeral, Token, Unit, Words, parse_unit, tokenise};

const FUNCTIONS: [&str; 10] =
    ["sqrt", "exp", "ln", "log", "log10", "abs", "floor", "ceil", "min", "max"];
/// Words that end one statement and begin the next.
#[rustfmt::skip]
const CONNECTIVES: [&str; 18] = [
    "so", "then", "and", "gives", "giving", "therefore", "thus", "hence", "where", "with", "since", "because", "if",
    "but", "while", "or", "which", "when",
];
/// Letters whose bracket is part of their name, as in `P(0)` and `E[S^2]`.
const INDEXED: [&str; 14] =
    ["P", "p", "Pr", "pi", "π", "E", "B", "C", "I", "Var", "Q", "R", "X", "w"];

#[derive(Debug, Clone, PartialEq)]
pub enum Piece {
    Number(Numeral),
    Unit(Unit),
    /// In its canonical spelling, and as it was typed.
    Symbol(String, String),
    Function(String),
    Sign(char),
    Prose(String),
    Equals,
    Compare(&'static str),
    Break(String),
}

/// What a 1 is worth in the last place of `numeral`. A whole number has at least two digits that count.
pub fn last_place(numeral: Numeral) -> f64 {
    let digits = if numeral.whole { numeral.digits.max(2) } else { numeral.digits };
    let place = libm::pow(10.0, (libm::log10(numeral.value) + 1e-12).floor() + 1.0 - digits as f64);
    if numeral.whole {
        place.max(1.0)
    } else if numeral.value == 0.0 {
        0.01
    } else {
        place
    }
}

/// What a result may have been before it was rounded, or cut short.
pub fn as_result(numeral: Numeral) -> Span {
    let place = last_place(numeral);
    Span::around(numeral.value, if place > 1.0 { 0.5 * place } else { 0.9 * place })
}

/// `None` if the tidied line cannot be read. `own` says whether the student has given a name a value.
pub fn pieces(line: &str, own: &dyn Fn(&str) -> bool) -> Option<Vec<Piece>> {
    let tokens = tokenise(line, true).ok()?;
    let (mut found, mut rest, mut depth) = (Vec::new(), &tokens[..], 0);
    while !rest.is_empty() {
        let named = named_in(&found);
        let own = &|name: &str| own(name) || named.iter().any(|other| other == name);
        let used =
            unit_after(&mut found, rest, own).unwrap_or_else(|| next(&mut found, rest, depth, own));
        depth += rest[..used].iter().map(nesting).sum::<i32>();
        rest = &rest[used..];
    }
    Some(found)
}

/// The words that a line has given values to so far, as in "up = 2, down = 3, up/down".
fn named_in(found: &[Piece]) -> Vec<String> {
    let clauses = found.split_inclusive(|piece| matches!(piece, Piece::Break(_)));
    let name = |clause: &[Piece]| match clause {
        [Piece::Prose(name) | Piece::Symbol(name, _), Piece::Equals, .., Piece::Break(_)] => {
            Some(name.clone())
        }
        _ => None,
    };
    clauses.filter_map(name).collect()
}

fn nesting(token: &Token) -> i32 {
    i32::from(*token == Token::Sign('(')) - i32::from(*token == Token::Sign(')'))
}

/// Takes the unit, and any noun, that follows a number. Gives how many tokens they are.
fn unit_after(found: &mut Vec<Piece>, rest: &[Token], own: &dyn Fn(&str) -> bool) -> Option<usize> {
    matches!(found.last()?, Piece::Number(_) | Piece::Sign(')')).then_some(())?;
    let is_alone = matches!(found[..], [.., Piece::Equals, Piece::Number(_)]);
    let words = Words { metres: rest.get(1) == Some(&Token::Sign('/')), ..Words::default() };
    let is_noun = |token: &Token| matches!(token, Token::Word(word) if is_prose(word, own) && !is_connective(word));
    let at_word = |token: &Token| matches!(token, Token::Word(word) if own(&canonical(word)) && !(is_alone && parse_unit(std::slice::from_ref(token), words).is_some()));
    (0..=rest.iter().take(2).take_while(|token| is_noun(token)).count()).find_map(|nouns| {
        let (length, unit) = (1..=(rest.len() - nouns).min(8)).rev().find_map(|length| {
            let tokens = &rest[nouns..nouns + length];
            let is_called = rest.get(nouns + length) == Some(&Token::Sign('('))
                && matches!(&tokens[length - 1], Token::Word(word) if word.len() == 1);
            let unit =
                parse_unit(tokens, words).filter(|_| !is_called && !tokens.iter().any(at_word))?;
            let is_real = unit.dimension() != Dimension::NONE || unit.size.value != 1.0;
            // "3 in min" is no unit, but "3 vans/min" is.
            let is_attached = nouns == 0 || unit.label.starts_with('/');
            ((is_real || unit.label == "E" || unit.label.contains('/')) && is_attached)
                .then_some((length, unit))
        })?;
        found.push(Piece::Unit(unit));
        Some(nouns + length)
    })
}

fn is_connective(word: &str) -> bool {
    CONNECTIVES.contains(&word.to_lowercase().as_str())
}

fn is_symbol(word: &str, own: &dyn Fn(&str) -> bool) -> bool {
    let name = canonical(word);
    own(&name)
        || sense(&name).is_some()
        || name.chars().count() == 1
        || word.contains(|c: char| c == '_' || c.is_ascii_digit())
}

fn is_prose(word: &str, own: &dyn Fn(&str) -> bool) -> bool {
    !is_symbol(word, own) && factors(word, own).is_none() && !FUNCTIONS.contains(&word)
}

/// The two symbols of `cμ` or `λW`.
fn factors<'a>(word: &'a str, own: &dyn Fn(&str) -> bool) -> Option<[&'a str; 2]> {
    let is_greek = |half: &str| ["λ", "μ", "ρ"].contains(&canonical(half).as_str()) && half != "u";
    let is_known = |half: &str| {
        own(&canonical(half))
            || sense(&canonical(half)).is_some_and(|sense| !sense.roles.is_empty())
            || half == "t"
    };
    let halves = word.char_indices().skip(1).map(|(at, _)| [&word[..at], &word[at..]]);
    let mut known = halves.filter(|halves| halves.iter().all(|half| is_known(half)));
    known.find(|halves| {
        halves.iter().any(|half| is_greek(half)) && !own(&canonical(word)) && !word.contains('_')
    })
}

/// Adds what `rest` starts with, and gives how many tokens that is.
fn next(found: &mut Vec<Piece>, rest: &[Token], depth: i32, own: &dyn Fn(&str) -> bool) -> usize {
    let piece = match &rest[0] {
        Token::Word(word) => return next_word(found, word, rest, own),
        Token::Number(numeral) => Piece::Number(*numeral),
        Token::Sign('(') if let Some(remark) = remark(found, rest, own) => {
            found.push(Piece::Prose(spelled(remark)));
            return remark.len();
        }
        Token::Sign('=') if depth <= 0 => Piece::Equals,
        Token::Sign('<') => Piece::Compare("<"),
        Token::Sign('>') => Piece::Compare(">"),
        Token::Sign('≤') => Piece::Compare("≤"),
        Token::Sign('≥') => Piece::Compare("≥"),
        Token::Sign(mark @ (',' | ';' | ':' | '→' | '⇒' | '∴' | '.')) if depth <= 0 => {
            Piece::Break(mark.to_string())
        }
        Token::Sign(
            sign @ ('+' | '-' | '*' | '/' | '⁄' | '^' | '!' | '(' | ')' | '√' | ',' | '…'),
        ) => Piece::Sign(*sign),
        Token::Sign(other) => Piece::Prose(other.to_string()),
    };
    found.push(piece);
    1
}

fn next_word(
    found: &mut Vec<Piece>,
    word: &str,
    rest: &[Token],
    own: &dyn Fn(&str) -> bool,
) -> usize {
    let symbol = |word: &str| Piece::Symbol(canonical(word), word.into());
    let bracket = bracketed(&rest[1..]);
    let follows_operand = matches!(
        found.last(),
        Some(Piece::Number(_) | Piece::Unit(_) | Piece::Symbol(..) | Piece::Sign(')' | '!'))
    );
    let precedes_operand =
        matches!(rest.get(1), Some(Token::Number(_) | Token::Word(_) | Token::Sign('(')));
    let kendall = rest.chunks(2).take_while(|pair| pair.get(1) == Some(&Token::Sign('/'))).count();
    let (piece, used) = match (word, bracket) {
        ("M" | "G" | "GI" | "D" | "Geo", _) if kendall >= 2 => {
            let length = (2 * kendall + 1).min(rest.len());
            (Piece::Break(rest[..length].iter().map(Token::spelling).collect()), length)
        }
        ("x" | "X" | "times", _) if follows_operand && precedes_operand => (Piece::Sign('*'), 1),
        ("of", _) if matches!((found.last(), rest.get(1)), (Some(Piece::Unit(unit)), Some(Token::Number(_))) if unit.dimension() == Dimension::NONE) => {
            (Piece::Sign('*'), 1)
        }
        ("is" | "equals", _) if matches!(rest.get(1), Some(Token::Number(_))) => (Piece::Equals, 1),
        (_, Some(_)) if FUNCTIONS.contains(&word) => (Piece::Function(word.into()), 1),
        (_, Some(inside)) if is_index(word, inside, own) => {
            let typed: String = rest[..=inside.len()].iter().map(Token::spelling).collect();
            (symbol(&typed), inside.len() + 1)
        }
        // A function that we do not know must not be taken for a remark.
        (_, Some(_))
            if is_prose(word, own)
                && matches!(found.last(), Some(Piece::Equals | Piece::Sign(_))) =>
        {
            (symbol(word), 1)
        }
        _ if is_connective(word) => (Piece::Break(word.into()), 1),
        _ if let Some([first, second]) =
            factors(word, own).filter(|_| rest.get(1) != Some(&Token::Sign('='))) =>
        {
            found.push(symbol(first));
            (symbol(second), 1)
        }
        _ if is_symbol(word, own) || factors(word, own).is_some() => (symbol(word), 1),
        _ => (Piece::Prose(word.into()), 1),
    };
    found.push(piece);
    used
}

/// The bracket that `tokens` start with, and all that is in it.
fn bracketed(tokens: &[Token]) -> Option<&[Token]> {
    (tokens.first() == Some(&Token::Sign('('))).then_some(())?;
    let mut depths = tokens.iter().scan(0, |depth, token| {
        *depth += nesting(token);
        Some(*depth)
    });
    Some(&tokens[..=depths.position(|depth| depth == 0)?])
}

fn is_index(word: &str, bracket: &[Token], own: &dyn Fn(&str) -> bool) -> bool {
    let is_arithmetic =
        bracket.iter().any(|token| matches!(token, Token::Sign('+' | '-' | '*' | '/')));
    let is_whole = matches!(bracket, [_, Token::Number(Numeral { whole: true, .. }), _]);
    let is_function_like = INDEXED.contains(&word) || is_prose(word, own);
    (is_function_like && !own(&canonical(word)) && (!is_arithmetic || word == "P"))
        || (is_whole && word.starts_with(char::is_uppercase))
}

/// A bracket that comments, rather than multiplies.
fn remark<'a>(
    found: &[Piece],
    rest: &'a [Token],
    own: &dyn Fn(&str) -> bool,
) -> Option<&'a [Token]> {
    let bracket = bracketed(rest)?;
    let is_wordy = |token: &Token| match token {
        Token::Word(word) => is_prose(word, own),
        other => matches!(other, Token::Sign('=' | '<' | '>' | '≤' | '≥')),
    };
    let is_operand = matches!(
        found.last(),
        Some(Piece::Sign('+' | '-' | '*' | '/' | '^' | '(') | Piece::Function(_) | Piece::Equals)
    );
    let is_restated = rest.len() == bracket.len() && matches!(found[..], [.., Piece::Unit(_)]);
    let is_share =
        rest.len() == bracket.len() && matches!(bracket, [_, Token::Number(_), Token::Word(_), _]);
    (!is_operand && (is_restated || is_share || bracket.iter().any(is_wordy))).then_some(bracket)
}

fn spelled(tokens: &[Token]) -> String {
    tokens
        .iter()
        .map(Token::spelling)
        .collect::<Vec<_>>()
        .join(" ")
        .replace("( ", "(")
        .replace(" )", ")")
}
