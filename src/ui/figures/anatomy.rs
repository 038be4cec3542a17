//! Switches and a Kendall name that follow each other, over the queue that they describe.

use yew::prelude::*;

use super::parts::controls;
use crate::lesson::figures::anatomy::{HABITS, SWITCHES, example, positions, switched};
use crate::model::Kendall;
use crate::ui::controls::{Segments, Select, TextField};
use crate::ui::live::LiveView;

const FIRST: &str = "M/M/1";

pub fn figure(name: &str) -> Option<Html> {
    (name == "builder").then(|| html! { <Builder /> })
}

#[component]
fn Builder() -> Html {
    // While the text is half typed, the switches stay at the last name that could be read.
    let state = use_state(|| (FIRST.to_owned(), Kendall::parse(FIRST).ok()));
    let habit = use_state(|| 0);
    let (typed, Some(name)) = (*state).clone() else { return Html::default() };
    let mut switches = Vec::new();
    for (at, position) in positions(&name).into_iter().enumerate() {
        let (set, (label, settings)) = (state.setter(), SWITCHES[at]);
        let onchange = move |setting| {
            let name = switched(&name, at, setting);
            set.set((name.to_string(), Some(name)));
        };
        let options = options(settings, &position);
        switches.push(html! { <Select {label} {options} value={position} {onchange} /> });
    }
    let (set, set_habit) = (state.setter(), habit.setter());
    let oninput = move |text: String| {
        let read = Kendall::parse(&text).unwrap_or(name);
        set.set((text, Some(read)));
    };
    let error = Kendall::parse(&typed).err().map(|why| AttrValue::from(format!("The {why}")));
    let note = format!("In full: {}", positions(&name).join("/"));
    let queue = match example(&name, *habit) {
        Ok(system) => html! { <LiveView {system} compact=true /> },
        Err(why) => {
            html! { <p class="notice" role="status">{format!("This queue cannot run: its {why}")}</p> }
        }
    };
    html! {
        <>
            <TextField label="Kendall name" value={typed} {note} {error} {oninput} />
            <div class="switches">{controls(switches)}</div>
            <p class="note">{"What the name does not say:"}</p>
            <Segments label="What the name does not say" options={HABITS.map(AttrValue::from).to_vec()}
                chosen={*habit} onchange={move |at| set_habit.set(at)} />
            {queue}
        </>
    }
}

/// A typed name may put a switch where it has no setting, which is then added.
fn options(settings: &[(&'static str, &str)], position: &str) -> Vec<(AttrValue, AttrValue)> {
    let mut options = Vec::new();
    for (value, meaning) in settings {
        let colon = if meaning.is_empty() { "" } else { ": " };
        options.push(((*value).into(), format!("{value}{colon}{meaning}").into()));
    }
    if settings.iter().all(|(value, _)| *value != position) {
        options.push((position.to_owned().into(), position.to_owned().into()));
    }
    options
}
