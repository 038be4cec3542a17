//! What the app needs from the browser, apart from drawing.

pub mod address;
pub mod api;
pub mod boot;
pub mod files;
pub mod page;
pub mod progress_store;
pub mod storage;
