//! A homework set as a student works on it, and on paper.

mod page;
mod platform;
mod view;
mod worksheet;

pub use page::SetPage;
pub use worksheet::WorksheetPage;
