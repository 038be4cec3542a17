//! Works an author's formula out as a student does: with bare numbers.

use crate::exercise::evaluate::Scope;
use crate::exercise::solve::Problem;
use crate::quantity::{Dimension, Expr, NoNames, Quantity, Unit, evaluate, time_base};

/// A longer formula has so many changes that one of them would fit any number.
const LONGEST: usize = 24;

/// A value in a formula, and the size of the unit in which the problem gives it, if it does.
pub(super) type Leaf = (Quantity, Option<f64>);

pub(super) struct Formula<'a> {
    pub problem: &'a Problem,
    pub index: usize,
    pub scope: &'a Scope<'a>,
    pub leaves: Vec<Leaf>,
}

impl<'a> Formula<'a> {
    /// `expr` with each value as its place in `leaves`, and with names spelled out to that `depth`.
    pub fn spelled_out(&mut self, expr: &Expr, depth: usize) -> Option<Expr> {
        (self.leaves.len() < LONGEST).then_some(())?;
        let value = evaluate(expr, self.scope).ok()?;
        let is_arithmetic =
            |name: &str| ["exp", "sqrt", "factorial", "ceil", "floor", "ln"].contains(&name);
        let unit = match expr {
            Expr::Name(name)
                if depth > 0
                    && let Some(inner) = self.definition(name, value) =>
            {
                return self.spelled_out(inner, depth - 1);
            }
            Expr::Name(name) => self
                .scope
                .binding(name)
                .filter(|binding| binding.is_given)
                .and_then(|given| given.unit.as_ref()),
            Expr::Call(name, _) if !is_arithmetic(name) => None,
            Expr::WithUnit(..) => None,
            _ => {
                let children: Vec<Expr> = expr
                    .children()
                    .into_iter()
                    .map(|child| self.spelled_out(child, depth))
                    .collect::<Option<_>>()?;
                return Some(expr.map_children(|at, _| children[at].clone()));
            }
        };
        self.leaves.push((value, unit.map(|unit| unit.size.value)));
        Some(Expr::Name((self.leaves.len() - 1).to_string()))
    }

    /// The formula of the `let` or the earlier part that gives `name` its `value`.
    fn definition(&self, name: &str, value: Quantity) -> Option<&'a Expr> {
        let exercise = &self.problem.exercise;
        let lets = exercise.parts[self.index]
            .lets
            .iter()
            .chain(&exercise.lets)
            .filter(|(own, _)| own == name)
            .map(|(_, formula)| formula);
        let parts = exercise.parts[..self.index]
            .iter()
            .filter(|part| part.name() == name)
            .filter_map(|part| Some(&part.number()?.formula));
        lets.chain(parts)
            .map(|formula| &formula.expr)
            .find(|expr| evaluate(expr, self.scope) == Ok(value))
    }
}

pub(super) struct Reckoner<'a> {
    pub leaves: Vec<Leaf>,
    pub field: &'a Unit,
    pub clocks: &'a [f64],
}

impl Reckoner<'_> {
    fn bare(&self, expr: &Expr, number: &dyn Fn(Leaf) -> f64) -> Option<f64> {
        let filled = (0..self.leaves.len()).fold(expr.clone(), |expr, at| {
            expr.replaced(&at.to_string(), &Expr::Number(number(self.leaves[at])))
        });
        evaluate(&filled, &NoNames).ok().map(|result| result.value)
    }

    /// With the givens' numbers as they stand, and the result typed as it comes.
    pub fn as_given(&self, expr: &Expr) -> Option<f64> {
        let clock = time_base(self.field).map_or(self.clocks[0], |clock| clock.size.value);
        let number = |(quantity, unit): Leaf| match unit {
            Some(size) if quantity.dimension.powers() != [0; 3] => quantity.value / size,
            _ => in_clock(quantity, clock),
        };
        Some(self.bare(expr, &number)? * self.field.size.value)
    }

    /// With each value in turn replaced by another time, rate or size from the problem.
    pub fn with_another_value(&self, expr: &Expr, scope: &Scope) -> impl Iterator<Item = f64> {
        let of_queue = scope.solved.iter().flat_map(|solved| &solved.bindings);
        let bound = scope
            .bindings
            .iter()
            .chain(of_queue)
            .filter(|binding| !binding.is_list)
            .flat_map(|binding| &binding.values);
        let others: Vec<Quantity> = bound.copied().take(LONGEST).collect();
        let is_share =
            |quantity: Quantity| quantity.dimension == Dimension::NONE && quantity.value < 1.0;
        let mut found = Vec::new();
        for (at, (own, _)) in self.leaves.iter().enumerate() {
            for other in others.iter().filter(|other| {
                other.dimension == own.dimension && is_share(**other) == is_share(*own)
            }) {
                found.extend(self.bare(
                    &expr.replaced(&at.to_string(), &Expr::Number(other.value)),
                    &|(quantity, _)| quantity.value,
                ));
            }
        }
        found.into_iter()
    }

    /// In base units. A formula whose units are wrong gives another result in each unit of time.
    pub fn results(&self, expr: &Expr) -> impl Iterator<Item = f64> {
        let in_each = self.clocks.iter().filter_map(move |clock| {
            let result = self.bare(expr, &|(quantity, _)| in_clock(quantity, *clock))?;
            Some(result * clock.powi(self.field.dimension().powers()[0].into()))
        });
        in_each.chain(
            self.as_given(expr).filter(|_| self.leaves.iter().all(|(_, unit)| unit.is_some())),
        )
    }
}

fn in_clock(quantity: Quantity, clock: f64) -> f64 {
    quantity.value / clock.powi(quantity.dimension.powers()[0].into())
}
