//! A slotted link with a finite buffer.

use super::common::{exact, graph};
use crate::lab::settling_plots;
use crate::model::{Chain, Measure, Queue, solve_queue};
use crate::plot::{Plot, Series, Style, Tone};

/// The span at which [`transient_plot`] takes one step a slot.
pub const MOST_SLOTS: f64 = 50.0;

pub fn buffer(arrival: f64, departure: f64, places: f64) -> Queue {
    Queue { capacity: Some(places as usize), ..Queue::slotted(arrival, departure) }
}

/// The law after `slots` multiplications by the matrix, beside the steady one.
pub fn iteration_plot(queue: &Queue, start: usize, slots: usize) -> Option<Plot> {
    let steady = solve_queue(queue).ok()?;
    let [law, _] = settling_plots(
        (&Chain::of(queue).ok()?, Some(&steady)),
        None,
        start,
        MOST_SLOTS,
        slots,
        "slots",
    )
    .ok()?;
    Some(Plot { y_limit: Some(1.05), ..law })
}

/// Traffic, shares, count and delay as the chance of an arrival runs up to 1.
pub fn sweep_plots(arrival: f64, departure: f64, places: f64) -> [Plot; 4] {
    let plot = |title: &str, top: f64, measures: &[(&str, Measure)]| {
        let looks = [(Style::Line, Tone::Accent), (Style::Dashed, Tone::Ink)];
        let series = measures.iter().zip(looks).map(|(&(name, measure), (style, tone))| {
            let value = |arrival| exact(&buffer(arrival, departure, places), measure);
            Series::new(name, style, tone, graph([0.01, 1.0], 100, &value))
        });
        Plot {
            marker: Some(arrival),
            y_limit: Some(1.05 * top),
            ..Plot::new("Chance of an arrival in a slot", title, series.collect())
        }
    };
    [
        plot(
            "Traffic (packets a slot)",
            1.0,
            &[("Throughput", Measure::Throughput), ("Lost", Measure::Lost)],
        ),
        plot(
            "Share of the arrivals",
            1.0,
            &[("Efficiency", Measure::Efficiency), ("Loss", Measure::PBlock)],
        ),
        plot("Mean number held (packets)", places, &[("Held", Measure::L)]),
        plot("Mean delay (slots)", places / departure, &[("Delay", Measure::W)]),
    ]
}
