//! Ties a player to the browser's frames and to the components that show it.

use std::cell::{Ref, RefCell};
use std::rc::Rc;

use gloo::render::request_animation_frame;
use yew::prelude::*;

use super::player::{Exact, Player};
use crate::browser::page;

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
pub fn use_playback(exact: &Rc<Exact>, busy: bool, node: NodeRef) -> Playback {
    let player = use_mut_ref(|| Player::new(exact, busy));
    player.borrow_mut().follow(exact, busy);
    let revision = player.borrow().revision;
    let playback = Playback { player, redraw: use_force_update(), revision };
    let scheduled = playback.clone();
    use_effect_with(exact.model.clone(), move |_| scheduled.schedule());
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
