//! Calculators for Little's law, the Poisson law, delays and bounds.

use yew::prelude::*;

use super::page::lab_heading;
use crate::lab::{CALCULATORS, Line};
use crate::text::Markdown;
use crate::ui::context::{Navigation, use_navigation, use_title};
use crate::ui::controls::{Segments, TextField, table};
use crate::ui::typeset::math;

#[component]
pub fn LawsPage() -> Html {
    use_title("Laws and bounds");
    let navigation = use_navigation();
    let chosen = CALCULATORS
        .iter()
        .position(|calculator| navigation.link.get("law") == Some(calculator.id))
        .unwrap_or(0);
    let calculator = &CALCULATORS[chosen];
    let mut values = Vec::new();
    let field = |(at, (key, label, start, unit)): (usize, &(&str, &'static str, &str, &str))| {
        let setting = |key: &str| format!("{}.{key}", calculator.id);
        let others = calculator.replaced_by(key).into_iter();
        let cleared =
            others.fold(navigation.link.clone(), |link, other| link.with(&setting(other), ""));
        let key = setting(key);
        let oninput = Navigation { link: cleared, ..navigation.clone() }.setter(&key);
        let text = navigation.link.get(&key).unwrap_or(start).to_owned();
        let value = calculator.read(at, &text);
        values.push(value.clone().ok());
        let note = if matches!(*unit, "" | "#") {
            String::new()
        } else {
            format!("A bare number is in {unit}")
        };
        html! {
            <TextField {key} label={*label} value={text} {note} error={value.err()} {oninput} />
        }
    };
    let fields: Vec<Html> = calculator.inputs.iter().enumerate().map(field).collect();
    let results =
        values.into_iter().collect::<Option<Vec<f64>>>().map(|values| calculator.results(&values));
    let row = |line: Line| {
        vec![line.name.into(), math(line.formula), html! { <strong>{line.value}</strong> }]
    };
    let headings = ["Result", "Formula", "Value"].map(Html::from).to_vec();
    let options: Vec<Markdown> =
        CALCULATORS.iter().map(|calculator| calculator.title.into()).collect();
    html! {
        <div class="page wide">
            {lab_heading(&navigation.link)}
            <Segments label="Law" {options} {chosen}
                onchange={navigation.setter("law").reform(|at: usize| CALCULATORS[at].id.into())} />
            <div class="fields">{fields}</div>
            <div aria-live="polite">
                {results.map(|results| match results {
                    Ok(lines) => table(calculator.title, headings, lines.into_iter().map(row)),
                    Err(why) => html! { <p class="notice">{why}</p> },
                })}
            </div>
        </div>
    }
}
