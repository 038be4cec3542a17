//! The hand-over from `static/scripts/boot.js`, which speaks when the app cannot.

use gloo::utils::{body, document, window};
use wasm_bindgen::JsValue;
use web_sys::{CustomEvent, Element};

/// The element that the app fills.
pub fn app_root() -> Element {
    document().get_element_by_id("app").unwrap_or_else(|| body().into())
}

/// Tells the page that the app has drawn itself.
pub fn announce_start() {
    announce("queuelab-ready");
}

/// Tells `static/scripts/focus.js` that another page has been drawn.
pub fn announce_page() {
    announce("queuelab-page");
}

fn announce(name: &str) {
    announce_with(name, &JsValue::NULL);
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
