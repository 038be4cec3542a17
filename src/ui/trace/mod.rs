//! A trace of the reader's own: pasted or opened, replayed, and compared with M/M/c.

mod findings;
mod timeline;

use std::rc::Rc;

use crate::data::{LARGEST_TRACE, Trace, TraceOptions, read_trace};
use yew::prelude::*;

use self::findings::Findings;
pub use self::timeline::timeline;
use super::context::use_id;
use super::controls::{FileButton, Slider, value_of};

const MOST_SERVERS: usize = 20;
const SEVEN_CUSTOMERS: &str = "gaps     2 1 3 1 1 4\nservice  1 3 6 2 1 1 4";

fn read(bytes: &[u8]) -> Result<Rc<Trace>, String> {
    read_trace(bytes, &TraceOptions::default()).map(Rc::new).map_err(|error| error.to_string())
}

#[derive(PartialEq, Properties)]
pub struct TraceToolProps {
    /// These two replace what the reader has set, whenever they change.
    #[prop_or_default]
    pub text: Option<AttrValue>,
    #[prop_or_default]
    pub servers: Option<usize>,
    #[prop_or_default]
    pub onchange: Callback<(AttrValue, usize)>,
}

#[component]
pub fn TraceTool(props: &TraceToolProps) -> Html {
    let (id, text, servers) =
        (use_id(), use_state(|| AttrValue::from(SEVEN_CUSTOMERS)), use_state(|| 1));
    let (set_text, set_servers) = (text.setter(), servers.setter());
    use_effect_with((props.text.clone(), props.servers), move |(text, servers)| {
        text.clone().inspect(|text| set_text.set(text.clone()));
        servers.inspect(|servers| set_servers.set((*servers).clamp(1, MOST_SERVERS)));
    });
    // An opened file is not put in the text box, which could not hold a million rows.
    let opened = use_state(|| None::<Result<Rc<Trace>, String>>);
    let pasted = use_memo((*text).clone(), |text| read(text.as_bytes()));
    let trace = opened.as_ref().unwrap_or(&pasted).clone();
    let (set_text, set_opened, count) = (text.setter(), opened.setter(), *servers);
    let oninput = props.onchange.reform(move |event: InputEvent| {
        let typed = AttrValue::from(value_of(&event));
        set_text.set(typed.clone());
        set_opened.set(None);
        (typed, count)
    });
    let (typed, set_servers) = ((*text).clone(), servers.setter());
    let onslide = props.onchange.reform(move |count: f64| {
        set_servers.set(count as usize);
        (typed.clone(), count as usize)
    });
    let set_opened = opened.setter();
    let onopen = move |file: Result<Vec<u8>, String>| {
        set_opened.set(Some(file.and_then(|bytes| read(&bytes))))
    };
    html! {
        <div class="trace">
            <div class="field">
                <label for={&id}>{"The trace"}</label>
                <textarea {id} rows="4" spellcheck="false" value={(*text).clone()} {oninput} />
            </div>
            <div class="actions">
                <FileButton label="Open a file" largest={LARGEST_TRACE} {onopen} />
                <Slider label="Servers" value={*servers as f64} min={1.0} max={MOST_SERVERS as f64} step={1.0}
                    shown={servers.to_string()} oninput={onslide} />
                if opened.is_some() {
                    <span class="note">{"Showing the file that you opened. Type above to go back."}</span>
                }
            </div>
            <div role="status">{trace.as_ref().err().map(|why| html! { <p class="notice">{why}</p> })}</div>
            if let Ok(trace) = trace { <Findings {trace} servers={*servers} /> }
        </div>
    }
}
