//! The home page: what Queuelab is, what to do next, and the whole course.

use std::rc::Rc;

use yew::prelude::*;

use super::context::use_title;
use super::live::LiveView;
use super::progress::use_progress;
use crate::course::{Progress, bank};
use crate::exercise::{Exercise, TOPICS};
use crate::model::{Model, Queue};

#[component]
pub fn Home() -> Html {
    use_title("Learn queueing theory");
    let (progress, course) = (use_progress().progress, bank());
    let topic = |(number, (id, title)): (usize, &(&str, &str))| {
        html! {
            <li>
                <h3><a href={format!("#/lesson/{id}")}><span class="number">{number + 1}</span>{*title}</a></h3>
                {problem_list(course.iter().filter(|exercise| exercise.topic.as_deref() == Some(id)), &progress)}
            </li>
        }
    };
    html! {
        <div class="home">
            <section class="hero">
                <div>
                    <h1>{"Learn queueing theory by watching it move"}</h1>
                    <p class="lead">
                        {"Solve problems beside a running queue and its Markov chain. When an answer is wrong, \
                            Queuelab tells you why."}
                    </p>
                    <p class="actions">
                        <a class="button primary" href="#/problem/mail-order">{"Try a problem"}</a>
                        <a class="button" href="#/lesson/delay">{"Start the lessons"}</a>
                        <a class="button" href="#/lab">{"Open the lab"}</a>
                    </p>
                </div>
                <div class="panel">
                    <LiveView model={Model::from(Queue::markov(1.5, 1.0, 2))} compact=true />
                </div>
            </section>
            if !progress.0.is_empty() { {standing(&progress, &course)} }
            <section>
                <h2>{"The course"}</h2>
                <p class="note">{"Each heading opens a ten-minute lesson. Under it are its problems."}</p>
                <ol class="topics">{for TOPICS.iter().enumerate().map(topic)}</ol>
            </section>
        </div>
    }
}

pub fn problem_list<'a>(
    exercises: impl Iterator<Item = &'a Rc<Exercise>>,
    progress: &Progress,
) -> Html {
    let item = |exercise: &Rc<Exercise>| {
        let status = match (progress.solved_parts(exercise), exercise.parts.len()) {
            (0, _) => html! { <span class="note">{exercise.difficulty.name()}</span> },
            (solved, all) if solved == all => {
                html! { <span class="note solved">{"✓ solved"}</span> }
            }
            (solved, all) => html! { <span class="note">{format!("{solved} of {all}")}</span> },
        };
        html! { <li><a href={format!("#/problem/{}", exercise.id)}>{&exercise.title}</a>{status}</li> }
    };
    html! { <ul class="problem-list">{for exercises.map(item)}</ul> }
}

fn standing(progress: &Progress, course: &[Rc<Exercise>]) -> Html {
    let solved = course
        .iter()
        .filter(|exercise| progress.solved_parts(exercise) == exercise.parts.len())
        .count();
    let recurring = progress.recurring_mistakes();
    html! {
        <section class="panel standing">
            <h2>{format!("You have solved {solved} of {} problems", course.len())}</h2>
            if let Some((next, variant)) = progress.next(course) {
                <p>{"Next: "}<a href={format!("#/problem/{}?variant={variant}", next.id)}>{&next.title}</a></p>
            }
            if !recurring.is_empty() {
                <h3>{"Mistakes that keep coming back"}</h3>
                <ul>
                    for (name, lesson, count) in recurring {
                        <li>
                            {format!("{name} ({count} times). ")}
                            <a href={format!("#/lesson/{lesson}")}>{"Read the lesson"}</a>
                        </li>
                    }
                </ul>
            }
        </section>
    }
}
