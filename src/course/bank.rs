//! The built-in problems: the files of `static/exercises`, compiled in so that they work offline.

use std::rc::Rc;

use include_dir::{Dir, include_dir};

use crate::exercise::{Difficulty, Exercise, TOPICS, read_unchecked};

static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR/static/exercises");

pub fn built_in_ids() -> impl Iterator<Item = &'static str> {
    FILES.files().filter_map(|file| file.path().file_stem()?.to_str())
}

/// Built-in files skip the checks made on others, because the tests make them.
pub fn built_in(id: &str) -> Option<Rc<Exercise>> {
    let source = FILES.get_file(format!("{id}.toml"))?.contents_utf8()?;
    read_unchecked(source).ok()
}

fn place_in_course(exercise: &Exercise) -> (Option<usize>, Difficulty, &str) {
    let topic = TOPICS.iter().position(|(id, _)| Some(*id) == exercise.topic.as_deref());
    (topic, exercise.difficulty, &exercise.id)
}

/// Every built-in problem, by topic and then by difficulty.
pub fn bank() -> Vec<Rc<Exercise>> {
    thread_local! {
        static BANK: Vec<Rc<Exercise>> = {
            let mut all: Vec<_> = built_in_ids().filter_map(built_in).collect();
            all.sort_by(|a, b| place_in_course(a).cmp(&place_in_course(b)));
            all
        };
    }
    BANK.with(Vec::clone)
}
