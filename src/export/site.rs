//! Folds the built site into one HTML file.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use crate::link::Link;
use crate::text::escape_html;

/// Names the `<meta>` that holds the link at which an exported file opens.
pub const START_META: &str = "queuelab-start";
const LOADER: &str = include_str!("../../static/scripts/single-file.js");
const MODULE: &str = r#"<script type="module">"#;

/// The text of a built `index.html`, or of a single file.
pub struct Site(pub String);

/// `text` without any stretch that runs from `start` to the next `end`.
fn without(text: &str, start: &str, end: &str) -> String {
    let mut pieces = text.split(start);
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |kept, piece| kept + piece.split_once(end).map_or("", |(_, rest)| rest))
}

/// The name in a module's closing `export { …, name as default }`, which minifying changes.
fn default_export(script: &str) -> Option<&str> {
    script.rsplit_once(" as default")?.0.rsplit([' ', ',', '{']).next()
}

impl Site {
    /// The script, the wasm and the fonts that the page loads, by relative address.
    pub fn files(&self) -> Vec<String> {
        let modules = self.0.split("'./").skip(1).filter_map(|rest| rest.split('\'').next());
        let fonts = self
            .0
            .split("url(")
            .skip(1)
            .filter_map(|rest| Some(rest.split(')').next()?.trim_matches('"')))
            .filter(|name| name.starts_with("fonts/"));
        modules.chain(fonts).map(str::to_owned).collect()
    }

    /// `contents` are those of [`Self::files`], in the same order.
    pub fn into_single_file(self, contents: &[Vec<u8>]) -> Self {
        let (mut script, mut wasm, mut page) = (String::new(), String::new(), self.0.clone());
        for (name, bytes) in self.files().iter().zip(contents) {
            match name.rsplit('.').next() {
                Some("js") => script = String::from_utf8_lossy(bytes).into_owned(),
                Some("wasm") => wasm = STANDARD.encode(bytes),
                _ => {
                    page = page.replace(
                        name,
                        &format!("data:font/woff2;base64,{}", STANDARD.encode(bytes)),
                    )
                }
            }
        }
        let page = without(&without(&page, "<link ", ">"), MODULE, "</script>");
        let page = without(&page, r#"<meta name="queuelab-release""#, ">");
        let loader = LOADER.replace("defaultExport", default_export(&script).unwrap_or_default());
        let app = format!(
            r#"<script type="text/plain" id="queuelab-wasm">{wasm}</script>{MODULE}{script};{loader}</script></body>"#
        );
        Self(page.replacen("</body>", &app, 1))
    }

    /// A single file that opens at `link`.
    pub fn starting_at(&self, link: &Link) -> String {
        let start = format!(r#"<meta name="{START_META}""#);
        let meta = format!(r#"<head>{start} content="{}">"#, escape_html(&link.to_string()));
        // The encoding must be declared within the first kilobyte, so it is repeated ahead of the link.
        without(&self.0, &start, ">").replacen(
            "<head>",
            &meta.replacen("<head>", r#"<head><meta charset="utf-8">"#, 1),
            1,
        )
    }
}
