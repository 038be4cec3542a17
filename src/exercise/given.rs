//! The numbers that a story gives, and how each may vary.

use rand::Rng;

use super::error::Checked;
use super::file::name_of;
use super::names::Binding;
use super::node::{Node, Table};
use crate::quantity::{Quantity, Unit, read_answer, read_quantity};
use crate::text::rounded;

const LONGEST_LIST: usize = 100;

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Given {
    pub name: String,
    /// The unit of the classic value, in which every variant is shown too.
    pub unit: Unit,
    classic: Vec<f64>,
    is_list: bool,
    range: Range,
}

/// All in base units.
#[derive(Debug, Clone, PartialEq)]
enum Range {
    Fixed,
    Steps { from: f64, step: f64, count: u64 },
    Options(Vec<f64>),
}

impl Given {
    pub fn read(node: Node, nouns: &[String]) -> Checked<Self> {
        let table = node
            .is_table()
            .then(|| node.table(&["value", "from", "to", "step", "options"]))
            .transpose()?;
        let value = table.map_or(Ok(node), |table| table.need("value"))?;
        let entries = if value.is_list() { value.list(LONGEST_LIST)? } else { vec![value] };
        let Some(first) = entries.first() else { return value.fail("needs at least one value.") };
        let reading = read_quantity(first.spelling()?, None, nouns)
            .or_else(|error| node.fail(format!("cannot be read. {error}")))?;
        let dimension = reading.quantity.dimension;
        let unit = reading.unit.unwrap_or_else(|| Unit::for_dimension(dimension, &Unit::second()));
        let amount = |node: Node| match read_answer(node.spelling()?, &unit, nouns) {
            Ok(reading) => Ok(reading.quantity.value),
            Err(error) => node.fail(format!("cannot be read. {error}")),
        };
        Ok(Self {
            name: name_of(node)?,
            classic: entries.iter().copied().map(amount).collect::<Checked<_>>()?,
            is_list: value.is_list(),
            range: table.map_or(Ok(Range::Fixed), |table| Range::read(table, &amount))?,
            unit,
        })
    }

    pub fn varies(&self) -> bool {
        self.range != Range::Fixed
    }

    pub fn classic(&self) -> Binding {
        self.bind(self.classic.iter().copied())
    }

    /// Variant numbers depend on every draw made here, so none may be added, dropped or reordered.
    pub fn draw(&self, random: &mut impl Rng) -> Binding {
        self.bind(self.classic.iter().map(|classic| match &self.range {
            Range::Fixed => *classic,
            Range::Options(options) => options[(random.next_u64() % options.len() as u64) as usize],
            Range::Steps { from, step, count } => {
                let value = from + step * (random.next_u64() % count) as f64;
                rounded(self.unit.count(value), 12) * self.unit.size.value
            }
        }))
    }

    fn bind(&self, values: impl Iterator<Item = f64>) -> Binding {
        let values = values.map(|value| Quantity::new(value, self.unit.dimension())).collect();
        Binding {
            name: self.name.clone(),
            values,
            is_list: self.is_list,
            unit: Some(self.unit.clone()),
            is_given: true,
        }
    }
}

impl Range {
    fn read(table: Table, amount: &dyn Fn(Node) -> Checked<f64>) -> Checked<Self> {
        let stepped = ["from", "to", "step"].iter().any(|key| table.get(key).is_some());
        match table.each("options", LONGEST_LIST, amount)? {
            options if options.is_empty() && !stepped => return Ok(Self::Fixed),
            options if !stepped => return Ok(Self::Options(options)),
            options if !options.is_empty() => {
                return table
                    .node
                    .fail("can have “options” or “from”, “to” and “step”, but not both.");
            }
            _ => {}
        }
        let (from, to, step) = (
            amount(table.need("from")?)?,
            amount(table.need("to")?)?,
            amount(table.need("step")?)?,
        );
        let steps = ((to - from) / step + 1e-9).floor();
        match step > 0.0 && (0.0..1e9).contains(&steps) {
            true => Ok(Self::Steps { from, step, count: steps as u64 + 1 }),
            false => {
                table.node.fail("needs a “step” above 0, and a “to” that is not below its “from”.")
            }
        }
    }
}
