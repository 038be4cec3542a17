//! Links into the lab: from any queue, and with a design pinned.

use super::Design;
use super::fields::prefix;
use crate::exercise::Problem;
use crate::link::Link;
use crate::model::{
    Balking, Batch, Chain, Discipline, Kendall, Law, Lines, Process, Queue, Size, System,
};
use crate::quantity::Unit;
use crate::text::without_noise;

/// The lab with a problem's first queue, or with the laws if it has none.
pub fn lab_link_for(problem: &Problem) -> Link {
    problem
        .first_system()
        .map_or_else(|| Link::parse("#/laws"), |(system, unit)| lab_link(system, unit))
}

/// The lab, set up with `system`, whose rates are per `time_unit`.
pub fn lab_link(system: &System, time_unit: Option<&Unit>) -> Link {
    let per = time_unit.map(|unit| format!("/{}", unit.label)).unwrap_or_default();
    let mut writer = Writer { link: Link::parse("#/lab"), prefix: String::new(), per };
    match system {
        System::Queue(queue) if queue.bare_chain => writer.chain(queue),
        System::Queue(queue) => writer.queue(queue),
        System::Network(network) => {
            writer.set("model", "network");
            writer.set("stages", network.stages.len());
            for (at, stage) in network.stages.iter().enumerate() {
                writer.prefix = prefix(Some(at));
                writer.set("name", &stage.name);
                writer.queue(&stage.queue);
                network.routing[at]
                    .iter()
                    .enumerate()
                    .for_each(|(to, chance)| writer.set(&format!("to{}", to + 1), chance));
            }
        }
    }
    writer.link
}

struct Writer {
    link: Link,
    prefix: String,
    per: String,
}

fn joined<T>(
    items: impl IntoIterator<Item = T>,
    separator: &str,
    text: impl Fn(T) -> String,
) -> String {
    items.into_iter().map(text).collect::<Vec<_>>().join(separator)
}

fn numbers(values: &[f64]) -> String {
    joined(values, ", ", |value| without_noise(*value).to_string())
}

impl Writer {
    fn set(&mut self, key: &str, value: impl ToString) {
        self.link.settings.push((format!("{}{key}", self.prefix), value.to_string()));
    }

    fn rate(&self, rate: f64) -> String {
        format!("{}{}", without_noise(rate), self.per)
    }

    fn chain(&mut self, queue: &Queue) {
        let Ok(chain) = Chain::of(queue) else { return };
        self.set("model", "birth-death");
        self.set(
            "births",
            joined(0..queue.speeds.len(), ", ", |state| self.rate(chain.birth(state))),
        );
        self.set("deaths", joined(&queue.speeds, ", ", |rate| self.rate(*rate)));
        if queue.capacity.is_none() {
            self.set("beyond", "repeat");
        }
    }

