//! A chart's data as a table and as a file.

use std::rc::Rc;

use yew::prelude::*;

use crate::browser::files;
use crate::plot::Plot;
use crate::text::{number, significant};
use crate::ui::controls::table;

const MOST_ROWS: usize = 300;

#[derive(PartialEq, Properties)]
pub struct ChartDataProps {
    pub plot: Rc<Plot>,
}

#[component]
pub fn ChartData(props: &ChartDataProps) -> Html {
    let open = use_state(|| false);
    let plot = props.plot.clone();
    let toggle = {
        let open = open.clone();
        move |_| open.set(!*open)
    };
    let save = move |_| files::download("queuelab-chart.csv", "text/csv", &plot.to_csv());
    html! {
        <>
            <div class="chart-actions">
                <button class="quiet" aria-expanded={open.to_string()} onclick={toggle}>{"Table"}</button>
                <button class="quiet" onclick={save}>{"CSV"}</button>
            </div>
            if *open { {data_table(&props.plot)} }
        </>
    }
}

fn data_table(plot: &Plot) -> Html {
    let headings = [&plot.x_label]
        .into_iter()
        .chain(plot.series.iter().map(|series| &series.name))
        .map(Html::from)
        .collect();
    let xs = plot.xs();
    let row = |x: &f64| {
        [significant(*x, 7)]
            .into_iter()
            .chain(plot.row(*x).into_iter().map(|y| y.map(number).unwrap_or_default()))
            .map(Html::from)
            .collect()
    };
    html! {
        <div class="chart-table">
            {table(&plot.y_label, headings, xs.iter().take(MOST_ROWS).map(row))}
            if xs.len() > MOST_ROWS {
                <p class="note">{format!("The first {MOST_ROWS} rows. The CSV file has all {}.", xs.len())}</p>
            }
        </div>
    }
}
