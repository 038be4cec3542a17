//! Where an answer is given. A kind of part that is not typed into one field has a view of its own.
//!
//! There is no form here, because sandboxed frames block forms.

mod choices;
mod field;
mod props;

use yew::prelude::*;

pub use self::props::AnswerProps;
use crate::exercise::Choice;

pub fn answer_view(props: AnswerProps) -> Html {
    match &props.problem.exercise.parts[props.index].kind {
        kind if kind.as_a::<Choice>().is_some() => html! { <choices::Choices ..props /> },
        _ => html! { <field::Field ..props /> },
    }
}
