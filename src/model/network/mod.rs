//! Queues joined by routing.

mod formula;
mod jackson;
mod stages;

pub use formula::network_working;
pub use jackson::solve_network;
pub use stages::{Network, Stage};
