//! The page for recorded customers.

use yew::prelude::*;

use super::page::lab_heading;
use crate::ui::context::{Navigation, use_navigation, use_title};
use crate::ui::trace::TraceTool;

/// In bytes. A longer trace would make an address that other programs cut short.
const LONGEST_IN_LINK: usize = 2000;

#[component]
pub fn TracePage() -> Html {
    use_title("Traces");
    let Navigation { link, change } = use_navigation();
    let text = link.get("trace").map(|text| AttrValue::from(text.to_owned()));
    let servers = link.get("servers").and_then(|count| count.parse().ok());
    let current = link.clone();
    let onchange = change.reform(move |(text, servers): (AttrValue, usize)| {
        match text.len() <= LONGEST_IN_LINK {
            true => current.clone().with("trace", text).with("servers", servers),
            false => current.clone().without("trace").with("servers", servers),
        }
    });
    html! {
        <div class="page wide">
            {lab_heading(&link)}
            <p>
                {"Paste or open arrival times (or gaps) and service times, in rows or columns. The customers are \
                    served in order of arrival."}
            </p>
            <TraceTool {text} {servers} {onchange} />
        </div>
    }
}
