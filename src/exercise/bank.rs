//! The built-in problems: the files of `static/exercises`, compiled in so that they work offline.

use std::rc::Rc;

use include_dir::{Dir, include_dir};

use super::{Difficulty, Exercise};
use crate::sorted::sorted;

static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR/static/exercises");

/// The lessons' ids and the topics they cover, in the order of the course.
pub const TOPICS: [(&str, &str); 13] = [
    ("delay", "Delay in networks"),
    ("anatomy", "The anatomy of a queue"),
    ("poisson", "The Poisson process"),
    ("little", "Little's law"),
    ("closed", "Closed systems and bounds"),
    ("birth-death", "Birth–death chains"),
    ("mm1", "One server: M/M/1"),
    ("multiplexing", "Multiplexing"),
    ("mmc", "Several servers: M/M/c"),
    ("loss", "Loss systems and finite buffers"),
    ("mg1", "General service times: M/G/1"),
    ("slotted", "Queues in slotted time"),
    ("networks", "Networks of queues"),
];

pub fn built_in_ids() -> impl Iterator<Item = &'static str> {
    FILES.files().filter_map(|file| file.path().file_stem()?.to_str())
}

/// Built-in files skip the checks made on others, because the tests make them.
pub fn built_in(id: &str) -> Option<Rc<Exercise>> {
    let source = FILES.get_file(format!("{id}.toml"))?.contents_utf8()?;
    super::file::parse(source).ok().map(Rc::new)
}

fn place_in_course(exercise: &Exercise) -> (Option<usize>, Difficulty, &str) {
    let topic = TOPICS.iter().position(|(id, _)| Some(*id) == exercise.topic.as_deref());
    (topic, exercise.difficulty, &exercise.id)
}

/// Every built-in problem, by topic and then by difficulty.
pub fn bank() -> Vec<Rc<Exercise>> {
    thread_local! {
        static BANK: Vec<Rc<Exercise>> = {
            let all = built_in_ids().filter_map(built_in);
            sorted(all, |a, b| place_in_course(a) < place_in_course(b))
        };
    }
    BANK.with(Vec::clone)
}
