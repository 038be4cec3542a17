//! One link as its load rises.

use queuelab::lesson::figures::mm1::{backlog_plot, delay_plot, exact, link};
use queuelab::model::{Measure, System};
use queuelab::quantity::read_unit;
use queuelab::text::significant;
use yew::prelude::*;

use super::parts::{readings, use_slider};
use crate::ui::chart::chart;
use crate::ui::live::LiveView;

pub fn figure(name: &str) -> Option<Html> {
    match name {
        "load" => Some(html! { <Load /> }),
        "running" => Some(html! { <Running /> }),
        _ => None,
    }
}

pub(super) fn percent(share: f64) -> String {
    significant(100.0 * share, 3) + "%"
}

pub(super) fn amount(value: f64, unit: &str) -> String {
    format!("{} {unit}", significant(value, 3))
}

/// Charts side by side, or stacked where there is no room.
pub(super) fn chart_grid(plots: Vec<queuelab::plot::Plot>) -> Html {
    html! { <div class="chart-grid">{for plots.into_iter().map(chart)}</div> }
}

/// A running queue, whose rates are per `unit`, which is empty in slotted time.
pub(super) fn running(system: System, unit: &str, [customers, servers]: [&'static str; 2]) -> Html {
    let time_unit = read_unit(unit, &[]).ok().filter(|_| !unit.is_empty());
    html! { <LiveView {system} {time_unit} {customers} {servers} /> }
}

#[component]
fn Load() -> Html {
    let (load, slider) = use_slider(r"Load, $\rho$", 0.45, [0.05, 0.98, 0.01], percent);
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

#[component]
fn Running() -> Html {
    let (load, slider) = use_slider(r"Load, $\rho$", 0.6, [0.1, 1.2, 0.05], percent);
    Html::from_iter([slider, running(link(load).into(), "ms", ["packets", "links"])])
}
