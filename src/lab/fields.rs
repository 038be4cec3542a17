//! Finds the fields of a link's model, and their text.

use super::form::{Input, Spec, chain_form, queue_form, spec};
use crate::link::Link;
use crate::model::{Discipline, Family, ModelError, Process, QueueName, Size};

pub(super) const MOST_STAGES: usize = 8;

#[derive(Debug, Clone, PartialEq)]
pub struct Field {
    /// Its key in the link.
    pub key: String,
    /// Counted from 0; `None` outside a network's stages.
    pub stage: Option<usize>,
    pub spec: Spec,
    pub text: String,
    /// How it was read, or what is wrong with it. Plain text.
    pub note: Result<String, String>,
    /// Its value, if it is one number. A rate is in the design's unit of time.
    pub number: Option<f64>,
}

pub(super) fn prefix(stage: Option<usize>) -> String {
    stage.map(|at| format!("stage{}.", at + 1)).unwrap_or_default()
}

fn blank_field(link: &Link, stage: Option<usize>, spec: Spec) -> Field {
    let key = prefix(stage) + &spec.key;
    let text = link.get(&key).unwrap_or(spec.default).to_owned();
    Field { note: Ok(spec.help.into()), number: None, key, stage, spec, text }
}

/// The fields that the link's model has, with their text but not yet read.
pub(super) fn blank_fields(link: &Link) -> Vec<Field> {
    let mut model = blank_field(link, None, spec("model", "Kendall name", Input::Name, "M/M/1"));
    match Family::of(&model.text) {
        Family::Queue => queue_fields(link, model),
        Family::Chain => {
            model.note = Ok("A chain that moves up or down by one, at rates that you give.".into());
            [model]
                .into_iter()
                .chain(chain_form().into_iter().map(|spec| blank_field(link, None, spec)))
                .collect()
        }
        Family::Network => {
            model.note = Ok("Stages joined by routing. Those not sent on leave.".into());
            let mut count = blank_field(link, None, spec("stages", "Stages", Input::Whole, "2"));
            let stages =
                count.text.trim().parse().ok().filter(|stages| (1..=MOST_STAGES).contains(stages));
            if stages.is_none() {
                count.note = Err(format!("This must be a whole number from 1 to {MOST_STAGES}."));
            }
            let stages = stages.unwrap_or(0);
            [model, count]
                .into_iter()
                .chain((0..stages).flat_map(|at| stage_fields(link, at, stages)))
                .collect()
        }
    }
}

/// The name in `field`, if “Order of service” replaces the order that it states.
pub(super) fn name_as_run(link: &Link, field: &Field) -> Option<QueueName> {
    let picked =
        link.get(&(prefix(field.stage) + "discipline")).filter(|_| field.spec.input == Input::Name);
    let (picked, mut name) = (Discipline::parse(picked?)?, QueueName::parse(&field.text).ok()?);
    // Slotted time has no such field.
    name.kendall
        .discipline
        .replace(picked)
        .filter(|_| name.kendall.arrivals != Process::Geometric)
        .map(|_| name)
}

fn queue_fields(link: &Link, mut model: Field) -> Vec<Field> {
    let (stage, parsed) = (model.stage, QueueName::parse(&model.text));
    model.note = match &parsed {
        Ok(name) => Ok(name_as_run(link, &model).unwrap_or(*name).in_words()),
        Err(ModelError::Field { problem, .. }) => Err(format!("This name {problem}")),
        Err(other) => Err(other.to_string()),
    };
    // While a name is half typed, the usual fields stay in place.
    let Ok(name) = parsed.or_else(|_| QueueName::parse("M/M/1")) else { return vec![model] };
    let typed = |key: &str| link.get(&(prefix(stage) + key)).unwrap_or_default().to_owned();
    let field = |spec: Spec| {
        let named = [
            ("servers", name.kendall.servers),
            ("capacity", name.kendall.capacity),
            ("population", name.kendall.population),
        ];
        let field = blank_field(link, stage, spec);
        match named.iter().find(|(key, _)| *key == field.spec.key) {
            Some((_, Size::Exactly(number))) => Field { text: number.to_string(), ..field },
            _ => field,
        }
    };
    [model]
        .into_iter()
        .chain(queue_form(&name, stage.is_some(), &typed).into_iter().map(field))
        .collect()
}

fn stage_fields(link: &Link, at: usize, stages: usize) -> Vec<Field> {
    let stage = Some(at);
    let mut name =
        blank_field(link, stage, Spec { further: true, ..spec("name", "Name", Input::Text, "") });
    if link.get(&name.key).is_none() {
        name.text = format!("Stage {}", at + 1);
    }
    let mut fields = queue_fields(
        link,
        blank_field(link, stage, spec("model", "Kendall name", Input::Name, "M/M/1")),
    );
    if let Some(arrivals) =
        fields.get_mut(1).filter(|arrivals| at == 0 && link.get(&arrivals.key).is_none())
    {
        arrivals.text = "0.5".into();
    }
    let route = |to: usize| {
        let label = format!("Chance of going on to stage {}", to + 1);
        blank_field(
            link,
            stage,
            spec(
                &format!("to{}", to + 1),
                &label,
                Input::Number(1.0),
                if to == at + 1 { "1" } else { "0" },
            ),
        )
    };
    fields.into_iter().chain((0..stages).map(route)).chain([name]).collect()
}
