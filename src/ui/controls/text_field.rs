//! A labelled text field, with a line under it that says how it was read or what is wrong.

use yew::prelude::*;

use super::value_of;
use crate::text::Markdown;
use crate::ui::context::use_id;
use crate::ui::typeset::inline;

#[derive(PartialEq, Properties)]
pub struct TextFieldProps {
    pub label: Markdown,
    pub value: AttrValue,
    pub oninput: Callback<String>,
    #[prop_or_default]
    pub name: Option<AttrValue>,
    /// Plain text, like the error, which replaces it.
    #[prop_or_default]
    pub note: AttrValue,
    #[prop_or_default]
    pub error: Option<AttrValue>,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    /// Goes between the field and its note.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn TextField(props: &TextFieldProps) -> Html {
    let id = use_id();
    let note_id = format!("{id}-note");
    html! {
        <div class="field">
            <label for={&id}>{inline(&props.label)}</label>
            <input {id} type="text" name={props.name.clone()} value={&props.value}
                placeholder={props.placeholder.clone()}
                autocomplete="off" autocapitalize="off" spellcheck="false"
                aria-invalid={props.error.as_ref().map(|_| "true")} aria-describedby={note_id.clone()}
                oninput={props.oninput.reform(|event: InputEvent| value_of(&event))} />
            {props.children.clone()}
            <p id={note_id} class={if props.error.is_some() { "note error" } else { "note" }}>
                {props.error.as_ref().unwrap_or(&props.note)}
            </p>
        </div>
    }
}
