//! Routing round a bottleneck, and feedback.

use yew::prelude::*;

use super::knobs::Knobs;
use super::parts::{amount, controls, percent, readings, running};
use crate::lesson::figures::networks::{Routing, STAGES, resending_link};
use crate::ui::chart::chart;

/// Each stage's top left corner in the map, and the size that they share.
const CORNERS: [(f64, f64); 3] = [(32.0, 48.0), (168.0, 8.0), (168.0, 88.0)];
const WIDTH: f64 = 84.0;

pub fn figure(name: &str, knobs: &mut Knobs) -> Option<Html> {
    match name {
        "routing" => Some(routes(knobs)),
        "feedback" => Some(feedback(knobs)),
        _ => None,
    }
}

fn per_second(rate: f64) -> String {
    amount(rate, "packets/s")
}

fn routes(knobs: &mut Knobs) -> Html {
    let (fast_share, share_slider) =
        knobs.slider("To the fast link", 0.5, [0.0, 1.0, 0.01], percent);
    let (resent, resent_slider) = knobs.slider("Sent again, $p$", 0.2, [0.0, 0.5, 0.05], percent);
    let (offered, offered_slider) =
        knobs.slider(r"New, $\gamma$", 600.0, [100.0, 1200.0, 50.0], per_second);
    let routing = Routing { offered, fast_share, resent };
    let (highest, busiest) = routing.bottleneck();
    let names: Vec<_> = (0..3).filter(|at| busiest[*at]).map(|at| STAGES[at].0).collect();
    let delay = routing.delay().map_or("Grows without end".into(), |delay| amount(delay, "ms"));
    let delays = match routing.delay_plot() {
        plot if !plot.xs().is_empty() => chart(plot),
        _ => {
            html! { <p class="notice">{"No split between the links can carry this much traffic."}</p> }
        }
    };
    Html::from_iter([
        controls(vec![share_slider, resent_slider, offered_slider]),
        map(routing),
        readings(&[
            ("delay", r"End-to-end delay, $\W$", delay),
            ("bottleneck", "Bottleneck", names.join(", ")),
            ("limit", r"It is full when $\gamma$ is", per_second(offered / highest)),
        ]),
        delays,
    ])
}

fn map(routing: Routing) -> Html {
    let (loads, (_, busiest)) = (routing.loads(), routing.bottleneck());
    let load = |at: usize| format!("load {}", percent(loads[at]));
    let label = |x: f64, y: f64, text: String| html! { <text x={x.to_string()} y={y.to_string()}>{text}</text> };
    let path = |class: &'static str, d: String| html! { <path {class} {d} /> };
    let stage = |at: usize| {
        let (x, y) = CORNERS[at];
        let block = |width: f64| format!("M{x} {y}h{width}v44H{x}z");
        Html::from_iter([
            path("load", block(WIDTH * loads[at].min(1.0))),
            path(if busiest[at] { "bottleneck" } else { "" }, block(WIDTH)),
            label(x + WIDTH / 2.0, y + 18.0, STAGES[at].0.into()),
            label(x + WIDTH / 2.0, y + 35.0, load(at)),
        ])
    };
    let summary = format!(
        "The router ({}) feeds the fast link ({}) and the slow link ({}). Damaged packets go back to the router.",
        load(0),
        load(1),
        load(2)
    );
    html! {
        <svg class="network-map" viewBox="0 0 300 172" role="img" aria-label={summary}>
            {path("arrival", "M2 70h28m-6-4 6 4-6 4".into())}
            {path("", "M116 70h24M166 30h-26v80h26m-6-4 6 4-6 4m0-88 6 4-6 4M252 30h18v80h-18".into())}
            {path("departure", "M270 70h28m-6-4 6 4-6 4".into())}
            {path("back", "M270 110v40H74V96".into())}
            {path("", "M70 101l4-6 4 6".into())}
            {label(146.0, 23.0, percent(routing.fast_share))}
            {label(146.0, 126.0, percent(1.0 - routing.fast_share))}
            {label(172.0, 166.0, percent(routing.resent) + " sent again")}
            {for (0..3).map(stage)}
        </svg>
    }
}

fn feedback(knobs: &mut Knobs) -> Html {
    let (resent, slider) = knobs.slider("Sent again, $p$", 0.5, [0.0, 0.75, 0.05], percent);
    Html::from_iter([slider, running((&resending_link(resent)).into(), "ms", ["packets", "links"])])
}
