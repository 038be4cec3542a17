//! A trace of the reader's own: pasted or opened, replayed, and compared with M/M/c.

mod findings;
mod timeline;

use std::rc::Rc;

use queuelab::sim::{LARGEST_TRACE, Trace, TraceOptions, read_trace};
use yew::prelude::*;

use self::findings::Findings;
pub use self::timeline::timeline;
use super::context::use_id;
use super::controls::{FileButton, Slider, value_of};

const SEVEN_CUSTOMERS: &str = "gaps     2 1 3 1 1 4\nservice  1 3 6 2 1 1 4";

fn read(bytes: &[u8]) -> Result<Rc<Trace>, String> {
    read_trace(bytes, &TraceOptions::default()).map(Rc::new).map_err(|error| error.to_string())
}

#[component]
pub fn TraceTool() -> Html {
    let (id, text, servers) =
        (use_id(), use_state(|| AttrValue::from(SEVEN_CUSTOMERS)), use_state(|| 1));
    // An opened file is not put in the text box, which could not hold a million rows.
    let opened = use_state(|| None::<Result<Rc<Trace>, String>>);
    let pasted = use_memo((*text).clone(), |text| read(text.as_bytes()));
    let trace = opened.as_ref().unwrap_or(&pasted).clone();
    let oninput = {
        let (text, opened) = (text.clone(), opened.clone());
        move |event: InputEvent| {
            text.set(value_of(&event).into());
            opened.set(None);
        }
    };
    let (set_opened, set_servers) = (opened.setter(), servers.setter());
    html! {
        <div class="trace">
            <div class="field">
                <label for={&id}>{"The trace"}</label>
                <textarea {id} rows="4" spellcheck="false" value={(*text).clone()} {oninput} />
            </div>
            <div class="actions">
                <FileButton label="Open a file" largest={LARGEST_TRACE}
                    onopen={move |file: Result<Vec<u8>, String>| set_opened.set(Some(file.and_then(|bytes| read(&bytes))))} />
                <Slider label="Servers" value={*servers as f64} min={1.0} max={20.0} step={1.0}
                    shown={servers.to_string()} oninput={move |count| set_servers.set(count as usize)} />
                if opened.is_some() {
                    <span class="note">{"Showing the file that you opened. Type above to go back."}</span>
                }
            </div>
            <div role="status">{trace.as_ref().err().map(|why| html! { <p class="notice">{why}</p> })}</div>
            if let Ok(trace) = trace { <Findings {trace} servers={*servers} /> }
        </div>
    }
}
