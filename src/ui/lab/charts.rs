//! The steady-state charts.

use queuelab::lab::{distribution_plot, sweep_plot, sweepable, tail_plot};
use queuelab::model::Measure;
use yew::prelude::*;

use super::study::{Study, StudyProps};
use crate::ui::chart::chart;
use crate::ui::context::{use_navigation, use_notation};
use crate::ui::controls::{Checkbox, Select, table};

pub fn nothing_to_show(why: &str) -> Html {
    html! { <p class="note">{why}</p> }
}

#[component]
pub fn SweepChart(StudyProps { study, pinned }: &StudyProps) -> Html {
    let (navigation, notation) = (use_navigation(), use_notation());
    let fields = sweepable(&study.design, notation);
    let Some((over, _)) = fields
        .iter()
        .find(|(field, _)| navigation.link.get("over") == Some(&field.key))
        .or(fields.first())
    else {
        return nothing_to_show("This model has no single number to sweep.");
    };
    let applies = |measure: &Measure| {
        study.solved().map_or(
            matches!(measure, Measure::L | Measure::Lq | Measure::W | Measure::Wq),
            |solved| solved.get(*measure).is_some(),
        )
    };
    let usual = if study.queue().capacity.is_some() && applies(&Measure::PBlock) {
        Measure::PBlock
    } else {
        Measure::W
    };
    let measure =
        navigation.link.get("show").and_then(Measure::from_key).filter(applies).unwrap_or(usual);
    let measures: Vec<_> = Measure::ALL
        .into_iter()
        .filter(applies)
        .map(|measure| (measure.key().into(), measure.title().into()))
        .collect();
    let parameters: Vec<_> = fields
        .iter()
        .map(|(field, name)| (field.key.clone().into(), name.clone().into()))
        .collect();
    let plot = sweep_plot(
        &study.design,
        pinned.as_ref().map(|pinned| &pinned.design),
        &over.key,
        measure,
        notation,
    );
    html! {
        <>
            <div class="fields">
                <Select label="Show" options={measures} value={measure.key()} onchange={navigation.setter("show")} />
                <Select label="Against" options={parameters} value={over.key.clone()}
                    onchange={navigation.setter("over")} />
            </div>
            {plot.filter(|plot| !plot.xs().is_empty()).map_or_else(|| nothing_to_show("No design in this range has an exact steady state."), chart)}
        </>
    }
}

#[component]
pub fn DistributionChart(StudyProps { study, pinned }: &StudyProps) -> Html {
    let navigation = use_navigation();
    let law = |study: &'_ Study| study.solved()?.distribution.clone();
    let Some(own) = law(study) else {
        return nothing_to_show(
            "There is no exact distribution for this design. The simulator can estimate one, if the queue is stable.",
        );
    };
    let tail = navigation.link.get("tail") == Some("1");
    html! {
        <>
            <Checkbox label="Show the tail: the chance of $n$ or more" checked={tail}
                onchange={navigation.setter("tail").reform(|on| u8::from(on).to_string())} />
            {chart(distribution_plot(&own, pinned.as_deref().and_then(law).as_ref(), tail))}
        </>
    }
}

#[component]
pub fn WaitingChart(StudyProps { study, pinned }: &StudyProps) -> Html {
    let Some(law) = study.solved().and_then(|solution| solution.waiting) else {
        return nothing_to_show(
            "The exact law of the wait is given for a stable M/M/1 or M/M/c queue, served in order. For others, the \
                simulator has percentiles.",
        );
    };
    let shares = [0.5, 0.9, 0.95, 0.99];
    let headings = ["Percentile".into()]
        .into_iter()
        .chain(shares.map(|share| format!("{}%", share * 100.0).into()))
        .collect();
    let row = |name: &str, times: [f64; 4]| {
        [name.into()]
            .into_iter()
            .chain(times.map(|time| study.show(Measure::W, time).into()))
            .collect()
    };
    let rows = [
        row("Wait in line", shares.map(|share| law.wait_percentile(share))),
        row("Time in the system", shares.map(|share| law.time_percentile(share))),
    ];
    html! {
        <>
            {chart(tail_plot(law, pinned.as_ref().and_then(|pinned| pinned.solved()?.waiting), &study.time_label()))}
            {table("Percentiles", headings, rows)}
        </>
    }
}
