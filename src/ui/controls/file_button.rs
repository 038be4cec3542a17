//! A button that opens a file.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::browser::files;

#[derive(PartialEq, Properties)]
pub struct FileButtonProps {
    pub label: AttrValue,
    /// In bytes.
    pub largest: usize,
    pub onopen: Callback<Result<Vec<u8>, String>>,
}

#[component]
pub fn FileButton(props: &FileButtonProps) -> Html {
    let (largest, onopen) = (props.largest, props.onopen.clone());
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let (Some(file), onopen) = (input.files().and_then(|files| files.get(0)), onopen.clone())
        else {
            return;
        };
        // Lets the same file be opened again after it has been edited.
        input.set_value("");
        wasm_bindgen_futures::spawn_local(
            async move { onopen.emit(files::read(file, largest).await) },
        );
    };
    html! { <label class="button">{&props.label}<input class="unseen" type="file" {onchange} /></label> }
}
