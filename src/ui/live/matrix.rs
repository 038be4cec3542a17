//! The transition matrix of a slotted queue.

use yew::prelude::*;

use crate::model::{Queue, Slotted};
use crate::text::markdown;
use crate::text::significant;
use crate::ui::controls::table;
use crate::ui::typeset::{inline, math};

const MOST_STATES: usize = 5;

/// Column-stochastic, around the `current` state, whose column is marked.
pub fn matrix(queue: &Queue, current: Option<usize>, numbers: bool) -> Html {
    let Some(slotted) = Slotted::of(queue) else { return Html::default() };
    let all = queue.capacity.map_or(usize::MAX, |buffer| buffer + 1);
    let first =
        current.unwrap_or(0).saturating_sub(MOST_STATES / 2).min(all.saturating_sub(MOST_STATES));
    let states = first..all.min(first + MOST_STATES);
    let marked = |from: usize, content: Html| {
        html! {
            <span class={classes!((Some(from) == current).then_some("current"))}>{content}</span>
        }
    };
    let entry = |to: usize, from: usize| match () {
        () if to.abs_diff(from) > 1 => "0".into(),
        () if numbers => significant(slotted.transition(to, from), 3).into(),
        () if to == from => "rest".into(),
        () => math(if to > from { r"\pa\pd" } else { r"\pb\pc" }),
    };
    let headings = ["to ╲ from".into()]
        .into_iter()
        .chain(states.clone().map(|from| marked(from, from.into())))
        .collect();
    let row = |to: usize| {
        [to.into()]
            .into_iter()
            .chain(states.clone().map(|from| marked(from, entry(to, from))))
            .collect()
    };
    let part = if states.len() < all { " Only part of it is shown." } else { "" };
    html! {
        <div class="matrix">
            {table("Transition matrix", headings, states.clone().map(row))}
            <p class="note">
                {inline(markdown!("The transition matrix $P$: each column holds the chances of the next state, and adds \
                    up to 1.{part}"))}
            </p>
        </div>
    }
}
