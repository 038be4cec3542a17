//! Saving and opening files.

use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::document;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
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
    if file.size() > largest as f64 {
        return Err(format!(
            "“{}” is over the limit of {} bytes.",
            file.name(),
            crate::text::grouped(largest as u64)
        ));
    }
    let bytes = JsFuture::from(file.array_buffer()).await.map_err(|error| {
        format!(
            "“{}” could not be opened: {}",
            file.name(),
            String::from(error.unchecked_into::<js_sys::Error>().message())
        )
    })?;
    Ok(js_sys::Uint8Array::new(&bytes).to_vec())
}

/// Converts from a code page, using the tables that the browser has anyway.
pub fn to_utf8(bytes: &[u8], code_page: &str) -> Result<Vec<u8>, String> {
    let text = web_sys::TextDecoder::new_with_label(code_page)
        .and_then(|decoder| decoder.decode_with_u8_array(bytes));
    text.map(String::into_bytes)
        .map_err(|_| "Pick the code page that the file was saved in.".into())
}
