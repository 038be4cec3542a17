//! The hand-over from `static/scripts/boot.js`, which speaks when the app cannot.

use gloo::utils::{document, window};
use wasm_bindgen::{JsValue, UnwrapThrowExt};
use web_sys::{CustomEvent, Element};

/// The element that the app fills. It joins the page once it is whole.
pub fn app_root() -> Element {
    thread_local! {
        static ROOT: Element = {
            let root = document().create_element("div").unwrap_throw();
            root.set_id("app");
            root
        };
    }
    ROOT.with(Element::clone)
}

/// Whether this is the first page, with nothing on the screen that it must match.
pub fn is_screen_blank() -> bool {
    document().get_element_by_id("app").is_some_and(|shown| shown.first_child().is_none())
}

/// Hands what the app has drawn to `static/scripts/preview.js`.
pub fn announce_start() {
    announce_with("queuelab-ready", &app_root());
}

/// Tells `static/scripts/focus.js` that another page has been drawn.
pub fn announce_page() {
    announce_with("queuelab-page", &JsValue::NULL);
}

pub(super) fn announce_with(name: &str, detail: &JsValue) {
    if let Ok(event) = CustomEvent::new(name) {
        event.init_custom_event_with_can_bubble_and_cancelable_and_detail(
            name, false, false, detail,
        );
        let _ = window().dispatch_event(&event);
    }
}

/// Yew would replace a hook that was set in any other way.
pub fn report_panics() {
    yew::set_custom_panic_hook(Box::new(|panic| {
        announce_with("queuelab-panic", &panic.to_string().into())
    }));
}
