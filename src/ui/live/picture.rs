//! The queue itself: customers arrive, wait, are served, and leave or are turned away.
//!
//! Each customer is one keyed element, so that the style sheet can slide it from place to place.

use std::collections::BTreeMap;

use yew::prelude::*;

use super::floor::{DESK, Floor, PLACE, Point, WIDTH};
use crate::model::Model;
use crate::sim::{Customer, Happening, Live, Station};
use crate::text::{grouped, significant};

struct Token {
    at: Point,
    /// The height at which it came in.
    entry: f64,
    state: &'static str,
    radius: f64,
    /// Its priority class, where there are classes.
    class: Option<u32>,
}

pub fn picture(live: &Live, customers: &str, servers: &str) -> Html {
    let mut height = 0.0;
    let mut floors = Vec::new();
    for station in live.stations() {
        let floor = Floor::new(station, height);
        height += floor.height;
        floors.push(floor);
    }
    let stages = live.stations().iter().zip(&floors).enumerate();
    let name = |stage: usize| {
        if let Model::Network(network) = live.model() {
            Some(network.stages[stage].name.as_str())
        } else {
            None
        }
    };
    let room = |(stage, (station, floor))| {
        let (from, to) = (sources(live.model(), stage, customers), onward(live.model(), stage));
        furniture(station, floor, name(stage), (&from, to), servers)
    };
    let present: usize = live.stations().iter().map(Station::present).sum();
    html! {
        <svg class="picture" viewBox={format!("0 0 {WIDTH} {height}")} role="img"
            aria-label={format!("The queue. Number of {customers} present: {present}.")}>
            <g>{for stages.map(room)}</g>
            <g>{for tokens(live, &floors).iter().map(|(id, token)| draw_token(*id, token))}</g>
        </svg>
    }
}

/// Who comes to a stage, in at most two short lines.
fn sources(model: &Model, stage: usize, customers: &str) -> Vec<String> {
    let Model::Network(network) = model else { return vec![customers.into()] };
    let mut feeders =
        network.stages.iter().zip(&network.routing).filter(|(_, row)| row[stage] > 0.0);
    match (network.stages[stage].queue.lambda > 0.0, feeders.next(), feeders.next()) {
        (true, None, _) => vec![customers.into()],
        (true, ..) => vec!["new and".into(), "sent here".into()],
        (false, Some((from, row)), None) => {
            vec![format!("{}% from", significant(100.0 * row[stage], 3)), from.name.clone()]
        }
        (false, ..) => vec!["sent here".into()],
    }
}

/// Where those who leave a stage of a network go, if not all of them leave for good.
fn onward(model: &Model, stage: usize) -> Option<String> {
    let Model::Network(network) = model else { return None };
    let targets = network.stages.iter().zip(&network.routing[stage]);
    let mut routes = targets
        .filter(|(_, share)| **share > 0.0)
        .map(|(to, share)| format!("{}% to {}", significant(100.0 * share, 3), to.name));
    let first = routes.next()?;
    Some(match (routes.next(), routes.next()) {
        (None, _) => format!("then {first}"),
        (Some(second), None) => format!("then {first}, {second}"),
        _ => format!("then {first}, …"),
    })
}

/// By id, so that elements keep their order and are never re-inserted, which would restart their motion.
fn tokens(live: &Live, floors: &[Floor]) -> BTreeMap<u32, Token> {
    let mut tokens = BTreeMap::new();
    let radius = |floor: &Floor| if floor.desks == 0 { 5.0 } else { 8.0 };
    for event in live.recent() {
        let floor = &floors[event.stage];
        let (at, state) = match event.happening {
            Happening::Served => (floor.exit(), "gone"),
            Happening::Blocked | Happening::Balked => (floor.away(), "refused"),
            Happening::Reneged => (floor.away(), "gave-up"),
            Happening::Started | Happening::Queued => continue,
        };
        tokens.insert(
            event.customer,
            Token { at, state, entry: floor.middle(), radius: radius(floor), class: None },
        );
    }
    for (station, floor) in live.stations().iter().zip(floors) {
        let mut add = |customer: &Customer, at, state, radius| {
            let class = (!station.queue.classes.is_empty()).then_some(customer.class.get());
            tokens.insert(customer.id, Token { at, state, radius, class, entry: floor.middle() });
        };
        for (at, customer) in station
            .serving()
            .iter()
            .enumerate()
            .map_while(|(server, customer)| Some((floor.server(server)?, customer)))
        {
            customer.inspect(|customer| add(customer, at, "served", radius(floor)));
        }
        for (line, waiting) in station.lines().enumerate().take(floor.lines) {
            let shown = floor.drawn_of(waiting.len());
            waiting.take(shown).enumerate().for_each(|(place, customer)| {
                add(customer, floor.place(line, place), "waiting", 8.0)
            });
        }
    }
    tokens
}

