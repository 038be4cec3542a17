//! The charts of a chain that has not yet settled.

use super::plots::{MOST_BARS, exact_points};
use crate::model::{Measure, ModelError, Rates, Solution, transient_of};
use crate::plot::{Plot, Series, Style, Tone, evenly};

/// The law after `step` fiftieths of the `span`, and the mean over all of it, from state `start`.
pub fn settling_plots(
    (chain, steady): (&dyn Rates, Option<&Solution>),
    pinned: Option<&dyn Rates>,
    start: usize,
    span: f64,
    step: usize,
    unit: &str,
) -> Result<[Plot; 2], ModelError> {
    let times: Vec<f64> = evenly(0.0, span, 51)
        .map(|time| if chain.is_slotted() { time.floor() } else { time })
        .collect();
    let (laws, step) = (transient_of(chain, start, &times)?, step.min(times.len() - 1));
    let curve = |name, style, tone, laws: &[Vec<f64>]| {
        let mean = |law: &Vec<f64>| {
            law.iter().enumerate().map(|(state, chance)| state as f64 * chance).sum()
        };
        Series::new(name, style, tone, times.iter().copied().zip(laws.iter().map(mean)))
    };
    let mut means = vec![curve("From this start", Style::Line, Tone::Accent, &laws)];
    means.extend(steady.and_then(|solution| solution.get(Measure::L)).map(|mean| {
        Series::new(
            "Steady state",
            Style::Dashed,
            Tone::Ink,
            times.iter().map(|time| (*time, mean)),
        )
    }));
    let pinned = pinned.filter(|pinned| pinned.is_slotted() == chain.is_slotted());
    if let Some(Ok(laws)) = pinned.map(|pinned| transient_of(pinned, start, &times)) {
        means.push(curve("Pinned", Style::Dashed, Tone::Departure, &laws));
    }
    Ok([
        law_plot(&laws, step, steady),
        Plot {
            marker: Some(times[step]),
            ..Plot::new(format!("t ({unit})"), "Mean number present", means)
        },
    ])
}

/// Its states are those that matter at any time, so that the axis holds still.
fn law_plot(laws: &[Vec<f64>], step: usize, steady: Option<&Solution>) -> Plot {
    let last = laws
        .iter()
        .filter_map(|law| law.iter().rposition(|chance| *chance > 1e-3))
        .max()
        .unwrap_or(0);
    let states = (0..=last.max(1)).step_by(last / MOST_BARS + 1);
    let at_time =
        states.clone().map(|state| (state as f64, laws[step].get(state).copied().unwrap_or(0.0)));
    let mut bars = vec![Series::new("At time t", Style::Bars, Tone::Accent, at_time)];
    let exact = steady.and_then(|solution| solution.distribution.as_ref());
    bars.extend(exact.map(|law| {
        Series::new("Steady state", Style::Marks, Tone::Ink, exact_points(law, states))
    }));
    Plot { whole_x: true, ..Plot::new("Number present, n", "Chance that n are present", bars) }
}
