//! A router that feeds two links, with damaged packets sent round again. Rates are per second.

use super::common::graph;
use crate::model::{Measure, Model, Network, Queue, Stage, System};
use crate::plot::{Plot, Series, Style, Tone};

/// Each stage's name and service rate.
pub const STAGES: [(&str, f64); 3] =
    [("Router", 1250.0), ("Fast link", 1000.0), ("Slow link", 500.0)];

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Routing {
    /// New packets a second.
    pub offered: f64,
    pub fast_share: f64,
    pub resent: f64,
}

fn stage(name: &str, outside: f64, mu: f64) -> Stage {
    Stage { name: name.into(), queue: Queue::markov(outside, mu, 1) }
}

impl Routing {
    fn network(self) -> Network {
        let mut stages = STAGES.map(|(name, mu)| stage(name, 0.0, mu));
        stages[0].queue.lambda = self.offered;
        let back = vec![self.resent, 0.0, 0.0];
        let routing = vec![vec![0.0, self.fast_share, 1.0 - self.fast_share], back.clone(), back];
        Network { stages: stages.into(), routing }
    }

    /// Each stage's traffic intensity, from the traffic equations. It may pass 1.
    pub fn loads(self) -> [f64; 3] {
        let flows = self.network().flows().unwrap_or_default();
        [0, 1, 2].map(|at| flows.get(at).map_or(f64::NAN, |flow| flow.max(0.0) / STAGES[at].1))
    }

    /// The highest load, and the stages that have it.
    pub fn bottleneck(self) -> (f64, [bool; 3]) {
        let loads = self.loads();
        let highest = loads.into_iter().fold(0.0, f64::max);
        (highest, loads.map(|load| load > highest - 1e-9))
    }

    /// From end to end, in ms; `None` if some stage cannot keep up.
    pub fn delay(self) -> Option<f64> {
        // Rounding in the flows can leave a stage that is exactly full a hair short of it.
        (self.bottleneck().0 < 1.0 - 1e-9).then_some(())?;
        Some(1000.0 * Model::Network(self.network()).solve().ok()?.get(Measure::W)?)
    }

    pub fn delay_plot(self) -> Plot {
        let delay =
            |percent: f64| Self { fast_share: percent / 100.0, ..self }.delay().unwrap_or(f64::NAN);
        let delays = graph([0.0, 100.0], 101, &delay);
        let least = delays.iter().map(|point| point.1).fold(f64::NAN, f64::min);
        let series = vec![
            Series::new("Delay", Style::Line, Tone::Accent, delays),
            Series::new(
                "Least possible",
                Style::Dashed,
                Tone::Muted,
                graph([0.0, 100.0], 2, &|_| least),
            ),
        ];
        Plot {
            marker: Some(100.0 * self.fast_share),
            y_limit: least.is_finite().then_some(2.5 * least),
            ..Plot::new("Share sent to the fast link (%)", "Mean end-to-end delay (ms)", series)
        }
    }
}

/// A link and a receiver that sends damaged packets back to it. These rates are per ms.
pub fn resending_link(resent: f64) -> System {
    System::Network(Network {
        stages: vec![stage("Link", 0.2, 1.0), stage("Receiver", 0.0, 2.0)],
        routing: vec![vec![0.0, 1.0], vec![resent, 0.0]],
    })
}
