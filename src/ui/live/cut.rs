//! The balance of one cut: its equation, and the crossings counted each way.

use yew::prelude::*;

use crate::model::{Rates, balance};
use crate::text::grouped;
use crate::ui::typeset::math;

pub fn cut_balance(chain: &dyn Rates, below: usize, [up, down]: [u64; 2], is_stable: bool) -> Html {
    let times =
        |count| if count == 1 { "once".into() } else { format!("{} times", grouped(count)) };
    let note = match is_stable {
        true => {
            "The counts can never differ by more than one, so in the long run the flows are equal."
        }
        false => "This queue is unstable, so in the long run it is never here: both sides are 0.",
    };
    html! {
        <div class="balance" data-up={up.to_string()} data-down={down.to_string()}>
            <p class="equation">{math(&balance(chain, below))}</p>
            <p>
                <span class="arrival">{format!("{below} → {}: {}", below + 1, times(up))}</span>
                {" · "}
                <span class="departure">{format!("{} → {below}: {}", below + 1, times(down))}</span>
            </p>
            <p class="note">{note}</p>
        </div>
    }
}
