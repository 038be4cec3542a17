//! `model = "trace"`: a part's queue that serves recorded customers.

use serde_json::Value;

use super::binding::Binding;
use super::solved_queue::SolvedQueue;
use crate::data::{Order, Rules, Trace, replay};
use crate::model::{Discipline, Fields, Kind, MAX_CAPACITY, ModelError};
use crate::quantity::Quantity;

const KEYS: [&str; 6] = ["model", "gaps", "services", "servers", "capacity", "discipline"];
/// A chance or a rate of 0 is the same as none.
const RANDOM_KEYS: [&str; 2] = ["balk", "renegeRate"];

pub(super) fn is_recorded(description: &Value) -> bool {
    description["model"] == "trace"
}

fn read(description: &Value) -> Result<(Trace, Rules), Box<dyn std::error::Error>> {
    let is_unused = |(key, value): &(&String, &Value)| {
        let is_off = RANDOM_KEYS.contains(&key.as_str()) && value.as_f64() == Some(0.0);
        !(is_off || KEYS.contains(&key.as_str()))
    };
    if let Some((key, _)) = description.as_object().into_iter().flatten().find(is_unused) {
        return Err(format!(
            "“{key}” does not apply to a trace, which leaves nothing to chance. It takes: {}.",
            KEYS[1..].join(", ")
        )
        .into());
    }
    let fields = Fields::of(description, "a trace", &[&KEYS[..], &RANDOM_KEYS].concat())?;
    let column = |key: &str| {
        let list = description[key].as_array().map(|list| list.iter().map(Value::as_f64));
        list.and_then(Iterator::collect::<Option<Vec<f64>>>)
            .ok_or("A trace needs the lists “gaps” and “services”.")
    };
    let servers = fields.whole("servers", 1.0..=1e15)?.unwrap_or(1);
    let capacity = fields.whole("capacity", servers as f64..=MAX_CAPACITY as f64)?;
    let order = match fields.text("discipline")?.map(Discipline::parse) {
        None | Some(Some(Discipline::Fcfs)) => Order::FirstCome,
        Some(Some(Discipline::Lcfs)) => Order::LastCome,
        _ => return Err(ModelError::field("discipline", "must be FCFS or LCFS in a trace.").into()),
    };
    let rules = Rules {
        servers: usize::try_from(servers)?,
        capacity: capacity.map(|capacity| capacity as usize),
        order,
    };
    Ok((Trace::from_gaps(&column("gaps")?, column("services")?)?, rules))
}

/// The lists of times are of those who got in, in order of arrival.
pub(super) fn serve(mut solved: SolvedQueue) -> Result<SolvedQueue, Box<dyn std::error::Error>> {
    let (trace, rules) = read(&solved.description)?;
    let run = replay(&trace, rules);
    solved.solution = run.measures.into();
    solved.bind("end", run.end, Kind::Time);
    solved.bind("lambda", run.lambda, Kind::Rate);
    solved.bind("mu", run.mu, Kind::Rate);
    for (at, name) in ["arrivals", "starts", "departures", "waits", "stays"].into_iter().enumerate()
    {
        let times = run.visits.iter().map(|visit| {
            [visit.arrival, visit.start, visit.departure, visit.wait(), visit.stay()][at]
        });
        let values = times.map(|time| Quantity::plain(time).times(solved.clock)).collect();
        let list =
            Binding { name: name.into(), values, is_list: true, unit: None, is_given: false };
        solved.bindings.push(list);
    }
    Ok(solved)
}
