//! Markdown and maths in the reader's notation.

use yew::prelude::*;

use super::context::use_notation;
use crate::model::{Measure, Queue};
use crate::text::{inline_html, markdown_html};

#[derive(PartialEq, Properties)]
pub struct TextProps {
    pub text: AttrValue,
}

/// Paragraphs of Markdown. The HTML is safe because `markdown_html` lets no markup through.
#[component]
pub fn Prose(props: &TextProps) -> Html {
    let notation = use_notation();
    html! { <div class="prose">{Html::from_html_unchecked(markdown_html(&props.text, notation).into())}</div> }
}

#[component]
fn Inline(props: &TextProps) -> Html {
    let notation = use_notation();
    html! { <span>{Html::from_html_unchecked(inline_html(&props.text, notation).into())}</span> }
}

pub fn prose(text: impl Into<AttrValue>) -> Html {
    html! { <Prose text={text.into()} /> }
}

/// One line of Markdown, with no paragraph around it.
pub fn inline(text: impl Into<AttrValue>) -> Html {
    html! { <Inline text={text.into()} /> }
}

pub fn math(latex: &str) -> Html {
    inline(format!("${}$", latex.trim()))
}

/// A measure's symbol, with its meaning on hover and for screen readers.
pub fn measure_symbol(measure: Measure, queue: Option<&Queue>) -> Html {
    html! {
        <span title={measure.title()}>{math(measure.symbol(queue))}<span class="unseen">{measure.title()}</span></span>
    }
}

pub fn display_math(latex: &str) -> Html {
    inline(format!("$${latex}$$"))
}
