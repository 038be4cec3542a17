//! Saving and opening files.

use gloo::file::{Blob, File, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::HtmlAnchorElement;

pub fn download(name: &str, media_type: &str, bytes: &[u8]) {
    let Ok(anchor) =
        document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>)
    else {
        return;
    };
    let address = ObjectUrl::from(Blob::new_with_options(bytes, Some(media_type)));
    anchor.set_href(&address);
    anchor.set_download(name);
    anchor.click();
    // The browser reads the blob some time after the click.
    Timeout::new(60_000, move || drop(address)).forget();
}

/// Refuses a file of over `largest` bytes without reading it.
pub async fn read(file: web_sys::File, largest: usize) -> Result<Vec<u8>, String> {
    let file = File::from(file);
    if file.size() > largest as u64 {
        return Err(format!(
            "“{}” is over the limit of {} bytes.",
            file.name(),
            queuelab::text::grouped(largest as u64)
        ));
    }
    gloo::file::futures::read_as_bytes(&file)
        .await
        .map_err(|error| format!("“{}” could not be opened: {error}", file.name()))
}

/// Converts from a code page, using the tables that the browser has anyway.
pub fn to_utf8(bytes: &[u8], code_page: &str) -> Result<Vec<u8>, String> {
    let text = web_sys::TextDecoder::new_with_label(code_page)
        .and_then(|decoder| decoder.decode_with_u8_array(bytes));
    text.map(String::into_bytes)
        .map_err(|_| "Pick the code page that the file was saved in.".into())
}
