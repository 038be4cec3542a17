//! A lesson, or one of its figures alone.

use yew::prelude::*;

use super::prediction::Predict;
use crate::exercise::TOPICS;
use crate::lesson::{Block, Lesson};
use crate::link::Link;
use crate::text::Markdown;
use crate::ui::context::{use_navigation, use_title};
use crate::ui::embed::Embed;
use crate::ui::figures::Figure;
use crate::ui::home::problem_list;
use crate::ui::not_found::NotFound;
use crate::ui::progress::use_progress;
use crate::ui::typeset::prose;

#[derive(PartialEq, Properties)]
pub struct LessonPageProps {
    pub id: AttrValue,
}

#[component]
pub fn LessonPage(LessonPageProps { id }: &LessonPageProps) -> Html {
    let (link, progress) = (use_navigation().link, use_progress().progress);
    let lesson = use_memo(id.clone(), |id| Lesson::built_in(id).and_then(Result::ok));
    use_title((*lesson).as_ref().map_or("Page not found", |lesson| &lesson.title));
    let (Some(lesson), Some(at)) = (&*lesson, TOPICS.iter().position(|(topic, _)| topic == id))
    else {
        return html! { <NotFound /> };
    };
    if let Some(wanted) = link.get("figure") {
        let Some(alone) = lesson
            .blocks
            .iter()
            .find(|block| matches!(block, Block::Figure { name, .. } if name == wanted))
        else {
            return html! { <NotFound /> };
        };
        return html! {
            <article key={format!("{id} {wanted}")} class="lesson alone">
                <h1 class={classes!(link.is_embedded().then_some("unseen"))}>{&lesson.title}</h1>
                {block(id, alone)}
                if !link.is_embedded() { <p><a href={format!("#/lesson/{id}")}>{"Read the whole lesson"}</a></p> }
            </article>
        };
    }
    html! {
        <article key={id.as_str()} class="lesson">
            <p class="eyebrow">{format!("Lesson {} of {}", at + 1, TOPICS.len())}</p>
            <h1>{&lesson.title}</h1>
            {for lesson.blocks.iter().map(|each| block(id, each))}
            <h2>{"Problems"}</h2>
            {problem_list(id, &progress)}
            if let Some((next, title)) = TOPICS.get(at + 1) {
                <p class="next">{"Next lesson: "}<a href={format!("#/lesson/{next}")}>{*title}</a></p>
            }
        </article>
    }
}

pub fn block(lesson: &str, block: &Block) -> Html {
    match block {
        Block::Text(text) => prose(Markdown::written(text.clone())),
        Block::Predict(prediction) => html! { <Predict prediction={prediction.clone()} /> },
        Block::Figure { name, caption } => html! {
            <figure class="panel figure" data-widget={name.clone()}>
                <Figure lesson={lesson.to_owned()} name={name.clone()} />
                <figcaption>
                    {prose(Markdown::written(caption.clone()))}
                    <Embed link={Link::parse(&format!("#/lesson/{lesson}")).with("figure", name)}
                        title={format!("Queuelab figure: {name}")} />
                </figcaption>
            </figure>
        },
    }
}
