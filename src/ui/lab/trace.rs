//! The page for recorded customers.

use yew::prelude::*;

use super::page::lab_heading;
use crate::ui::context::{use_navigation, use_title};
use crate::ui::trace::TraceTool;

#[component]
pub fn TracePage() -> Html {
    use_title("Traces");
    let navigation = use_navigation();
    html! {
        <div class="page wide">
            {lab_heading(&navigation.link)}
            <p>
                {"Paste or open arrival times (or gaps) and service times, in rows or columns. The customers are \
                    served in order of arrival."}
            </p>
            <TraceTool />
        </div>
    }
}
