//! Plays a simulation in real time. The model decides what happens; the components only show it.

use std::rc::Rc;

use gloo::render::AnimationFrame;

use crate::browser::page;
use crate::model::{Measures, Model, ModelError, Solution};
use crate::sim::{Live, Step, events_per_time};

/// Events per second.
pub const SPEEDS: [f64; 10] = [0.5, 1.0, 2.0, 5.0, 20.0, 100.0, 1e3, 1e4, 1e5, 1e6];
const USUAL_SPEED: usize = 1;
/// Milliseconds: of simulating in one frame, of the longest frame that counts, and between samples.
const WORK_PER_FRAME: f64 = 5.0;
const LONGEST_FRAME: f64 = 100.0;
const SAMPLE_EVERY: f64 = 250.0;

/// The statistics at one moment. They change too slowly to be redrawn on every frame.
#[derive(Default, PartialEq)]
pub struct Sample {
    pub shares: Vec<f64>,
    pub observed: Measures,
    pub events: u64,
}

/// A system, and what theory says of it.
#[derive(PartialEq)]
pub struct Exact {
    pub model: Model,
    pub solution: Rc<Result<Solution, ModelError>>,
}

pub struct Player {
    pub live: Live,
    pub playing: bool,
    /// An index into [`SPEEDS`].
    pub speed: usize,
    /// The last step, if it was taken by hand.
    pub stepped: Option<Step>,
    pub sample: Rc<Sample>,
    /// Counts fresh starts, so that the picture does not slide from one run into the next.
    pub run: u32,
    exact: Rc<Exact>,
    busy: bool,
    event_rate: f64,
    pub(super) on_screen: bool,
    pub(super) frame: Option<AnimationFrame>,
    pub(super) last_frame: Option<f64>,
    last_sample: f64,
    pub(super) revision: u64,
}

impl Exact {
    fn event_rate(&self) -> f64 {
        events_per_time(&self.model, (*self.solution).as_ref().ok())
    }

    fn start(&self, busy: bool) -> Live {
        let mut live = Live::of(&self.model, page::random_below(u32::MAX).into());
        if busy {
            live.warm_up();
        }
        // Nobody should have to wait long for the first event.
        live.play((live.until_next() - 0.6 / self.event_rate()).max(0.0), 1);
        live
    }
}

impl Player {
    pub(super) fn new(exact: &Rc<Exact>, busy: bool) -> Self {
        Self {
            live: exact.start(busy),
            playing: !page::prefers_reduced_motion(),
            speed: USUAL_SPEED,
            stepped: None,
            sample: Rc::default(),
            run: 0,
            exact: exact.clone(),
            busy,
            event_rate: exact.event_rate(),
            on_screen: false,
            frame: None,
            last_frame: None,
            last_sample: 0.0,
            revision: 0,
        }
    }

    /// Takes on a changed system, keeping its customers if only the rates differ.
    pub(super) fn follow(&mut self, exact: &Rc<Exact>, busy: bool) {
        if Rc::ptr_eq(exact, &self.exact) {
            return;
        }
        (self.exact, self.busy, self.event_rate) = (exact.clone(), busy, exact.event_rate());
        (self.stepped, self.sample, self.revision) = (None, Rc::default(), self.revision + 1);
        if self.live.has_overflowed() || !self.live.take_rates_of(&exact.model) {
            self.restart();
        }
    }

    pub fn restart(&mut self) {
        (self.live, self.run) = (self.exact.start(self.busy), self.run + 1);
        (self.stepped, self.sample) = (None, Rc::default());
    }

    /// Too fast for customers to be seen moving.
    pub fn is_fast(&self) -> bool {
        self.playing && SPEEDS[self.speed] > 10.0
    }

    fn take_sample(&mut self) {
        let live = &self.live;
        self.sample = Rc::new(Sample {
            shares: live.shares(),
            observed: live.observed(),
            events: live.events(),
        });
    }

    pub fn step(&mut self) {
        self.playing = false;
        self.stepped = Some(self.live.step());
        self.take_sample();
    }

    pub fn toggle(&mut self) {
        (self.playing, self.stepped) = (!self.playing, None);
        self.take_sample();
    }

    /// Plays up to the frame at `now`, and says whether there is anything new to draw.
    pub(super) fn tick(&mut self, now: f64) -> bool {
        let seconds =
            (now - self.last_frame.replace(now).unwrap_or(now)).min(LONGEST_FRAME) / 1000.0;
        let (before, deadline) = (self.live.events(), page::clock() + WORK_PER_FRAME);
        let mut left = seconds * SPEEDS[self.speed] / self.event_rate;
        while left > 0.0 && page::clock() < deadline && !self.live.has_overflowed() {
            left = self.live.play(left, 2000);
        }
        self.playing &= !self.live.has_overflowed();
        let is_due = now - self.last_sample >= SAMPLE_EVERY;
        if is_due {
            self.last_sample = now;
            self.take_sample();
        }
        is_due || self.live.events() != before
    }
}
