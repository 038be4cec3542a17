//! Gathers the app's own files, to make an export that stands alone.

use gloo::utils::{document, window};
use js_sys::{Reflect, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::Response;

use crate::export::Site;

/// Whether this is a finished site, which has the single file beside it.
pub fn has_download() -> bool {
    document().query_selector(r#"meta[name="queuelab-release"]"#).ok().flatten().is_some()
}

async fn fetch(address: &str) -> Result<Vec<u8>, String> {
    let get = async {
        let response: Response =
            JsFuture::from(window().fetch_with_str(address)).await?.unchecked_into();
        if !response.ok() {
            return Err(JsValue::NULL);
        }
        Ok(Uint8Array::new(&JsFuture::from(response.array_buffer()?).await?).to_vec())
    };
    get.await.map_err(|_: JsValue| {
        format!(
            "The export needs “{address}”, which could not be loaded. Reload the page \
        and try again."
        )
    })
}

/// It works offline too, since the service worker holds every one of these files.
pub async fn single_file() -> Result<Site, String> {
    if let Some(own) =
        Reflect::get(&window(), &"queuelabSingleFile".into()).ok().and_then(|own| own.as_string())
    {
        return Ok(Site(own));
    }
    let site = Site(String::from_utf8_lossy(&fetch("index.html").await?).into_owned());
    let mut contents = Vec::new();
    for name in site.files() {
        contents.push(fetch(&name).await?);
    }
    Ok(site.into_single_file(&contents))
}
