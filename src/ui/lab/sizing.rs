//! Finds the cheapest design that meets a target.

use yew::prelude::*;

use super::study::StudyProps;
use crate::lab::{Goal, size_for};
use crate::model::{Measure, Vary};
use crate::plot::round_up;
use crate::text::number;
use crate::text::{Markdown, markdown};
use crate::ui::context::Navigation;
use crate::ui::controls::{Select, TextField};

const AIMS: [&str; 4] = [
    "The fewest servers",
    "The smallest capacity",
    "The highest arrival rate",
    "The lowest service rate",
];

pub fn sizing(StudyProps { study, .. }: &StudyProps, navigation: &Navigation) -> Html {
    let link = &navigation.link;
    let possible: Vec<Vary> =
        Vary::ALL.into_iter().filter(|vary| study.design.field(vary.key()).is_some()).collect();
    let vary = possible
        .iter()
        .find(|vary| link.get("vary") == Some(vary.key()))
        .or(possible.first())
        .copied()
        .unwrap_or(Vary::Lambda);
    let usual =
        Goal::Measure(if study.queue().capacity.is_some() { Measure::PBlock } else { Measure::W });
    let goal =
        Goal::ALL.into_iter().find(|goal| link.get("goal") == Some(goal.key())).unwrap_or(usual);
    let service = round_up(1.0 / study.queue().mu);
    let (label, usual_limit): (Markdown, _) = match goal {
        Goal::ServiceLevel => ("At least this share".into(), "80%".into()),
        _ if goal.is_time() => {
            (markdown!("At most ({})", study.time_label()), number(2.0 * service))
        }
        _ => ("At most".into(), "1%".into()),
    };
    let limit_key = format!("target.{}", goal.key());
    let (limit, within) = (
        link.get(&limit_key).map_or(usual_limit, str::to_owned),
        link.get("within").map_or(number(service), str::to_owned),
    );
    let aims: Vec<_> =
        possible.iter().map(|vary| (vary.key().into(), AIMS[*vary as usize].into())).collect();
    let goals: Vec<_> =
        Goal::ALL.iter().map(|goal| (goal.key().into(), goal.title().into())).collect();
    let sized = size_for(&study.design, vary, goal, &limit, &within);
    html! {
        <>
            <div class="fields">
                <Select label="Find" options={aims} value={vary.key()} onchange={navigation.setter("vary")} />
                <Select label="With a target on" options={goals} value={goal.key()}
                    onchange={navigation.setter("goal")} />
                <TextField {label} value={limit} oninput={navigation.setter(&limit_key)} />
                if goal == Goal::ServiceLevel {
                    <TextField label={markdown!("waits no longer than ({})", study.time_label())} value={within}
                        oninput={navigation.setter("within")} />
                }
            </div>
            <p role="status" class="finding">
                {sized.as_ref().map_or_else(String::clone, |sized| sized.finding.clone())}
            </p>
            if let Ok(sized) = sized {
                <p>
                    <button onclick={navigation.change.reform(move |_| sized.link.clone())}>{"Use this design"}</button>
                </p>
            }
        </>
    }
}
