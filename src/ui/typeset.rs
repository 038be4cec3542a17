//! Markdown and maths in the reader's notation.

use yew::html::IntoPropValue;
use yew::prelude::*;

use super::context::use_notation;
use crate::model::{Measure, Queue};
use crate::text::{Markdown, markdown};

impl IntoPropValue<Markdown> for &'static str {
    fn into_prop_value(self) -> Markdown {
        self.into()
    }
}

#[derive(PartialEq, Properties)]
struct TypesetProps {
    text: Markdown,
    is_inline: bool,
}

/// Yew does not own what is inside, so a page translator may rearrange it freely.
#[component]
fn Typeset(TypesetProps { text, is_inline }: &TypesetProps) -> Html {
    let notation = use_notation();
    let markup = if *is_inline { text.inline_html(notation) } else { text.html(notation) };
    let markup = markup.for_strict_policy();
    html! {
        if *is_inline { <span ~innerHTML={markup} /> } else { <div class="prose" ~innerHTML={markup} /> }
    }
}

/// Paragraphs.
pub fn prose(text: impl Into<Markdown>) -> Html {
    html! { <Typeset text={text.into()} is_inline=false /> }
}

/// One line, with no paragraph around it.
pub fn inline(text: impl Into<Markdown>) -> Html {
    html! { <Typeset text={text.into()} is_inline=true /> }
}

pub fn math(latex: &str) -> Html {
    inline(markdown!("${}$", latex.trim()))
}

/// A measure's symbol, with its meaning on hover and for screen readers.
pub fn measure_symbol(measure: Measure, queue: Option<&Queue>) -> Html {
    html! {
        <span title={measure.title()}>{math(measure.symbol(queue))}<span class="unseen">{measure.title()}</span></span>
    }
}

pub fn display_math(latex: &str) -> Html {
    inline(markdown!("$${latex}$$"))
}
