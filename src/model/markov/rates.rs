//! What the solvers and the picture need to know of a birth–death chain.

use super::distribution::Tail;

/// Rates, or chances per slot, of moving up and down from each state.
pub trait Rates {
    fn up(&self, state: usize) -> f64;

    fn down(&self, state: usize) -> f64;

    /// The highest state, if there is one.
    fn top(&self) -> Option<usize>;

    fn is_slotted(&self) -> bool;

    /// The state past which the ratio of neighbouring probabilities never rises.
    fn settled_from(&self) -> usize;

    /// Where an endless chain's rates stop changing, and its tail from there.
    fn geometric_tail(&self) -> Option<(usize, Tail)>;

    /// The rates up and down across the cut above `state`, in LaTeX with notation macros.
    fn symbols(&self, state: usize) -> [String; 2];
}

/// The balance equation of the cut above `state`.
pub fn balance(rates: &dyn Rates, state: usize) -> String {
    let factor = |rate: String| if rate.contains(['+', '/']) { format!("({rate})") } else { rate };
    let [up, down] = rates.symbols(state).map(factor);
    let share = if rates.is_slotted() { 's' } else { 'p' };
    format!(r"{up}\,{share}_{{{state}}} = {down}\,{share}_{{{}}}", state + 1)
}
