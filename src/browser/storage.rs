//! Local storage, which may be blocked or full: even touching it can throw.

use gloo::events::EventListener;
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{Storage, StorageEvent};

const PREFIX: &str = "queuelab.";

fn storage() -> Option<Storage> {
    window().local_storage().ok().flatten()
}

pub fn is_available() -> bool {
    storage().is_some()
}

pub fn get(key: &str) -> Option<String> {
    storage()?.get_item(&format!("{PREFIX}{key}")).ok().flatten()
}

/// Whether it was saved.
pub fn set(key: &str, value: &str) -> bool {
    storage().is_some_and(|storage| storage.set_item(&format!("{PREFIX}{key}"), value).is_ok())
}

pub fn remove(key: &str) {
    storage().map(|storage| storage.remove_item(&format!("{PREFIX}{key}")));
}

pub fn keys_under(folder: &str) -> Vec<String> {
    let Some(storage) = storage() else { return Vec::new() };
    let all = (0..storage.length().unwrap_or(0)).filter_map(|at| storage.key(at).ok().flatten());
    all.filter_map(|key| {
        key.strip_prefix(PREFIX).filter(|key| key.starts_with(folder)).map(str::to_owned)
    })
    .collect()
}

/// Calls back when another tab stores something, or with its key when it removes something.
pub fn on_change(changed: impl Fn(Option<&str>) + 'static) -> EventListener {
    EventListener::new(&window(), "storage", move |event| {
        let removal = event.dyn_ref::<StorageEvent>().filter(|event| event.new_value().is_none());
        changed(
            removal.and_then(StorageEvent::key).as_deref().and_then(|key| key.strip_prefix(PREFIX)),
        );
    })
}
