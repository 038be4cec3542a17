//! Writes a lab set-up as an exercise file, for an instructor to start from.

use serde_json::Value;

use super::Design;
use crate::exercise::time_power;
use crate::model::{Kind, Measure};
use crate::quantity::Unit;
use crate::text::{rounded, without_noise};

/// `None` unless the design has an exact result to ask for.
pub fn exercise_draft(design: &Design) -> Option<String> {
    let solution = design.model.as_ref().ok()?.solve().ok()?;
    let unit = design.time_unit.as_ref();
    let (mut givens, mut fields, mut facts) = (String::new(), Vec::new(), Vec::new());
    for (key, value) in design.description.as_object()? {
        let given =
            [("lambda", "arrivals", "Customers arrive"), ("mu", "service", "Each server works")]
                .into_iter()
                .find(|given| given.0 == key);
        let (Some((_, name, subject)), Some(rate)) = (given, value.as_f64()) else {
            fields.push(format!("{key} = {}", inline(key, value, unit)));
            continue;
        };
        let options =
            [0.8, 0.9, 1.0, 1.1].map(|factor| inline(key, &rounded(rate * factor, 2).into(), unit));
        givens += &format!(
            "{name} = {{ value = {}, options = [{}] }}\n",
            inline(key, value, unit),
            options.join(", ")
        );
        fields.push(format!("{key} = \"{name}\""));
        facts.push(format!(" {subject} at a rate of {{{name}}}."));
    }
    let model = design.field("model")?;
    let time_unit = unit.map(|unit| format!("timeUnit = \"{}\"\n", unit.label)).unwrap_or_default();
    let sizes = ["servers", "capacity", "population"]
        .into_iter()
        .filter_map(|key| Some(format!(" Its {key}: {}.", design.field(key)?.number?)));
    let story = format!(
        "A queue is {}. {}{}{}",
        model.text,
        model.note.as_deref().unwrap_or_default(),
        sizes.collect::<String>(),
        facts.concat()
    );
    let mut file = format!(
        "format = 1\nid = \"from-the-lab\"\ntitle = \"A queue from the lab\"\n{time_unit}story = \
            '''\n{story}\n'''\n\n[given]\n{givens}"
    );
    let asked = [(Measure::PBlock, "blocking"), (Measure::L, "crowd"), (Measure::W, "time")];
    for (measure, id) in asked
        .into_iter()
        .filter(|(measure, _)| solution.get(*measure).is_some_and(|value| value > 0.0))
    {
        let unit = unit
            .filter(|_| measure.kind() == Kind::Time)
            .map(|unit| format!("unit = \"{}\"\n", unit.label))
            .unwrap_or_default();
        let (title, queue) = (measure.title().to_lowercase(), fields.join(", "));
        file += &format!(
            "\n[[part]]\nid = \"{id}\"\nask = \"Find the {title}.\"\nqueue = {{ {queue} }}\nanswer = \"{}\"\n{unit}",
            measure.key()
        );
    }
    Some(file)
}

/// A value as inline TOML, with the unit that its key calls for.
fn inline(key: &str, value: &Value, unit: Option<&Unit>) -> String {
    let joined = |entries: Vec<String>| entries.join(", ");
    match (value, unit.filter(|_| time_power(key) != 0)) {
        (Value::Array(entries), _) => {
            format!("[{}]", joined(entries.iter().map(|entry| inline(key, entry, unit)).collect()))
        }
        (Value::Object(entries), _) => format!(
            "{{ {} }}",
            joined(
                entries
                    .iter()
                    .map(|(key, entry)| format!("{key} = {}", inline(key, entry, unit)))
                    .collect()
            )
        ),
        (Value::Number(number), unit) => {
            let number = without_noise(number.as_f64().unwrap_or_default());
            unit.map_or(number.to_string(), |unit| {
                format!("\"{number} {}\"", unit.power(time_power(key)).label)
            })
        }
        (text, _) => text.to_string(),
    }
}
