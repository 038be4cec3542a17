//! Reads a whole field: an answer, a quantity, a unit or a formula.

use super::expr::Operator;
use super::parser::{Words, parse, parse_unit};
use super::token::{Token, tokenise};
use super::{
    Dimension, Expr, LONGEST_INPUT, NoNames, Quantity, ReadError, Unit, evaluate, normalise,
};

#[derive(Debug, Clone, PartialEq)]
pub struct Reading {
    pub quantity: Quantity,
    /// The unit that the whole value was typed in, if there was one.
    pub unit: Option<Unit>,
    /// Significant digits, if a single number was typed rather than arithmetic.
    pub digits: Option<usize>,
}

/// Reads an answer in any unit of `wanted`'s dimension. A bare number is in `wanted`.
pub fn read_answer(typed: &str, wanted: &Unit, nouns: &[String]) -> Result<Reading, ReadError> {
    let dimension = wanted.dimension();
    let mut reading = read_quantity(typed, Some(dimension), nouns)?;
    let found = reading.quantity.dimension;
    let is_share = reading.unit.as_ref().is_some_and(|unit| unit.size.value != 1.0);
    // A percentage is not scaled again by a field that is itself in percent.
    let has_own_scale =
        dimension == Dimension::NONE && (is_share || normalise(typed).contains('%'));
    if found == Dimension::NONE && !has_own_scale {
        // "5 calls" will do for calls a minute, but not for minutes.
        if is_share
            || (reading.unit.is_some() && dimension != Dimension::RATE && dimension != found)
        {
            return Err(ReadError::CountForUnit(dimension));
        }
        reading.quantity = reading.quantity.times(wanted.size);
        reading.unit = Some(wanted.clone());
    } else if found != dimension {
        return Err(ReadError::WrongDimension { found, wanted: dimension });
    }
    if reading.quantity.value.is_finite() { Ok(reading) } else { Err(ReadError::NotFinite) }
}

/// Reads a unit by itself, such as `min` or `calls/h`. Any of `nouns` may be counted.
pub fn read_unit(typed: &str, nouns: &[String]) -> Result<Unit, ReadError> {
    match tokenise(&tidy(typed)?, false)?.as_slice() {
        [] => Ok(Unit::none()),
        tokens => {
            parse_unit(tokens, Words { nouns, metres: true, names: false }).ok_or_else(|| {
                ReadError::UnknownWord { word: typed.trim().into(), suggestion: String::new() }
            })
        }
    }
}

/// Reads an author's formula, in which words are names.
pub fn read_formula(typed: &str) -> Result<Expr, ReadError> {
    let tokens = tokenise(&tidy(typed)?, true)?;
    let words = Words { nouns: &[], metres: true, names: true };
    let whole = with_final_unit(&tokens, words).filter(|expr| expr.names().is_empty());
    whole.map_or_else(|| parse(&tokens, words), Ok)
}

fn tidy(typed: &str) -> Result<String, ReadError> {
    match typed.chars().nth(LONGEST_INPUT) {
        Some(_) => Err(ReadError::TooLong),
        None => Ok(normalise(typed)),
    }
}

/// Reads a quantity of any dimension; `expected` only settles what could be read two ways.
pub fn read_quantity(
    typed: &str,
    expected: Option<Dimension>,
    nouns: &[String],
) -> Result<Reading, ReadError> {
    let text = tidy(typed)?;
    let mut tokens = tokenise(&spell_clock_time(without_preamble(&text))?, false)?;
    undress_unit(&mut tokens);
    if tokens.is_empty() {
        return Err(ReadError::Empty);
    }
    let metres =
        expected.is_none_or(|dimension| dimension.powers()[2] != 0) || text.contains("m/s");
    let words = Words { nouns, metres, names: false };
    let reading = |expr: Expr| {
        let quantity = evaluate(&expr, &NoNames)?;
        let unit = if let Expr::WithUnit(_, unit) = expr { Some(unit) } else { None };
        Ok(Reading { quantity, unit, digits: digits_of_single_number(&tokens) })
    };
    let piecewise = || parse(&tokens, words).and_then(reading);
    let Some(whole) = with_final_unit(&tokens, words) else { return piecewise() };
    let whole = reading(whole)?;
    // "1/2 min" is half a minute, unless a rate is wanted: then it is one per two minutes.
    if expected == Some(Dimension::RATE) && whole.quantity.dimension == Dimension::TIME {
        return Ok(piecewise()
            .ok()
            .filter(|r| r.quantity.dimension == Dimension::RATE)
            .unwrap_or(whole));
    }
    Ok(whole)
}

