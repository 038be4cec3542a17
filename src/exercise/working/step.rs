//! Works out each statement with the student's own values, and holds it to the facts.

use super::facts::{Fact, Facts, Rank};
use super::pieces::{as_result, last_place, pieces};
use super::side::{Literal, Side};
use super::span::{Span, span_of};
use super::statement::{Statement, statements};
use super::symbols::{Sense, sense};
use crate::quantity::{Dimension, Expr, LONGEST_INPUT, Unit};

/// Sides may differ by this share beyond their rounding, as when a calculator's constant is short.
const SLACK: f64 = 0.002;
/// A value that is known more loosely than this would meet some minor fact by chance.
const TELLING: f64 = 0.03;
const MOST_CONVENTIONS: usize = 200;
/// Keeps a check quick, however much is crammed into each line.
const MOST_STEPS: usize = 200;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    Valid,
    /// Nothing is known for or against it.
    Unknown,
    /// Its value is none that we know, or not that of the symbol that it is given to.
    Unexplained,
    /// It is a value of the right kind, but not the one that its symbol stands for.
    Misnamed,
    /// Its symbol could not have this value, under any convention.
    Impossible,
    Miscalculated,
}

#[derive(Debug, Clone)]
pub struct Value {
    /// The number that it ends in.
    pub shown: f64,
    /// What that is, had nothing been rounded on the way.
    pub reach: Span,
    pub unit: Option<Unit>,
    /// The side that the value comes from, and its reading.
    pub source: (usize, Expr),
}

#[derive(Debug, Clone)]
pub struct Step {
    pub statement: Statement,
    pub value: Option<Value>,
    /// What a formula with no numbers comes to, under each convention.
    pub formula: Vec<Span>,
    pub standing: Standing,
    /// The earlier steps whose values it takes.
    pub uses: Vec<usize>,
    /// The earlier step that it only repeats, perhaps in another unit.
    pub repeats: Option<usize>,
}

pub struct Sheet<'a> {
    pub facts: &'a Facts,
    pub steps: Vec<Step>,
}

impl Step {
    pub fn sense(&self) -> Option<Sense> {
        self.statement.name.as_deref().filter(|_| self.statement.is_plainly_named).and_then(sense)
    }
}

impl<'a> Sheet<'a> {
    pub fn read<'t>(facts: &'a Facts, lines: impl Iterator<Item = (usize, &'t str)>) -> Self {
        let mut sheet = Self { facts, steps: Vec::new() };
        for (number, line) in lines.filter(|(_, line)| line.chars().nth(LONGEST_INPUT).is_none()) {
            let own = |name: &str| sheet.named(name, sheet.steps.len()).is_some();
            for statement in statements(number, &pieces(line, &own).unwrap_or_default()) {
                (sheet.steps.len() < MOST_STEPS).then(|| sheet.add(statement));
            }
        }
        sheet
    }

    fn earlier(&self, before: usize) -> impl Iterator<Item = (usize, &Value)> + Clone {
        self.steps[..before].iter().enumerate().rev().filter_map(|(at, step)| Some((at, step.value.as_ref()?)))
    }

    fn named(&self, name: &str, before: usize) -> Option<(usize, &Value)> {
        self.earlier(before).find(|(at, _)| self.steps[*at].statement.name.as_deref() == Some(name))
    }

    /// The earlier step that a number comes from, and the factor by which its unit has changed.
    fn origin(&self, literal: &Literal, before: usize, is_alone: bool) -> Option<(usize, f64)> {
        let numeral = literal.numeral;
        let may_convert = numeral.digits >= 3 || (is_alone && (literal.unit.is_some() || numeral.digits == 2));
        let is_share = literal.unit.as_ref().is_some_and(|unit| unit.dimension() == Dimension::NONE);
        let factors = self.facts.scales.conversions.iter().copied().take(if may_convert { usize::MAX } else { 1 });
        factors.chain(is_share.then_some(100.0)).chain([0.01]).find_map(|factor| {
            let mut earlier = self.earlier(before).filter(|(at, _)| !self.steps[*at].statement.is_aside);
            let (at, _) = earlier.find(|(_, value)| {
                let is_unit_kept = match (&value.unit, &literal.unit) {
                    (Some(from), Some(to)) => (from.size.value / to.size.value / factor - 1.0).abs() < 1e-9,
                    (from, _) => factor != 0.01 || from.as_ref().is_some_and(|unit| unit.size.value == 0.01),
                };
                let is_rounded = numeral.digits >= 2 && !(numeral.whole && numeral.value < 100.0 && !is_alone) && as_result(numeral).holds(value.shown * factor);
                is_unit_kept && (Span::exact(value.shown * factor).holds(numeral.value) || is_rounded)
            })?;
            Some((at, factor))
        })
    }

