//! The wrong answers that can be recognised in one part.

use super::budget::Budget;
use super::definition::{Part, Response};
use super::names::Names;
use super::slips::{LATER_SLIPS, SLIPS, Slip};
use super::subject::Subject;
use super::{Key, Problem};
use crate::model::Vary;
use crate::quantity::{Dimension, Expr};

#[derive(Debug, Clone, PartialEq)]
pub struct Mistake {
    pub id: String,
    /// The answer that it leads to.
    pub key: Key,
    /// Markdown.
    pub say: String,
}

const RECIPROCAL: &str = "That is upside down. A rate counts how many per unit of time; its reciprocal is the mean \
    time for one.";
const UNIT_SLIP: &str = "The digits look right, but the scale is off. Check that every value is in the same units, \
    and which unit this field asks for.";
const BIT_SLIP: &str = "The scale is off by the size of a byte. Lengths are often in bytes and capacities in bits per \
    second, and a byte is 8 bits.";
const COMPLEMENT: &str = "That is the chance that this does *not* happen.";
const TARGET_MISSED: &str = "With that many, the target is still missed. Work out the result for your number and \
    compare it with the target.";
const MORE_THAN_NEEDED: &str =
    "That many would meet the target, but it is not the smallest number that does.";

fn mistake(id: &str, value: f64, say: &str) -> Mistake {
    Mistake { id: id.into(), key: Key::Number(value), say: say.into() }
}

impl Problem {
    /// The wrong answers to `part` that would be named, the most telling first.
    pub fn mistakes(&self, part: usize) -> Vec<Mistake> {
        let mut all = self.all_mistakes(part, &[SLIPS, LATER_SLIPS], &Budget::default());
        all.retain(|mistake| !self.passes(part, mistake));
        all
    }

    /// Mistakes that with these numbers would be marked right.
    pub(super) fn passing_mistakes(&self, part: usize, budget: &Budget) -> Vec<Mistake> {
        let mut all = self.all_mistakes(part, &[SLIPS], budget);
        // Rounding that does no harm is no mistake.
        all.retain(|mistake| mistake.id != "rounded-early" && self.passes(part, mistake));
        all
    }

    fn passes(&self, index: usize, mistake: &Mistake) -> bool {
        let part = &self.exercise.parts[index];
        match (mistake.key, self.key(index)) {
            (Key::Number(wrong), Key::Number(right)) => part.accepts(wrong, None, right),
            (wrong, right) => wrong == right,
        }
    }

    fn all_mistakes(&self, index: usize, slips: &[&[Slip]], budget: &Budget) -> Vec<Mistake> {
        let (part, names) = (&self.exercise.parts[index], self.names(index, budget));
        let foreseen = part.mistakes.iter().filter_map(|own| {
            Some(Mistake {
                id: own.id.clone(),
                key: part.key_of(&own.answer, &names).ok()?,
                say: own.say.render(&names).ok()?,
            })
        });
        let mut all: Vec<Mistake> = foreseen.collect();
        if let Key::Number(right) = self.key(index) {
            all.extend(from_the_model(part, &names, right, slips));
            all.extend(from_the_value(part, &names, right));
        }
        all.retain(|mistake| {
            mistake
                .key
                .number()
                .is_none_or(|value| value.is_finite() && part.impossible(value).is_none())
        });
        all
    }
}

fn from_the_model(part: &Part, names: &Names, right: f64, slips: &[&[Slip]]) -> Vec<Mistake> {
    let Some(solved) = names.solved else { return Vec::new() };
    let subject =
        Subject { queue: solved.queue(), solution: &solved.solution, budget: names.budget };
    let is_bare = part.formula().is_some_and(|answer| names.bare_query(&answer.expr).is_some());
    let mut found = Vec::new();
    for slip in slips.iter().copied().flatten() {
        for way in slip.ways {
            let applied = std::cell::Cell::new(false);
            let twist = |query| way(&subject, query).inspect(|_| applied.set(true));
            // A slip that changes nothing, as one fast server does to ρ, is no slip. But swapping a
            // number and a time is one, even where λ = 1 makes them equal.
            let always_a_slip = is_bare && matches!(slip.id, "number-for-time" | "time-for-number");
            if let Ok((_, Key::Number(value))) =
                part.answer_with(&Names { twist: Some(&twist), ..*names })
                && applied.get()
                && value > 0.0
                // A chance that is all but 1 would claim to explain every answer of 1.
                && (part.response != Response::Probability || value < 0.99)
                && (always_a_slip || (value - right).abs() > 1e-9 * right)
            {
                found.push(mistake(slip.id, value, slip.say));
            }
        }
    }
    found
}

fn from_the_value(part: &Part, names: &Names, right: f64) -> Vec<Mistake> {
    let size = part.unit.size.value;
    let answer = part.formula().map(|formula| &formula.expr);
    if part.response == Response::Count {
        let sized = part.setup.as_ref().and_then(|setup| setup.sized_by()).map(Vary::key);
        return match answer {
            Some(Expr::Name(name)) if Some(name.as_str()) == sized => {
                vec![
                    mistake("target-missed", right - 1.0, TARGET_MISSED),
                    mistake("more-than-needed", right + 1.0, MORE_THAN_NEEDED),
                ]
            }
            _ => Vec::new(),
        };
    }
    let mut found = Vec::new();
    if right == 0.0 {
        return found;
    }
    if part.response == Response::Probability {
        found.push(mistake("complement", 1.0 - right, COMPLEMENT));
    }
    let dimension = part.unit.dimension();
    if dimension == Dimension::RATE || dimension == Dimension::TIME {
        found.push(mistake("reciprocal", size / part.unit.count(right), RECIPROCAL));
    }
    let given_units = || {
        names
            .bindings
            .iter()
            .filter(|binding| binding.is_given)
            .filter_map(|binding| binding.unit.as_ref())
    };
    let has_data = given_units().any(|unit| unit.dimension().powers()[1] != 0);
    let mut clocks = given_units().filter_map(|unit| unit.time_base());
    let mixes_clocks =
        clocks.next().is_some_and(|first| clocks.any(|clock| clock.size != first.size));
    let mut slip = |factor: f64, say| {
        found.extend([right * factor, right / factor].map(|value| mistake("unit-slip", value, say)))
    };
    match part.response {
        Response::Probability if size != 1.0 => slip(100.0, UNIT_SLIP),
        _ if dimension != Dimension::NONE || mixes_clocks => {
            [60.0, 3600.0, 1000.0, 1e6].into_iter().for_each(|factor| slip(factor, UNIT_SLIP))
        }
        _ => {}
    }
    if has_data {
        slip(8.0, BIT_SLIP);
    }
    found
}