/// Reads "2/3 min" as (2/3) min: a unit after plain arithmetic belongs to all of it.
fn with_final_unit(tokens: &[Token], words: Words) -> Option<Expr> {
    let (split, unit) =
        (1..tokens.len()).find_map(|at| Some((at, parse_unit(&tokens[at..], words)?)))?;
    let arithmetic = &tokens[..split];
    let is_per =
        |token: &Token| matches!(token, Token::Word(word) if word == "per" || word == "every");
    let has_unit =
        arithmetic.chunks(1).any(|token| parse_unit(token, words).is_some() || is_per(&token[0]));
    let amount = parse(arithmetic, words).ok().filter(|_| !has_unit)?;
    // In "1 - 25%" the percent sign belongs to its own number; "33 1/3 %" is one number.
    let is_share = unit.dimension() == Dimension::NONE && unit.size.value != 1.0;
    let written_sum = arithmetic.iter().any(|token| matches!(token, Token::Sign('+' | '-')));
    if is_share
        && written_sum
        && matches!(amount, Expr::Binary(Operator::Add | Operator::Subtract, ..))
    {
        return None;
    }
    Some(Expr::WithUnit(Box::new(amount), unit))
}

/// Makes "5 (min)" and "5 1/min" into "5 min" and "5 /min".
fn undress_unit(tokens: &mut Vec<Token>) {
    let open = tokens.iter().rposition(|token| *token == Token::Sign('('));
    if let (Some(open @ 1..), [inside @ .., Token::Sign(')')]) = (open, tokens.as_slice())
        && !matches!(tokens[open - 1], Token::Word(_) | Token::Sign('/' | '^'))
        && parse_unit(&inside[open + 1..], Words::default()).is_some()
    {
        tokens.pop();
        tokens.remove(open);
    }
    if let [.., Token::Number(_), Token::Number(one), Token::Sign('/'), Token::Word(_)] = tokens[..]
        && one.value == 1.0
    {
        tokens.remove(tokens.len() - 3);
    }
}

/// Drops what leads up to the value, as in "Wq = 2/3 ≈ 0.67" or "about 40 s".
fn without_preamble(text: &str) -> &str {
    let text = text.trim_end_matches(['=', ' ', ',', ';']);
    let text = text.strip_suffix('.').filter(|rest| !rest.ends_with('.')).unwrap_or(text);
    let compares =
        text.rsplit_once('=').is_some_and(|(before, _)| before.ends_with(['<', '>', '!']));
    let value = if compares { text } else { text.rsplit('=').next().unwrap_or(text).trim_start() };
    let is_label = |label: &str| label.starts_with(char::is_alphabetic) && !label.contains(' ');
    let value = value
        .split_once(':')
        .filter(|(label, _)| is_label(label))
        .map_or(value, |(_, rest)| rest.trim_start());
    let hedges = ["approximately", "approx.", "approx", "about", "around", "roughly", "ca."];
    let hedge = hedges
        .iter()
        .find(|hedge| value.get(..hedge.len()).is_some_and(|s| s.eq_ignore_ascii_case(hedge)));
    &value[hedge.map_or(0, |hedge| hedge.len())..]
}

/// Spells out "1:02:30" and "2:30 min". A bare "2:30" could be hours or minutes.
fn spell_clock_time(text: &str) -> Result<String, ReadError> {
    let (clock, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let fields: Vec<&str> = clock.trim().split(':').collect();
    let sixtieths =
        |field: &&str| field.find(['.', ',']).unwrap_or(field.len()) == 2 && field < &"60";
    if !fields[0].bytes().all(|byte| byte.is_ascii_digit()) || !fields[1..].iter().all(sixtieths) {
        return Ok(text.into());
    }
    let unit = read_unit(unit, &[]).map(|unit| unit.label).unwrap_or_else(|_| "?".into());
    match (fields.as_slice(), unit.as_str()) {
        ([hours, minutes, seconds], "" | "h") => Ok(format!("{hours} h {minutes} min {seconds} s")),
        ([hours, minutes], "h") => Ok(format!("{hours} h {minutes} min")),
        ([minutes, seconds], "min") => Ok(format!("{minutes} min {seconds} s")),
        ([first, second], "") => Err(ReadError::Ambiguous {
            typed: text.into(),
            first: format!("{first} min {second} s"),
            second: format!("{first} h {second} min"),
        }),
        _ => Ok(text.into()),
    }
}

fn digits_of_single_number(tokens: &[Token]) -> Option<usize> {
    use Token::{Number, Sign};
    let is_number = |token: &Token| matches!(token, Number(_));
    match tokens {
        [Number(first), Sign('*'), Number(ten), Sign('^'), rest @ ..] if ten.value == 10.0 => {
            (rest.iter().filter(|token| is_number(token)).count() == 1).then_some(first.digits)
        }
        [Number(first), rest @ ..] => (!rest.iter().any(is_number)).then_some(first.digits),
        _ => None,
    }
}
