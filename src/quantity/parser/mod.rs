//! Builds an [`Expr`] from tokens.
//!
//! ```text
//! sum      = product (("+" | "-") product)*
//! product  = signed (("*" | "/" | before a bracket or a function) signed)*
//! signed   = ("+" | "-") signed | measured
//! measured = power [unit [["and"] smaller time]]
//! power    = atom ["!"] ["^" ("+" | "-")* power]
//! atom     = number [number "/" number] | "(" sum ")" | "√" atom | name ["(" sum ("," sum)* ")"]
//! unit     = [word [exponent]] (("/" | "per" | "a" | "an" | "each") word [exponent])*
//! ```

mod cursor;
mod units;

use cursor::Cursor;
pub use cursor::Words;
use units::{smaller_time, unit, word_as_unit};

use super::evaluate::{CONSTANTS, FUNCTIONS};
use super::expr::{Expr, Operator};
use super::token::Token;
use super::vocabulary::unit_spellings;
use super::{ReadError, Unit};
use crate::text::did_you_mean;

const DEEPEST: usize = 40;

pub fn parse(tokens: &[Token], words: Words) -> Result<Expr, ReadError> {
    let mut parser = Parser { at: Cursor { rest: tokens, words }, depth: 0 };
    let expr = parser.sum()?;
    if parser.at.rest.is_empty() { Ok(expr) } else { Err(parser.surprise()) }
}

/// The unit that the tokens spell, if that is all they hold.
pub fn parse_unit(tokens: &[Token], words: Words) -> Option<Unit> {
    let mut at = Cursor { rest: tokens, words };
    unit(&mut at).filter(|_| at.rest.is_empty())
}

struct Parser<'a> {
    at: Cursor<'a>,
    depth: usize,
}

type Parsed = Result<Expr, ReadError>;

