use yew::prelude::*;

pub fn figure(_name: &str) -> Option<Html> {
    None
}
