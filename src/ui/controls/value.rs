//! Reads a control.

use web_sys::HtmlInputElement;
use yew::TargetCast;

/// The text of the input, text area or list that fired `event`.
pub fn value_of(event: &impl TargetCast) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}
