//! A part's `queue` and `find`: a queue description whose numbers are formulas.

use serde_json::{Map, Value};

use super::error::{Checked, Position};
use super::names::{Binding, Formula, Names};
use super::node::Node;
use super::prose::Prose;
use crate::model::{Kind, Measure, QUEUE_KEYS, Queue, Sizing, Solution, System, Vary, read_system};
use crate::quantity::{Dimension, Expr, Quantity};
use crate::sim::{Trace, TraceRun};
use crate::text::without_noise;

const TEXT_KEYS: [&str; 8] =
    ["model", "name", "discipline", "arrivalLaw", "serviceLaw", "batchLaw", "lines", "beyond"];
const OTHER_KEYS: [&str; 7] =
    ["stages", "routing", "births", "deaths", "beyond", "gaps", "services"];

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Setup {
    fields: Field,
    find: Option<Find>,
    at: Position,
}

#[derive(Debug, Clone, PartialEq)]
enum Field {
    Text(Prose),
    Formula(Formula),
    List(Vec<Field>),
    Table(Vec<(String, Field)>),
}

#[derive(Debug, Clone, PartialEq)]
struct Find {
    vary: Vary,
    measure: Formula,
    limit: Formula,
    strict: bool,
}

/// A queue with its numbers in, in the exercise's unit of time.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Solved {
    pub description: Value,
    /// Absent for a trace.
    pub system: Option<System>,
    pub solution: Solution,
    /// One unit of the queue's time: a plain 1 if its rates have no unit.
    pub clock: Quantity,
    /// The queue's parameters, or a trace's columns, by name.
    pub bindings: Vec<Binding>,
}

impl Field {
    fn read(node: Node, depth: usize) -> Checked<Self> {
        match () {
            () if depth > 6 => node.fail("is nested too deeply."),
            () if node.is_list() => node
                .list(100)?
                .into_iter()
                .map(|entry| Self::read(entry, depth + 1))
                .collect::<Checked<_>>()
                .map(Self::List),
            () if node.is_table() => {
                let entry = |entry: Node| Ok((entry.key.to_owned(), Self::read(entry, depth + 1)?));
                node.entries(50)?.into_iter().map(entry).collect::<Checked<_>>().map(Self::Table)
            }
            () if TEXT_KEYS.contains(&node.key)
                || (node.key == "balk" && node.spelling()? == "discouraged") =>
            {
                Prose::read(node).map(Self::Text)
            }
            () => node.formula().map(Self::Formula),
        }
    }

    fn mentions(&self, name: &str) -> bool {
        match self {
            Self::Text(text) => text.mentions(name),
            Self::Formula(formula) => formula.mentions(name),
            Self::List(entries) => entries.iter().any(|entry| entry.mentions(name)),
            Self::Table(entries) => entries.iter().any(|(_, entry)| entry.mentions(name)),
        }
    }

    /// `timed` records whether the queue's rates carry units; all must agree.
    fn fill(&self, key: &str, names: &Names, timed: &mut Option<bool>) -> Checked<Value> {
        Ok(match self {
            Self::Text(text) => text.render(names)?.into(),
            Self::List(entries) => {
                entries.iter().map(|entry| entry.fill(key, names, timed)).collect::<Checked<_>>()?
            }
            Self::Table(entries) => {
                let entry = |(key, entry): &(String, Self)| {
                    Ok((key.clone(), entry.fill(key, names, timed)?))
                };
                entries.iter().map(entry).collect::<Checked<Map<_, _>>>()?.into()
            }
            Self::Formula(formula) => {
                let mut scaled = |value| {
                    in_time_unit(key, value, names, timed)
                        .map_err(|problem| formula.at.error(problem))
                };
                let list = if let Expr::Name(name) = &formula.expr {
                    names.binding(name).filter(|b| b.is_list)
                } else {
                    None
                };
                match list {
                    Some(list) => {
                        list.values.iter().map(|value| scaled(*value)).collect::<Checked<_>>()?
                    }
                    None => scaled(names.evaluate(formula)?)?.into(),
                }
            }
        })
    }
}

/// The power of time in the values of a queue's `key`.
pub fn time_power(key: &str) -> i8 {
    match key {
        "lambda" | "mu" | "renegeRate" | "births" | "deaths" | "generator" => -1,
        "duration" | "mean" | "gaps" | "services" | "arrivalTrace" | "serviceTrace" => 1,
        "arrivalSecondMoment" | "serviceSecondMoment" => 2,
        _ => 0,
    }
}

fn in_time_unit(
    key: &str,
    value: Quantity,
    names: &Names,
    timed: &mut Option<bool>,
) -> Result<f64, String> {
    let power = time_power(key);
    let unit = names.time_unit.power(power);
    let has_unit = value.dimension != Dimension::NONE;
    if has_unit && value.dimension != unit.dimension() {
        let advice = if power == -1 { " For a mean time, write “1 / time”." } else { "" };
        return Err(format!(
            "“{key}” must be {}, but this is {}.{advice}",
            unit.dimension().noun(),
            value.dimension.noun()
        ));
    }
    if power != 0 && value.value != 0.0 && *timed.get_or_insert(has_unit) != has_unit {
        return Err(format!(
            "“{key}” and the queue's other rates must all have units, or all have none."
        ));
    }
    Ok(without_noise(if has_unit { unit.count(value.value) } else { value.value }))
}

