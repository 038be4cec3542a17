//! Exercises: the file format, variants, marking and progress.
//!
//! A file is read into an [`Exercise`], which with a variant number becomes a [`Problem`].

mod audit;
mod bank;
mod budget;
mod carry;
mod definition;
mod error;
mod file;
mod findings;
mod given;
mod homework;
mod identities;
mod marking;
mod mistakes;
mod name_marking;
mod names;
mod node;
mod outcome;
mod part_file;
mod problem;
mod progress;
mod prose;
mod queue_field;
mod relations;
mod scene;
mod setup;
mod slips;
mod solved;
mod subject;
mod tolerance;
mod variant;

pub use audit::{Finding, audit_variant};
pub use bank::{TOPICS, bank, built_in, built_in_ids};
pub use definition::{Difficulty, Exercise, Part, Response};
pub use error::{ExerciseError, Position};
pub use file::{LARGEST_FILE, read_exercise};
pub use findings::{AUDITED_VARIANTS, Findings};
pub use homework::{Homework, Item, MOST_ITEMS, Numbers, OpenSet, Source};
pub use marking::{Earlier, Marking, Verdict};
pub use mistakes::Mistake;
pub use outcome::Key;
pub use problem::{PartText, Problem};
pub use progress::{Attempt, LARGEST_PROGRESS, PartWork, Progress, ProgressError, Work};
pub use queue_field::time_power;
pub use scene::Scene;
pub use slips::mistake_topic;
pub use variant::{LAST_VARIANT, stable_hash};
