//! Where a draft comes from: a template, a built-in problem, the lab, a file or an earlier draft.

use yew::prelude::*;

use super::open::Open;
use crate::browser::{drafts, files, page};
use crate::exercise::{bank, built_in};
use crate::lab::{Design, exercise_draft};
use crate::link::Link;
use crate::ui::controls::{CHOOSE, Select};

const TEMPLATE: &str = include_str!("../../../static/template.toml");

#[derive(Clone, PartialEq)]
pub struct Draft {
    pub id: u64,
    pub text: AttrValue,
}

impl Draft {
    /// A draft of its own, so that starting afresh never replaces another.
    fn new(text: &str) -> Self {
        Self { id: page::timestamp(), text: text.to_owned().into() }
    }

    /// The lab set-up that the link names, or else the latest draft, or else the template.
    pub fn first(link: &Link) -> Self {
        let from_lab = (link.get("from") == Some("lab"))
            .then(|| exercise_draft(&Design::read(link)))
            .flatten();
        let latest = || {
            drafts::exercises().into_iter().next().map(|(id, text)| Self { id, text: text.into() })
        };
        from_lab.map(|text| Self::new(&text)).or_else(latest).unwrap_or_else(|| Self::new(TEMPLATE))
    }
}

/// Each built-in problem's id and title.
pub fn built_in_options() -> impl Iterator<Item = (AttrValue, AttrValue)> {
    bank().into_iter().map(|exercise| (exercise.id.clone().into(), exercise.title.clone().into()))
}

/// The text of a top-level key, even in a file that cannot be read as a whole.
fn stated<'a>(text: &'a str, key: &str) -> Option<&'a str> {
    text.lines().find_map(|line| {
        Some(
            line.strip_prefix(key)?
                .trim_start()
                .strip_prefix('=')?
                .trim()
                .trim_matches(['"', '\'']),
        )
    })
}

#[derive(PartialEq, Properties)]
pub struct StartProps {
    pub draft: Draft,
    pub onstart: Callback<Draft>,
}

#[component]
pub fn Start(StartProps { draft, onstart }: &StartProps) -> Html {
    let sources: Vec<_> = [("".into(), CHOOSE.into()), ("-".into(), "The blank template".into())]
        .into_iter()
        .chain(built_in_options())
        .collect();
    let start = onstart.reform(|id: String| {
        Draft::new(built_in(&id).as_ref().map_or(TEMPLATE, |exercise| &exercise.source))
    });
    let saved = drafts::exercises();
    let is_saved = saved.iter().any(|(id, _)| *id == draft.id);
    let named = saved.iter().map(|(id, text)| {
        (id.to_string().into(), stated(text, "title").unwrap_or("Untitled").to_owned().into())
    });
    let options: Vec<_> = (!is_saved)
        .then(|| (draft.id.to_string().into(), "New, not yet edited".into()))
        .into_iter()
        .chain(named)
        .collect();
    let current = draft.clone();
    let reopen = onstart.reform(move |picked: String| {
        let found = saved.iter().find(|(id, _)| id.to_string() == picked);
        found.map_or_else(
            || current.clone(),
            |(id, text)| Draft { id: *id, text: text.clone().into() },
        )
    });
    let (id, text, restart) = (draft.id, draft.text.clone(), onstart.clone());
    let save = move |_| {
        files::download(
            &format!("{}.toml", stated(&text, "id").unwrap_or("exercise")),
            "application/toml",
            text.as_bytes(),
        )
    };
    let delete = move |_| {
        if page::confirm("Delete this draft?") {
            drafts::delete_exercise(id);
            restart.emit(Draft::first(&Link::default()));
        }
    };
    html! {
        <div class="actions toolbar">
            <Select label="Start from" options={sources} value="" onchange={start} />
            <Select label="Your drafts" {options} value={id.to_string()} onchange={reopen} />
            <Open onopen={onstart.reform(|text: String| Draft::new(&text))} />
            <button onclick={save}>{"Save the file"}</button>
            if is_saved { <button onclick={delete}>{"Delete the draft"}</button> }
        </div>
    }
}
