//! The queues that run beside a problem, and when their numbers would give an answer away.

use super::Problem;
use super::budget::Budget;
use super::error::{Checked, ExerciseError};
use super::setup::Setup;
use crate::model::System;
use crate::quantity::{Dimension, Unit};

#[derive(Debug, Clone, PartialEq)]
pub struct Scene {
    /// Markdown, like the note.
    pub label: String,
    pub note: Option<String>,

    pub system: System,
    /// The unit of the rates, if they have one.
    pub time_unit: Option<Unit>,
    /// Whether it starts in its steady state rather than empty.
    pub busy: bool,
    /// Parts that must be done before the rates may show.
    pub rates_after: Vec<usize>,
    /// Parts that must be done before the exact measures may show.
    pub measures_after: Vec<usize>,
}

impl Problem {
    /// The author's scenes, or else one for each queue of the parts.
    pub fn scenes(&self) -> Result<Vec<Scene>, ExerciseError> {
        let budget = Budget::default();
        let names = self.all_names(&budget);
        let Some(own) = &self.exercise.scenes else { return Ok(self.scenes_from_parts(&budget)) };
        let scene = |own: &super::definition::SceneSetup| {
            let note = own.note.as_ref().map(|note| note.render(&names)).transpose()?;
            let scene = self.scene(&own.setup, &budget)?;
            // The page will solve it, so it must be within the budget; being unstable is allowed.
            let _ = budget.solve(&scene.system);
            budget.spend(0).map_err(ExerciseError::general)?;
            Ok(Scene { label: own.label.render(&names)?, note, busy: own.busy, ..scene })
        };
        own.iter().map(scene).collect()
    }

    fn scenes_from_parts(&self, budget: &Budget) -> Vec<Scene> {
        let mut scenes: Vec<Scene> = Vec::new();
        for (index, part) in self.exercise.parts.iter().enumerate() {
            // A picture of a sized queue would show how many servers it has.
            let counted = |earlier: usize| {
                self.exercise.parts[earlier].response == super::Response::Count
                    && self.depends_on(index, earlier)
            };
            let setup = part
                .setup
                .as_ref()
                .filter(|setup| setup.sized_by().is_none() && !(0..index).any(counted));
            let scene = setup.and_then(|setup| self.scene(setup, budget).ok());
            if let Some(scene) =
                scene.filter(|scene| scenes.iter().all(|other| other.system != scene.system))
            {
                scenes.push(Scene {
                    label: format!("Part ({})", super::Part::letter(index)),
                    ..scene
                });
            }
        }
        scenes
    }

    fn scene(&self, setup: &Setup, budget: &Budget) -> Checked<Scene> {
        let described = setup.describe(&self.all_names(budget))?;
        let system = setup.system(&described.description)?;
        let (parts, clock) = (&self.exercise.parts, described.clock);
        let shows_answer = |at: &usize| {
            let dimension = parts[*at].unit.dimension();
            let as_rate = self.key(*at).number().and_then(|answer| match dimension {
                _ if dimension == clock.dimension.power(-1) => Some(answer * clock.value),
                Dimension::TIME => Some(clock.value / answer),
                _ => None,
            });
            let mut rates = system.queues().into_iter().flat_map(|queue| [queue.lambda, queue.mu]);
            setup.mentions(&parts[*at].name())
                || rates
                    .any(|rate| as_rate.is_some_and(|answer| (answer / rate - 1.0).abs() < 1e-9))
        };
        let rates_after: Vec<usize> = (0..parts.len()).filter(shows_answer).collect();
        let system_of =
            |at: usize| self.outcomes[at].solved.as_ref().and_then(|solved| solved.system.as_ref());
        let is_asked_about = (0..parts.len()).any(|at| system_of(at) == Some(&system));
        // A part with no queue of its own may be about any of the scenes.
        let may_concern = |at: &usize| {
            !is_asked_about
                || rates_after.contains(at)
                || system_of(*at).is_none_or(|own| *own == system)
        };
        Ok(Scene {
            label: String::new(),
            note: None,
            time_unit: (clock.dimension == Dimension::TIME)
                .then(|| self.exercise.time_unit.clone()),
            busy: false,
            measures_after: (0..parts.len()).filter(may_concern).collect(),

            rates_after,
            system,
        })
    }
}
