//! Calculations that several figures share.

use crate::data::Visit;
use crate::model::{Measure, Queue, solve_queue};
use crate::plot::evenly;

/// One exact result; NaN, which charts leave out, if the queue has no steady state.
pub fn exact(queue: &Queue, measure: Measure) -> f64 {
    solve_queue(queue).ok().and_then(|solution| solution.get(measure)).unwrap_or(f64::NAN)
}

/// A function's graph at `count` evenly spaced places in `span`.
pub fn graph(span: [f64; 2], count: usize, height: &dyn Fn(f64) -> f64) -> Vec<(f64, f64)> {
    evenly(span[0], span[1], count).map(|x| (x, height(x))).collect()
}

pub fn mean(visits: &[Visit], time: fn(&Visit) -> f64) -> f64 {
    visits.iter().map(time).sum::<f64>() / visits.len() as f64
}
