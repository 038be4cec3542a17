//! Time lines of packets crossing links.

use yew::prelude::*;

use super::bands::{block, legend, row, time_axis};
use super::knobs::Knobs;
use super::parts::{controls, readings};
use crate::lesson::figures::delay::{Pipeline, link, parts};
use crate::model::laws::path_delay;
use crate::plot::round_up;
use crate::text::number;

const PARTS: [(&str, &str); 4] = [
    ("processing", "Processing"),
    ("queueing", "Queueing"),
    ("transmission", "Transmission"),
    ("propagation", "Propagation"),
];

pub fn figure(name: &str, knobs: &mut Knobs) -> Option<Html> {
    match name {
        "journey" => Some(journey(knobs)),
        "pipeline" => Some(pieces(knobs)),
        _ => None,
    }
}

fn journey(knobs: &mut Knobs) -> Html {
    let (megabits, capacity) =
        knobs.slider("Capacity", 10.0, [1.0, 100.0, 1.0], |rate| format!("{rate} Mbit/s"));
    let (bytes, length) =
        knobs.slider("Packet length", 1500.0, [100.0, 9000.0, 100.0], |size| format!("{size} B"));
    let (kilometres, distance) =
        knobs.slider("Each fibre", 1000.0, [0.0, 3000.0, 50.0], |far| format!("{far} km"));
    let (ahead, line) = knobs.slider("Packets ahead at each link", 1.0, [0.0, 10.0, 1.0], number);
    let (links, hops) = knobs.slider("Links", 2.0, [1.0, 4.0, 1.0], number);
    let hop = link(bytes, megabits, kilometres, ahead);
    let total = path_delay(&vec![hop; links as usize]);
    let (end, mut clock, mut rows) = (round_up(total), 0.0, Vec::new());
    for at in 1..=links as usize {
        let mut blocks = Vec::new();
        for ((class, _), time) in PARTS.into_iter().zip(parts(&hop)) {
            blocks.push(block(class, [clock / end, 0.0, time / end, 1.0], String::new()));
            clock += time;
        }
        rows.push(row(format!("Link {at}: done at {}", milliseconds(clock)), "", blocks));
    }
    let mut sums = vec![("total", "Whole path", milliseconds(total))];
    for ((id, name), time) in PARTS.into_iter().zip(parts(&hop)) {
        sums.push((id, name, milliseconds(links * time)));
    }
    html! {
        <>
            {controls(vec![capacity, length, distance, line, hops])}
            {legend(&PARTS)}{rows}{time_axis(end, "ms")}{readings(&sums)}
        </>
    }
}

fn pieces(knobs: &mut Knobs) -> Html {
    const END: f64 = 160.0;
    let (packets, slider) = knobs.slider("Packets in the message", 1.0, [1.0, 12.0, 1.0], number);
    let pipeline = Pipeline::new(packets as usize);
    let mut rows = Vec::new();
    for (at, visits) in pipeline.links.iter().enumerate() {
        let blocks = visits.iter().map(|sent| {
            let place = [sent.start / END, 0.0, (sent.departure - sent.start) / END, 1.0];
            block("transmission packet", place, String::new())
        });
        let from = milliseconds(visits[0].start);
        rows.push(row(format!("Link {}: transmits from {from}", at + 1), "", blocks.collect()));
    }
    let delivered = ("delivered", "Whole message delivered at", milliseconds(pipeline.delivered));
    html! { <>{slider}{rows}{time_axis(END, "ms")}{readings(&[delivered])}</> }
}

fn milliseconds(time: f64) -> String {
    format!("{} ms", number(time))
}
