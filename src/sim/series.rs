//! Turns a run's snapshots into an estimate of each measure.

use queuelab_event_loop::{Tally, Totals};

use super::Estimate;
use super::estimate::{BATCHES, Ratio};
use crate::model::{Balking, Kind, Measure, Measures, Queue};

/// An event seen in fewer batches than this is too rare for their spread to bound it.
const RARE: usize = 5;

/// A measure as the ratio of two tallies.
pub(super) type Recipe = (Measure, Tally, Tally);

pub(super) const TIMES: [Recipe; 2] =
    [(Measure::W, Tally::StayTime, Tally::Stays), (Measure::Wq, Tally::WaitTime, Tally::Waits)];

/// One set of totals at each mark.
pub(super) struct Series(pub Vec<Totals>);

impl Series {
    pub(super) fn ratio(&self, above: Tally, below: Tally, stretches: usize) -> Ratio {
        Ratio::new(
            &self.0.iter().map(|totals| (totals[above], totals[below])).collect::<Vec<_>>(),
            stretches,
        )
    }

    pub(super) fn measures(&self, recipes: &[Recipe]) -> Measures<Estimate> {
        recipes
            .iter()
            .filter_map(|&(measure, above, below)| {
                Some((measure, self.ratio(above, below, BATCHES).estimate()?))
            })
            .collect()
    }

    /// How many independent looks at the queue the run is worth.
    fn effective_size(&self) -> f64 {
        let present = self.ratio(Tally::PresentArea, Tally::Time, BATCHES);
        let variance = self.ratio(Tally::SquaredArea, Tally::Time, BATCHES).mean()
            - present.mean() * present.mean();
        let offered = self
            .0
            .last()
            .zip(self.0.first())
            .map_or(0.0, |(last, first)| last[Tally::Offered] - first[Tally::Offered]);
        (variance / (present.standard_error() * present.standard_error())).min(offered).max(1.0)
    }

    pub(super) fn of_queue(&self, queue: &Queue) -> Measures<Estimate> {
        use {Measure::*, Tally as T};
        let ordinary = !queue.is_slotted();
        let (limited, balks, reneges) = (
            queue.capacity.is_some(),
            ordinary && queue.balking != Balking::Never,
            queue.renege_rate > 0.0,
        );
        let (open, servers) =
            (ordinary && queue.population.is_none(), queue.servers.map(|servers| servers as f64));
        let can_block = queue.population.is_none_or(|all| Some(all) > queue.capacity);
        let arrival_rate = self.ratio(T::Offered, T::Time, BATCHES).mean();
        // Whether it applies, a factor on it, and the size that one unseen event would give it.
        let recipes = [
            (
                open && servers.is_some(),
                (Rho, T::Offered, T::Time),
                1.0 / (servers.unwrap_or(1.0) * queue.mu),
                0.0,
            ),
            (open, (Load, T::Offered, T::Time), 1.0 / queue.mu, 0.0),
            (
                ordinary && servers.is_some(),
                (Utilisation, T::BusyArea, T::Time),
                1.0 / servers.unwrap_or(1.0),
                1.0,
            ),
            (true, (L, T::PresentArea, T::Time), 1.0, 1.0),
            (
                ordinary,
                (Lq, T::WaitingArea, T::Time),
                1.0,
                f64::from(queue.can_wait()) * arrival_rate / queue.mu,
            ),
            (true, TIMES[0], 1.0, 1.0 / queue.mu),
            (ordinary, TIMES[1], 1.0, f64::from(queue.can_wait()) / queue.mu),
            (ordinary, (PWait, T::Delayed, T::Offered), 1.0, f64::from(queue.can_wait())),
            (limited, (PBlock, T::Blocked, T::Offered), 1.0, f64::from(can_block)),
            (balks, (PBalk, T::Balked, T::Offered), 1.0, 1.0),
            (reneges, (PAbandon, T::Reneged, T::Offered), 1.0, f64::from(queue.can_wait())),
            (true, (P0, T::EmptyTime, T::Time), 1.0, 1.0),
            (true, (Throughput, T::Served, T::Time), 1.0, 0.0),
            (ordinary && (limited || balks || reneges), (Admitted, T::Admitted, T::Time), 1.0, 0.0),
            (limited, (Lost, T::Blocked, T::Time), 1.0, f64::from(can_block) * arrival_rate),
            (queue.is_slotted(), (Efficiency, T::Admitted, T::Offered), 1.0, 1.0),
            (ordinary, (WqWaiting, T::WaitTime, T::Delayed), 1.0, 1.0 / queue.mu),
        ];
        // The rule of three: what n independent looks all missed has a chance below 3/n.
        let unseen = (3.0 / self.effective_size()).min(1.0);
        let estimate =
            |&(applies, (measure, above, below), factor, size): &(bool, Recipe, f64, f64)| {
                let ratio = applies.then(|| self.ratio(above, below, BATCHES))?;
                let mut estimate = ratio.estimate()?.scaled(factor);
                let (seen, missed) = ratio.seen_and_missed();
                if measure == WqWaiting && seen < RARE {
                    return None;
                }
                if seen < RARE {
                    estimate.high = estimate.high.max(estimate.mean + unseen * size);
                }
                if measure.kind() == Kind::Probability {
                    let hardly_missed = if measure == Utilisation {
                        estimate.mean > 1.0 - 1e-6
                    } else {
                        missed < RARE
                    };
                    let low = if hardly_missed {
                        estimate.low.min(estimate.mean - unseen * size).max(0.0)
                    } else {
                        estimate.low
                    };
                    estimate = Estimate {
                        mean: estimate.mean.min(1.0),
                        low,
                        high: estimate.high.min(1.0),
                    };
                }
                Some((measure, estimate))
            };
        recipes.iter().filter_map(estimate).collect()
    }
}
