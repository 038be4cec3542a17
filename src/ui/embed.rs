//! The "Embed" button, which gives an iframe snippet for any view.

use yew::prelude::*;

use super::context::{use_navigation, use_notation};
use super::controls::Copyable;
use crate::browser::address;
use crate::link::Link;
use crate::text::{Notation, escape_html};

#[derive(PartialEq, Properties)]
pub struct EmbedProps {
    pub link: Link,
    /// Names the frame for screen readers.
    pub title: AttrValue,
}

#[component]
pub fn Embed(props: &EmbedProps) -> Html {
    let (open, notation, navigation) = (use_state(|| false), use_notation(), use_navigation());
    if navigation.link.is_embedded() {
        return Html::default();
    }
    let link = props.link.clone().with("embed", 1);
    let link =
        if notation == Notation::default() { link } else { link.with("notation", notation.key()) };
    let (source, title) = (escape_html(&address::absolute(&link)), escape_html(&props.title));
    let snippet = format!(
        r#"<iframe src="{source}" title="{title}" width="100%" height="800" style="border:0" data-queuelab></iframe>"#
    );
    let (set_open, is_open) = (open.setter(), *open);
    html! {
        <>
            <button class="quiet screen-only" data-not-embedded="" aria-expanded={is_open.to_string()}
                onclick={move |_| set_open.set(!is_open)}>
                {"Embed"}
            </button>
            if is_open {
                <span class="embed">
                    <Copyable label="Paste this into a course page" text={snippet} />
                    <a class="note" href={link.to_string()} target="_blank">{"Open it alone, in a new tab"}</a>
                </span>
            }
        </>
    }
}