fn draw_token(id: u32, token: &Token) -> Html {
    let Token { at: (x, y), entry, state, radius, class } = token;
    let mark = if matches!(*state, "refused" | "gave-up") {
        Some("×".into())
    } else {
        class.filter(|_| *radius > 5.0).map(|class| class.to_string())
    };
    html! {
        <g key={id} class={classes!("customer", *state)}
            ~style={format!("--entry:{entry}px;--door:{x}px;--away:{y}px;transform:translate({x}px,{y}px)")}>
            <circle r={radius.to_string()} />
            if let Some(mark) = mark { <text y="4">{mark}</text> }
        </g>
    }
}

fn caption(class: &'static str, (x, y): Point, text: String) -> Html {
    html! { <text {class} x={x.to_string()} y={y.to_string()}>{text}</text> }
}

fn arrow(class: &'static str, from: f64, to: f64, y: f64) -> Html {
    html! { <path {class} d={format!("M{from} {y}H{to}m-7 -5l7 5l-7 5")} /> }
}

fn furniture(
    station: &Station,
    floor: &Floor,
    name: Option<&str>,
    (sources, onward): (&[String], Option<String>),
    servers: &str,
) -> Html {
    let waiting: usize = station.lines().map(|line| line.len()).sum();
    let (busy, (left, right), middle, head) =
        (station.present() - waiting, floor.service, floor.middle(), floor.top + 14.0);
    let service = match (name, station.queue.servers) {
        (Some(name), _) => format!("{} at {name}", grouped(station.present() as u64)),
        (None, None) => format!("{} in service", grouped(busy as u64)),
        (None, Some(1)) => format!(
            "{} {}",
            servers.strip_suffix('s').unwrap_or(servers),
            if busy == 1 { "busy" } else { "idle" }
        ),
        (None, Some(all)) => {
            format!("{} of {} {servers} busy", grouped(busy as u64), grouped(all as u64))
        }
    };
    let pool = floor.pool_height();
    html! {
        <g>
            {arrow("flow arrival", 4.0, floor.entrance() - 8.0, middle)}
            {arrow("flow departure", right + 8.0, WIDTH - 4.0, middle)}
            for (line, below) in sources.iter().zip([-12.0, 22.0]) {
                {caption("start arrival", (2.0, middle + below), line.clone())}
            }
            if let Some(onward) = onward {
                {caption("end departure", (WIDTH - 2.0, floor.away().1 - 2.0), onward)}
            }
            if floor.lines > 0 {
                {caption("end", (floor.front() - 100.0, head), format!("{} waiting", grouped(waiting as u64)))}
            }
            {caption("", ((left + right) / 2.0, head), service)}
            if station.queue.capacity.is_some() && !station.queue.bare_chain {
                {caption("start", (floor.away().0 + 13.0, floor.away().1 + 4.0), "turned away".into())}
            }
            {for station.lines().enumerate().take(floor.lines).map(|(line, waiting)| lane(floor, line, waiting.len()))}
            if floor.desks == 0 {
                <rect class="desk" x={(left - 3.0).to_string()} y={(middle - pool / 2.0 - 3.0).to_string()}
                    width={(right - left + 6.0).to_string()} height={(pool + 6.0).to_string()} rx="8" />
            }
            {for (0..floor.desks).filter_map(|server| floor.server(server)).map(|(x, y)| html! {
                <circle class="desk" cx={x.to_string()} cy={y.to_string()} r={(DESK / 2.0 - 2.0).to_string()} />
            })}
        </g>
    }
}

/// A line's box: closed at the back if its room is limited, with a count of those out of sight.
fn lane(floor: &Floor, line: usize, waiting: usize) -> Html {
    let (back, front, y) = (floor.entrance(), floor.front(), floor.place(line, 0).1);
    let walls = (1..floor.places)
        .filter(|_| floor.bounded)
        .map(|place| format!("M{} {}v24", front - place as f64 * PLACE, y - 12.0));
    let outline = format!(
        "M{back} {}H{front}v24H{back}{}{}",
        y - 12.0,
        if floor.bounded { "z" } else { "" },
        walls.collect::<String>()
    );
    let unseen = match waiting - floor.drawn_of(waiting) {
        count @ ..1000 => format!("+{count}"),
        _ => "…".into(),
    };
    html! {
        <g>
            <path class="lane" d={outline} />
            if waiting > floor.places {
                {caption("end", (back + 2.0 * PLACE - 2.0, y + 4.0), unseen)}
            }
        </g>
    }
}
