//! The box for a student's working, with each line as it was read and marked.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::exercise::{Entry, LineReview, LineVerdict, as_read};
use crate::text::Markdown;
use crate::ui::context::use_id;
use crate::ui::controls::value_of;
use crate::ui::typeset::inline;

/// What a phone's keyboard hides, and each key's name.
#[rustfmt::skip]
const KEYS: [(&str, &str); 8] = [
    ("λ", "lambda"), ("μ", "mu"), ("ρ", "rho"), ("=", "equals"), ("^", "power"), ("/", "divide"),
    ("(", "open bracket"), (")", "close bracket"),
];

#[derive(PartialEq, Properties)]
pub struct WorkingProps {
    pub text: AttrValue,
    /// Empty until this very text has been checked.
    pub marks: Vec<LineReview>,
    /// Whether the student has just asked for the box.
    pub takes_focus: bool,
    pub oninput: Callback<String>,
    pub oncheck: Callback<String>,
}

#[component]
pub fn Working(props: &WorkingProps) -> Html {
    let (area, id) = (use_node_ref(), use_id());
    let lines = use_memo(props.text.clone(), |working| as_read(Entry { answer: "", working }));
    use_effect_with((area.clone(), props.takes_focus), |(area, takes_focus)| {
        area.cast::<HtmlTextAreaElement>().filter(|_| *takes_focus).map(|area| area.focus());
    });
    let key = |(sign, name): (&'static str, &'static str)| {
        let (area, oninput) = (area.clone(), props.oninput.clone());
        let onclick = move |_| {
            if let Some(text) = area.cast().and_then(|area| insert(&area, sign)) {
                oninput.emit(text);
            }
        };
        // Taking the focus would close a phone's keyboard.
        html! { <button aria-label={name} {onclick} onmousedown={|press: MouseEvent| press.prevent_default()}>{sign}</button> }
    };
    let check = {
        let area = area.clone();
        props.oncheck.reform(move |()| {
            area.cast::<HtmlTextAreaElement>().map_or_else(String::new, |area| area.value())
        })
    };
    let on_key = check.clone();
    let onkeydown = move |key: KeyboardEvent| {
        if key.key() == "Enter" && (key.ctrl_key() || key.meta_key()) {
            on_key.emit(());
        }
    };
    let mark = |line: usize| props.marks.iter().find(|mark| mark.line == line);
    html! {
        <div class="working">
            <label class="note" for={&id}>{"Your working: one step on each line, ending in the answer"}</label>
            <textarea ref={&area} id={&id} value={&props.text} translate="no" {onkeydown}
                rows={(props.text.split('\n').count() + 1).clamp(4, 14).to_string()}
                placeholder="name = formula = numbers = result"
                autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false"
                oninput={props.oninput.reform(|event: InputEvent| value_of(&event))} />
            <div class="keys" role="group" aria-label="Symbols" translate="no">{for KEYS.map(key)}</div>
            if !lines.is_empty() {
                <ol class="steps" aria-label="Your working, as it was read">
                    {for lines.iter().map(|(line, read)| step(*line, read, mark(*line)))}
                </ol>
            }
            <button class="primary" onclick={check.reform(|_| ())}>{"Check the working"}</button>
        </div>
    }
}

/// Types `sign` at the caret, and gives the new text.
fn insert(area: &HtmlTextAreaElement, sign: &str) -> Option<String> {
    let (start, end) = (area.selection_start().ok()??, area.selection_end().ok()??);
    area.set_range_text_with_start_and_end_and_mode(sign, start, end, "end").ok()?;
    area.focus().ok()?;
    Some(area.value())
}

fn step(line: usize, read: &Markdown, mark: Option<&LineReview>) -> Html {
    let word = mark.map(|mark| match mark.verdict {
        LineVerdict::Right => "✓ right",
        LineVerdict::Unchecked => "not checked",
        LineVerdict::Follows => "↳ follows",
        LineVerdict::Wrong => "✗ wrong",
    });
    html! {
        <li data-step={mark.map(|mark| mark.verdict.name())}>
            <span class="note" translate="no">{line}</span>
            <span class="read" translate="no">{inline(read)}</span>
            <span class="note mark" title={mark.map(|mark| mark.message.plain(Default::default()))}>{word}</span>
        </li>
    }
}
