//! Everything that is drawn. Components hold no logic that the core could hold.

mod app;
mod author;
mod chart;
mod context;
mod controls;
mod embed;
mod figures;
mod frame;
mod home;
mod homework;
mod lab;
mod lesson;
mod live;
mod not_found;
mod problem;
mod progress;
mod routes;
mod trace;
mod typeset;

pub use app::App;
