//! The arrival and departure curves of a trace.

use crate::data::Visit;
use crate::plot::{Plot, Series, Style, Tone};

/// The area between the curves is shaded: it is the sum of all the stays.
pub fn curves_plot(visits: &[Visit], unit: &str) -> Plot {
    let start = visits.first().map_or(0.0, |visit| visit.arrival);
    let mut departures: Vec<f64> = visits.iter().map(|visit| visit.departure).collect();
    departures.sort_unstable_by(f64::total_cmp);
    let end = departures.last().copied().unwrap_or(start);
    let counted = |times: Vec<f64>| -> Vec<(f64, f64)> {
        let total = times.len() as f64;
        [(start, 0.0)]
            .into_iter()
            .chain(times.into_iter().zip((1..).map(f64::from)))
            .chain([(end, total)])
            .collect()
    };
    let arrived = Series::new(
        "Arrived",
        Style::Steps,
        Tone::Arrival,
        counted(visits.iter().map(|visit| visit.arrival).collect()),
    );
    let departed = Series::new("Departed", Style::Steps, Tone::Departure, counted(departures));
    let shade = arrived.corners().into_iter().chain(departed.corners().into_iter().rev()).collect();
    Plot {
        shade,
        ..Plot::new(format!("Time ({unit})"), "Customers so far", vec![arrived, departed])
    }
}
