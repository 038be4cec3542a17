//! Decides which step is the first that is wrong. In doubt, it blames none or a later one.

use super::explain::time_given_as_rate;
use super::facts::Rank;
use super::repair::{Repair, Workshop};
use super::sheet::Sheet;
use super::step::{Standing, Step};
use super::symbols::sense;
use crate::exercise::diagnose::Edit;

/// A step whose value is fixed more loosely than this may be valid by chance, and vouches for no other.
const SHARP: f64 = 0.005;

pub struct Blame {
    pub step: usize,
    pub repair: Option<Repair>,
    /// Whether the step is where the answer first appears.
    pub gives_answer: bool,
}

/// Where the answer is right, only a step that is false in itself is blamed.
pub fn despite_right_answer(sheet: &Sheet, is_carried: bool) -> Option<Blame> {
    let is_false = |at: &usize| {
        let step = &sheet.steps[*at];
        let is_time_for_rate = step.standing == Standing::Impossible
            && step.uses.is_empty()
            && time_given_as_rate(sheet, step).is_some();
        step.standing == Standing::Miscalculated || (is_time_for_rate && !is_carried)
    };
    (0..sheet.steps.len()).find(is_false).map(|step| Blame {
        step,
        repair: None,
        gives_answer: false,
    })
}

/// `last` is the step that gives the answer, whose number should have been `goal`.
pub fn for_wrong_answer(sheet: &Sheet, last: usize, goal: f64) -> Blame {
    let (steps, workshop) = (&sheet.steps, Workshop::new(sheet));
    let mut origin = last;
    while let Some(earlier) = only_repeated(sheet, origin) {
        origin = earlier;
    }
    let reach = |at: usize| steps[at].value.as_ref().map_or(1.0, |value| value.reach.middle());
    let (last, goal) = (origin, goal * reach(origin) / reach(last));
    let is_sound = |at: &usize| {
        steps[*at].standing == Standing::Valid
            && steps[*at].looseness < SHARP
            && !steps[*at].statement.is_aside
            && steps[*at].met.iter().any(|fact| fact.rank < Rank::Plausible)
    };
    let vouched_for = sheet.behind((0..origin).filter(is_sound));
    let is_false = |at: &usize| match steps[*at].standing {
        Standing::Miscalculated | Standing::Impossible => true,
        Standing::Misnamed => !vouched_for[*at],
        _ => false,
    };
    let latest = (0..origin).find(is_false).unwrap_or(origin);
    let matters = sheet.behind([latest, last].into_iter());
    let open: Vec<usize> = (0..latest)
        .filter(|at| matters[*at] && !vouched_for[*at] && steps[*at].value.is_some())
        .collect();
    let suspects: Vec<usize> =
        open.iter().copied().filter(|at| steps[*at].standing == Standing::Unexplained).collect();
    let mended = |at: &usize| Some((*at, Some(workshop.repair(*at, last, &[goal])?)));
    let is_mistaken = |at: &usize| workshop.is_mistaken_for_another(*at, last, &[goal]);
    let is_certain = steps[latest].standing == Standing::Miscalculated;
    let by_own_fault = |at: &usize| mended(at).or_else(|| is_mistaken(at).then_some((*at, None)));
    // A sound value that is worked out only to be used in the place of another is where the method strays.
    let is_misplaced = |at: &usize| {
        let step = &steps[*at];
        let is_last_use = (at + 1..latest).all(|later| !steps[later].uses.contains(at));
        let plays_its_part =
            step.statement.name.as_deref().and_then(sense).is_some_and(|sense| {
                sense.is_firm || step.met.iter().any(|fact| fact.plays(&sense))
            });
        matters[*at]
            && is_last_use
            && !plays_its_part
            && step.statement.is_labelled
            && is_short(&steps[latest])
            && is_mistaken(at)
    };
    let edited = || {
        mended(&latest).filter(
            |(_, repair)| matches!(repair, Some(Repair::Edited(edit, _)) if *edit < Edit::OffByOne),
        )
    };
    let (step, repair) = (suspects.iter().find_map(by_own_fault))
        .or_else(|| is_certain.then_some((latest, None)))
        .or_else(edited)
        .or_else(|| (0..latest).rfind(is_misplaced).map(|at| (at, None)))
        .or_else(|| mended(&latest))
        .unwrap_or((suspects.first().map_or(latest, |first| *first), None));
    Blame { step, repair, gives_answer: step == origin }
}

/// The step whose value step `at` merely gives again, under no new name.
fn only_repeated(sheet: &Sheet, at: usize) -> Option<usize> {
    let step = &sheet.steps[at];
    let (from, value) =
        (step.repeats.or_else(|| step.uses.first().copied())?, step.value.as_ref()?);
    let (earlier, its) = (&sheet.steps[from], sheet.steps[from].value.as_ref()?);
    let factor = match (&its.unit, &value.unit) {
        (Some(from), Some(to)) => from.size.value / to.size.value,
        _ => 1.0,
    };
    let is_same = its.reach.times(factor).widened(1e-3).meets(value.reach);
    let is_renamed = step.statement.is_labelled && step.statement.name != earlier.statement.name;
    let was_of_its_kind = earlier.met.iter().any(|fact| {
        value.unit.as_ref().is_none_or(|unit| unit.dimension() == fact.quantity.dimension)
    });
    let is_false = step.standing == Standing::Miscalculated
        || (was_of_its_kind && step.standing != Standing::Valid);
    // To pick a sound value out from among others is a step of its own.
    let is_picked = earlier.standing == Standing::Valid
        && sheet.steps[from + 1..at].iter().any(|between| between.value.is_some());
    (is_same && !is_renamed && !is_false && !is_picked).then_some(from)
}

/// Whether it combines so few values that the fault is more likely in one of them than in itself.
fn is_short(step: &Step) -> bool {
    step.value.as_ref().is_some_and(|value| (2..=3).contains(&value.source.1.leaves().len()))
}
