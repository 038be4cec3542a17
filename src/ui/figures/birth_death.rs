//! A chain whose rates the reader sets, with both flows across every cut.

use yew::prelude::*;

use crate::lesson::figures::birth_death::{CUTS, Rates};
use crate::quantity::Unit;
use crate::text::markdown;
use crate::text::significant;
use crate::ui::controls::Slider;
use crate::ui::live::LiveView;

pub fn figure(name: &str) -> Option<Html> {
    (name == "cuts").then(|| html! { <Cuts /> })
}

#[component]
fn Cuts() -> Html {
    let rates = use_state(Rates::default);
    let (Some(model), Some(shares)) = (rates.model(), rates.shares()) else {
        return Html::default();
    };
    html! {
        <>
            <div class="crossings">
                for at in 0..2 * CUTS { {crossing(&rates, &shares, at / 2, at % 2)} }
            </div>
            <LiveView {model} time_unit={Unit::second()} customers="packets" servers="transmitters" cut={1} />
        </>
    }
}

/// The rate one `way` across a `cut` (0 is up, 1 is down), and the flow that it gives.
fn crossing(rates: &UseStateHandle<Rates>, shares: &[f64], cut: usize, way: usize) -> Html {
    let (from, to, value) = (cut + way, cut + 1 - way, rates.0[cut][way]);
    let (symbol, class) = [(r"\lambda", "arrival"), (r"\mu", "departure")][way];
    let state = rates.clone();
    let oninput = move |rate| {
        let mut rates = *state;
        rates.0[cut][way] = rate;
        state.set(rates);
    };
    let (share, flow) = (significant(shares[from], 4), significant(value * shares[from], 3));
    html! {
        <div {class}>
            <Slider label={markdown!("${symbol}_{from}$: {from} → {to}")} {value} min={1.0} max={10.0} step={1.0}
                shown={format!("{value} /s")} {oninput} />
            <p>
                {format!("Flow: {value} × {share} ")}
                <strong data-flow={format!("{from}-{to}")}>{format!("≈ {flow} /s")}</strong>
            </p>
        </div>
    }
}
