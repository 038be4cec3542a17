//! A design with its solution: what every panel of the lab is given.

use std::rc::Rc;

use yew::prelude::*;

use crate::lab::{Design, pinned_in, show_measure, time_label};
use crate::model::{Measure, Model, ModelError, Queue, Solution, System, overload};

#[derive(PartialEq)]
pub struct Study {
    pub design: Design,
    pub model: Model,
    pub solution: Rc<Result<Solution, ModelError>>,
    stations: System,
    overload: Option<Solution>,
}

#[derive(Clone, PartialEq, Properties)]
pub struct StudyProps {
    pub study: Rc<Study>,
    pub pinned: Option<Rc<Study>>,
}

impl Study {
    pub fn solved(&self) -> Option<&Solution> {
        (*self.solution).as_ref().ok()
    }

    pub fn is_unstable(&self) -> bool {
        (*self.solution).as_ref().is_err_and(ModelError::is_instability)
    }

    /// The solution, or what can be said of a queue that is unstable.
    pub fn figures(&self) -> Option<&Solution> {
        self.solved().or(self.overload.as_ref())
    }

    /// The queue, or a network's first stage.
    pub fn queue(&self) -> &Queue {
        self.stations.queues()[0]
    }

    pub fn show(&self, measure: Measure, value: f64) -> String {
        show_measure(measure, value, self.queue(), self.design.time_unit.as_ref(), 4)
    }

    pub fn time_label(&self) -> String {
        time_label(self.queue(), self.design.time_unit.as_ref())
    }
}

/// Solves again only when the queue has changed, not when a chart's setting has.
#[hook]
fn use_study(design: Option<Design>) -> Option<Rc<Study>> {
    let model = design.as_ref().and_then(|design| design.model.clone().ok());
    let solution =
        use_memo(model.clone(), |model| model.as_ref().map(|model| Rc::new(model.solve())));
    let overload = model.as_ref().and_then(Model::as_queue).and_then(overload);
    Some(Rc::new(Study {
        stations: model.as_ref()?.stations(),
        design: design?,
        model: model?,
        overload,
        solution: (*solution).clone()?,
    }))
}

/// `None` while the design cannot be read.
#[hook]
pub fn use_studies(design: &Design) -> Option<StudyProps> {
    let (study, pinned) = (use_study(Some(design.clone())), use_study(pinned_in(design)));
    Some(StudyProps { study: study?, pinned })
}
