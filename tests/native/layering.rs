use std::path::{Path, PathBuf};

use crate::support::project_file;

/// Imports may point down this list only.
const LAYERS: [&str; 14] = [
    "ui", "browser", "released", "api", "export", "lesson", "lab", "plot", "course", "exercise",
    "sim", "model", "quantity", "text",
];
const BOTTOM: [&str; 2] = ["link", "sorted"];
const BROWSER_CRATES: [&str; 7] =
    ["yew", "gloo", "web_sys", "js_sys", "wasm_bindgen", "plotters", "plotters_canvas"];

fn sources(folder: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] }).collect()
}

/// Every name that starts a path, or follows `crate::` or `queuelab::`.
fn violations(layer: &str, code: &str) -> Vec<String> {
    let rank = LAYERS.iter().position(|known| *known == layer).unwrap_or(LAYERS.len());
    let above = LAYERS[..rank]
        .iter()
        .flat_map(|upper| [format!("crate::{upper}"), format!("queuelab::{upper}")]);
    let browser = BROWSER_CRATES.iter().filter(|_| rank > 1).map(|name| format!("{name}::"));
    // A grouped import could hide a layer from this test.
    above
        .chain(browser)
        .chain(["crate::{".into(), "super::super::super".into()])
        .filter(|import| code.contains(import))
        .collect()
}

#[test]
fn imports_point_down() {
    let root = project_file("src");
    for path in sources(&root) {
        let layer = path
            .strip_prefix(&root)
            .unwrap()
            .iter()
            .next()
            .unwrap()
            .to_str()
            .unwrap()
            .trim_end_matches(".rs")
            .to_owned();
        if layer != "main" && layer != "lib" {
            assert!(
                LAYERS.contains(&layer.as_str()) || BOTTOM.contains(&layer.as_str()),
                "{layer} has no place among the layers"
            );
            assert_eq!(
                violations(&layer, &std::fs::read_to_string(&path).unwrap()),
                [""; 0],
                "in {path:?}"
            );
        }
    }
}

#[test]
fn upward_and_browser_imports_are_caught() {
    assert_eq!(violations("model", "use crate::sim::Run; use yew::Html;"), ["crate::sim", "yew::"]);
    assert_eq!(violations("browser", "use crate::ui::App; use gloo::events;"), ["crate::ui"]);
}