    /// A number that is put into a formula. It is exact if the problem has just that number.
    fn as_input(&self, literal: &Literal) -> Span {
        let numeral = literal.numeral;
        let is_exact = (numeral.whole && numeral.value < 100.0) || !self.facts.within(Span::exact(numeral.value), None).is_empty();
        let place = if numeral.whole { f64::from(numeral.digits >= 3) * last_place(numeral) } else { last_place(numeral) };
        Span::around(numeral.value, if is_exact { 0.0 } else { 0.6 * place })
    }

    /// What a name or a number in a side of step `at` stands for, and the step that it comes from.
    pub fn leaf(&self, side: &Side, name: &str, at: usize) -> Option<(Span, Option<usize>)> {
        let share = |unit: &Option<Unit>| unit.as_ref().filter(|unit| unit.dimension() == Dimension::NONE).map_or(1.0, |unit| unit.size.value);
        let Some(literal) = side.literal(name) else {
            let own = self.named(name, at).map(|(from, value)| (value.reach.times(share(&value.unit)), Some(from)));
            return own.or((name == "e").then_some((Span::exact(std::f64::consts::E), None)));
        };
        let (origin, input) = (self.origin(literal, at, side.lone().is_some()), self.as_input(literal));
        let is_count = literal.numeral.whole && literal.numeral.value < 100.0 && side.lone().is_none();
        let reach = origin.filter(|_| !is_count).and_then(|(from, factor)| Some(self.steps[from].value.as_ref()?.reach.times(factor)));
        let scale = if side.lone().is_some() { 1.0 } else { share(&literal.unit) };
        Some((reach.unwrap_or(input).times(scale), origin.map(|(from, _)| from)))
    }

