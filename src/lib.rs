pub mod exercise;
pub mod model;
pub mod quantity;
pub mod sim;
pub mod text;
