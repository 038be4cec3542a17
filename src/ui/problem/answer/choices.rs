//! A pick among choices.

use yew::prelude::*;

use super::props::{AnswerProps, check_button, on_enter};
use crate::ui::context::use_notation;
use crate::ui::controls::value_of;
use crate::ui::typeset::inline;

#[component]
pub fn Choices(props: &AnswerProps) -> Html {
    let (notation, picked) = (use_notation(), props.typed.clone());
    let check = props.oncheck.reform(move |()| picked.clone());
    html! {
        <div class="answer choices">
            <div role="radiogroup" aria-labelledby={&props.labelled_by}>
                for (value, text) in (1..).map(|number: usize| number.to_string()).zip(&props.text.choices) {
                    <label class="checkbox">
                        <input type="radio" name={&props.labelled_by} checked={props.typed == value}
                            value={value.clone()} aria-label={text.plain(notation)} onkeydown={on_enter(&check)}
                            onchange={props.oninput.reform(|event: Event| value_of(&event))} />
                        {inline(text)}
                    </label>
                }
            </div>
            {check_button(&check)}
        </div>
    }
}
