//! Text that is there to be copied.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::browser::page;

#[derive(PartialEq, Properties)]
pub struct CopyableProps {
    pub label: AttrValue,
    pub text: AttrValue,
}

#[component]
pub fn Copyable(CopyableProps { label, text }: &CopyableProps) -> Html {
    let (area, copied) = (use_node_ref(), use_state(|| None::<AttrValue>));
    let is_copied = copied.as_ref() == Some(text);
    let copy = {
        let (area, text) = (area.clone(), text.clone());
        move |_| copied.set(area.cast().is_some_and(|area| page::copy(&area)).then(|| text.clone()))
    };
    html! {
        <>
            <label class="note copyable">
                {label}
                <textarea ref={area} readonly=true rows="3" value={text}
                    onfocus={|event: FocusEvent| event.target_unchecked_into::<HtmlTextAreaElement>().select()} />
            </label>
            <button class="quiet copy" aria-live="polite" onclick={copy}>
                {if is_copied { "✓ Copied" } else { "Copy" }}
            </button>
        </>
    }
}
