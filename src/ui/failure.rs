//! What stands in the place of a problem that cannot be worked out.

use yew::prelude::*;

use crate::exercise::ExerciseError;

pub fn cannot_show(why: &ExerciseError) -> Html {
    html! { <p class="notice">{format!("This problem cannot be shown with these numbers. {why}")}</p> }
}
