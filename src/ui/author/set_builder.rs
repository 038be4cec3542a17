//! Gathers problems into a homework set.

use std::rc::Rc;

use yew::prelude::*;

use super::set_file::SetFile;
use super::share::Share;
use super::start::built_in_options;
use crate::course::{Homework, Item, OpenSet, Source};
use crate::exercise::LAST_VARIANT;
use crate::ui::controls::{Checkbox, Select, TextField};

#[derive(PartialEq, Properties)]
pub struct SetBuilderProps {
    pub homework: Rc<Homework>,
    pub onchange: Callback<Homework>,
}

impl SetBuilderProps {
    fn change<T: 'static>(&self, change: impl Fn(&mut Homework, T) + 'static) -> Callback<T> {
        let homework = self.homework.clone();
        self.onchange.reform(move |value| {
            let mut changed = (*homework).clone();
            change(&mut changed, value);
            changed
        })
    }
}

#[component]
pub fn SetBuilder(props: &SetBuilderProps) -> Html {
    let homework = &props.homework;
    let options: Vec<_> = built_in_options().collect();
    let add = props.change(|set, id: String| {
        set.items
            .extend((!id.is_empty()).then_some(Item { source: Source::BuiltIn(id), variant: 0 }))
    });
    html! {
        <div class="editor">
            <div>
                <TextField label="Title" value={homework.title.clone()}
                    oninput={props.change(|set, title| set.title = title)} />
                <ol class="set-items">{for (0..homework.items.len()).map(|at| item(props, at))}</ol>
                <Select label="Add a built-in problem" {options} onchange={add} />
                <Checkbox label="Each student gets their own numbers, from their name or id" checked={homework.personal}
                    onchange={props.change(|set, on| set.personal = on)} />
                <Checkbox label="Offer hints" checked={homework.hints}
                    onchange={props.change(|set, on| set.hints = on)} />
                <Checkbox label="Offer solutions, and the link to the lab" checked={homework.solutions}
                    onchange={props.change(|set, on| set.solutions = on)} />
                <SetFile homework={homework.clone()} onopen={&props.onchange} />
            </div>
            if homework.items.is_empty() {
                <p class="note">{"Add a built-in problem here, or one of your own from “Write an exercise”."}</p>
            } else {
                <Share homework={homework.clone()} />
            }
        </div>
    }
}

fn item(props: &SetBuilderProps, at: usize) -> Html {
    let (homework, item) = (&props.homework, &props.homework.items[at]);
    let title = OpenSet::new(&homework.with_items(vec![item.clone()]))
        .map_or_else(|why| why, |set| set.exercises[0].title.clone());
    let set_variant = props.change(move |set, text: String| {
        let digits: String = text.chars().filter(char::is_ascii_digit).take(9).collect();
        set.items[at].variant = digits.parse().unwrap_or(0).min(LAST_VARIANT);
    });
    html! {
        <li>
            <div class="actions">
                <strong>{&title}</strong>
                if !homework.personal {
                    <TextField label="Variant" value={item.variant.to_string()} oninput={set_variant} />
                }
                if at > 0 {
                    <button class="quiet" aria-label={format!("Move up: {title}")}
                        onclick={props.change(move |set, _| set.items.swap(at - 1, at))}>
                        {"Move up"}
                    </button>
                }
                <button class="quiet" aria-label={format!("Remove: {title}")}
                    onclick={props.change(move |set, _| drop(set.items.remove(at)))}>
                    {"Remove"}
                </button>
            </div>
        </li>
    }
}
