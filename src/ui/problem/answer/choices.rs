//! A pick among choices.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::props::{AnswerProps, check_button, on_enter};
use crate::ui::context::use_notation;
use crate::ui::controls::value_of;
use crate::ui::typeset::inline;

#[component]
pub fn Choices(props: &AnswerProps) -> Html {
    let (notation, group) = (use_notation(), use_node_ref());
    let check = {
        let group = group.clone();
        props.oncheck.reform(move |()| picked(&group).unwrap_or_default())
    };
    html! {
        <div class="answer choices">
            <div ref={group} role="radiogroup" aria-labelledby={&props.labelled_by}>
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

/// From the page, since the props may be one event old.
fn picked(group: &NodeRef) -> Option<String> {
    let input = group.cast::<Element>()?.query_selector("input:checked").ok()??;
    Some(input.unchecked_into::<HtmlInputElement>().value())
}
