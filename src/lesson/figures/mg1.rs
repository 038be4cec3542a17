//! A link with general service times. Times are in ms, and the mean service is 1 ms.

use super::common::{exact, graph};
use super::mm1::link;
use crate::data::{Trace, TraceRun, Visit};
use crate::model::{Class, Discipline, Law, Measure, Query, Queue, solve_queue};
use crate::plot::{Plot, Series, Style, Tone};
use crate::sim::Draws;

const LOAD: f64 = 0.8;
const LONG_SHARE: f64 = 0.1;
const PACKETS: usize = 100_000;
const WATCHED_FOR: f64 = 50.0;
/// Puts a typical number of long packets in the stretch that is drawn.
const SEED: u64 = 5;

/// The times to send a short packet and a long one, for a mean of 1 and this variance.
pub fn lengths(variance: f64) -> [f64; 2] {
    let odds = LONG_SHARE / (1.0 - LONG_SHARE);
    [1.0 - (variance * odds).sqrt(), 1.0 + (variance / odds).sqrt()]
}

/// The same packets are the long ones at every variance, so the picture changes smoothly.
pub fn simulate(variance: f64) -> TraceRun {
    let (mut draws, mut clock, lengths) = (Draws::new(SEED), 0.0, lengths(variance));
    let mut trace =
        Trace { arrivals: Vec::new(), services: Vec::new(), labels: Vec::new(), unit: None };
    for _ in 0..PACKETS {
        clock += draws.exponential() / LOAD;
        trace.arrivals.push(clock);
        trace.services.push(lengths[usize::from(draws.uniform() < LONG_SHARE)]);
    }
    TraceRun::new(&trace, 1)
}

pub fn exact_wait(variance: f64) -> f64 {
    exact(&Queue { service: Law::Moments { scv: variance }, ..link(LOAD) }, Measure::Wq)
}

pub fn exact_residual(variance: f64) -> f64 {
    LOAD * (1.0 + variance) / 2.0
}

/// The area of all the teeth, over the length of the run.
pub fn mean_residual(run: &TraceRun) -> f64 {
    let tooth = |visit: &Visit| (visit.departure - visit.start).powi(2) / 2.0;
    run.visits.iter().map(tooth).sum::<f64>() / run.end
}

pub fn sawtooth_plot(run: &TraceRun, variance: f64) -> Plot {
    let mut outline = vec![(0.0, 0.0)];
    for &Visit { start, departure, .. } in
        run.visits.iter().take_while(|visit| visit.start < WATCHED_FOR)
    {
        let end = departure.min(WATCHED_FOR);
        outline.extend([(start, 0.0), (start, departure - start), (end, departure - end)]);
    }
    outline.push((WATCHED_FOR, 0.0));
    let mean = graph([0.0, WATCHED_FOR], 2, &|_| exact_residual(variance));
    let series = vec![
        Series::new("Residual time", Style::Line, Tone::Accent, outline.clone()),
        Series::new("Long-run mean, R", Style::Dashed, Tone::Ink, mean),
    ];
    Plot {
        shade: outline,
        y_limit: Some(7.5),
        ..Plot::new("Time (ms)", "Time left to send the present packet (ms)", series)
    }
}

/// The mean waits of voice, of data, and of both without priorities. Every packet takes 1 ms.
pub fn priority_waits(load: f64, voice_share: f64) -> [f64; 3] {
    // Given only two moments, the solver skips the law of the count, which is slow and not needed.
    let plain = Queue { service: Law::Moments { scv: 0.0 }, ..link(load) };
    let classes =
        [voice_share, 1.0 - voice_share].map(|share| Class { share, length: 1.0 }).to_vec();
    let solution = solve_queue(&Queue { classes, discipline: Discipline::Priority, ..plain })
        .unwrap_or_default();
    // With classes of one length, the overall mean is the same in any order of service.
    [Query::Class(0, Measure::Wq), Query::Class(1, Measure::Wq), Query::Mean(Measure::Wq)]
        .map(|query| solution.answer(query).unwrap_or(f64::NAN))
}

pub fn priority_plot(load: f64, voice_share: f64) -> Plot {
    let curve = |name, style, tone, at: usize| {
        let waits = graph([5.0, 95.0], 19, &|percent| priority_waits(load, percent / 100.0)[at]);
        Series::new(name, style, tone, waits)
    };
    let [.., plain] = priority_waits(load, voice_share);
    let series = vec![
        curve("Voice", Style::Line, Tone::Accent, 0),
        curve("Data", Style::Marks, Tone::Ink, 1),
        Series::new(
            "No priorities",
            Style::Dashed,
            Tone::Muted,
            graph([0.0, 100.0], 21, &|_| plain),
        ),
    ];
    Plot {
        marker: Some(100.0 * voice_share),
        ..Plot::new("Voice's share of the packets (%)", "Mean wait (ms)", series)
    }
}
