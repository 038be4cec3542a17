//! What happened to the customers of a trace.

use std::rc::Rc;

use yew::prelude::*;

use super::timeline;
use crate::browser::files;
use crate::data::{Trace, TraceRun, trace_csv};
use crate::lab::{curves_plot, show_measure};
use crate::model::{Measure, Queue, solve_queue};
use crate::text::markdown;
use crate::text::{grouped, number};
use crate::ui::chart::chart;
use crate::ui::controls::{Slider, table};
use crate::ui::typeset::inline;

/// Customers in the pictures at once.
const SHOWN: usize = 20;

#[derive(Properties)]
pub struct FindingsProps {
    pub trace: Rc<Trace>,
    pub servers: usize,
}

impl PartialEq for FindingsProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.trace, &other.trace) && self.servers == other.servers
    }
}

#[component]
pub fn Findings(FindingsProps { trace, servers }: &FindingsProps) -> Html {
    let run = use_memo(FindingsProps { trace: trace.clone(), servers: *servers }, |_| {
        TraceRun::new(trace, *servers)
    });
    let (count, from) = (run.visits.len(), use_state(|| 0));
    let first = (*from).min(count.saturating_sub(SHOWN));
    let shown = first..count.min(first + SHOWN);
    let unit = trace.unit.as_ref().map_or("time units", |unit| &unit.label);
    let save = {
        let (trace, run) = (trace.clone(), run.clone());
        move |_| files::download("queuelab-customers.csv", "text/csv", &trace_csv(&run, &trace))
    };
    html! {
        <>
            <p class="note">
                {format!("{} customers, observed from the first arrival until the last leaves, \
                    at {} {unit}.", grouped(count as u64), number(run.end))}
            </p>
            {comparison(trace, &run, *servers)}
            if let Some(intensity) = trace.offered_intensity(*servers).filter(|intensity| *intensity >= 1.0) {
                <p class="notice">
                    {format!("While customers were arriving, the traffic intensity was {}, so a queue that went on \
                        like this would be unstable. The table's λ and ρ are lower because they also count the time \
                        after the last arrival.", number(intensity))}
                </p>
            }
            if count > SHOWN {
                <Slider label="Customers shown" value={first as f64} min={0.0} max={(count - SHOWN) as f64} step={1.0}
                    shown={format!("{} to {}", shown.start + 1, shown.end)}
                    oninput={move |first| from.set(first as usize)} />
            }
            {timeline(&run.visits[shown.clone()], first, &trace.labels, unit)}
            {chart(curves_plot(&run.visits[shown], unit))}
            <p><button onclick={save}>{"Download each customer's record"}</button></p>
        </>
    }
}

fn comparison(trace: &Trace, run: &TraceRun, servers: usize) -> Html {
    use Measure::*;
    let markov = Queue::markov(run.lambda, run.mu, servers);
    let predicted = solve_queue(&markov).ok();
    let show =
        |measure, value| Html::from(show_measure(measure, value, &markov, trace.unit.as_ref(), 4));
    let rate = |name: &'static str, value| {
        vec![inline(name), show(Throughput, value), show(Throughput, value)]
    };
    let mean = |measure: Measure| {
        let expected = predicted
            .as_ref()
            .and_then(|solution| solution.get(measure))
            .map_or("unstable".into(), |value| show(measure, value));
        vec![
            inline(markdown!("${}$ {}", measure.symbol(None), measure.title())),
            run.measures.get(measure).map(|value| show(measure, value)).unwrap_or_default(),
            expected,
        ]
    };
    let rates = [rate(r"$\lambda$ Arrival rate", run.lambda), rate(r"$\mu$ Service rate", run.mu)];
    let headings =
        vec!["Measure".into(), "This trace".into(), format!("M/M/{servers} predicts").into()];
    table("Measures of the trace", headings, rates.into_iter().chain([Rho, L, Lq, W, Wq].map(mean)))
}
