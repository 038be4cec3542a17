//! Holds the progress, and keeps it in step with storage and with other tabs.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use crate::browser::progress_store::{self, Unreadable};
use crate::browser::{files, storage, unsaved};
use crate::course::progress_json;
use crate::course::{PartWork, Progress};

const PROGRESS_FILE: &str = "queuelab-progress.json";

#[derive(Clone, Default)]
struct State {
    progress: Rc<Progress>,
    unreadable: Rc<Vec<Unreadable>>,
    unsaved: bool,
}

impl State {
    fn load(&mut self) {
        let (stored, unreadable) = progress_store::load();
        Rc::make_mut(&mut self.progress).merge(&stored);
        self.unreadable = unreadable.into();
    }
}

#[derive(Clone, Default)]
pub struct ProgressHandle {
    pub progress: Rc<Progress>,
    pub unreadable: Rc<Vec<Unreadable>>,
    /// Whether storage is blocked or full.
    pub unsaved: bool,
    /// Handlers work on this, since the fields above may be one event old.
    latest: Rc<RefCell<State>>,
    changed: Callback<()>,
    scratch: bool,
}

impl PartialEq for ProgressHandle {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.progress, &other.progress) && self.unsaved == other.unsaved
    }
}

impl ProgressHandle {
    pub fn latest(&self) -> Rc<Progress> {
        self.latest.borrow().progress.clone()
    }

    pub fn edit(&self, problem: &str, variant: u32, part: &str, edit: impl FnOnce(&mut PartWork)) {
        let mut work = self.latest().work(problem, variant);
        edit(work.0.entry(part.into()).or_default());
        self.merge(&Progress::of(problem, variant, work));
    }

    pub fn merge(&self, more: &Progress) {
        let mut state = self.latest.borrow_mut();
        Rc::make_mut(&mut state.progress).merge(more);
        if !self.scratch {
            // After a failure everything is tried again, so that the notice goes only when all is safe.
            let due = if state.unsaved { &state.progress } else { more };
            let failures = due
                .entries()
                .filter(|(problem, variant, work)| {
                    !progress_store::save(problem, *variant, (*work).clone())
                })
                .count();
            state.unsaved = failures > 0;
        }
        drop(state);
        self.announce();
    }

    /// Erases the work on each problem and variant that `is_doomed` picks, here and in storage.
    pub fn erase(&self, is_doomed: &dyn Fn(&str, u32) -> bool) {
        let mut state = self.latest.borrow_mut();
        Rc::make_mut(&mut state.progress).erase(is_doomed);
        if !self.scratch {
            progress_store::erase(is_doomed);
            state.load();
        }
        drop(state);
        self.announce();
    }

    fn announce(&self) {
        let State { progress, unsaved, .. } = self.latest.borrow().clone();
        if !self.scratch {
            let at_risk = (unsaved && !progress.0.is_empty()).then(|| progress_json(&progress));
            unsaved::hold(PROGRESS_FILE, at_risk.as_deref());
        }
        self.changed.emit(());
    }
}

pub fn export(progress: &Progress) {
    files::download(PROGRESS_FILE, "application/json", progress_json(progress).as_bytes());
}

#[derive(PartialEq, Properties)]
pub struct ProgressProviderProps {
    /// Work to start from, in place of the stored work. It is then kept in memory only.
    #[prop_or_default]
    pub scratch: Option<Rc<Progress>>,
    pub children: Html,
}

#[component]
pub fn ProgressProvider(props: &ProgressProviderProps) -> Html {
    let (scratch, redraw) = (props.scratch.is_some(), use_force_update());
    let latest = use_mut_ref(|| {
        let mut state = State {
            progress: props.scratch.clone().unwrap_or_default(),
            unsaved: !scratch && !storage::is_available(),
            ..State::default()
        };
        (!scratch).then(|| state.load());
        state
    });
    let changed = Callback::from(move |()| redraw.force_update());
    let (shared, reloaded) = (latest.clone(), changed.clone());
    use_effect_with((), move |()| {
        let reload = move |removed: Option<&str>| {
            let mut state = shared.borrow_mut();
            if let Some(erased) = removed.and_then(progress_store::subject_of) {
                Rc::make_mut(&mut state.progress)
                    .erase(&|problem, variant| (problem, variant) == erased);
            }
            state.load();
            drop(state);
            reloaded.emit(());
        };
        let listener = (!scratch).then(|| storage::on_change(reload));
        || drop(listener)
    });
    let State { progress, unreadable, unsaved } = latest.borrow().clone();
    let context = ProgressHandle { progress, unreadable, unsaved, latest, changed, scratch };
    html! { <ContextProvider<ProgressHandle> {context}>{props.children.clone()}</ContextProvider<ProgressHandle>> }
}

#[hook]
pub fn use_progress() -> ProgressHandle {
    use_context().unwrap_or_default()
}
