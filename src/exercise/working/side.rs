//! One side of an equals sign.

use super::pieces::Piece;
use crate::quantity::{Dimension, Expr, Numeral, Token, Unit, Words, parse};

#[derive(Debug, Clone)]
pub struct Literal {
    pub numeral: Numeral,
    pub unit: Option<Unit>,
}

#[derive(Debug, Clone)]
pub struct Side {
    /// The usual reading first: `a/b c` may divide by c or multiply by it. Each number is a name
    /// that [`Side::literal`] knows, so that its digits are kept.
    pub readings: Vec<Expr>,
    pub literals: Vec<Literal>,
    /// The unit that ends it, if it has no other.
    pub unit: Option<Unit>,
}

/// What stands between the words of a side.
pub fn runs(pieces: &[Piece]) -> Vec<&[Piece]> {
    let mut starts = vec![0];
    for (at, piece) in pieces.iter().enumerate() {
        let before = pieces[..at].iter().rposition(|piece| !matches!(piece, Piece::Prose(_)));
        let is_after_prose = at > 0 && before != Some(at - 1);
        // In "10 waiting + 3 in service" the words only say what is counted.
        let goes_on = matches!(piece, Piece::Sign('+' | '-' | '*' | '/' | ')'))
            || before.is_some_and(|before| {
                matches!(pieces[before], Piece::Sign('+' | '-' | '*' | '/' | '('))
            });
        starts.extend(
            (is_after_prose && !goes_on && !matches!(piece, Piece::Prose(_))).then_some(at),
        );
    }
    starts.push(pieces.len());
    starts.windows(2).map(|ends| &pieces[ends[0]..ends[1]]).collect()
}

impl Side {
    pub fn read(run: &[Piece]) -> Option<Self> {
        let (mut tokens, mut literals) = (Vec::new(), Vec::<Literal>::new());
        let (mut units, mut ends_operand, mut is_counted) = (Vec::new(), false, false);
        for piece in run {
            let token = match piece {
                Piece::Number(numeral) => {
                    // Two numbers side by side are a list, or a mixed fraction.
                    (!is_counted).then_some(())?;
                    literals.push(Literal { numeral: *numeral, unit: None });
                    Token::Word(format!("#{}", literals.len() - 1))
                }
                Piece::Unit(unit) => {
                    let is_real = unit.dimension() != Dimension::NONE || unit.size.value != 1.0;
                    literals
                        .last_mut()
                        .filter(|_| is_counted && is_real)
                        .into_iter()
                        .for_each(|literal| literal.unit = Some(unit.clone()));
                    units.extend(is_real.then_some((tokens.len(), unit)));
                    continue;
                }
                Piece::Prose(_) if ends_operand => continue,
                Piece::Symbol(name, _) => Token::Word(name.clone()),
                Piece::Function(name) => Token::Word(name.clone()),
                Piece::Sign(sign) => Token::Sign(*sign),
                _ => return None,
            };
            let starts_operand = matches!(token, Token::Word(_) | Token::Sign('(' | '√'));
            tokens.extend((ends_operand && starts_operand).then_some(JUXTAPOSED));
            ends_operand =
                matches!(piece, Piece::Number(_) | Piece::Symbol(..) | Piece::Sign(')' | '!'));
            is_counted = matches!(piece, Piece::Number(_));
            tokens.push(token);
        }
        let unit = match units[..] {
            [(at, unit)] if at == tokens.len() => Some(unit.clone()),
            _ => None,
        };
        let words = Words { names: true, ..Words::default() };
        let mut readings: Vec<Expr> = [false, true]
            .iter()
            .filter_map(|binds| parse(&spelled_out(&tokens, *binds), words).ok())
            .collect();
        readings = readings
            .iter()
            .flat_map(|reading| ["ln", "log10"].map(|base| with_log(reading, base)))
            .collect();
        readings.dedup();
        (!readings.is_empty()).then_some(Self { readings, literals, unit })
    }

    pub fn literal(&self, name: &str) -> Option<&Literal> {
        self.literals.get(name.strip_prefix('#')?.parse::<usize>().ok()?)
    }

    /// Its number, if it is no more than that.
    pub fn lone(&self) -> Option<&Literal> {
        if let Expr::Name(name) = &self.readings[0] { self.literal(name) } else { None }
    }

    pub fn lone_symbol(&self) -> Option<&str> {
        if let Expr::Name(name) = &self.readings[0] {
            self.literals.is_empty().then_some(name)
        } else {
            None
        }
    }

    pub fn symbols(&self) -> Vec<&str> {
        let mut names = self.readings[0].leaves();
        names.retain(|name| !name.starts_with('#') && *name != "e");
        names.sort_unstable();
        names.dedup();
        names
    }
}

/// Books differ on the base of `log`.
fn with_log(expr: &Expr, base: &str) -> Expr {
    match expr.map_children(|_, child| with_log(child, base)) {
        Expr::Call(name, arguments) if name == "log" => Expr::Call(base.into(), arguments),
        other => other,
    }
}

const JUXTAPOSED: Token = Token::Sign('·');

/// With a sign for each product. Where juxtaposition `binds` first, one after a slash divides.
fn spelled_out(tokens: &[Token], binds: bool) -> Vec<Token> {
    let mut is_dividing = vec![false];
    let spell = |token: &Token| {
        match token {
            Token::Sign('(') => is_dividing.push(false),
            Token::Sign(')') => drop(is_dividing.pop()),
            Token::Sign(sign @ ('+' | '-' | '*' | '/')) => {
                is_dividing.last_mut().into_iter().for_each(|is| *is = *sign == '/')
            }
            _ => {}
        }
        match *token == JUXTAPOSED {
            true => Token::Sign(if binds && is_dividing.last() == Some(&true) { '/' } else { '*' }),
            false => token.clone(),
        }
    };
    tokens.iter().map(spell).collect()
}
