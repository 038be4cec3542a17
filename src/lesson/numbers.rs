//! Computes the numbers in a lesson's text, so that none is typed in by hand.
//!
//! `[[1500 B / 10 Mbit/s | ms]]` is arithmetic with units. `[[Wq | s @ model=M/M/2&lambda=…]]` is a
//! formula over the results of the queue that those lab settings describe.

use crate::lab::Design;
use crate::link::Link;
use crate::model::{Measure, Query, Solution};
use crate::quantity::{
    NoNames, Quantity, ReadError, Scope, Unit, evaluate, read_formula, read_unit,
};

const DIGITS: usize = 3;

pub(super) fn fill_numbers(source: &str) -> Result<String, String> {
    let (mut filled, mut rest, mut in_maths) = (String::new(), source, false);
    while let Some((before, after)) = rest.split_once("[[") {
        let (request, after) = after.split_once("]]").ok_or("A “[[” is never closed.")?;
        in_maths ^= before.replace(r"\$", "").replace("$$", "$").matches('$').count() % 2 == 1;
        let (value, unit) = compute(request).map_err(|why| format!("In [[{request}]]: {why}"))?;
        filled.extend([
            before,
            &if in_maths { unit.show_latex(value, DIGITS) } else { unit.show(value, DIGITS) },
        ]);
        rest = after;
    }
    Ok(filled + rest)
}

fn compute(request: &str) -> Result<(f64, Unit), Box<dyn std::error::Error>> {
    let (request, settings) = request
        .split_once('@')
        .map_or((request, None), |(request, settings)| (request, Some(settings)));
    let (formula, unit) =
        request.split_once('|').map_or((request, None), |(formula, unit)| (formula, Some(unit)));
    let design =
        settings.map(|settings| Design::read(&Link::parse(&format!("?{}", settings.trim()))));
    let time_unit = design.as_ref().and_then(|design| design.time_unit.clone());
    let formula = read_formula(formula)?;
    let value = match design {
        Some(design) => {
            let clock = time_unit.as_ref().map_or(Quantity::plain(1.0), |unit| unit.size);
            evaluate(&formula, &Results { solution: design.model?.solve()?, clock })?
        }
        None => evaluate(&formula, &NoNames)?,
    };
    let usual =
        || Ok(Unit::for_dimension(value.dimension, &time_unit.unwrap_or_else(Unit::second)));
    match unit.map_or_else(usual, |unit| read_unit(unit, &[]))? {
        unit if unit.dimension() == value.dimension => Ok((value.value, unit)),
        unit => {
            Err(ReadError::WrongDimension { found: value.dimension, wanted: unit.dimension() }
                .into())
        }
    }
}

struct Results {
    solution: Solution,
    clock: Quantity,
}

impl Scope for Results {
    fn value(&self, name: &str, arguments: &[Quantity]) -> Option<Result<Quantity, ReadError>> {
        let query = match arguments {
            [] => Query::Mean(Measure::from_key(name)?),
            [argument] => Query::named(
                name,
                argument.value / if name.ends_with("Over") { self.clock.value } else { 1.0 },
            )?,
            _ => return None,
        };
        Some(Ok(query.kind().quantity(self.solution.answer(query)?, self.clock)))
    }
}
