//! Decides which step is the first that is wrong. In doubt, it blames none or a later one.

use super::explain::time_given_as_rate;
use super::facts::Rank;
use super::repair::{Repair, Workshop};
use super::sheet::Sheet;
use super::step::{Standing, Step};
use super::symbols::sense;
use crate::exercise::diagnose::Edit;
use crate::quantity::Dimension;

/// A step whose value is fixed more loosely than this may be valid by chance, and vouches for no other.
const SHARP: f64 = 0.005;

pub struct Blame {
    pub step: usize,
    pub repair: Option<Repair>,
    /// Whether the step is where the answer first appears.
    pub gives_answer: bool,
}

/// Where the answer is right, only a step that is false in itself is blamed. `last` gives that answer.
pub fn despite_right_answer(sheet: &Sheet, last: Option<usize>, is_carried: bool) -> Option<Blame> {
    // A wrong method may land within the tolerance.
    let is_only_near = last.is_some_and(|last| {
        sheet.steps[last].standing != Standing::Valid && !sheet.steps[last].uses.is_empty()
    });
    let matters = sheet.behind(last.into_iter());
    let is_false = |at: &usize| {
        let step = &sheet.steps[*at];
        let is_time_for_rate = step.standing == Standing::Impossible
            && step.uses.is_empty()
            && step.value.as_ref().is_some_and(|value| {
                value.unit.as_ref().is_none_or(|unit| unit.dimension() != Dimension::TIME)
            })
            && time_given_as_rate(sheet, step).is_some();
        let is_astray = is_only_near
            && matters[*at]
            && step.standing == Standing::Impossible
            && step.statement.sides.len() > 1;
        step.standing == Standing::Miscalculated || ((is_time_for_rate || is_astray) && !is_carried)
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
    let is_suspect = |at: &usize| {
        matters[*at] && !vouched_for[*at] && steps[*at].standing == Standing::Unexplained
    };
    let suspects: Vec<usize> = (0..latest).filter(is_suspect).collect();
    let mended = |at: &usize| Some((*at, Some(workshop.repair(*at, last, &[goal])?)));
    let is_mistaken = |at: &usize| workshop.is_mistaken_for_another(*at, last, &[goal]);
    let by_own_fault = |at: &usize| mended(at).or_else(|| is_mistaken(at).then_some((*at, None)));
    let sole_slip = (0..=latest).find(|at| workshop.is_only_miscalculated(*at, last, &[goal]));
    let is_certain = steps[latest].standing == Standing::Miscalculated;
    let (mut step, mut repair) = sole_slip
        .map(|at| (at, None))
        .or_else(|| suspects.iter().find_map(by_own_fault))
        .or_else(|| {
            mended(&latest).filter(|(_, repair)| {
                !is_certain && (suspects.is_empty() || matches!(repair, Some(Repair::Edited(..))))
            })
        })
        .unwrap_or((suspects.first().map_or(latest, |first| *first), None));
    // A step that only combines a few values, and soundly, is let down by one of them.
    while sole_slip.is_none()
        && is_short(&steps[step])
        && !matches!(repair, Some(Repair::Edited(edit, _)) if edit < Edit::OffByOne)
    {
        let is_its_own = |at: &usize| (at + 1..step).all(|later| !steps[later].uses.contains(at));
        let inputs =
            steps[step].uses.iter().filter(|at| is_its_own(at) && may_be_misplaced(&steps[**at]));
        let Some(input) = inputs.filter(|at| is_mistaken(at)).max() else { break };
        (step, repair) = mended(input).unwrap_or((*input, None));
    }
    Blame { step, repair, gives_answer: step == origin }
}

/// The step whose value step `at` merely gives again, under no new name.
fn only_repeated(sheet: &Sheet, at: usize) -> Option<usize> {
    let step = &sheet.steps[at];
    let (from, value) = (
        step.repeats.or(step.uses.first().copied().filter(|_| step.uses.len() == 1))?,
        step.value.as_ref()?,
    );
    let (earlier, its) = (&sheet.steps[from], sheet.steps[from].value.as_ref()?);
    let factor = match (&its.unit, &value.unit) {
        (Some(from), Some(to)) => from.size.value / to.size.value,
        _ => 1.0,
    };
    let is_rounded_off =
        value.shown.fract() == 0.0 && (its.shown * factor).fract() != 0.0 && factor == 1.0;
    let is_same = its.reach.times(factor).widened(1e-3).meets(value.reach)
        && !(is_rounded_off && earlier.standing == Standing::Valid);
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
    step.value.as_ref().is_some_and(|value| {
        value.slip.is_none() && (2..=3).contains(&value.source.1.leaves().len())
    })
}

/// Whether it is given a name that it may not deserve. An earlier answer, or one of the queue's
/// own results, is taken to be what the student says it is.
fn may_be_misplaced(step: &Step) -> bool {
    let is_whole =
        step.value.as_ref().is_some_and(|value| value.shown.fract() == 0.0 && value.shown < 10.0);
    let is_established =
        !is_whole && step.met.iter().any(|fact| fact.rank == Rank::Answer || fact.role.is_some());
    let is_standard = step
        .statement
        .name
        .as_deref()
        .and_then(sense)
        .is_some_and(|sense| sense.is_firm || step.met.iter().any(|fact| fact.plays(&sense)));
    !is_established && !is_standard && !step.statement.is_aside
}
