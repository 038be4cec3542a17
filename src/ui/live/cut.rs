//! The balance of one cut: its equation, and the crossings counted each way.

use queuelab::model::Chain;
use queuelab::text::grouped;
use yew::prelude::*;

use crate::ui::typeset::math;

pub fn cut_balance(chain: Chain, below: usize, [up, down]: [u64; 2]) -> Html {
    html! {
        <div class="balance" data-up={up.to_string()} data-down={down.to_string()}>
            <p class="equation">{math(&chain.balance(below))}</p>
            <p>
                <span class="arrival">{format!("{below} → {}: {} times", below + 1, grouped(up))}</span>
                {" · "}
                <span class="departure">{format!("{} → {below}: {} times", below + 1, grouped(down))}</span>
            </p>
            <p class="note">
                {"The counts can never differ by more than one, so in the long run the flows are equal."}
            </p>
        </div>
    }
}
