//! The formula behind each result of a whole network.

use super::stages::Network;
use crate::model::queue::{Measure, Solution};
use crate::text::latex_number;

/// A whole network's measure from its stages': in symbols, and with the numbers put in.
pub fn network_working(
    network: &Network,
    solution: &Solution,
    measure: Measure,
) -> Option<(String, Option<String>)> {
    let figure = |value: f64| latex_number(value, 5);
    let over_stages = |sign: &str| {
        solution
            .stages
            .iter()
            .filter_map(|stage| stage.get(measure))
            .map(figure)
            .collect::<Vec<_>>()
            .join(sign)
    };
    let by_little = |count| {
        Some(format!(
            r"\frac{{{}}}{{{}}}",
            figure(solution.get(count)?),
            figure(solution.get(Measure::Throughput)?)
        ))
    };
    let (symbols, numbers) = match measure {
        Measure::L => (r"\sum_i \L_i", over_stages(" + ")),
        Measure::Lq => (r"\sum_i \Lq_{,i}", over_stages(" + ")),
        Measure::P0 => (r"\prod_i p_{0,i}", over_stages(r" \times ")),
        Measure::W => (r"\frac{\L}{\Th}", by_little(Measure::L)?),
        Measure::Wq => (r"\frac{\Lq}{\Th}", by_little(Measure::Lq)?),
        _ => (
            r"\text{arrivals from outside}",
            network
                .stages
                .iter()
                .map(|stage| figure(stage.queue.lambda))
                .collect::<Vec<_>>()
                .join(" + "),
        ),
    };
    Some((symbols.into(), Some(numbers)))
}
