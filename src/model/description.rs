//! Reads the plain-object description of a queue that links, files and JavaScript share.

use super::bare_chain::read_bare_chain;
use std::ops::RangeInclusive;

use serde_json::Value;

use super::fields::{Fields, check_total};
use super::law_description::Side;
use super::{
    Balking, Batch, Class, Discipline, Kendall, Lines, ModelError, Network, Period, Process, Queue,
    Size, System,
};
use crate::text::grouped;

pub const MIN_RATE: f64 = 1e-9;
pub const MAX_RATE: f64 = 1e12;
pub const MAX_SERVERS: usize = 100_000;
pub const MAX_CAPACITY: usize = 1_000_000;
const MAX_SEPARATE_LINES: usize = 1000;
pub(super) const RATES: RangeInclusive<f64> = MIN_RATE..=MAX_RATE;

#[rustfmt::skip]
pub const QUEUE_KEYS: &[&str] = &[
    "model", "lambda", "mu", "servers", "capacity", "population", "discipline", "name",
    "arrivalScv", "arrivalSecondMoment", "arrivalLaw", "arrivalPhases", "arrivalBranches", "arrivalPh", "arrivalTrace",
    "serviceScv", "serviceSecondMoment", "serviceLaw", "servicePhases", "serviceBranches", "servicePh", "serviceTrace",
    "classes", "balk", "renegeRate", "batch", "batchLaw", "lines", "speeds", "profile",
];

type Read<T> = Result<T, ModelError>;

/// # Errors
/// A missing, unknown or out-of-range field is named in the error.
pub fn read_system(description: &Value) -> Read<System> {
    let model = description.get("model").and_then(Value::as_str).unwrap_or_default();
    match model.trim().to_lowercase().replace(['–', ' '], "-").as_str() {
        "network" => Network::read(description).map(System::Network),
        "birth-death" => read_bare_chain(description).map(System::from),
        _ => read_queue(description, None).map(System::from),
    }
}

/// A stage of a network has a `default_lambda`, since it may have no arrivals from outside.
pub(super) fn read_queue(description: &Value, default_lambda: Option<f64>) -> Read<Queue> {
    let fields = Fields::of(description, "the queue", QUEUE_KEYS)?;
    let name = Kendall::parse(Fields::needed("model", fields.text("model"))?)?;
    let slotted = name.arrivals == Process::Geometric || name.service == Process::Geometric;
    let most = if slotted { 1.0 } else { MAX_RATE };
    let mut queue = Queue::markov(0.0, 0.0, 1);
    let lambda =
        fields.number("lambda", default_lambda.unwrap_or(MIN_RATE)..=most)?.or(default_lambda);
    read_rates(fields, lambda, fields.number("mu", MIN_RATE..=most)?, &mut queue)?;
    read_sizes(fields, name, &mut queue)?;
    read_behaviour(fields, name, &mut queue)?;
    let default_scv = (!queue.can_wait() && name.arrivals == Process::Markov).then_some(1.0);
    queue.arrivals = Side {
        fields,
        prefix: "arrival",
        mean: 1.0 / queue.lambda.max(MIN_RATE),
        default_scv: None,
    }
    .law(name.arrivals)?;
    queue.service =
        Side { fields, prefix: "service", mean: 1.0 / queue.mu, default_scv }.law(name.service)?;
    check_combination(&queue, slotted)?;
    Ok(queue)
}

/// Sets λ and μ, from the classes if they give their own.
fn read_rates(fields: Fields, lambda: Option<f64>, mu: Option<f64>, queue: &mut Queue) -> Read<()> {
    let Some(list) = fields.list("classes", 8)? else {
        (queue.lambda, queue.mu) =
            (Fields::needed("lambda", Ok(lambda))?, Fields::needed("mu", Ok(mu))?);
        return Ok(());
    };
    let class = |value| {
        let class = Fields::of(value, "classes", &["share", "lambda", "mu"])?;
        let rate = match (class.number("lambda", RATES)?, lambda) {
            (Some(own), _) => own,
            (None, whole) => {
                Fields::needed("lambda", Ok(whole))?
                    * Fields::needed("share", class.number("share", 1e-9..=1.0))?
            }
        };
        Ok((rate, Fields::needed("mu", class.number("mu", RATES).map(|own| own.or(mu)))?))
    };
    let rates: Vec<(f64, f64)> = list.iter().map(class).collect::<Read<_>>()?;
    let total: f64 = rates.iter().map(|rates| rates.0).sum();
    queue.lambda = lambda.unwrap_or(total);
    check_total("classes", [total / queue.lambda].into_iter())?;
    let alike = rates.iter().all(|class| class.1 == rates[0].1);
    queue.mu = if alike {
        rates[0].1
    } else {
        total / rates.iter().map(|(lambda, mu)| lambda / mu).sum::<f64>()
    };
    queue.classes = rates
        .iter()
        .map(|(lambda, mu)| Class { share: lambda / total, length: queue.mu / mu })
        .collect();
    Ok(())
}