    fn queue(&mut self, queue: &Queue) {
        let at = self.link.settings.len();
        self.set("lambda", self.rate(queue.lambda));
        self.set("mu", self.rate(queue.mu));
        let size =
            |size: Option<usize>| size.map_or(Size::Infinite, |size| Size::Exactly(size as u64));
        let name = Kendall {
            arrivals: self.law("arrival", &queue.arrivals),
            service: self.law("service", &queue.service),
            servers: size(queue.servers),
            capacity: size(queue.capacity),
            population: size(queue.population),
            discipline: Some(queue.discipline)
                .filter(|order| *order != Discipline::Fcfs || !queue.classes.is_empty()),
        };
        self.link
            .settings
            .insert(at, (format!("{}model", self.prefix), name.to_string().replace('∞', "inf")));
        let (batch, batch_law) = match queue.batch {
            Batch::Fixed(1) => (String::new(), ""),
            Batch::Fixed(size) => (size.to_string(), ""),
            Batch::Geometric { mean } => (mean.to_string(), "geometric"),
        };
        let balk = match &queue.balking {
            Balking::Never => String::new(),
            Balking::Discouraged => "discouraged".into(),
            Balking::RatherThanWait(chance) => chance.to_string(),
            Balking::Joining(chances) => {
                joined(chances.iter().chain(chances.last()), ", ", |chance| {
                    without_noise(1.0 - chance).to_string()
                })
            }
        };
        let options = [
            (
                "classes",
                joined(&queue.classes, "; ", |class| {
                    format!(
                        "{}, {}",
                        without_noise(class.share),
                        self.rate(queue.mu / class.length)
                    )
                }),
            ),
            (
                "renegeRate",
                if queue.renege_rate > 0.0 { self.rate(queue.renege_rate) } else { String::new() },
            ),
            (
                "lines",
                if queue.lines == Lines::Shared {
                    String::new()
                } else {
                    format!("{:?}", queue.lines).to_lowercase()
                },
            ),
            ("speeds", numbers(&queue.speeds)),
            (
                "profile",
                joined(&queue.profile, "; ", |period| numbers(&[period.duration, period.factor])),
            ),
            ("balk", balk),
            ("batch", batch),
            ("batchLaw", batch_law.into()),
        ];
        options
            .into_iter()
            .filter(|(_, text)| !text.is_empty())
            .for_each(|(key, text)| self.set(key, text));
    }

    /// Sets a law's options, and gives its letter.
    fn law(&mut self, side: &str, law: &Law) -> Process {
        let mut set = |suffix: &str, text: String| self.set(&format!("{side}{suffix}"), text);
        let (shape, key, text) = match law {
            Law::Exponential => return Process::Markov,
            Law::Deterministic => return Process::Deterministic,
            Law::Geometric => return Process::Geometric,
            Law::Erlang(phases) => return Process::Erlang(Some(*phases)),
            Law::Hyperexponential(branches) => {
                set(
                    "Branches",
                    joined(branches, "; ", |(chance, mean)| numbers(&[*chance, *mean])),
                );
                return Process::Hyperexponential(Some(branches.len() as u32));
            }
            Law::PhaseType(law) => {
                set("Ph.start", numbers(&law.start));
                set("Ph.generator", joined(&law.generator, "; ", |row| numbers(row)));
                return Process::PhaseType;
            }
            Law::Moments { scv } => ("", "Scv", numbers(&[*scv])),
            Law::Uniform { scv } => ("uniform", "Scv", numbers(&[*scv])),
            Law::Lognormal { scv } => ("lognormal", "Scv", numbers(&[*scv])),
            Law::Pareto { scv } => ("pareto", "Scv", numbers(&[*scv])),
            Law::Trace(values) => ("trace", "Trace", numbers(values)),
        };
        set("Law", shape.into());
        set(key, text);
        Process::General
    }
}

/// The link with its own design pinned for comparison.
pub fn with_pin(design: &Design) -> Link {
    let own = design
        .fields
        .iter()
        .filter(|field| !field.text.is_empty())
        .map(|field| (field.key.clone(), field.text.clone()));
    let unit = design.time_unit.iter().map(|unit| ("unit".to_owned(), unit.label.clone()));
    let pinned = Link { path: Vec::new(), settings: own.chain(unit).collect() };
    design.link.clone().with("pin", pinned.to_string().trim_start_matches("#/?"))
}

/// The design pinned in `design`'s link, in the same unit of time where both have one.
pub fn pinned_in(design: &Design) -> Option<Design> {
    let pinned = Design::read(&Link::parse(&format!("?{}", design.link.get("pin")?)));
    match (&pinned.system, &pinned.time_unit, &design.time_unit) {
        (Ok(system), Some(own), Some(wanted)) if own != wanted => {
            // Bare numbers would change their meaning with the unit, so every rate is spelled out first.
            Some(Design::read(&lab_link(system, Some(own)).with("unit", &wanted.label)))
        }
        _ => Some(pinned),
    }
}
