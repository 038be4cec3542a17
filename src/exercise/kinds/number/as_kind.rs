//! A number as a kind of part.

use super::digits::Typed;
use super::export::quiz_field;
use super::key::{NAMES, Number};
use super::marking::judge;
use crate::exercise::evaluate::{Prose, Scope};
use crate::exercise::kinds::judgement::{Judgement, Unreadable};
use crate::exercise::kinds::kind::{AnyKind, Asked, Declared, Kind};
use crate::exercise::kinds::quiz::{Platform, QuizField};
use crate::exercise::source::Checked;
use crate::quantity::Quantity;

pub fn read(declared: Declared) -> Checked<AnyKind> {
    Number::read(declared).map(AnyKind::new)
}

impl Kind for Number {
    fn name(&self) -> &'static str {
        NAMES[self.range as usize]
    }

    fn work_out(&self, scope: &Scope) -> Checked<Option<Quantity>> {
        Ok(Some(Quantity::new(self.value(scope)?, self.unit.dimension())))
    }

    fn answer(&self, scope: &Scope) -> Checked<String> {
        self.value(scope).map(|value| self.show(value))
    }

    fn read_as(&self, typed: &str, _: &Scope) -> Result<String, Unreadable> {
        Ok(self.unit.show(self.read_typed(typed)?.quantity.value, 6))
    }

    fn mark(&self, typed: &str, Asked { scope, clues }: Asked) -> Checked<Judgement> {
        Ok(match self.read_typed(typed) {
            Ok(reading) => {
                judge(self, &Typed::new(reading, &self.unit), self.value(&scope)?, clues)
            }
            Err(why) => Judgement::invalid(why),
        })
    }

    fn quiz_field(&self, Asked { scope, clues }: Asked, platform: Platform) -> Checked<QuizField> {
        Ok(quiz_field(self, self.value(&scope)?, &clues.mistakes(), platform))
    }

    fn texts(&self) -> Vec<&Prose> {
        self.mistakes.iter().map(|mistake| &mistake.say).collect()
    }

    fn check_foreseen(&self, scope: &Scope) -> Checked<()> {
        self.mistakes.iter().try_for_each(|mistake| self.value_of(&mistake.answer, scope).map(drop))
    }
}
