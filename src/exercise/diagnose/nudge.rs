//! The same problem with slightly different numbers, which tells a law from a coincidence.

use crate::exercise::evaluate::Budget;
use crate::exercise::solve::Problem;

const NUDGE: f64 = 0.001;

/// For each given in turn, with it moved by one step and by two. One that must be whole, as a
/// number of servers must, moves by 1.
pub(super) fn nudged(problem: &Problem, budget: &Budget) -> impl Iterator<Item = [Problem; 2]> {
    (0..problem.givens().len()).filter_map(move |given| {
        let moved = |change: &dyn Fn(f64) -> f64| {
            let mut givens = problem.givens().to_vec();
            givens[given].values.iter_mut().for_each(|value| value.value = change(value.value));
            Problem::from_givens(&problem.exercise, problem.variant, givens, budget).ok()
        };
        let twice = |step: fn(f64, f64) -> f64| {
            Some([moved(&|value| step(value, 1.0))?, moved(&|value| step(value, 2.0))?])
        };
        twice(|value, steps| value * (1.0 + steps * NUDGE))
            .or_else(|| twice(|value, steps| value + steps))
    })
}
