//! What a set's link carries.

use std::rc::Rc;

use yew::prelude::*;

use crate::course::OpenSet;
use crate::ui::context::{use_navigation, use_title};

/// The set that the link carries, or else a page that says why there is none.
#[hook]
pub fn use_linked_set() -> Result<Rc<OpenSet>, Html> {
    let packed = use_navigation().link.get("d").unwrap_or_default().to_owned();
    let set = use_memo(packed, |packed| OpenSet::unpack(packed).map(Rc::new));
    use_title((*set).as_ref().map_or("Homework", |set| &set.homework.title));
    (*set).clone().map_err(|why| html! {
        <article class="page"><h1>{"This set cannot be opened"}</h1><p class="notice">{why}</p></article>
    })
}

/// An accented letter can be typed as one character or as two, and must pick the same numbers.
pub fn composed(name: &str) -> String {
    js_sys::JsString::from(name).normalize("NFKC").into()
}
