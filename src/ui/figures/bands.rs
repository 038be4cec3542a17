//! Time lines drawn as bands of blocks.

use yew::prelude::*;

use crate::text::number;

/// A rectangle in a [`row`]. Its left, bottom, width and height are shares of the row's size.
pub(super) fn block(class: &'static str, place: [f64; 4], text: String) -> Html {
    let [left, bottom, width, height] = place.map(|share| 100.0 * share);
    let style = format!("left:{left}%;bottom:{bottom}%;width:{width}%;height:{height}%");
    html! { <span {class} ~style={style}>{text}</span> }
}

/// A band of a time line, under a title that says in words what it shows.
pub(super) fn row(title: String, class: &'static str, blocks: Vec<Html>) -> Html {
    html! { <div class="band"><p>{title}</p><div {class} aria-hidden="true">{blocks}</div></div> }
}

/// Each key's class and name.
pub(super) fn legend(keys: &[(&'static str, &'static str)]) -> Html {
    html! {
        <p class="band-keys">
            for (class, name) in keys { <span><span class={*class} />{*name}</span> }
        </p>
    }
}

pub(super) fn time_axis(end: f64, unit: &str) -> Html {
    let middle = format!("{} {unit}", number(end / 2.0));
    html! {
        <p class="band-axis" aria-hidden="true">
            <span>{"0"}</span><span>{middle}</span><span>{format!("{} {unit}", number(end))}</span>
        </p>
    }
}
