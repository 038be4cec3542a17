//! A Kendall name read back in plain words.

use super::kendall::{Discipline, Kendall, Process, Size};

impl Kendall {
    pub fn in_words(&self) -> String {
        let arrivals = match self.arrivals {
            Process::Markov if self.population == Size::Infinite => "Poisson arrivals".into(),
            Process::Geometric => "At most one arrival a slot".into(),
            other => format!("Arrivals with {} gaps", other.adjective()),
        };
        let mut phrases = vec![arrivals, format!("{} service times", self.service.adjective())];
        phrases.push(match self.servers {
            Size::Infinite => "a server for everyone".into(),
            Size::Exactly(1) => "one server".into(),
            servers => format!("{servers} servers"),
        });
        match self.capacity {
            _ if self.is_loss_system() => phrases.push("no room to wait".into()),
            Size::Infinite if self.servers == Size::Infinite => {}
            Size::Infinite => phrases.push("unlimited room to wait".into()),
            capacity => {
                phrases.push(format!("room for {capacity} in all, counting those in service"))
            }
        }
        if self.population != Size::Infinite {
            phrases.push(format!("a population of {}", self.population));
        }
        phrases.extend(self.discipline.map(|discipline| order(discipline).into()));
        phrases.join(", ") + "."
    }
}

impl Process {
    pub(super) fn adjective(self) -> String {
        let count = |phases: Option<u32>| phases.map_or("k".into(), |phases| phases.to_string());
        match self {
            Process::Markov => "exponential".into(),
            Process::Deterministic => "constant".into(),
            Process::Erlang(phases) => format!("{}-phase Erlang", count(phases)),
            Process::Hyperexponential(phases) => {
                format!("{}-branch hyperexponential", count(phases))
            }
            Process::PhaseType => "phase-type".into(),
            Process::General => "general".into(),
            Process::Geometric => "geometric".into(),
        }
    }
}

fn order(discipline: Discipline) -> &'static str {
    match discipline {
        Discipline::Fcfs => "first come, first served",
        Discipline::Lcfs => "last come, first served",
        Discipline::Random => "served in random order",
        Discipline::Priority => "served by priority",
        Discipline::General => "served in any order",
    }
}
