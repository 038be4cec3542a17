//! The authoring page, which holds the draft and the set.

use std::rc::Rc;

use yew::prelude::*;

use super::editor::Editor;
use super::set_builder::SetBuilder;
use super::start::{Draft, Start};
use crate::browser::{address, drafts};
use crate::exercise::Homework;
use crate::link::Link;
use crate::ui::context::{use_navigation, use_title};
use crate::ui::controls::Segments;
use crate::ui::typeset::prose;

const VIEWS: [(&str, &str); 3] =
    [("exercise", "Write an exercise"), ("set", "Homework set"), ("format", "File format")];
const FORMAT: &str = include_str!("../../../docs/exercise-format.md");

#[component]
pub fn AuthorPage() -> Html {
    use_title("Teach");
    let navigation = use_navigation();
    let view =
        VIEWS.iter().position(|(key, _)| navigation.link.get("tab") == Some(key)).unwrap_or(0);
    let (draft, homework, unsaved) = (
        use_state(|| Draft::first(&navigation.link)),
        use_state(|| Rc::new(drafts::set())),
        use_state_eq(|| false),
    );
    // A reload should come back to the draft, not make another from the lab.
    let tidy = navigation.link.get("from").map(|_| Link::parse("author"));
    use_effect_with(tidy, |tidy| tidy.iter().for_each(|link| address::show(link, false)));
    let show = navigation.change.reform(|at: usize| Link::parse("author").with("tab", VIEWS[at].0));
    let edit = {
        let (draft, unsaved) = (draft.clone(), unsaved.clone());
        Callback::from(move |text: String| {
            unsaved.set(!drafts::save_exercise(draft.id, &text));
            draft.set(Draft { id: draft.id, text: text.into() });
        })
    };
    let change_set = {
        let (homework, unsaved) = (homework.clone(), unsaved.clone());
        Callback::from(move |changed: Homework| {
            unsaved.set(!drafts::save_set(&changed));
            homework.set(changed.into());
        })
    };
    let add = {
        let (change_set, show) = (change_set.clone(), show.clone());
        move |changed: Homework| {
            change_set.emit(changed);
            show.emit(1);
        }
    };
    let set_draft = draft.setter();
    html! {
        <div class="author">
            <h1>{"Teach with Queuelab"}</h1>
            <Segments label="View" options={VIEWS.map(|(_, name)| name.into()).to_vec()} chosen={view}
                onchange={show} />
            if *unsaved {
                <p class="notice" role="status">
                    {"Your draft is not being saved: this browser's storage is blocked or full. Save it to a file."}
                </p>
            }
            {match VIEWS[view].0 {
                "set" => html! { <SetBuilder homework={(*homework).clone()} onchange={change_set} /> },
                "format" => html! {
                    <div class="reference">{prose(FORMAT.split_once('\n').map_or("", |(_, body)| body))}</div>
                },
                _ => html! {
                    <>
                        <Start draft={(*draft).clone()} onstart={move |draft| set_draft.set(draft)} />
                        <Editor text={draft.text.clone()} homework={(*homework).clone()} onedit={edit} onadd={add} />
                    </>
                },
            }}
        </div>
    }
}
