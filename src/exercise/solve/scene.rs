//! The queues that run beside a problem, and when their numbers would give an answer away.

use super::problem::Problem;
use crate::exercise::definition::SceneTemplate;
use crate::exercise::evaluate::{Budget, QueueTemplate};
use crate::exercise::kinds::{Range, part_letter};
use crate::exercise::source::{Checked, ExerciseError};
use crate::model::{BirthDeath, Model};
use crate::quantity::{Dimension, Unit};
use crate::text::{Markdown, markdown};

#[derive(Debug, Clone, PartialEq)]
pub struct LiveScene {
    pub label: Markdown,
    pub note: Option<Markdown>,
    pub model: Model,
    /// The unit of the rates, if they have one.
    pub time_unit: Option<Unit>,
    /// Whether it starts in its steady state rather than empty.
    pub busy: bool,
    /// Parts that must be done before the rates may show.
    pub rates_after: Vec<usize>,
    /// Parts that must be done before the exact measures may show.
    pub measures_after: Vec<usize>,
}

/// The author's scenes, or else one for each queue of the parts.
pub fn scenes(problem: &Problem) -> Result<Vec<LiveScene>, ExerciseError> {
    let budget = Budget::default();
    let scope = problem.final_scope(&budget);
    let Some(own) = &problem.exercise.scenes else {
        return Ok(scenes_from_parts(problem, &budget));
    };
    let scene = |own: &SceneTemplate| {
        let note = own.note.as_ref().map(|note| note.render(&scope)).transpose()?;
        let scene = scene_of(problem, &own.queue, &budget)?;
        // The page will solve it, so it must be within the budget; being unstable is allowed.
        let _ = budget.solve(&scene.model);
        budget.spend(0).map_err(ExerciseError::general)?;
        Ok(LiveScene { label: own.label.render(&scope)?, note, busy: own.busy, ..scene })
    };
    own.iter().map(scene).collect()
}

fn scenes_from_parts(problem: &Problem, budget: &Budget) -> Vec<LiveScene> {
    let mut scenes: Vec<LiveScene> = Vec::new();
    for (index, part) in problem.exercise.parts.iter().enumerate() {
        // A picture of a sized queue would show how many servers it has.
        let counted = |earlier: usize| {
            problem.exercise.parts[earlier]
                .number()
                .is_some_and(|number| number.range == Range::Count)
                && problem.exercise.depends_on(index, earlier)
        };
        let template = part
            .queue
            .as_ref()
            .filter(|template| template.sized_by().is_none() && !(0..index).any(counted));
        let scene = template.and_then(|template| scene_of(problem, template, budget).ok());
        if let Some(scene) =
            scene.filter(|scene| scenes.iter().all(|other| other.model != scene.model))
        {
            scenes.push(LiveScene { label: markdown!("Part ({})", part_letter(index)), ..scene });
        }
    }
    scenes
}

fn scene_of(problem: &Problem, template: &QueueTemplate, budget: &Budget) -> Checked<LiveScene> {
    let described = template.describe(&problem.final_scope(budget))?;
    let model = template.model(&described.description)?;
    let (parts, clock) = (&problem.exercise.parts, described.clock);
    let shows_answer = |at: &usize| {
        let as_rate = problem.worked[*at].value.and_then(|answer| match answer.dimension {
            rate if rate == clock.dimension.power(-1) => Some(answer.value * clock.value),
            Dimension::TIME => Some(clock.value / answer.value),
            _ => None,
        });
        let mut rates = shown_rates(&model).into_iter();
        template.mentions(&parts[*at].name())
            || rates.any(|rate| as_rate.is_some_and(|answer| (answer / rate - 1.0).abs() < 1e-9))
    };
    let rates_after: Vec<usize> = (0..parts.len()).filter(shows_answer).collect();
    let model_of =
        |at: usize| problem.worked[at].solved.as_ref().and_then(|solved| solved.model.as_ref());
    let is_asked_about = (0..parts.len()).any(|at| model_of(at) == Some(&model));
    // A part with no queue of its own may be about any of the scenes.
    let may_concern = |at: &usize| {
        !is_asked_about || rates_after.contains(at) || model_of(*at).is_none_or(|own| *own == model)
    };
    Ok(LiveScene {
        label: Markdown::default(),
        note: None,
        time_unit: described.time_unit(&problem.exercise.time_unit).cloned(),
        busy: false,
        measures_after: (0..parts.len()).filter(may_concern).collect(),

        rates_after,
        model,
    })
}

fn shown_rates(model: &Model) -> Vec<f64> {
    match model {
        Model::Chain(BirthDeath { births, deaths, .. }) => [&births[..], deaths].concat(),
        _ => model.stations().queues().iter().flat_map(|queue| [queue.lambda, queue.mu]).collect(),
    }
}
