//! Hands work that could not be stored to `static/scripts/unsaved.js`, which can still offer it as
//! a file once the app has crashed, or is about to be reloaded.

use gloo::events::EventListener;
use gloo::utils::window;
use js_sys::Array;

use super::boot::announce_with;

const EVENT: &str = "queuelab-unsaved";

/// `None` says that what the file would hold is stored now, or gone.
pub fn hold(file_name: &str, text: Option<&str>) {
    announce_with(EVENT, &Array::of2(&file_name.into(), &text.into()));
}

pub fn on_change(changed: impl Fn() + 'static) -> EventListener {
    EventListener::new(&window(), EVENT, move |_| changed())
}