fn read_sizes(fields: Fields, name: Kendall, queue: &mut Queue) -> Read<()> {
    let size = |key: &str, named: Size, most: usize, earlier: &[(Size, Option<usize>)]| {
        let given = fields.whole(key, 1.0..=most as f64)?;
        let repeated =
            earlier.iter().find(|(size, _)| size.same_as(named)).and_then(|(_, value)| *value);
        let from_name = match named {
            Size::Exactly(number) if number == 0 || number > most as u64 => {
                return Err(ModelError::field(
                    key,
                    format!("must be from 1 to {}; the model has {number}.", grouped(most as u64)),
                ));
            }
            Size::Exactly(number) => Some(number),
            Size::Letter(_) => repeated.map(|number| number as u64),
            Size::Infinite => None,
        };
        match (from_name, given, named) {
            (Some(a), Some(b), _) if a != b => {
                Err(ModelError::field(key, format!("is {b}, but the model {name} says {a}.")))
            }
            (None, None, Size::Letter(letter)) => Err(ModelError::field(
                key,
                format!("is missing: the model {name} needs a number for {letter}."),
            )),
            _ => Ok(from_name.or(given).map(|number| number as usize)),
        }
    };
    queue.servers = size("servers", name.servers, MAX_SERVERS, &[])?;
    let servers = (name.servers, queue.servers);
    queue.capacity = size("capacity", name.capacity, MAX_CAPACITY, &[servers])?;
    queue.population = size(
        "population",
        name.population,
        MAX_CAPACITY,
        &[servers, (name.capacity, queue.capacity)],
    )?;
    match (queue.servers, queue.capacity) {
        (Some(servers), Some(capacity)) if capacity < servers => {
            return Err(ModelError::field(
                "capacity",
                format!("counts those in service, so it must be at least the {servers} servers."),
            ));
        }
        (None, Some(_)) => queue.servers = queue.capacity,
        _ => {}
    }
    Ok(())
}

fn read_behaviour(fields: Fields, name: Kendall, queue: &mut Queue) -> Read<()> {
    let unknown = || ModelError::field("discipline", "must be FCFS, LCFS, RSS, PR or GD.");
    let given = fields
        .text("discipline")?
        .map(|text| Discipline::parse(text).ok_or_else(unknown))
        .transpose()?;
    let usual = if queue.classes.is_empty() { Discipline::Fcfs } else { Discipline::Priority };
    queue.discipline = given.or(name.discipline).unwrap_or(usual);
    queue.balking = match fields.get("balk") {
        Some(Value::String(_)) => {
            fields.choice("balk", &[("discouraged", ())]).map(|_| Balking::Discouraged)?
        }
        Some(Value::Array(_)) => {
            let chances = Fields::needed("balk", fields.numbers("balk", 1000, 0.0..=1.0))?;
            if chances[0] == 1.0 {
                return Err(ModelError::field(
                    "balk",
                    "cannot start with 1: nobody would ever join.",
                ));
            }
            Balking::Joining(chances.iter().map(|chance| 1.0 - chance).collect())
        }
        _ => fields
            .number("balk", 0.0..=1.0)?
            .filter(|chance| *chance > 0.0)
            .map_or(Balking::Never, Balking::RatherThanWait),
    };
    queue.renege_rate = fields.number("renegeRate", 0.0..=MAX_RATE)?.unwrap_or(0.0);
    queue.batch = match fields.choice("batchLaw", &[("fixed", false), ("geometric", true)])? {
        Some(true) => Batch::Geometric {
            mean: Fields::needed("batch", fields.number("batch", 1.0..=1000.0))?,
        },
        _ => Batch::Fixed(fields.whole("batch", 1.0..=1000.0)?.unwrap_or(1) as u32),
    };
    let lines = [
        ("shared", Lines::Shared),
        ("random", Lines::Random),
        ("shortest", Lines::Shortest),
        ("jockey", Lines::Jockey),
    ];
    queue.lines = fields
        .choice("lines", &lines)?
        .filter(|_| queue.servers != Some(1))
        .unwrap_or(Lines::Shared);
    queue.speeds = fields.numbers("speeds", 1000, 1e-6..=1e6)?.unwrap_or_default();
    let period = |value| {
        let period = Fields::of(value, "profile", &["duration", "factor"])?;
        let duration =
            Fields::needed("duration", period.number("duration", 1.0 / MAX_RATE..=1.0 / MIN_RATE))?;
        Ok(Period {
            duration,
            factor: Fields::needed("factor", period.number("factor", 0.0..=1e6))?,
        })
    };
    queue.profile =
        fields.list("profile", 200)?.unwrap_or_default().iter().map(period).collect::<Read<_>>()?;
    Ok(())
}

fn check_combination(queue: &Queue, slotted: bool) -> Read<()> {
    let bare_slotted = Queue {
        capacity: queue.capacity,
        discipline: queue.discipline,
        ..Queue::slotted(queue.lambda, queue.mu)
    };
    let separate = queue.lines != Lines::Shared;
    let faults = [
        (
            slotted && *queue != bare_slotted,
            "model",
            "in slotted time must be Geo/Geo/1 or Geo/Geo/1/B, with no other options.",
        ),
        (
            separate && queue.servers.is_none_or(|c| c > MAX_SEPARATE_LINES),
            "lines",
            "can be separate for at most 1,000 servers.",
        ),
        (
            separate && queue.is_loss_system(),
            "lines",
            "cannot be separate where there is no room to wait.",
        ),
        (
            separate && queue.discipline == Discipline::Priority,
            "lines",
            "must be shared for service by priority.",
        ),
        (
            queue.population.is_some() && queue.batch != Batch::Fixed(1),
            "batch",
            "cannot be used with a population.",
        ),
        (
            !queue.profile.is_empty() && queue.profile.iter().all(|p| p.factor == 0.0),
            "profile",
            "needs a period with arrivals.",
        ),
    ];
    faults
        .iter()
        .find(|fault| fault.0)
        .map_or(Ok(()), |(_, field, problem)| Err(ModelError::field(field, *problem)))
}