    /// Each way of reading a side: its value as typed, what that stands for, and the reading.
    fn worked<'s>(&self, side: &'s Side) -> Vec<(Span, Span, &'s Expr)> {
        let at = self.steps.len();
        let has_units = side.lone().is_none() && side.literals.iter().any(|literal| literal.unit.is_some());
        let ways = side.readings.iter().flat_map(|reading| [false, true].map(|in_base| (reading, in_base)));
        let work = |(reading, in_base): (&'s Expr, bool)| {
            let size = |name: &str| {
                let unit = match side.literal(name) {
                    Some(literal) => literal.unit.as_ref(),
                    None => self.named(name, at).and_then(|(_, value)| value.unit.as_ref()),
                };
                unit.filter(|unit| in_base && unit.dimension() != Dimension::NONE).map_or(1.0, |unit| unit.size.value)
            };
            let reach = |name: &str| Some(self.leaf(side, name, at)?.0.times(size(name)));
            let typed = |name: &str| {
                let (meant, own) = (reach(name)?, side.literal(name).map(|literal| self.as_input(literal)));
                let own = own.or_else(|| Some(Span::exact(self.named(name, at)?.1.shown))).map_or(meant, |own| own.times(size(name)));
                // A percentage has been scaled already.
                if (own.middle() / meant.middle() - 1.0).abs() > 0.5 { Some(meant) } else { Span::hull([own.low, own.high, meant.low, meant.high]) }
            };
            let typed = side.lone().map(|literal| as_result(literal.numeral)).or_else(|| span_of(reading, &typed))?;
            Some((typed, span_of(reading, &reach)?, reading))
        };
        ways.filter(|(_, in_base)| !in_base || has_units || !side.symbols().is_empty()).filter_map(work).collect()
    }

    /// The factors by which the number on one side may differ from that on the next.
    fn factors(&self, from: &Side, to: &Side) -> Vec<f64> {
        if let (Some(_), Some(from), Some(to)) = (from.lone().and(to.lone()), &from.unit, &to.unit) && from.dimension() == to.dimension() {
            return vec![from.size.value / to.size.value];
        }
        let written = [from, to].into_iter().flat_map(|side| side.literals.iter().map(|literal| &literal.unit).chain([&side.unit])).flatten();
        let sizes = written.flat_map(|unit| [unit.size.value, 1.0 / unit.size.value]);
        self.facts.scales.conversions.iter().copied().chain(sizes).collect()
    }

    fn add(&mut self, mut statement: Statement) {
        let at = self.steps.len();
        let previous = at.checked_sub(1).filter(|_| statement.continues);
        if let Some(before) = previous.map(|before| &self.steps[before].statement) {
            let sides = before.sides.last().into_iter().chain(&statement.sides).cloned().collect();
            statement = Statement { line: statement.line, sides, continues: true, is_aside: false, ..before.clone() };
        }
        let leaves = statement.sides.iter().flat_map(|side| side.readings[0].leaves().into_iter().map(move |name| (side, name)));
        let is_result = |side: &Side| side.lone().is_some() && statement.sides.iter().any(|other| other.lone().is_none());
        let taken = leaves.filter(|(side, _)| !is_result(side)).filter_map(|(side, name)| self.leaf(side, name, at)?.1);
        let uses: Vec<usize> = previous.into_iter().chain(taken).collect();
        let (value, is_miscalculated) = self.follow(&statement.sides);
        let repeats = uses.first().copied().filter(|_| statement.sides.iter().all(|side| side.lone().is_some()) || previous.is_some());
        let mut step = Step { statement, value, formula: Vec::new(), standing: Standing::Miscalculated, uses, repeats };
        if let (Some(value), Some(earlier)) = (&mut step.value, repeats.and_then(|from| self.steps[from].value.as_ref())) && value.shown == earlier.shown {
            value.unit = value.unit.take().or(earlier.unit.clone());
        }
        if !is_miscalculated {
            step.standing = if step.value.is_some() { self.judge_value(&mut step) } else { self.judge_formula(&mut step) };
        }
        self.steps.push(step);
    }

    /// The value that a chain of sides ends in, and whether its arithmetic fails.
    fn follow(&self, sides: &[Side]) -> (Option<Value>, bool) {
        let (mut value, mut is_miscalculated) = (None::<Value>, false);
        let mut last: Option<(&Side, Vec<(Span, Span, &Expr)>)> = None;
        for (at, side) in sides.iter().enumerate() {
            let ways = self.worked(side);
            let Some(&(typed, reach, reading)) = ways.first() else { continue };
            let shown = side.lone().map_or(typed.middle(), |literal| literal.numeral.value);
            let mut next = Value { shown, reach, unit: side.unit.clone(), source: (at, reading.clone()) };
            if let (Some((before, its_ways)), Some(earlier)) = (&last, value) {
                let agreed = self.factors(before, side).into_iter().find_map(|factor| {
                    let agrees = |from: &Span| ways.iter().any(|(to, ..)| from.times(factor).widened(SLACK).meets(*to));
                    its_ways.iter().position(|(from, ..)| agrees(from)).map(|way| (way, factor))
                });
                match agreed {
                    Some((way, factor)) if side.lone().is_some() => {
                        let (_, reach, reading) = its_ways[way];
                        let is_first = way == 0 || before.lone().is_some();
                        next.reach = if is_first { earlier.reach } else { reach }.times(factor);
                        next.source = if is_first { earlier.source } else { (earlier.source.0, reading.clone()) };
                        next.unit = next.unit.or(earlier.unit.filter(|_| factor == 1.0 && before.lone().is_some()));
                    }
                    Some((0, factor)) if earlier.reach.looseness() < reach.looseness() && earlier.reach.times(factor).meets(reach) => {
                        next.reach = earlier.reach.times(factor);
                    }
                    Some(_) => {}
                    None => {
                        // Some write "2 × 3 = 6 + 1 = 7", meaning one step and then another.
                        let goes_on = side.lone().is_none() && side.literals.first().is_some_and(|first| as_result(first.numeral).meets(its_ways[0].0));
                        let is_numeric = [before, side].iter().all(|side| side.symbols().is_empty());
                        let is_other_kind = before.unit.as_ref().zip(side.unit.as_ref()).is_some_and(|(a, b)| a.dimension() != b.dimension());
                        let is_gloss = before.lone().is_some() && (is_other_kind || before.unit.is_none() != side.unit.is_none());
                        is_miscalculated |= is_numeric && !goes_on && !is_gloss;
                    }
                }
            }
            (value, last) = (Some(next), Some((side, ways)));
        }
        (value, is_miscalculated)
    }

    /// A valid value is made exact, so that later steps can be judged sharply.
    fn judge_value(&self, step: &mut Step) -> Standing {
        let sense = step.sense();
        let Some(value) = &mut step.value else { return Standing::Unknown };
        let mut met = self.facts.within(value.reach.widened(1e-4), value.unit.as_ref());
        let is_loose = value.reach.looseness() > TELLING;
        met.retain(|(_, fact)| !is_loose || fact.rank < Rank::OnTheWay);
        let mut standing = if met.is_empty() { Standing::Unexplained } else { Standing::Valid };
        if let Some(sense) = &sense {
            let dimension = self.facts.dimension_of(sense);
            let is_rate = sense.dimension == Dimension::RATE;
            let is_of_kind = |fact: &Fact| fact.quantity.dimension == dimension || (is_rate && fact.quantity.dimension == Dimension::BIT_RATE);
            let is_specific = sense.is_firm && !is_rate && self.facts.has_queue && self.facts.has_role(sense);
            if met.iter().any(|(_, fact)| fact.plays(sense)) {
                met.retain(|(_, fact)| fact.plays(sense));
            } else if !met.iter().any(|(_, fact)| is_of_kind(fact)) && (is_specific || (is_rate && sense.is_firm)) {
                standing = Standing::Impossible;
            } else if is_specific {
                standing = Standing::Misnamed;
            }
        }
        let is_count = value.shown.fract() == 0.0 && value.shown < 100.0 && value.unit.is_none();
        match standing {
            Standing::Valid => value.reach = Span::hull(met.iter().map(|(number, _)| *number)).unwrap_or(value.reach),
            Standing::Unexplained if step.statement.is_aside || (is_count && step.statement.sides.len() == 1) => return Standing::Unknown,
            _ => {}
        }
        standing
    }

    /// Puts the problem's own values into a statement, in each unit of time and under each convention.
    fn judge_formula(&self, step: &mut Step) -> Standing {
        let Statement { sides, name, is_plainly_named, .. } = &step.statement;
        let mut names: Vec<&str> = sides.iter().flat_map(Side::symbols).collect();
        let name = name.as_deref().filter(|name| *is_plainly_named && sense(name).is_some());
        names.extend(name);
        names.sort_unstable();
        names.dedup();
        let Some(meanings) = names.iter().map(|name| Some(self.facts.meanings(&sense(name)?))).collect::<Option<Vec<_>>>() else { return Standing::Unknown };
        let conventions = meanings.iter().try_fold(1, |count: usize, each| count.checked_mul(each.len())).unwrap_or(usize::MAX);
        let mut holds = false;
        for (convention, clock) in (0..conventions.min(MOST_CONVENTIONS)).flat_map(|each| self.facts.scales.clocks.iter().map(move |clock| (each, clock))) {
            let meant = |name: &str| {
                let at = names.iter().position(|known| *known == name)?;
                let stride = meanings[..at].iter().fold(1_usize, |stride, each| stride.saturating_mul(each.len()));
                let quantity = meanings[at][convention / stride % meanings[at].len()];
                Some(Span::exact(quantity.value / clock.powi(quantity.dimension.powers()[0].into())))
            };
            let values = |side: &Side| {
                let leaf = |name: &str| meant(name).or_else(|| Some(self.leaf(side, name, self.steps.len())?.0));
                side.readings.iter().filter_map(|reading| span_of(reading, &leaf)).collect::<Vec<_>>()
            };
            let all: Vec<Vec<Span>> = name.map(|name| Vec::from_iter(meant(name))).into_iter().chain(sides.iter().map(values)).collect();
            let agree = |pair: &[Vec<Span>]| pair[0].iter().any(|a| pair[1].iter().any(|b| a.widened(SLACK).meets(*b)));
            holds |= all.len() > 1 && all.windows(2).all(agree);
            step.formula.extend(all.last().into_iter().flatten());
        }
        let is_firm = |name: &&str| sense(name).is_some_and(|sense| (sense.is_firm || ["c", "a"].contains(name)) && self.facts.has_role(&sense));
        let is_testable = self.facts.has_queue && name.is_some() && !step.formula.is_empty() && conventions <= MOST_CONVENTIONS;
        match holds {
            true => Standing::Valid,
            false if is_testable && names.iter().all(is_firm) => Standing::Misnamed,
            false => Standing::Unknown,
        }
    }

    /// For each step, whether one of `ends` is it or rests on it.
    pub fn behind(&self, ends: impl Iterator<Item = usize>) -> Vec<bool> {
        let mut reached = vec![false; self.steps.len()];
        ends.for_each(|end| reached[end] = true);
        for (at, step) in self.steps.iter().enumerate().rev() {
            if reached[at] {
                step.uses.iter().for_each(|used| reached[*used] = true);
            }
        }
        reached
    }
}
