//! A bar for each customer: waiting, then in service.

use yew::prelude::*;

use crate::data::Visit;
use crate::text::significant;

/// `first` is the place of `visits[0]` among all the customers, whose `labels` may be empty.
pub fn timeline(visits: &[Visit], first: usize, labels: &[String], unit: &str) -> Html {
    let start = visits.first().map_or(0.0, |visit| visit.arrival);
    let end = visits.iter().map(|visit| visit.departure).fold(start, f64::max);
    let percent = |duration: f64| duration / (end - start).max(f64::MIN_POSITIVE) * 100.0;
    let bar = |class: &'static str, from: f64, to: f64| {
        html! { <span {class} ~style={format!("left:{}%;width:{}%", percent(from - start), percent(to - from))} /> }
    };
    let row = |(at, visit): (usize, &Visit)| {
        let [arrives, starts, leaves] =
            [visit.arrival, visit.start, visit.departure].map(|time| significant(time, 7));
        let story = format!("arrives at {arrives}, starts at {starts}, leaves at {leaves}");
        html! {
            <li>
                <span class="who">
                    {labels.get(first + at).cloned().unwrap_or_else(|| (first + at + 1).to_string())}
                </span>
                <span class="track" role="img" aria-label={story.clone()} title={story}>
                    {bar("waiting", visit.arrival, visit.start)}{bar("served", visit.start, visit.departure)}
                </span>
            </li>
        }
    };
    html! {
        <figure class="chart timeline">
            <figcaption>
                <span class="chart-title">{"Each customer's time line"}</span>
                <span class="key tone-arrival">{"Waiting"}</span>
                <span class="key bars tone-departure">{"In service"}</span>
            </figcaption>
            <ol>{for visits.iter().enumerate().map(row)}</ol>
            <p class="x-label">
                <span>{significant(start, 7)}</span>
                <span>{format!("Time ({unit})")}</span>
                <span>{significant(end, 7)}</span>
            </p>
        </figure>
    }
}
