//! Plays a simulation in real time. The model decides what happens; the components only show it.

use std::cell::{Ref, RefCell};
use std::rc::Rc;

use gloo::render::{AnimationFrame, request_animation_frame};
use queuelab::model::{Measures, ModelError, Solution, System, solve};
use queuelab::sim::{Live, Step};
use yew::prelude::*;

use crate::browser::page;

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
    pub elapsed: f64,
}

/// What theory says of the first stage.
#[derive(PartialEq)]
pub struct Exact {
    pub system: System,
    pub solution: Result<Solution, ModelError>,
}

pub struct Player {
    pub live: Live,
    pub playing: bool,
    /// An index into [`SPEEDS`].
    pub speed: usize,
    /// The last step, if it was taken by hand.
    pub stepped: Option<Step>,
    pub sample: Rc<Sample>,
    pub exact: Rc<Exact>,
    /// Counts fresh starts, so that the picture does not slide from one run into the next.
    pub run: u32,
    busy: bool,
    event_rate: f64,
    on_screen: bool,
    frame: Option<AnimationFrame>,
    last_frame: Option<f64>,
    last_sample: f64,
    revision: u64,
}

impl Player {
    fn new(system: &System, busy: bool) -> Self {
        let mut live = Live::new(system, page::random_below(u32::MAX).into());
        if busy {
            live.warm_up();
        }
        let event_rate = live.event_rate();
        // Nobody should have to wait long for the first event.
        live.play((live.until_next() - 0.6 / event_rate).max(0.0), 1);
        let solution = solve(system).map(|mut whole| {
            if whole.stages.is_empty() { whole } else { whole.stages.swap_remove(0) }
        });
        Self {
            playing: !page::prefers_reduced_motion(),
            speed: USUAL_SPEED,
            stepped: None,
            sample: Rc::default(),
            exact: Rc::new(Exact { system: system.clone(), solution }),
            run: 0,
            on_screen: false,
            frame: None,
            last_frame: None,
            last_sample: 0.0,
            revision: 0,
            live,
            busy,
            event_rate,
        }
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
            elapsed: live.elapsed(),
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

    pub fn restart(&mut self) {
        self.show(&self.live.system().clone(), false);
    }

    fn show(&mut self, system: &System, keep_customers: bool) {
        let mut fresh = Self {
            playing: self.playing,
            speed: self.speed,
            on_screen: self.on_screen,
            revision: self.revision + 1,
            run: self.run + 1,
            ..Self::new(system, self.busy)
        };
        if keep_customers && !self.live.has_overflowed() && self.live.retune(system) {
            std::mem::swap(&mut fresh.live, &mut self.live);
            fresh.run = self.run;
        }
        *self = fresh;
    }

    /// Plays up to the frame at `now`, and says whether there is anything new to draw.
    fn tick(&mut self, now: f64) -> bool {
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

/// A shared handle on a player, which differs from its earlier self whenever the player has changed.
#[derive(Clone)]
pub struct Playback {
    player: Rc<RefCell<Player>>,
    redraw: UseForceUpdateHandle,
    revision: u64,
}

impl PartialEq for Playback {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.player, &other.player) && self.revision == other.revision
    }
}

impl Playback {
    pub fn player(&self) -> Ref<'_, Player> {
        self.player.borrow()
    }

    pub fn change(&self, change: impl FnOnce(&mut Player)) {
        change(&mut self.player.borrow_mut());
        self.player.borrow_mut().revision += 1;
        self.schedule();
        self.redraw.force_update();
    }

    /// Asks for frames only while there is something to see. Hidden tabs get none from the browser.
    fn schedule(&self) {
        let mut player = self.player.borrow_mut();
        if !(player.playing && player.on_screen) {
            (player.frame, player.last_frame) = (None, None);
            return;
        }
        let playback = self.clone();
        player.frame = Some(request_animation_frame(move |now| {
            let changed = playback.player.borrow_mut().tick(now);
            if changed { playback.change(|_| {}) } else { playback.schedule() }
        }));
    }
}

#[hook]
pub fn use_playback(system: &System, busy: bool, node: NodeRef) -> Playback {
    let player = use_mut_ref(|| Player::new(system, busy));
    if player.borrow().live.system() != system {
        let mut player = player.borrow_mut();
        player.busy = busy;
        player.show(system, true);
    }
    let revision = player.borrow().revision;
    let playback = Playback { player, redraw: use_force_update(), revision };
    let scheduled = playback.clone();
    use_effect_with(system.clone(), move |_| scheduled.schedule());
    let watched = playback.clone();
    use_effect_with((), move |()| {
        let seen = watched.clone();
        let watch = node.cast().and_then(|element| {
            page::watch_visibility(&element, move |on_screen| {
                seen.change(|player| player.on_screen = on_screen)
            })
        });
        move || {
            drop(watch);
            watched.player.borrow_mut().frame = None;
        }
    });
    playback
}
