//! The rules for the unit that follows a number.

use super::Parser;
use crate::quantity::token::Token;
use crate::quantity::vocabulary::{is_noun, unit_named};
use crate::quantity::{Dimension, Expr, Unit};

impl Parser<'_> {
    /// The next piece of a compound time, such as the end of "1 h 30 min" or of "1h30".
    pub(super) fn smaller_time(&mut self, larger: &Unit) -> Option<(Expr, Unit)> {
        let _ = self.eat_word(&["and"]) || (!self.words.names && self.eat(','));
        let [Token::Number(numeral), rest @ ..] = self.rest else { return None };
        self.rest = rest;
        let implied = match larger.label.as_str() {
            "h" if rest.is_empty() && numeral.value < 60.0 => unit_named("min", false),
            "min" if rest.is_empty() && numeral.value < 60.0 => unit_named("s", false),
            _ => None,
        };
        let unit = implied.or_else(|| self.unit())?;
        let both_times = [larger, &unit].iter().all(|unit| unit.dimension() == Dimension::TIME);
        (both_times && unit.size.value < larger.size.value)
            .then_some((Expr::Number(numeral.value), unit))
    }

    pub(super) fn unit(&mut self) -> Option<Unit> {
        let mut unit = self.attempt(Self::unit_word);
        while let Some(divisor) = self.attempt(Self::divisor) {
            unit = Some(unit.unwrap_or_else(Unit::none).per(&divisor));
        }
        unit
    }

    fn divisor(&mut self) -> Option<Unit> {
        let spelled = self.eat_word(&["per", "a", "an", "each", "every"]);
        if !spelled && !self.eat('/') {
            return None;
        }
        // In a formula "1 / call" divides by a name, so only real units follow a slash.
        let real = |unit: &Unit| unit.dimension() != Dimension::NONE;
        let names = self.words.names;
        self.unit_word().filter(|unit| spelled || !names || real(unit))
    }

    fn unit_word(&mut self) -> Option<Unit> {
        let [Token::Word(word), rest @ ..] = self.rest else { return None };
        if self.words.names && rest.first() == Some(&Token::Sign('(')) {
            return None;
        }
        let unit = self.word_as_unit(word)?;
        self.rest = rest;
        if unit.dimension() == Dimension::NONE {
            // A noun may be several words long, as "phone calls" is.
            let nouns = self.words.nouns;
            while unit.size.value == 1.0
                && self.eat_if(|token| matches!(token, Token::Word(word) if is_noun(word, nouns)))
            {
            }
            return Some(unit);
        }
        Some(unit.power(self.attempt(Self::unit_exponent).unwrap_or(1)))
    }

    /// The exponent in `s^2`, `min^(-1)` or a final `min-1`.
    fn unit_exponent(&mut self) -> Option<i8> {
        if matches!(self.rest, [Token::Sign('-'), Token::Number(one)] if one.value == 1.0) {
            self.rest = &[];
            return Some(-1);
        }
        self.eat('^').then_some(())?;
        let bracketed = self.eat('(');
        let sign = if self.eat('-') { -1 } else { 1 };
        let [Token::Number(power), rest @ ..] = self.rest else { return None };
        self.rest = rest;
        (power.whole && power.value <= 3.0 && (!bracketed || self.eat(')')))
            .then(|| sign * power.value as i8)
    }

    pub(super) fn word_as_unit(&self, word: &str) -> Option<Unit> {
        let noun =
            || is_noun(word, self.words.nouns).then(|| Unit::new(word, 1.0, Dimension::NONE));
        unit_named(word, self.words.metres).or_else(noun)
    }
}
