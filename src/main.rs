//! The app. It exists only in the browser; the core that it shows is the library.

#[cfg(target_arch = "wasm32")]
mod browser;
#[cfg(target_arch = "wasm32")]
mod ui;

#[cfg(target_arch = "wasm32")]
fn main() {
    browser::boot::report_panics();
    browser::api::install();
    yew::Renderer::<ui::App>::with_root(browser::boot::app_root()).render();
}

#[cfg(not(target_arch = "wasm32"))]
fn main() {
    eprintln!("Queuelab runs in a browser. Start it with scripts/serve.");
}
