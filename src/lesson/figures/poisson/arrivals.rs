//! Arrivals with exponential gaps, counted second by second.

use crate::model::laws::{exponential_tails, poisson};
use crate::plot::{Plot, Series, Style, Tone};
use crate::sim::Draws;

pub const SECONDS_SHOWN: usize = 10;
const BARS: usize = 20;
/// In seconds.
const GAP_BAR: f64 = 0.05;

pub struct Arrivals {
    rate: f64,
    /// The arrival times within the first [`SECONDS_SHOWN`].
    pub first: Vec<f64>,
    /// The number of arrivals in each second.
    pub counts: Vec<f64>,
    /// How many gaps fall in each bar, and how many there are, the longer ones included.
    gap_bars: [f64; BARS],
    gaps: f64,
}

impl Arrivals {
    pub fn run(rate: f64, seconds: usize, seed: u64) -> Self {
        let counts = vec![0.0; seconds];
        let mut run = Self { rate, first: Vec::new(), counts, gap_bars: [0.0; BARS], gaps: 0.0 };
        let (mut draws, mut clock) = (Draws::new(seed), 0.0);
        loop {
            let gap = draws.exponential() / rate;
            clock += gap;
            // The gap that overruns the end counts too: leaving it out would favour short ones.
            run.gaps += 1.0;
            if let Some(bar) = run.gap_bars.get_mut((gap / GAP_BAR) as usize) {
                *bar += 1.0;
            }
            let Some(count) = run.counts.get_mut(clock as usize) else { return run };
            *count += 1.0;
            if clock < SECONDS_SHOWN as f64 {
                run.first.push(clock);
            }
        }
    }

    /// Of the counts.
    pub fn mean_and_variance(&self) -> (f64, f64) {
        let seconds = self.counts.len() as f64;
        let mean = self.counts.iter().sum::<f64>() / seconds;
        let squares: f64 = self.counts.iter().map(|count| (count - mean) * (count - mean)).sum();
        (mean, squares / (seconds - 1.0))
    }

    pub fn counts_plot(&self) -> Plot {
        let series = compare(&|bar| {
            let seen = self.counts.iter().filter(|count| **count == bar).count();
            [bar, seen as f64 / self.counts.len() as f64, poisson(bar as u64, self.rate)]
        });
        Plot { whole_x: true, ..Plot::new("Arrivals in a second", "Share of seconds", series) }
    }

    pub fn gaps_plot(&self) -> Plot {
        let longer = |bar: f64| exponential_tails(self.rate, bar * GAP_BAR).1;
        let series = compare(&|bar| {
            let seen = self.gap_bars[bar as usize] / self.gaps;
            [(bar + 0.5) * GAP_BAR, seen, longer(bar) - longer(bar + 1.0)]
        });
        Plot::new("Gap (s), in bars of 0.05 s", "Share of gaps", series)
    }
}

/// `bar` gives the place, the observed share and the exact share of the bar with that number.
fn compare(bar: &dyn Fn(f64) -> [f64; 3]) -> Vec<Series> {
    let (mut seen, mut exact) = (Vec::new(), Vec::new());
    for at in 0..BARS {
        let [x, share, chance] = bar(at as f64);
        seen.push((x, share));
        exact.push((x, chance));
    }
    vec![
        Series::new("This run", Style::Bars, Tone::Arrival, seen),
        Series::new("Exact", Style::Marks, Tone::Ink, exact),
    ]
}