impl Setup {
    pub fn read(queue: Node, find: Option<Node>) -> Checked<Self> {
        queue.table(&[QUEUE_KEYS, &OTHER_KEYS].concat())?.need("model")?;
        Ok(Self {
            fields: Field::read(queue, 0)?,
            find: find.map(Find::read).transpose()?,
            at: queue.at(),
        })
    }

    pub fn mentions(&self, name: &str) -> bool {
        self.fields.mentions(name)
            || self
                .find
                .as_ref()
                .is_some_and(|find| find.measure.mentions(name) || find.limit.mentions(name))
    }

    pub fn sized_by(&self) -> Option<Vary> {
        self.find.as_ref().map(|find| find.vary)
    }

    /// The description with its numbers in, not yet read or solved.
    pub fn describe(&self, names: &Names) -> Checked<Solved> {
        let mut timed = None;
        let description = self.fields.fill("", names, &mut timed)?;
        let clock = if timed == Some(true) { names.time_unit.size } else { Quantity::plain(1.0) };
        Ok(Solved {
            description,
            system: None,
            solution: Solution::default(),
            clock,
            bindings: Vec::new(),
        })
    }

    pub fn system(&self, description: &Value) -> Checked<System> {
        read_system(description).map_err(|error| self.at.error(error))
    }

    /// `adjust` may change the queue before it is sized and solved.
    pub fn solve(&self, names: &Names, adjust: &dyn Fn(&mut Queue)) -> Checked<Solved> {
        let mut solved = self.describe(names)?;
        if solved.description["model"] == "trace" {
            return solved.replay().map_err(|problem| self.at.error(problem));
        }
        if let (Some(find), Some(fields)) = (&self.find, solved.description.as_object_mut()) {
            let least = if find.vary == Vary::Capacity { crate::model::MAX_CAPACITY } else { 1 };
            fields.entry(find.vary.key()).or_insert(least.into());
        }
        let mut system = self.system(&solved.description)?;
        if let System::Queue(queue) = &mut system {
            adjust(queue);
            if let Some(find) = &self.find {
                let sizing = find.sizing(&Names { solved: Some(&solved), ..*names }, &solved)?;
                **queue = sizing
                    .apply(queue, &|queue| names.budget.solve_queue(queue))
                    .map_err(|error| find.limit.at.error(error))?;
                solved.description[find.vary.key()] = find.vary.value_in(queue).into();
            }
            solved.bind_parameters(queue);
        }
        solved.solution = names.budget.solve(&system).map_err(|error| self.at.error(error))?;
        Ok(Solved { system: Some(system), ..solved })
    }
}

impl Find {
    fn read(node: Node) -> Checked<Self> {
        let find = node.table(&["vary", "measure", "below", "atMost"])?;
        let (limit, strict) = match (find.get("below"), find.get("atMost")) {
            (Some(limit), None) => (limit, true),
            (None, Some(limit)) => (limit, false),
            _ => return node.fail("needs either “below” or “atMost”."),
        };
        let vary = find.need("vary")?.one_of(&Vary::ALL.map(|vary| (vary.key(), vary)))?;
        Ok(Self {
            vary,
            measure: find.need("measure")?.formula()?,
            limit: limit.formula()?,
            strict,
        })
    }

    fn sizing(&self, names: &Names, solved: &Solved) -> Checked<Sizing> {
        let of_name =
            if let Expr::Name(name) = &self.measure.expr { Measure::from_key(name) } else { None };
        let query = of_name.map(crate::model::Query::Mean).or(names.bare_query(&self.measure.expr));
        let query = query.ok_or_else(|| {
            self.measure
                .at
                .error("“measure” must be one result, such as “pBlock”, “Wq” or “pWaitOver(20 s)”.")
        })?;
        let (limit, scale) = (names.evaluate(&self.limit)?, solved.scale(query.kind()));
        match limit.dimension == scale.dimension {
            true => Ok(Sizing {
                vary: self.vary,
                query,
                limit: limit.value / scale.value,
                strict: self.strict,
            }),
            false => {
                Err(self.limit.at.error(format!("This limit must be {}.", scale.dimension.noun())))
            }
        }
    }
}

impl Solved {
    pub fn queue(&self) -> Option<&Queue> {
        self.system.as_ref()?.as_queue()
    }

    /// What a result of this `kind` is multiplied by to give it its unit.
    pub fn scale(&self, kind: Kind) -> Quantity {
        match kind {
            Kind::Time => self.clock,
            Kind::Rate => Quantity::plain(1.0).over(self.clock),
            Kind::Number | Kind::Probability => Quantity::plain(1.0),
        }
    }

    fn bind(&mut self, name: &str, value: f64, kind: Kind) {
        self.bindings.push(Binding::result(
            name,
            Quantity::plain(value).times(self.scale(kind)),
            None,
        ));
    }

    fn bind_parameters(&mut self, queue: &Queue) {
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

    fn replay(mut self) -> Result<Self, String> {
        let column = |key: &str| {
            self.description[key]
                .as_array()
                .map(|list| list.iter().filter_map(Value::as_f64).collect::<Vec<_>>())
        };
        let (gaps, services) = column("gaps")
            .zip(column("services"))
            .ok_or("A trace needs the lists “gaps” and “services”.")?;
        let trace = Trace::from_gaps(&gaps, services).map_err(|error| error.to_string())?;
        let run = TraceRun::new(
            &trace,
            self.description["servers"].as_f64().map_or(1, |servers| servers as usize),
        );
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
