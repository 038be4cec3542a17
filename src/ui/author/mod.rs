//! For instructors: write an exercise, gather a set, and share or export either.

mod audit;
mod editor;
mod kept;
mod open;
mod page;
mod preview;
mod set_builder;
mod set_file;
mod share;
mod start;

pub use page::AuthorPage;
