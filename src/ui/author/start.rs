//! Where a draft comes from: a template, a built-in problem, a file or an earlier draft.

use yew::prelude::*;

use super::kept::{Draft, TEMPLATE};
use super::open::Open;
use crate::browser::{drafts, files, page};
use crate::course::{built_in, contents};
use crate::ui::controls::Select;

/// Each built-in problem's id and title.
pub fn built_in_options() -> impl Iterator<Item = (AttrValue, AttrValue)> {
    contents().iter().map(|listing| (listing.id.into(), listing.title.as_str().into()))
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
    let sources: Vec<_> =
        [("-".into(), "The blank template".into())].into_iter().chain(built_in_options()).collect();
    let start = onstart.reform(|id: String| {
        Draft::unedited(built_in(&id).as_ref().map_or(TEMPLATE, |exercise| &exercise.source))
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
        picked.parse().ok().and_then(Draft::open).unwrap_or_else(|| current.clone())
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
            restart.emit(Draft::latest());
        }
    };
    html! {
        <div class="actions toolbar">
            <Select label="Start from" options={sources} onchange={start} />
            <Select label="Your drafts" {options} value={id.to_string()} onchange={reopen} />
            <Open onopen={onstart.reform(|text: String| Draft::stored(&text))} />
            <button onclick={save}>{"Save the file"}</button>
            if is_saved { <button onclick={delete}>{"Delete the draft"}</button> }
        </div>
    }
}
