//! Saves the set that is being built to a file, and opens such a file.

use std::rc::Rc;

use yew::prelude::*;

use crate::browser::{drafts, files, page};
use crate::course::{Homework, LARGEST_SET};
use crate::text::decode;
use crate::ui::controls::FileButton;

#[derive(PartialEq, Properties)]
pub struct SetFileProps {
    pub homework: Rc<Homework>,
    pub onopen: Callback<Homework>,
}

#[component]
pub fn SetFile(SetFileProps { homework, onopen }: &SetFileProps) -> Html {
    let fault = use_state(|| None::<String>);
    let (set_fault, replace, is_empty) =
        (fault.setter(), onopen.clone(), homework.items.is_empty());
    let onopen = move |file: Result<Vec<u8>, String>| {
        let text = file.and_then(|bytes| decode(&bytes).map_err(|error| error.to_string()));
        let opened = text.and_then(|text| Homework::from_json(&text));
        set_fault.set(opened.as_ref().err().map(|why| format!("{why} Your own set is unchanged.")));
        if let Ok(opened) = opened
            && (is_empty
                || page::confirm("Replace the set that you are building with this file's?"))
        {
            replace.emit(opened);
        }
    };
    let homework = homework.clone();
    let save = move |_| {
        files::download(drafts::SET_FILE, "application/json", homework.to_json().as_bytes())
    };
    html! {
        <>
            <p class="actions">
                <button onclick={save}>{"Save the set"}</button>
                <FileButton label="Open a set" largest={2 * LARGEST_SET} {onopen} />
            </p>
            if let Some(fault) = &*fault { <p class="notice" role="alert">{fault}</p> }
        </>
    }
}
