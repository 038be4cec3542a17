//! Queuelab's core: everything that does not need a browser.
//!
//! The crate is an application. These modules are public only so that its own binary and tests can
//! reach them, and are not an interface for other programs; that is the JavaScript API.
#![doc(hidden)]

pub mod api;
pub mod exercise;
pub mod export;
pub mod lab;
pub mod lesson;
pub mod link;
pub mod model;
pub mod plot;
pub mod quantity;
pub mod sim;
pub mod sorted;
pub mod text;
