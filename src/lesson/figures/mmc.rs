//! Staffing a call centre. Times are in minutes.

use super::common::{exact, graph};
use crate::model::{Measure, Query, Queue, solve_queue};
use crate::plot::{Plot, Series, Style, Tone};

const CALL: f64 = 4.0;
const PROMPT: f64 = 20.0 / 60.0;

/// `load` is in erlangs.
pub fn centre(load: f64, agents: f64) -> Queue {
    Queue::markov(load / CALL, 1.0 / CALL, agents as usize)
}

/// The share answered within 20 s; `None` if the agents cannot keep up.
pub fn service_level(centre: &Queue) -> Option<f64> {
    Some(1.0 - solve_queue(centre).ok()?.answer(Query::WaitOver(PROMPT))?)
}

/// Starts from the fewest agents who can keep up.
pub fn staffing_plot(load: f64, agents: f64) -> Plot {
    let fewest = load.floor() + 1.0;
    let most = agents.max(fewest + 7.0);
    let wait = |agents| 60.0 * exact(&centre(load, agents), Measure::Wq);
    let waits = graph([fewest, most], (most - fewest) as usize + 1, &wait);
    let series = vec![Series::new("Mean wait", Style::Bars, Tone::Accent, waits)];
    Plot { whole_x: true, marker: Some(agents), ..Plot::new("Agents", "Mean wait (s)", series) }
}
