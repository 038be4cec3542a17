//! A labelled slider that shows its value.

use yew::prelude::*;

use super::value_of;
use crate::text::Markdown;
use crate::ui::context::use_id;
use crate::ui::typeset::inline;

#[derive(PartialEq, Properties)]
pub struct SliderProps {
    pub label: Markdown,
    pub value: f64,
    pub min: f64,
    pub max: f64,
    pub step: f64,
    /// The value in words, with its unit.
    pub shown: AttrValue,
    pub oninput: Callback<f64>,
}

#[component]
pub fn Slider(props: &SliderProps) -> Html {
    let id = use_id();
    let oninput = props.oninput.reform(|event: InputEvent| value_of(&event).parse().unwrap_or(0.0));
    html! {
        <div class="slider">
            <label for={&id}>{inline(&props.label)}</label>
            <span class="shown" translate="no" aria-hidden="true">{&props.shown}</span>
            <input {id} type="range" min={props.min.to_string()} max={props.max.to_string()}
                step={props.step.to_string()}
                value={props.value.to_string()} aria-valuetext={&props.shown} {oninput} />
        </div>
    }
}
