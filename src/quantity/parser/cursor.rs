//! A place among the tokens.

use crate::quantity::token::Token;

/// What the words of a text may mean.
#[derive(Clone, Copy, Default)]
pub struct Words<'a> {
    /// Nouns that may be counted, besides the common ones.
    pub nouns: &'a [String],
    /// Whether `m` is the metre rather than the minute.
    pub metres: bool,
    /// Whether any word may be a name, as in authors' formulas.
    pub names: bool,
    /// Whether a unit after `1/2` belongs to the fraction rather than to the 2.
    pub whole_fractions: bool,
}

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub rest: &'a [Token],
    pub words: Words<'a>,
}

impl Cursor<'_> {
    pub fn eat(&mut self, sign: char) -> bool {
        self.eat_if(|token| *token == Token::Sign(sign))
    }

    pub fn eat_word(&mut self, words: &[&str]) -> bool {
        self.eat_if(
            |token| matches!(token, Token::Word(w) if words.contains(&w.to_lowercase().as_str())),
        )
    }

    pub fn eat_if(&mut self, wanted: impl Fn(&Token) -> bool) -> bool {
        let found = self.rest.first().is_some_and(wanted);
        self.rest = &self.rest[usize::from(found)..];
        found
    }

    /// Runs `rule`, and takes back what it consumed if it finds nothing.
    pub fn attempt<T>(&mut self, rule: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut trial = *self;
        rule(&mut trial).inspect(|_| *self = trial)
    }
}