impl Parser<'_> {
    fn nested(&mut self, rule: fn(&mut Self) -> Parsed) -> Parsed {
        if self.depth >= DEEPEST {
            return Err(ReadError::TooDeep);
        }
        self.depth += 1;
        rule(self).inspect(|_| self.depth -= 1)
    }

    fn surprise(&self) -> ReadError {
        match self.at.rest.first() {
            None => ReadError::Unfinished,
            Some(Token::Word(word)) if word_as_unit(word, self.at.words).is_none() => {
                ReadError::UnknownWord {
                    word: word.clone(),
                    suggestion: did_you_mean(word, unit_spellings().filter(|_| word.len() > 2)),
                }
            }
            Some(token) => ReadError::Unexpected(token.spelling()),
        }
    }

    fn sum(&mut self) -> Parsed {
        let mut left = self.product()?;
        loop {
            let operator = match () {
                () if self.at.eat('+') => Operator::Add,
                () if self.at.eat('-') => Operator::Subtract,
                () => return Ok(left),
            };
            left = Expr::binary(operator, left, self.product()?);
        }
    }

    fn product(&mut self) -> Parsed {
        let mut left = self.signed()?;
        let mut divided = false;
        loop {
            let operator = match () {
                () if self.at.eat('*') => Operator::Multiply,
                () if self.at.eat('/')
                    || self.at.eat('⁄')
                    || self.at.eat_word(&["per", "every", "in"]) =>
                {
                    Operator::Divide
                }
                () if !self.at_implied_factor() => return Ok(left),
                () if !divided => Operator::Multiply,
                () => {
                    let [typed, first, second] = ["a/b(c)", "a/(b×c)", "(a/b)×c"].map(String::from);
                    return Err(ReadError::Ambiguous { typed, first, second });
                }
            };
            divided = operator == Operator::Divide;
            left = Expr::binary(operator, left, self.signed()?);
        }
    }

    fn at_implied_factor(&self) -> bool {
        match self.at.rest.first() {
            Some(Token::Sign('(' | '√')) => true,
            Some(Token::Word(word)) => is_built_in(word),
            _ => false,
        }
    }

    fn signed(&mut self) -> Parsed {
        self.with_signs(Self::measured, Self::signed)
    }

    fn exponent(&mut self) -> Parsed {
        self.with_signs(Self::power, Self::exponent)
    }

    fn with_signs(
        &mut self,
        unsigned: fn(&mut Self) -> Parsed,
        again: fn(&mut Self) -> Parsed,
    ) -> Parsed {
        match () {
            () if self.at.eat('-') => Ok(Expr::Negative(Box::new(self.nested(again)?))),
            () if self.at.eat('+') => self.nested(again),
            () => unsigned(self),
        }
    }

    fn measured(&mut self) -> Parsed {
        let amount = self.power()?;
        // In a formula, "size / rate" divides two names even if one also spells a unit.
        let may_have_unit = !self.at.words.names || amount.names().is_empty();
        let Some(mut unit) = self.at.attempt(|at| may_have_unit.then(|| unit(at))?) else {
            return Ok(amount);
        };
        let mut total = Expr::WithUnit(Box::new(amount), unit.clone());
        while let Some((amount, smaller)) = self.at.attempt(|at| smaller_time(at, &unit)) {
            total = Expr::binary(
                Operator::Add,
                total,
                Expr::WithUnit(Box::new(amount), smaller.clone()),
            );
            unit = smaller;
        }
        Ok(total)
    }

    fn power(&mut self) -> Parsed {
        let mut base = self.atom()?;
        if self.at.eat('!') {
            base = Expr::Call("factorial".into(), vec![base]);
        }
        if !self.at.eat('^') {
            return Ok(base);
        }
        Ok(Expr::binary(Operator::Power, base, self.nested(Self::exponent)?))
    }

    fn atom(&mut self) -> Parsed {
        use Token::{Number, Sign, Word};
        let fraction = |top: f64, bottom| {
            Expr::binary(Operator::Divide, Expr::Number(top), Expr::Number(bottom))
        };
        let (expr, rest) = match self.at.rest {
            [Number(units), Number(top), Sign('/' | '⁄'), Number(bottom), rest @ ..]
                if units.whole && top.whole && bottom.whole && top.value < bottom.value =>
            {
                let part = fraction(top.value, bottom.value);
                (Expr::binary(Operator::Add, Expr::Number(units.value), part), rest)
            }
            [Number(top), Sign('⁄'), Number(bottom), rest @ ..] => {
                (fraction(top.value, bottom.value), rest)
            }
            [Number(top), Sign('/'), Number(bottom), rest @ ..]
                if self.at.words.whole_fractions =>
            {
                (fraction(top.value, bottom.value), rest)
            }
            [Number(numeral), rest @ ..] => (Expr::Number(numeral.value), rest),
            [Sign('('), rest @ ..] => {
                self.at.rest = rest;
                let inner = self.nested(Self::sum)?;
                return if self.at.eat(')') { Ok(inner) } else { Err(self.surprise()) };
            }
            [Sign('√'), rest @ ..] => {
                self.at.rest = rest;
                return Ok(Expr::Call("sqrt".into(), vec![self.nested(Self::atom)?]));
            }
            [Word(name), rest @ ..] if self.at.words.names || is_built_in(name) => {
                self.at.rest = rest;
                let is_constant = CONSTANTS.iter().any(|(constant, _)| constant == name);
                return if !is_constant && self.at.eat('(') {
                    self.call(name)
                } else {
                    Ok(Expr::Name(name.clone()))
                };
            }
            _ => return Err(self.surprise()),
        };
        self.at.rest = rest;
        Ok(expr)
    }

    fn call(&mut self, name: &str) -> Parsed {
        let mut arguments = vec![self.nested(Self::sum)?];
        while self.at.eat(',') {
            arguments.push(self.nested(Self::sum)?);
        }
        if self.at.eat(')') { Ok(Expr::Call(name.into(), arguments)) } else { Err(self.surprise()) }
    }
}

fn is_built_in(word: &str) -> bool {
    FUNCTIONS.contains(&word) || CONSTANTS.iter().any(|(name, _)| *name == word)
}
