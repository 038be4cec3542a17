//! Where an answer is typed or picked.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::exercise::{Problem, Response};
use crate::quantity::ReadError;
use crate::text::{Notation, plain_text};
use crate::ui::context::use_notation;
use crate::ui::controls::value_of;
use crate::ui::typeset::inline;

#[derive(PartialEq, Properties)]
pub struct AnswerInputProps {
    pub problem: Rc<Problem>,
    pub index: usize,
    pub choices: Vec<String>,
    pub typed: String,
    /// The id of the question.
    pub labelled_by: AttrValue,
    /// Whether a verdict on this very text is showing.
    pub judged: bool,
    pub oninput: Callback<String>,
    pub oncheck: Callback<String>,
}

/// There is no form here, because sandboxed frames block forms.
#[component]
pub fn AnswerInput(props: &AnswerInputProps) -> Html {
    let (field, part) = (use_node_ref(), &props.problem.exercise.parts[props.index]);
    let notation = use_notation();
    let check = {
        let (field, picked) = (field.clone(), props.typed.clone());
        props.oncheck.reform(move |()| {
            field.cast::<HtmlInputElement>().map_or_else(|| picked.clone(), |field| field.value())
        })
    };
    let on_enter = check.clone();
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        if event.key() == "Enter" && !event.is_composing() {
            on_enter.emit(());
        }
    });
    let button =
        html! { <button class="primary" onclick={check.reform(|_| ())}>{"Check"}</button> };
    if part.response == Response::Choice {
        return html! { <div class="answer choices">{choices(props, &onkeydown, notation)}{button}</div> };
    }
    let (unit_id, note_id) =
        (format!("{}-unit", props.labelled_by), format!("{}-note", props.labelled_by));
    html! {
        <>
            <div class="answer">
                <input ref={field} type="text" value={props.typed.clone()} enterkeyhint="done"
                    placeholder={(part.response == Response::Kendall).then_some("A/B/c")}
                    autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false"
                    aria-labelledby={&props.labelled_by} aria-describedby={format!("{unit_id} {note_id}")}
                    oninput={props.oninput.reform(|event: InputEvent| value_of(&event))} {onkeydown} />
                <span id={unit_id} class="unit">{&part.unit.label}</span>
                {button}
            </div>
            <p id={note_id} class="note read-as">{reading(props)}</p>
        </>
    }
}

fn reading(props: &AnswerInputProps) -> String {
    match props.problem.read_as(props.index, &props.typed) {
        _ if props.typed.trim().is_empty()
            && props.index == 0
            && props.problem.key(0).number().is_some() =>
        {
            "Decimals, fractions, arithmetic and units all work.".into()
        }
        Ok(read) => format!("Read as {read}"),
        // The verdict says the same, and half a fraction is no fault yet.
        Err(why)
            if props.judged
                || props.typed.trim().is_empty()
                || why == ReadError::Unfinished.to_string() =>
        {
            String::new()
        }
        Err(why) => why,
    }
}

fn choices(
    props: &AnswerInputProps,
    onkeydown: &Callback<KeyboardEvent>,
    notation: Notation,
) -> Html {
    html! {
        <div role="radiogroup" aria-labelledby={&props.labelled_by}>
            for (value, text) in (1..).map(|number: usize| number.to_string()).zip(&props.choices) {
                <label class="checkbox">
                    <input type="radio" name={&props.labelled_by} checked={props.typed == value} value={value.clone()}
                        aria-label={plain_text(text, notation)} {onkeydown}
                        onchange={props.oninput.reform(|event: Event| value_of(&event))} />
                    {inline(text.clone())}
                </label>
            }
        </div>
    }
}
