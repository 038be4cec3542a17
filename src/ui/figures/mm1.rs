//! One link as its load rises.

use yew::prelude::*;

use super::knobs::Knobs;
use super::parts::{amount, chart_grid, percent, readings, running};
use crate::lesson::figures::common::exact;
use crate::lesson::figures::mm1::{backlog_plot, delay_plot, link};
use crate::model::Measure;

pub fn figure(name: &str, knobs: &mut Knobs) -> Option<Html> {
    match name {
        "load" => Some(rising_load(knobs)),
        "running" => Some(running_link(knobs)),
        _ => None,
    }
}

fn rising_load(knobs: &mut Knobs) -> Html {
    let (load, slider) = knobs.slider(r"Load, $\rho$", 0.45, [0.05, 0.98, 0.01], percent);
    let shown = |measure, unit| amount(exact(&link(load), measure), unit);
    Html::from_iter([
        slider,
        readings(&[
            ("time", r"Time in the system, $\W$", shown(Measure::W, "ms")),
            ("wait", r"Wait, $\Wq$", shown(Measure::Wq, "ms")),
            ("present", r"Present, $\L$", shown(Measure::L, "packets")),
            ("waiting", r"Waiting, $\Lq$", shown(Measure::Lq, "packets")),
        ]),
        chart_grid(vec![delay_plot(load), backlog_plot(load)]),
    ])
}

fn running_link(knobs: &mut Knobs) -> Html {
    let (load, slider) = knobs.slider(r"Load, $\rho$", 0.6, [0.1, 1.2, 0.05], percent);
    Html::from_iter([slider, running(link(load).into(), "ms", ["packets", "links"])])
}
