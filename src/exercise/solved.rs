//! A part's queue, solved.

use serde_json::Value;

use super::names::{Binding, whole};
use crate::model::{Kind, Queue, Sizing, Solution, System, Vary};
use crate::quantity::Quantity;
use crate::sim::{Trace, TraceRun};

/// A queue with its numbers in, in the exercise's unit of time.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Solved {
    pub description: Value,
    /// Absent for a trace.
    pub system: Option<System>,
    pub solution: Solution,
    /// The target that the queue was sized for, if it was.
    pub sizing: Option<Sizing>,
    /// One unit of the queue's time: a plain 1 if its rates have no unit.
    pub clock: Quantity,
    /// The queue's parameters, or a trace's columns, by name.
    pub bindings: Vec<Binding>,
}

impl Solved {
    pub fn queue(&self) -> Option<&Queue> {
        self.system.as_ref()?.as_queue()
    }

    fn bind(&mut self, name: &str, value: f64, kind: Kind) {
        self.bindings.push(Binding::result(name, kind.quantity(value, self.clock), None));
    }

    pub(super) fn bind_parameters(&mut self, queue: &Queue) {
        for vary in Vary::ALL.into_iter().filter(|_| !queue.bare_chain) {
            if let Some(value) = vary.value_in(queue) {
                self.bind(
                    vary.key(),
                    value,
                    if vary.is_whole() { Kind::Number } else { Kind::Rate },
                );
            }
        }
    }

    pub(super) fn replay(mut self) -> Result<Self, String> {
        let column = |key: &str| {
            self.description[key]
                .as_array()
                .map(|list| list.iter().filter_map(Value::as_f64).collect::<Vec<_>>())
        };
        let (gaps, services) = column("gaps")
            .zip(column("services"))
            .ok_or("A trace needs the lists “gaps” and “services”.")?;
        let trace = Trace::from_gaps(&gaps, services).map_err(|error| error.to_string())?;
        let servers = self.description["servers"].as_f64().unwrap_or(1.0);
        let servers = whole(Quantity::plain(servers), 1, usize::MAX)
            .or(Err("A trace needs a whole number of “servers”, 1 or more."))?;
        let run = TraceRun::new(&trace, servers);
        self.solution = run.measures.into();
        [
            ("end", run.end, Kind::Time),
            ("lambda", run.lambda, Kind::Rate),
            ("mu", run.mu, Kind::Rate),
        ]
        .into_iter()
        .for_each(|(name, value, kind)| self.bind(name, value, kind));
        for (at, name) in
            ["arrivals", "starts", "departures", "waits", "stays"].into_iter().enumerate()
        {
            let times = run.visits.iter().map(|visit| {
                [visit.arrival, visit.start, visit.departure, visit.wait(), visit.stay()][at]
            });
            let values = times.map(|time| Quantity::plain(time).times(self.clock)).collect();
            self.bindings.push(Binding {
                name: name.into(),
                values,
                is_list: true,
                unit: None,
                is_given: false,
            });
        }
        Ok(self)
    }
}
