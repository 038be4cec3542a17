//! When customers come to a station from outside.

use std::num::NonZeroU32;

use super::calendar::Calendar;
use super::sampler::{Draws, Sampler};
use super::station::scale_of;
use crate::model::{Batch, Period, Queue};

#[derive(Debug, Clone)]
pub(super) struct Source {
    /// One entry, or one for each idle member of a population.
    pub arrivals: Calendar,
    gaps: Sampler,
    scale: f64,
    /// For batch sizes and classes.
    traits: Draws,
    /// Those of the present batch who have yet to come.
    batch_left: u32,
    slotted: bool,
}

impl Source {
    pub fn new(queue: &Queue, streams: &mut Draws) -> Self {
        let mut source = Self {
            arrivals: Calendar::new(),
            gaps: Sampler::new(&queue.arrivals, streams.split()),
            scale: scale_of(queue.lambda, queue.is_slotted()),
            traits: streams.split(),
            batch_left: 0,
            slotted: queue.is_slotted(),
        };
        let streams = if queue.lambda > 0.0 { queue.population.unwrap_or(1) } else { 0 };
        (0..streams).for_each(|_| source.schedule(queue, 0.0));
        source
    }

    #[inline(always)]
    fn next_time(&mut self, queue: &Queue, now: f64) -> f64 {
        let gap = self.next_gap();
        match () {
            () if self.slotted => now + 1.0 + gap.floor(),
            () if queue.profile.is_empty() => now + gap,
            () => after_gap(&queue.profile, now, gap),
        }
    }

    #[inline(always)]
    pub fn next_gap(&mut self) -> f64 {
        self.gaps.next() * self.scale
    }

    /// Starts the clock of one more idle source.
    pub fn schedule(&mut self, queue: &Queue, now: f64) {
        let time = self.next_time(queue, now);
        self.arrivals.add(time, 0);
    }

    /// Lets the earliest arrival happen, and gives its class and that class's mean work.
    #[inline(always)]
    pub fn emit(&mut self, queue: &Queue, now: f64) -> (NonZeroU32, f64) {
        if queue.population.is_some() {
            self.arrivals.remove_first();
        } else if matches!(queue.batch, Batch::Fixed(1)) || self.ends_batch(queue.batch) {
            let time = self.next_time(queue, now);
            self.arrivals.postpone_first(time);
        }
        if queue.classes.is_empty() {
            return (NonZeroU32::MIN, 1.0);
        }
        let class = self.traits.pick(queue.classes.iter().map(|class| class.share)).unwrap_or(0);
        (NonZeroU32::MIN.saturating_add(class as u32), queue.classes.as_slice()[class].length)
    }

    fn ends_batch(&mut self, batch: Batch) -> bool {
        match batch {
            Batch::Geometric { mean } => self.traits.uniform() * mean < 1.0,
            Batch::Fixed(size) => {
                self.batch_left = self.batch_left.checked_sub(1).unwrap_or(size - 1);
                self.batch_left == 0
            }
        }
    }

    pub fn retune(&mut self, queue: &Queue, now: f64) {
        let before = std::mem::replace(&mut self.scale, scale_of(queue.lambda, self.slotted));
        if self.slotted
            || (queue.population.is_none() && !(before.is_finite() && self.scale.is_finite()))
        {
            self.arrivals = Calendar::new();
            (queue.lambda > 0.0).then(|| self.schedule(queue, now));
        } else {
            self.arrivals.stretch(now, self.scale / before);
        }
    }
}

/// When a `gap` that starts `now` ends, if the clock of arrivals runs at each period's factor.
fn after_gap(profile: &[Period], now: f64, gap: f64) -> f64 {
    let cycle: f64 = profile.iter().map(|period| period.duration).sum();
    let per_cycle: f64 = profile.iter().map(|period| period.duration * period.factor).sum();
    let mut into_cycle = now % cycle;
    let mut target = gap;
    for period in profile {
        target += into_cycle.clamp(0.0, period.duration) * period.factor;
        into_cycle -= period.duration;
    }
    let mut time = now - now % cycle + (target / per_cycle).floor() * cycle;
    let mut left = target % per_cycle;
    for period in profile {
        if left < period.duration * period.factor {
            return now.max(time + left / period.factor);
        }
        left -= period.duration * period.factor;
        time += period.duration;
    }
    now.max(time)
}
