//! The hand-over from `static/scripts/boot.js`, which speaks when the app cannot.

use gloo::utils::{body, document, window};
use web_sys::{Element, Event};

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
    if let Ok(event) = Event::new(name) {
        let _ = window().dispatch_event(&event);
    }
}

/// Yew would replace a hook that was set in any other way.
pub fn report_panics() {
    yew::set_custom_panic_hook(Box::new(|panic| {
        if let Ok(event) = web_sys::CustomEvent::new("queuelab-panic") {
            event.init_custom_event_with_can_bubble_and_cancelable_and_detail(
                "queuelab-panic",
                false,
                false,
                &panic.to_string().into(),
            );
            let _ = window().dispatch_event(&event);
        }
    }));
}
