//! What every page can ask for.

use yew::prelude::*;

use crate::link::Link;
use crate::text::Notation;

#[derive(Clone, Default, PartialEq)]
pub struct Navigation {
    pub link: Link,
    /// Changes the page's settings in place. A burst of changes is one step of the history.
    pub change: Callback<Link>,
}

impl Navigation {
    /// A callback that stores its value as the setting `key`.
    pub fn setter(&self, key: &str) -> Callback<String> {
        let (link, key) = (self.link.clone(), key.to_owned());
        self.change.reform(move |value| link.clone().with(&key, value))
    }
}

#[derive(Clone, Default, PartialEq)]
pub struct NotationChoice {
    pub notation: Notation,
    pub choose: Callback<Notation>,
}

#[hook]
pub fn use_navigation() -> Navigation {
    use_context().unwrap_or_default()
}

#[hook]
pub fn use_notation() -> Notation {
    use_context::<NotationChoice>().unwrap_or_default().notation
}

/// Names the browser's tab after the page.
#[hook]
pub fn use_title(title: &str) {
    use_effect_with(title.to_owned(), |title| crate::browser::page::set_title(title));
}

/// An id that no other element has, to tie a label or a description to a control.
#[hook]
pub fn use_id() -> AttrValue {
    thread_local!(static NEXT: std::cell::Cell<u32> = const { std::cell::Cell::new(0) });
    (*use_memo((), |()| AttrValue::from(format!("q{}", NEXT.replace(NEXT.get() + 1))))).clone()
}
