//! The clocks that raced for the last step.

use yew::prelude::*;

use crate::quantity::Unit;
use crate::sim::Race;

pub fn race(race: &Race, time_unit: Option<&Unit>) -> Html {
    let all = [
        ("Next arrival", "arrival", race.arrival),
        ("Next departure", "departure", race.departure),
        ("Next to give up", "muted", race.renege),
    ];
    let running = || all.iter().filter_map(|(name, tone, time)| Some((*name, *tone, (*time)?)));
    let (shortest, longest) = running()
        .fold((f64::INFINITY, f64::MIN_POSITIVE), |(least, most), (.., time)| {
            (least.min(time), most.max(time))
        });
    let unit = time_unit.cloned().unwrap_or_else(Unit::none);
    let lane = |(name, tone, time): (&str, &str, f64)| {
        html! {
            <li class={format!("tone-{tone}")}>
                <span>{name}</span>
                <span class="track"><span class="bar" ~style={format!("width:{}%", time / longest * 100.0)} /></span>
                <span>
                    {format!("in {}", unit.show(time * unit.size.value, 3))}
                    {(time == shortest).then_some(", first")}
                </span>
            </li>
        }
    };
    html! { <ul class="race" aria-label="The race for this step">{for running().map(lane)}</ul> }
}
