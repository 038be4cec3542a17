//! A guess that the student commits to before finding out.

use yew::prelude::*;

use crate::lesson::Prediction;
use crate::text::Markdown;
use crate::ui::controls::Segments;
use crate::ui::typeset::{inline, prose};

#[derive(PartialEq, Properties)]
pub struct PredictProps {
    pub prediction: Prediction,
}

#[component]
pub fn Predict(PredictProps { prediction }: &PredictProps) -> Html {
    let (picked, revealed) = (use_state(|| None::<usize>), use_state(|| false));
    let options: Vec<Markdown> =
        prediction.options.iter().map(|(text, _)| Markdown::written(text.clone())).collect();
    let right = prediction.options.iter().position(|(_, right)| *right).unwrap_or(0);
    let (pick, reveal, shown) = (picked.setter(), revealed.setter(), *revealed);
    html! {
        <div class="predict">
            <p class="eyebrow">{"Predict"}</p>
            {prose(Markdown::written(prediction.question.clone()))}
            <Segments label="Your prediction" options={options.clone()} chosen={picked.unwrap_or(usize::MAX)}
                onchange={move |at| pick.set(Some(at))} />
            if picked.is_some() {
                <p class="note">
                    {"Now try it in the figure. "}
                    <button class="quiet" aria-expanded={shown.to_string()} onclick={move |_| reveal.set(!shown)}>
                        {"Was I right?"}
                    </button>
                </p>
            }
            <div role="status">
                if shown {
                    <p>
                        <strong>
                            {if *picked == Some(right) { "✓ Yes: " } else { "✗ Not quite. The answer: " }}
                            {inline(&options[right])}
                        </strong>
                    </p>
                    {prose(Markdown::written(prediction.explanation.clone()))}
                }
            </div>
        </div>
    }
}
