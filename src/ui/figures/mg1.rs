//! The residual-time sawtooth, and priorities.

use yew::prelude::*;

use super::knobs::Knobs;
use super::parts::{amount, controls, percent, readings};
use crate::data::Visit;
use crate::lesson::figures::common::mean;
use crate::lesson::figures::mg1::{
    exact_residual, exact_wait, lengths, mean_residual, priority_plot, priority_waits,
    sawtooth_plot, simulate,
};
use crate::ui::chart::chart;

pub fn figure(name: &str, knobs: &mut Knobs) -> Option<Html> {
    match name {
        "sawtooth" => Some(sawtooth(knobs)),
        "priority" => Some(priority(knobs)),
        _ => None,
    }
}

fn ms(time: f64) -> String {
    amount(time, "ms")
}

fn sawtooth(knobs: &mut Knobs) -> Html {
    let (variance, slider) =
        knobs.slider("Variance of the service time", 0.0, [0.0, 4.0, 0.05], |variance| {
            amount(variance, "ms²")
        });
    let (run, [short, long]) = (simulate(variance), lengths(variance));
    Html::from_iter([
        slider,
        readings(&[
            ("short", "Nine packets in ten take", ms(short)),
            ("long", "One in ten takes", ms(long)),
        ]),
        chart(sawtooth_plot(&run, variance)),
        readings(&[
            ("residual", "Mean residual $R$, exact", ms(exact_residual(variance))),
            ("simulated-residual", "$R$, simulated", ms(mean_residual(&run))),
            ("wait", r"Mean wait $\Wq$, exact", ms(exact_wait(variance))),
            ("simulated-wait", r"$\Wq$, simulated", ms(mean(&run.visits, Visit::wait))),
        ]),
    ])
}

fn priority(knobs: &mut Knobs) -> Html {
    let (share, share_slider) = knobs.slider("Voice's share", 0.25, [0.05, 0.95, 0.05], percent);
    let (load, load_slider) = knobs.slider(r"Total load, $\rho$", 0.8, [0.5, 0.95, 0.05], percent);
    let [voice, data, plain] = priority_waits(load, share).map(ms);
    Html::from_iter([
        controls(vec![share_slider, load_slider]),
        readings(&[
            ("voice", "Voice waits", voice),
            ("data", "Data waits", data),
            ("plain", "With no priorities", plain),
        ]),
        chart(priority_plot(load, share)),
    ])
}
