//! Opens the set in a link, and finds out whose numbers to use.

use std::rc::Rc;

use yew::prelude::*;

use super::platform::OnPlatform;
use super::view::SetView;
use crate::browser::scorm::Platform;
use crate::browser::storage;
use crate::exercise::{Numbers, OpenSet};
use crate::ui::context::{use_navigation, use_title};
use crate::ui::controls::TextField;

/// The last name given is offered again, since a frame forgets its address when its page reloads.
const NAME_KEY: &str = "student.1";

/// The set that the link carries, or else a page that says why there is none.
#[hook]
pub fn use_linked_set() -> Result<Rc<OpenSet>, Html> {
    let packed = use_navigation().link.get("d").unwrap_or_default().to_owned();
    let set = use_memo(packed, |packed| OpenSet::unpack(packed).map(Rc::new));
    use_title((*set).as_ref().map_or("Homework", |set| &set.homework.title));
    (*set).clone().map_err(|why| html! {
        <article class="page"><h1>{"This set cannot be opened"}</h1><p class="notice">{why}</p></article>
    })
}

/// An accented letter can be typed as one character or as two, and must pick the same numbers.
pub fn composed(name: &str) -> String {
    js_sys::JsString::from(name).normalize("NFKC").into()
}

#[component]
pub fn SetPage() -> Html {
    let (link, set) = (use_navigation().link, use_linked_set());
    let platform = use_memo((), |()| link.get("scorm").and_then(|_| Platform::connect()));
    let set = match set {
        Ok(set) => set,
        Err(page) => return page,
    };
    let from_platform =
        (*platform).as_ref().map(Platform::student_id).filter(|id| !id.trim().is_empty());
    let student = from_platform
        .or(link.get("student").filter(|name| !name.trim().is_empty()).map(str::to_owned));
    let numbers = match student {
        _ if !set.homework.personal => Numbers::Fixed,
        Some(name) => Numbers::Student(composed(&name)),
        None => return html! { <AskName title={set.homework.title.clone()} /> },
    };
    match (*platform).clone() {
        Some(platform) => html! { <OnPlatform {platform} {set} {numbers} /> },
        None => html! {
            <>
                if link.get("scorm").is_some() {
                    <p class="notice">{"No learning platform was found, so your score is not being reported."}</p>
                }
                <SetView key={set.record(0)} set={set.clone()} {numbers} may_change_name=true />
            </>
        },
    }
}

#[derive(PartialEq, Properties)]
struct AskNameProps {
    title: AttrValue,
}

#[component]
fn AskName(props: &AskNameProps) -> Html {
    let (navigation, name) =
        (use_navigation(), use_state(|| storage::get(NAME_KEY).unwrap_or_default()));
    let (typed, set_name) = ((*name).clone(), name.setter());
    let start = navigation.setter("student").reform(move |()| {
        storage::set(NAME_KEY, &name);
        (*name).clone()
    });
    let on_enter = start.clone();
    html! {
        <article class="page" onkeydown={move |event: KeyboardEvent| if event.key() == "Enter" { on_enter.emit(()); }}>
            <h1>{&props.title}</h1>
            <TextField label="Your name or student id" value={typed} oninput={move |typed| set_name.set(typed)}
                note="It picks your numbers, so spell it as your instructor has it. It stays in this browser." />
            <p><button class="primary" onclick={start.reform(|_| ())}>{"Start"}</button></p>
        </article>
    }
}
