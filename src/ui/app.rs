//! The root: provides the link, the notation and the progress to every page.

use yew::prelude::*;

use super::context::{Navigation, NotationChoice};
use super::frame::Frame;
use super::progress::ProgressProvider;
use super::routes::page_for;
use crate::browser::{address, boot, page, storage};
use crate::link::Link;
use crate::text::Notation;

/// Changes closer together than this, in milliseconds, make one step of the history.
const ONE_EDIT: f64 = 700.0;
const NOTATION_KEY: &str = "notation.1";

#[hook]
fn use_address_bar() -> Navigation {
    let link = use_state_eq(address::current);
    let last_change = use_mut_ref(|| f64::NEG_INFINITY);
    let setter = link.setter();
    use_effect_with((), move |()| {
        // A link may have been followed while the first page was being drawn.
        setter.set(address::current());
        let listener = address::on_change(move |link| setter.set(link));
        boot::announce_start();
        || drop(listener)
    });
    let change = use_callback(link.setter(), move |link: Link, setter| {
        address::show(&link, page::clock() - last_change.replace(page::clock()) > ONE_EDIT);
        setter.set(link);
    });
    Navigation { link: (*link).clone(), change }
}

/// A link may name a notation, for a course page; the reader's own choice is remembered.
#[hook]
fn use_notation_choice(link: &Link) -> NotationChoice {
    let stored = || storage::get(NOTATION_KEY).and_then(|key| Notation::from_key(&key));
    let named = link.get("notation").and_then(Notation::from_key);
    let notation = use_state_eq(|| named.or_else(stored).unwrap_or_default());
    let setter = notation.setter();
    use_effect_with(named, move |named| {
        named.inspect(|named| setter.set(*named));
    });
    let choose = use_callback(notation.setter(), |notation: Notation, setter| {
        storage::set(NOTATION_KEY, notation.key());
        setter.set(notation);
    });
    NotationChoice { notation: *notation, choose }
}

#[component]
pub fn App() -> Html {
    let navigation = use_address_bar();
    let notation = use_notation_choice(&navigation.link);
    let page = page_for(&navigation.link);
    html! {
        <ContextProvider<Navigation> context={navigation}>
            <ContextProvider<NotationChoice> context={notation}>
                <ProgressProvider>
                    <Frame>{page}</Frame>
                </ProgressProvider>
            </ContextProvider<NotationChoice>>
        </ContextProvider<Navigation>>
    }
}
