//! The queue that runs beside a problem.

use std::rc::Rc;

use yew::prelude::*;

use crate::exercise::{LiveScene, Problem};
use crate::lab::link_to_lab;
use crate::text::Markdown;
use crate::ui::controls::Segments;
use crate::ui::live::LiveView;
use crate::ui::typeset::prose;

#[derive(PartialEq, Properties)]
pub struct ScenesProps {
    pub problem: Rc<Problem>,
    /// Not empty.
    pub scenes: Rc<Vec<LiveScene>>,
    /// For each part, whether it is solved or revealed.
    pub done: Vec<bool>,
    /// Whether to link to the lab, which shows every result.
    pub lab: bool,
    pub node: NodeRef,
}

#[component]
pub fn Scenes(props: &ScenesProps) -> Html {
    let picked = use_state(|| 0);
    let chosen = (*picked).min(props.scenes.len() - 1);
    let (scene, exercise) = (&props.scenes[chosen], &props.problem.exercise);
    let any_open = |parts: &[usize]| parts.iter().any(|part| !props.done[*part]);
    let options: Vec<Markdown> = props.scenes.iter().map(|scene| scene.label.clone()).collect();
    html! {
        <section ref={&props.node} class="panel scenes" tabindex="-1"
            aria-label={format!("The queue of “{}”, running", exercise.title)}>
            if options.len() > 1 {
                <Segments label="Scenario" {options} {chosen} onchange={move |at| picked.set(at)} />
            }
            if let Some(note) = &scene.note { <div class="note assumptions">{prose(note)}</div> }
            <LiveView model={scene.model.clone()} time_unit={scene.time_unit.clone()} busy={scene.busy}
                customers={exercise.customers.clone()} servers={exercise.servers.clone()}
                hide_rates={any_open(&scene.rates_after)} hide_measures={any_open(&scene.measures_after)} />

            if props.lab {
                <p class="note">
                    <a href={link_to_lab(&scene.model, scene.time_unit.as_ref()).to_string()}>{"Open in the lab"}</a>
                    {props.done.contains(&false).then_some(", which shows the answers.")}
                </p>
            }
        </section>
    }
}
