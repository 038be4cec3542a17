//! Picking among a few options.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::value_of;
use crate::text::Markdown;
use crate::ui::context::use_id;
use crate::ui::typeset::inline;

#[derive(PartialEq, Properties)]
pub struct SelectProps {
    pub label: Markdown,
    /// Each option's value and its plain-text name.
    pub options: Vec<(AttrValue, AttrValue)>,
    /// `None` for a list that does something with a pick, and then goes back to “Choose…”.
    #[prop_or_default]
    pub value: Option<AttrValue>,
    pub onchange: Callback<String>,
    #[prop_or_default]
    pub class: Classes,
}

#[component]
pub fn Select(props: &SelectProps) -> Html {
    let (id, node) = (use_id(), use_node_ref());
    // The `selected` attribute alone goes stale once the reader has touched the list.
    let (list, value) = (node.clone(), props.value.clone().unwrap_or_default());
    use_effect(move || {
        list.cast::<HtmlSelectElement>().inspect(|list| list.set_value(&value));
    });
    let acts = props.value.is_none();
    html! {
        <div class={classes!("field", props.class.clone())}>
            <label for={&id}>{inline(&props.label)}</label>
            <select {id} ref={node} data-acts={acts.then_some("")}
                onchange={props.onchange.reform(|event: Event| value_of(&event))}>
                if acts { <option value="">{"Choose…"}</option> }
                for (value, name) in &props.options {
                    <option {value}>{name}</option>
                }
            </select>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct SegmentsProps {
    /// For screen readers.
    pub label: AttrValue,
    pub options: Vec<Markdown>,
    pub chosen: usize,
    pub onchange: Callback<usize>,
}

/// A row of buttons, of which one is down.
#[component]
pub fn Segments(props: &SegmentsProps) -> Html {
    html! {
        <div class="segments" role="group" aria-label={&props.label}>
            for (at, option) in props.options.iter().enumerate() {
                <button aria-pressed={(at == props.chosen).to_string()} onclick={props.onchange.reform(move |_| at)}>
                    {inline(option)}
                </button>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct CheckboxProps {
    pub label: Markdown,
    pub checked: bool,
    pub onchange: Callback<bool>,
}

#[component]
pub fn Checkbox(props: &CheckboxProps) -> Html {
    let onchange = props
        .onchange
        .reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().checked());
    html! {
        <label class="checkbox">
            <input type="checkbox" checked={props.checked} {onchange} />
            {inline(&props.label)}
        </label>
    }
}
