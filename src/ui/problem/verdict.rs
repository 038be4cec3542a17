//! What a student is told about an answer.

use yew::prelude::*;

use crate::exercise::{Judgement, Verdict};
use crate::ui::typeset::prose;

pub fn verdict(marking: &Judgement) -> Html {
    let title = match marking.verdict {
        Verdict::Correct => "✓ Correct.",
        Verdict::Carried => "✓ Right method.",
        Verdict::Incorrect => "✗ Not yet.",
        Verdict::Invalid => "Not marked.",
    };
    html! {
        <div class={classes!("verdict", marking.verdict.name())}>
            <strong>{title}</strong>
            {" "}
            {prose(&marking.message)}
        </div>
    }
}
