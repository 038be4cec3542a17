//! The one chart component: a canvas with a legend, a readout and its data.

mod data;
mod draw;

use std::cell::Cell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use self::data::ChartData;
use crate::browser::page;
use crate::plot::Plot;
use crate::text::number;

#[derive(PartialEq, Properties)]
pub struct ChartProps {
    pub plot: Rc<Plot>,
    /// Shows the shapes but no values, where they would give an answer away.
    #[prop_or_default]
    pub unlabelled: bool,
}

pub fn chart(plot: Plot) -> Html {
    html! { <Chart plot={Rc::new(plot)} /> }
}

#[component]
pub fn Chart(props: &ChartProps) -> Html {
    let (canvas, cursor) = (use_node_ref(), use_state_eq(|| None::<f64>));
    let plot = &props.plot;
    let picked = cursor.filter(|_| !props.unlabelled).and_then(|x| nearest(plot, x));
    use_drawing(canvas.clone(), plot.clone(), picked, props.unlabelled);
    let onpointermove = {
        let (plot, cursor) = (plot.clone(), cursor.clone());
        move |event: PointerEvent| {
            cursor.set(Some(draw::x_under(
                &event.target_unchecked_into(),
                &plot,
                event.offset_x().into(),
            )))
        }
    };
    let onkeydown = {
        let (plot, cursor) = (plot.clone(), cursor.clone());
        move |event: KeyboardEvent| {
            if let Some(x) = moved(&plot, picked, &event.key()) {
                event.prevent_default();
                cursor.set(Some(x));
            }
        }
    };
    let place = |x: Option<f64>| {
        let cursor = cursor.clone();
        Callback::from(move |()| cursor.set(x))
    };

    html! {
        <figure class="chart">
            <figcaption>
                <span class="chart-title">{&plot.y_label}</span>
                {for plot.series.iter().filter(|_| plot.series.len() > 1).map(|series| html! {
                    <span class={format!("key {} tone-{}", series.style.name(), series.tone.name())}>
                        {&series.name}
                    </span>
                })}
            if plot.unstable.is_some() { <span class="key bars tone-muted">{"Unstable"}</span> }
            </figcaption>
            <canvas ref={canvas} role="img" aria-label={plot.description()}
                tabindex={(!props.unlabelled).then_some("0")}
                onpointerdown={onpointermove.clone()} {onpointermove} {onkeydown}
                onfocus={place(cursor.or(plot.marker).or(Some(plot.x_range().0))).reform(|_| ())}
                onblur={place(None).reform(|_| ())} onmouseleave={place(None).reform(|_| ())} />
            <p class="x-label" aria-hidden="true">{&plot.x_label}</p>
            if !props.unlabelled {
                <p class="readout" aria-live="polite">{picked.map(|x| readout(plot, x))}</p>
                <ChartData plot={plot.clone()} />
            }
        </figure>
    }
}

/// Draws when the data changes, and again when the size or the colours do.
#[hook]
fn use_drawing(canvas: NodeRef, plot: Rc<Plot>, cursor: Option<f64>, unlabelled: bool) {
    let (redraws, node) = (use_mut_ref(|| 0_u32), canvas.clone());
    let (update, count) = (use_force_update(), redraws.clone());
    use_effect_with((), move |()| {
        let redraw = move || {
            *count.borrow_mut() += 1;
            update.force_update();
        };
        // A page is painted just after it learns its sizes, and should not wait for its charts.
        let (pending, soon) = (Cell::new(None), redraw.clone());
        let resized = move || pending.set(Some(Timeout::new(0, soon.clone())));
        let watches = (
            node.cast().and_then(|canvas| page::watch_size(&canvas, resized)),
            page::on_colour_scheme_change(redraw),
        );
        || drop(watches)
    });
    let inputs = (plot, cursor, unlabelled, *redraws.borrow());
    use_effect_with(inputs, move |(plot, cursor, unlabelled, _)| {
        canvas
            .cast::<HtmlCanvasElement>()
            .and_then(|canvas| draw::draw(&canvas, plot, *cursor, *unlabelled));
    });
}

fn nearest(plot: &Plot, x: f64) -> Option<f64> {
    plot.xs().into_iter().min_by(|a, b| (a - x).abs().total_cmp(&(b - x).abs()))
}

fn moved(plot: &Plot, from: Option<f64>, key: &str) -> Option<f64> {
    let xs = plot.xs();
    let at = xs.iter().position(|x| Some(*x) == from).unwrap_or(0);
    match key {
        "ArrowLeft" => xs.get(at.saturating_sub(1)),
        "ArrowRight" => xs.get(at + 1).or(xs.last()),
        "Home" => xs.first(),
        "End" => xs.last(),
        _ => None,
    }
    .copied()
}

fn readout(plot: &Plot, x: f64) -> String {
    let values = plot
        .series
        .iter()
        .zip(plot.row(x))
        .filter_map(|(series, y)| Some(format!("{} {}", series.name, number(y?))));
    format!("At {}: {}", number(x), values.collect::<Vec<_>>().join(" · "))
}
