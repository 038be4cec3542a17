//! "Which model is this?"

use yew::prelude::*;

use crate::lesson::guide::{Next, Question, follow};
use crate::link::Link;
use crate::text::Markdown;
use crate::ui::context::{use_navigation, use_title};
use crate::ui::controls::Segments;

#[component]
pub fn GuidePage() -> Html {
    use_title("Which model is this?");
    let navigation = use_navigation();
    let typed = navigation.link.get("answers").unwrap_or_default();
    let picks: Vec<usize> =
        typed.chars().filter_map(|digit| digit.to_digit(10)).map(|digit| digit as usize).collect();
    let (met, end) = follow(&picks);
    let question = |(at, (question, pick)): (usize, &(&Question, Option<usize>))| {
        let before: String = picks[..at].iter().map(usize::to_string).collect();
        let options: Vec<Markdown> =
            question.answers.iter().map(|(text, _)| (*text).into()).collect();
        html! {
            <section key={question.id}>
                <h2>{question.ask}</h2>
                <Segments label={question.ask} {options} chosen={pick.unwrap_or(usize::MAX)}
                    onchange={navigation.setter("answers").reform(move |pick| format!("{before}{pick}"))} />
            </section>
        }
    };
    html! {
        <article class="page guide">
            <h1>{"Which model is this?"}</h1>
            <div>{for met.iter().enumerate().map(question)}</div>
            <div role="status">
                if let Next::Model(name, settings, lesson) = end {
                    <div class="panel">
                        <h2>{format!("Use {name}")}</h2>
                        <p class="actions">
                            <a class="button primary" href={Link::parse(&format!("#/lab?{settings}")).to_string()}>
                                {"Open it in the lab"}
                            </a>
                            <a href={format!("#/lesson/{lesson}")}>{"Read its lesson"}</a>
                        </p>
                    </div>
                }
            </div>
        </article>
    }
}
