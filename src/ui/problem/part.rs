//! One part: its question, its answer and the verdict.

use std::rc::Rc;

use yew::prelude::*;

use super::answer::{AnswerProps, answer_view};
use super::help::Help;
use crate::browser::page;
use crate::course::{Attempt, PartWork};
use crate::exercise::{Judgement, Marker, PartWording, Problem, Verdict, part_letter};
use crate::ui::context::use_id;
use crate::ui::progress::{ProgressHandle, use_progress};
use crate::ui::typeset::prose;

#[derive(Clone, PartialEq, Properties)]
pub struct PartViewProps {
    pub problem: Rc<Problem>,
    pub index: usize,
    pub text: Rc<PartWording>,
    pub record: AttrValue,
    pub work: PartWork,
    pub hints: bool,
    pub solutions: bool,
}

impl PartViewProps {
    fn edit(&self, progress: &ProgressHandle, edit: impl FnOnce(&mut PartWork)) {
        progress.edit(
            &self.record,
            self.problem.variant,
            &self.problem.exercise.parts[self.index].id,
            edit,
        );
    }

    fn mark(&self, progress: &ProgressHandle, typed: &str) -> Judgement {
        let earlier = progress.latest().work(&self.record, self.problem.variant).typed();
        Marker::new(&self.problem, self.index).after(&earlier).mark(typed)
    }

    /// A callback that gets these props and the progress, besides its own value.
    fn handler<T: 'static>(
        &self,
        progress: &ProgressHandle,
        handle: impl Fn(&Self, &ProgressHandle, T) + 'static,
    ) -> Callback<T> {
        let (props, progress) = (self.clone(), progress.clone());
        Callback::from(move |value| handle(&props, &progress, value))
    }
}

#[component]
pub fn PartView(props: &PartViewProps) -> Html {
    let PartViewProps { problem, index, text, work, .. } = props;
    let (progress, id) = (use_progress(), use_id());
    // The text last checked on this page, which may have been invalid and so be no attempt.
    let checked = use_state(|| None::<String>);
    let is_checked = checked.as_ref() == Some(&work.typed)
        || work
            .attempts
            .last()
            .is_some_and(|attempt| !work.typed.is_empty() && attempt.typed == work.typed);
    let marking = use_memo(
        (problem.clone(), is_checked.then(|| work.typed.clone()), work.attempts.len()),
        |(_, typed, _)| typed.as_ref().map(|typed| props.mark(&progress, typed)),
    );
    let oninput = props.handler(&progress, |props, progress, typed: String| {
        props.edit(progress, |work| work.type_in(&typed, page::timestamp()))
    });
    let oncheck = props.handler(&progress, move |props, progress, typed: String| {
        let Judgement { verdict, mistakes, .. } = props.mark(progress, &typed);
        let mistake = mistakes.into_iter().next();
        props.edit(progress, |work| {
            work.record(Attempt { at: page::timestamp(), typed: typed.clone(), verdict, mistake })
        });
        checked.set(Some(typed));
    });
    let record = |edit: fn(&mut PartWork)| {
        props.handler(&progress, move |props, progress, ()| props.edit(progress, edit))
    };
    let answer = answer_view(AnswerProps {
        problem: problem.clone(),
        index: *index,
        text: text.clone(),
        typed: work.typed.clone(),
        labelled_by: id.clone(),
        judged: marking.is_some(),
        oninput,
        oncheck,
    });
    html! {
        <li class="part" data-part={problem.exercise.parts[*index].id.clone()}
            data-verdict={(*marking).as_ref().map(|marking| marking.verdict.name())}>
            <span class="letter" translate="no">{format!("({})", part_letter(*index))}</span>
            <div id={&id} class="ask">{prose(&text.ask)}</div>
            {answer}
            <div role="status">{(*marking).as_ref().map(verdict)}</div>
            if work.is_solved() && !(*marking).as_ref().is_some_and(|marking| marking.verdict.earns_credit()) {
                <p class="note solved">{"✓ You solved this part earlier."}</p>
            }
            <Help text={text.clone()} work={work.clone()} hints={props.hints} solutions={props.solutions}
                onhint={record(|work| work.hints += 1)} onreveal={record(|work| work.revealed |= !work.is_solved())} />
        </li>
    }
}

fn verdict(marking: &Judgement) -> Html {
    let title = match marking.verdict {
        Verdict::Correct => "✓ Correct.",
        Verdict::Carried => "✓ Right method.",
        Verdict::Incorrect => "✗ Not yet.",
        Verdict::Invalid => "Not marked.",
    };
    html! {
        <div class={classes!("verdict", marking.verdict.name())}>
            <strong>{title}</strong>
            {" "}
            {prose(&marking.message)}
        </div>
    }
}
