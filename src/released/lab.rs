//! `queuelab::lab`, as it was released.

use crate::lab::{Design, Field, Slide, link_to_lab, settling_plots};
use crate::link::Link;
use crate::model::{Chain, ModelError, Queue, Solution, System};
use crate::plot::Plot;
use crate::quantity::Unit;

pub fn lab_link(system: &System, time_unit: Option<&Unit>) -> Link {
    link_to_lab(&system.into(), time_unit)
}

pub fn transient_plot(
    queue: &Queue,
    steady: Option<&Solution>,
    start: usize,
    span: f64,
    step: usize,
    unit: &str,
) -> Result<[Plot; 2], ModelError> {
    transient_plots((queue, steady), None, start, span, step, unit)
}

pub fn transient_plots(
    (queue, steady): (&Queue, Option<&Solution>),
    pinned: Option<&Queue>,
    start: usize,
    span: f64,
    step: usize,
    unit: &str,
) -> Result<[Plot; 2], ModelError> {
    let chain = Chain::of(queue).map_err(ModelError::NoExactResult)?;
    let pinned = pinned.and_then(|pinned| Chain::of(pinned).ok());
    settling_plots(
        (&chain, steady),
        pinned.as_ref().map(|pinned| pinned as _),
        start,
        span,
        step,
        unit,
    )
}

impl Design {
    pub fn slide(&self, field: &Field) -> Option<Slide> {
        Slide::of(self, field)
    }
}
