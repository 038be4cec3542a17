//! The hand-in sheet: each problem worked on, with the answers given.

use std::rc::Rc;

use queuelab::exercise::{Exercise, Part, Problem, Progress, Work, built_in};
use yew::prelude::*;

use crate::ui::controls::table;
use crate::ui::typeset::{inline, prose};

pub fn sheet(progress: &Progress, name: &str) -> Html {
    let worked: Vec<Html> = progress
        .entries()
        .filter_map(|(id, variant, work)| problem_record(&built_in(id)?, variant, work))
        .collect();
    html! {
        <section class="sheet">
            <h2>{"Hand-in sheet"}{(!name.is_empty()).then(|| format!(": {name}"))}</h2>
            if worked.is_empty() { <p>{"Nothing here yet. "}<a href="#/problem/mail-order">{"Try a problem."}</a></p> }
            {worked}
        </section>
    }
}

/// `None` if no answer has been checked.
pub fn problem_record(exercise: &Rc<Exercise>, variant: u32, work: &Work) -> Option<Html> {
    work.0.values().find(|part| !part.attempts.is_empty())?;
    let problem = Problem::new(exercise, variant).ok()?;
    let row = |(index, part): (usize, &Part)| {
        let (done, text) = (work.part(&part.id), problem.part_text(index).unwrap_or_default());
        let best = done.attempts.iter().rev().min_by_key(|attempt| attempt.verdict);
        let help = [
            (done.hints > 0).then(|| format!("hints: {}", done.hints)),
            done.revealed.then(|| "solution shown".into()),
        ];
        vec![
            inline(format!("({}) {}", Part::letter(index), text.ask)),
            best.map(|attempt| {
                problem.read_as(index, &attempt.typed).unwrap_or_else(|_| attempt.typed.clone())
            })
            .into_iter()
            .collect(),
            best.map_or("not tried", |attempt| attempt.verdict.name()).into(),
            done.attempts.len().into(),
            help.into_iter().flatten().collect::<Vec<String>>().join(", ").into(),
        ]
    };
    let headings = ["Part", "Answer", "Result", "Tries", "Help"].map(Html::from).to_vec();
    Some(html! {
        <section class="record">
            <h3>
                {format!("{}, variant {variant}: {} of {}", exercise.title, work.solved_parts(exercise), exercise.parts.len())}
            </h3>
            {prose(problem.story().unwrap_or_default())}
            {table(&exercise.title, headings, exercise.parts.iter().enumerate().map(row))}
        </section>
    })
}
