//! Reads and judges Kendall names given as answers.

use super::{Key, Marking, Mistake, Problem, Verdict};
use crate::model::{Discipline, Kendall, ModelError, Process, Size};
use crate::text::escape_markdown;

impl Problem {
    pub(super) fn mark_name(&self, index: usize, name: Kendall, right: Kendall) -> Marking {
        let Some(difference) = first_difference(name, right) else {
            return Marking::new(Verdict::Correct, escape_markdown(&right.in_words()));
        };
        let fits = |mistake: &Mistake| matches!(mistake.key, Key::Name(wrong) if first_difference(name, wrong).is_none());
        let derived = Mistake {
            id: "kendall-part".into(),
            key: Key::Name(name),
            say: format!(
                "Your name says: {} Look again at {difference}.",
                escape_markdown(&name.in_words())
            ),
        };
        Marking::wrong(self.mistakes(index).into_iter().find(fits).or(Some(derived)), "")
    }
}

pub(super) fn read_name(typed: &str) -> Result<Kendall, String> {
    Kendall::parse(typed).map_err(|error| match error {
        ModelError::Field { problem, .. } => {
            format!("A Kendall name is wanted, and this one {problem}")
        }
        other => other.to_string(),
    })
}

/// The first thing that `name` says differently from `right`. Defaults may be left out or spelled out.
fn first_difference(name: Kendall, right: Kendall) -> Option<&'static str> {
    let process = |process| match process {
        Process::Erlang(Some(1)) | Process::Hyperexponential(Some(1)) => Process::Markov,
        other => other,
    };
    let same = |a: Size, b: Size| a == b || matches!((a, b), (Size::Letter(_), Size::Letter(_)));
    // Room for the whole population is as good as unlimited room.
    let room = |name: Kendall| match (name.capacity, name.population) {
        (Size::Exactly(room), Size::Exactly(all)) if room >= all => Size::Infinite,
        (room, _) => room,
    };
    let order = |name: Kendall| name.discipline.unwrap_or(Discipline::Fcfs);
    let family_differs = matches!(right.capacity, Size::Letter(_))
        && name.is_loss_system() != right.is_loss_system();
    let checks = [
        (
            process(name.arrivals) != process(right.arrivals),
            "how customers arrive, which is the first letter",
        ),
        (
            process(name.service) != process(right.service),
            "the service times, which are the second letter",
        ),
        (!same(name.servers, right.servers), "the number of servers"),
        (
            !same(room(name), room(right)) || family_differs,
            "the capacity, which counts those in service too",
        ),
        (!same(name.population, right.population), "the population"),
        (order(name) != order(right), "the order of service"),
    ];
    checks.into_iter().find(|(differs, _)| *differs).map(|(_, what)| what)
}
