//! A pick among choices.

use super::judgement::{Judgement, Unreadable, Verdict};
use super::kind::{AnyKind, Asked, Declared, Kind};
use super::quiz::{Accepts, Platform, QuizField};
use crate::exercise::evaluate::{Prose, Scope};
use crate::exercise::source::{Checked, Node};
use crate::quantity::Quantity;
use crate::text::{Markdown, Notation};

pub(super) const NAME: &str = "choice";
pub(super) const KEYS: [&str; 1] = ["choice"];

#[derive(Debug, PartialEq)]
pub struct Choice {
    options: Vec<Offered>,
    /// Counted from 0.
    pub right: usize,
}

#[derive(Debug, PartialEq)]
struct Offered {
    text: Prose,
    say: Option<Prose>,
}

pub(super) fn read(Declared { table, .. }: Declared) -> Checked<AnyKind> {
    if let Some(stray) = table.get("answer").or(table.get("mistake")) {
        return stray.fail(
            "does not go with choices. Mark one choice “correct = true”, and give the others a “say”.",
        );
    }
    let offered = |node: Node| {
        let choice = node.table(&["text", "correct", "say"])?;
        let text = Prose::read(choice.need("text")?)?;
        let is_right = choice.optional("correct", Node::flag)?.unwrap_or(false);
        Ok((Offered { text, say: choice.optional("say", Prose::read)? }, is_right))
    };
    let (options, flags): (Vec<_>, Vec<_>) = table.each("choice", 12, offered)?.into_iter().unzip();
    match (0..flags.len()).filter(|at| flags[*at]).collect::<Vec<_>>()[..] {
        [right] if options.len() > 1 => Ok(AnyKind::new(Choice { options, right })),
        _ => table.node.fail(
            "needs two or more [[part.choice]] entries, of which exactly one has “correct = true”.",
        ),
    }
}

impl Choice {
    pub fn options(&self, scope: &Scope) -> Checked<Vec<Markdown>> {
        self.options.iter().map(|option| option.text.render(scope)).collect()
    }

    /// A choice is given by its number or its text.
    fn picked(&self, typed: &str, scope: &Scope) -> Result<usize, Unreadable> {
        let (options, typed) = (self.options(scope).map_err(Unreadable::because)?, typed.trim());
        let spells = |text: &Markdown| text.plain(Notation::default()).eq_ignore_ascii_case(typed);
        let by_number = (0..options.len()).find(|at| typed == (at + 1).to_string());
        by_number.or_else(|| options.iter().position(spells)).ok_or_else(|| {
            Unreadable::because(format!("Pick one of the {} choices.", options.len()))
        })
    }

    fn judge(&self, picked: usize, scope: &Scope) -> Checked<Judgement> {
        let say = self.options[picked].say.as_ref().map(|say| say.render(scope)).transpose()?;
        Ok(match (picked == self.right, say) {
            (true, say) => {
                Judgement::new(Verdict::Correct, say.unwrap_or("That is the one.".into()))
            }
            (false, Some(say)) => Judgement::mistaken(NAME, say),
            (false, None) => Judgement::new(Verdict::Incorrect, "Not that one. Try a hint."),
        })
    }
}

impl Kind for Choice {
    fn name(&self) -> &'static str {
        NAME
    }

    fn work_out(&self, _: &Scope) -> Checked<Option<Quantity>> {
        Ok(None)
    }

    fn answer(&self, _: &Scope) -> Checked<String> {
        Ok((self.right + 1).to_string())
    }

    fn show_answer(&self, scope: &Scope) -> Checked<Markdown> {
        self.options[self.right].text.render(scope)
    }

    fn read_as(&self, typed: &str, scope: &Scope) -> Result<String, Unreadable> {
        self.picked(typed, scope).map(|choice| format!("choice {}", choice + 1))
    }

    fn mark(&self, typed: &str, Asked { scope, .. }: Asked) -> Checked<Judgement> {
        self.picked(typed, &scope)
            .map_or_else(|why| Ok(Judgement::invalid(why)), |picked| self.judge(picked, &scope))
    }

    fn quiz_field(&self, Asked { scope, .. }: Asked, _: Platform) -> Checked<QuizField> {
        let choice = |(at, text)| Ok((text, at == self.right, self.judge(at, &scope)?.message));
        let choices = self.options(&scope)?.into_iter().enumerate().map(choice);
        Ok(QuizField {
            accepts: Accepts::Choices(choices.collect::<Checked<_>>()?),
            instruction: String::new(),
        })
    }

    fn texts(&self) -> Vec<&Prose> {
        self.options.iter().flat_map(|option| option.say.iter().chain([&option.text])).collect()
    }
}
