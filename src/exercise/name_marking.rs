//! Reads and compares Kendall names given as answers.

use crate::model::{Discipline, Kendall, ModelError};

pub(super) fn read_name(typed: &str) -> Result<Kendall, String> {
    Kendall::parse(typed).map_err(|error| match error {
        ModelError::Field { problem, .. } => {
            format!("A Kendall name is wanted, and this one {problem}")
        }
        other => other.to_string(),
    })
}

/// The first thing that `name` says differently from `right`. Defaults may be left out or spelled out.
pub(super) fn first_difference(name: Kendall, right: Kendall) -> Option<&'static str> {
    use crate::model::{Process, Size};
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
