//! The address bar.

use gloo::events::EventListener;
use gloo::utils::{document, window};
use wasm_bindgen::JsValue;

use crate::export::START_META;
use crate::link::Link;

/// The link at which an exported file opens.
pub fn start() -> Option<String> {
    document().query_selector(&format!("meta[name={START_META}]")).ok()??.get_attribute("content")
}

pub fn current() -> Link {
    let hash = window().location().hash().ok().filter(|hash| !hash.is_empty());
    Link::parse(&hash.or_else(start).unwrap_or_default())
}

/// Shows `link` without loading anything. Browsers may refuse, in frames or when called often;
/// the app keeps its own copy of the link, so that does no harm.
pub fn show(link: &Link, as_new_entry: bool) {
    let Ok(history) = window().history() else { return };
    let address = link.to_string();
    let _ = match as_new_entry {
        true => history.push_state_with_url(&JsValue::NULL, "", Some(&address)),
        false => history.replace_state_with_url(&JsValue::NULL, "", Some(&address)),
    };
}

/// The whole address of `link` on this site.
pub fn absolute(link: &Link) -> String {
    let here = window().location().href().unwrap_or_default();
    format!("{}{link}", here.split('#').next().unwrap_or_default())
}

pub fn on_change(changed: impl Fn(Link) + 'static) -> EventListener {
    EventListener::new(&window(), "hashchange", move |_| changed(current()))
}
