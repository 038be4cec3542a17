//! When customers come to a station from outside.

use std::num::NonZeroU32;

use super::calendar::Calendar;
use super::plan::{ArrivalPlan, Batch, Period, scale_of};
use super::sampler::Sampler;
use super::stream::Stream;

#[derive(Debug, Clone)]
pub(super) struct Source {
    /// One entry, or one for each idle member of a population.
    pub arrivals: Calendar,
    gaps: Sampler,
    scale: f64,
    /// For batch sizes and classes.
    traits: Stream,
    /// Those of the present batch who have yet to come.
    batch_left: u32,
    pub plan: ArrivalPlan,
}

impl Source {
    pub fn new(plan: ArrivalPlan, streams: &mut Stream) -> Self {
        let clocks = if plan.lambda > 0.0 { plan.population.unwrap_or(1) } else { 0 };
        let mut source = Self {
            arrivals: Calendar::new(),
            gaps: Sampler::new(plan.law.clone(), streams.split()),
            scale: scale_of(plan.lambda, plan.slotted),
            traits: streams.split(),
            batch_left: 0,
            plan,
        };
        (0..clocks).for_each(|_| source.schedule(0.0));
        source
    }

    fn next_time(&mut self, now: f64) -> f64 {
        let gap = self.next_gap();
        match () {
            () if self.plan.slotted => now + 1.0 + gap.floor(),
            () if self.plan.profile.is_empty() => now + gap,
            () => after_gap(&self.plan.profile, now, gap),
        }
    }

    pub fn next_gap(&mut self) -> f64 {
        self.gaps.next() * self.scale
    }

    /// Starts the clock of one more idle source.
    pub fn schedule(&mut self, now: f64) {
        let time = self.next_time(now);
        self.arrivals.add(time, 0);
    }

    /// Lets the earliest arrival happen, and gives its class and that class's mean work.
    #[inline(always)]
    pub fn emit(&mut self, now: f64) -> (NonZeroU32, f64) {
        if self.plan.population.is_some() {
            self.arrivals.remove_first();
        } else if self.plan.batch.is_none_or(|batch| self.ends_batch(batch)) {
            let time = self.next_time(now);
            self.arrivals.postpone_first(time);
        }
        if self.plan.classes.is_empty() {
            return (NonZeroU32::MIN, 1.0);
        }
        let class =
            self.traits.pick(self.plan.classes.iter().map(|class| class.share)).unwrap_or(0);
        (NonZeroU32::MIN.saturating_add(class as u32), self.plan.classes[class].length)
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

    pub fn retune(&mut self, plan: ArrivalPlan, now: f64) {
        self.plan = plan;
        let before =
            std::mem::replace(&mut self.scale, scale_of(self.plan.lambda, self.plan.slotted));
        if self.plan.slotted
            || (self.plan.population.is_none() && !(before.is_finite() && self.scale.is_finite()))
        {
            self.arrivals = Calendar::new();
            (self.plan.lambda > 0.0).then(|| self.schedule(now));
        } else {
            self.arrivals.stretch(now, self.scale / before);
        }
    }
}

/// When a `gap` that starts `now` ends, if the clock of arrivals runs at each period's factor.
#[inline(never)]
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
