//! Adding agents to a call centre.

use yew::prelude::*;

use super::knobs::Knobs;
use super::parts::{amount, controls, erlangs, percent, readings, running};
use crate::lesson::figures::common::exact;
use crate::lesson::figures::mmc::{centre, service_level, staffing_plot};
use crate::model::Measure;
use crate::text::number;
use crate::ui::chart::chart;

pub fn figure(name: &str, knobs: &mut Knobs) -> Option<Html> {
    match name {
        "staffing" => Some(staffing(knobs)),
        "chain" => Some(chain(knobs)),
        _ => None,
    }
}

fn staffing(knobs: &mut Knobs) -> Html {
    let (agents, agents_slider) = knobs.slider(r"Agents, $\c$", 9.0, [1.0, 30.0, 1.0], number);
    let (load, load_slider) =
        knobs.slider(r"Offered load, $\load$", 8.0, [2.0, 24.0, 1.0], erlangs);
    let centre = centre(load, agents);
    let results = match service_level(&centre) {
        Some(level) => readings(&[
            ("wait", r"Mean wait, $\Wq$", amount(60.0 * exact(&centre, Measure::Wq), "s")),
            ("chance", r"Chance of waiting, $\Pwait$", percent(exact(&centre, Measure::PWait))),
            ("level", "Answered within 20 s", percent(level)),
            ("busy", r"Each agent is busy, $\rho$", percent(exact(&centre, Measure::Rho))),
        ]),
        None => {
            html! { <p class="notice">{"The line grows without end. There must be more agents than erlangs."}</p> }
        }
    };
    Html::from_iter([
        controls(vec![agents_slider, load_slider]),
        results,
        chart(staffing_plot(load, agents)),
    ])
}

fn chain(knobs: &mut Knobs) -> Html {
    let (agents, slider) = knobs.slider(r"Agents, $\c$", 2.0, [2.0, 5.0, 1.0], number);
    Html::from_iter([slider, running(centre(1.6, agents).into(), "min", ["callers", "agents"])])
}
