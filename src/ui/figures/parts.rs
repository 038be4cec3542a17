//! Small pieces that the figures share.

use yew::prelude::*;

use crate::ui::controls::Slider;
use crate::ui::typeset::inline;

/// A number that the reader sets, and the slider that sets it.
/// `range` is the least value, the most and the step; `shown` spells a value with its unit.
#[hook]
pub fn use_slider(
    label: &'static str,
    start: f64,
    range: [f64; 3],
    shown: fn(f64) -> String,
) -> (f64, Html) {
    let value = use_state(|| start);
    let (set, [min, max, step]) = (value.setter(), range);
    (
        *value,
        html! { <Slider {label} value={*value} {min} {max} {step} shown={shown(*value)} oninput={move |value| set.set(value)} /> },
    )
}

/// Controls side by side, or stacked where there is no room.
pub fn controls(controls: Vec<Html>) -> Html {
    html! { <div class="fields">{controls}</div> }
}

/// The values that a figure is about. Each has an id for tests, a Markdown label and its text.
pub fn readings(readings: &[(&'static str, &str, String)]) -> Html {
    html! {
        <dl class="readings">
            for (id, label, value) in readings {
                <div><dt>{inline((*label).to_owned())}</dt><dd data-reading={*id}>{value}</dd></div>
            }
        </dl>
    }
}
