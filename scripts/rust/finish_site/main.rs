//! Completes a built site: `cargo run --example finish-site -- FOLDER`.
//!
//! It packs the wasm, and writes the single file and a service worker that knows this release's files.

mod pack;

use std::error::Error;
use std::fs;
use std::path::PathBuf;

use queuelab::export::Site;
use queuelab::text::stable_hash;

const WORKER: &str = include_str!("../../../static/scripts/service-worker.js");
const PLACEHOLDER: &str = r#"{ name: "", files: [""] }"#;
/// An installed app keeps its own copy of the large icons.
const EXTRAS: [&str; 2] = ["icon.svg", "app.webmanifest"];

fn main() -> Result<(), Box<dyn Error>> {
    let folder = PathBuf::from(std::env::args().nth(1).ok_or("name the folder that trunk built")?);
    let index = fs::read_to_string(folder.join("index.html"))?;
    let site = Site(index.clone());
    let files: Vec<String> = site.files().into_iter().chain(EXTRAS.map(String::from)).collect();
    for name in files.iter().filter(|name| name.ends_with(".wasm")) {
        if let Some(packed) = pack::pack(&fs::read(folder.join(name))?)? {
            fs::write(folder.join(name), packed)?;
        }
    }
    let contents: Vec<Vec<u8>> =
        files.iter().map(|name| fs::read(folder.join(name))).collect::<Result<_, _>>()?;
    let name = format!(
        "{:016x}",
        stable_hash(&format!("{index}{WORKER}{}", String::from_utf8_lossy(&contents.concat())))
    );
    let release = serde_json::json!({ "name": name, "files": files });
    fs::write(
        folder.join("service-worker.js"),
        WORKER.replacen(PLACEHOLDER, &release.to_string(), 1),
    )?;
    fs::write(
        folder.join("index.html"),
        index.replacen(
            "<title>",
            &format!(r#"<meta name="queuelab-release" content="{name}"><title>"#),
            1,
        ),
    )?;
    fs::write(folder.join("queuelab.html"), site.into_single_file(&contents).0)?;
    Ok(())
}
