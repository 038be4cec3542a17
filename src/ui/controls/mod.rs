//! Form controls. Labels are Markdown, so they can hold symbols.

mod choices;
mod copyable;
mod file_button;
mod slider;
mod table;
mod text_field;

pub use choices::{Checkbox, Segments, Select};
pub use copyable::Copyable;
pub use file_button::FileButton;
pub use slider::Slider;
pub use table::table;
pub use text_field::TextField;
use web_sys::HtmlInputElement;
use yew::TargetCast;

/// The text of the input, text area or list that fired `event`.
pub fn value_of(event: &impl TargetCast) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}
