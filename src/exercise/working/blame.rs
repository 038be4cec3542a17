//! Decides which step is the first that is wrong. In doubt, it blames none or a later one.

use super::repair::{Repair, Workshop};
use super::step::{Sheet, Standing};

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
        let is_time_for_rate = step.standing == Standing::Impossible && step.uses.is_empty() && super::explain::time_given_as_rate(sheet, step).is_some();
        step.standing == Standing::Miscalculated || (is_time_for_rate && !is_carried)
    };
    (0..sheet.steps.len()).find(is_false).map(|step| Blame { step, repair: None, gives_answer: false })
}

/// `last` is the step that gives the answer, whose number should have been `goal`.
pub fn for_wrong_answer(sheet: &Sheet, last: usize, goal: f64) -> Blame {
    let (steps, workshop) = (&sheet.steps, Workshop::new(sheet));
    let mut origin = last;
    while let Some(earlier) = only_repeated(sheet, origin) {
        origin = earlier;
    }
    let is_sound = |at: &usize| steps[*at].standing == Standing::Valid && !steps[*at].statement.is_aside;
    let vouched_for = sheet.behind((0..origin).filter(is_sound));
    let is_false = |at: &usize| match steps[*at].standing {
        Standing::Miscalculated | Standing::Impossible => true,
        Standing::Misnamed => !vouched_for[*at],
        _ => false,
    };
    let latest = (0..origin).find(is_false).unwrap_or(origin);
    let matters = sheet.behind([latest, last].into_iter());
    let suspects: Vec<usize> = (0..latest).filter(|at| steps[*at].standing == Standing::Unexplained && matters[*at] && !vouched_for[*at]).collect();
    let repair = |at: usize| workshop.repair(at, last, &[goal]);
    let mended = suspects.iter().chain([&latest]).find_map(|at| Some((*at, Some(repair(*at)?))));
    let is_certain = steps[latest].standing == Standing::Miscalculated;
    let (step, repair) = mended.unwrap_or_else(|| (suspects.first().filter(|_| !is_certain).map_or(latest, |first| *first), None));
    Blame { step, repair, gives_answer: step == origin }
}

/// The step whose value step `at` merely gives again, under no new name.
fn only_repeated(sheet: &Sheet, at: usize) -> Option<usize> {
    let step = &sheet.steps[at];
    let (from, value) = (step.repeats.or_else(|| step.uses.first().copied())?, step.value.as_ref()?);
    let (earlier, its) = (&sheet.steps[from], sheet.steps[from].value.as_ref()?);
    let factor = match (&its.unit, &value.unit) {
        (Some(from), Some(to)) => from.size.value / to.size.value,
        _ => 1.0,
    };
    let is_same = its.reach.times(factor).widened(1e-3).meets(value.reach);
    let is_renamed = step.statement.is_labelled && step.statement.name != earlier.statement.name;
    let is_false = step.standing == Standing::Miscalculated || (earlier.standing == Standing::Valid && step.standing != Standing::Valid);
    (is_same && !is_renamed && !is_false).then_some(from)
}
