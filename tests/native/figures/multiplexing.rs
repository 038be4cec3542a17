use queuelab::lesson::figures::common::mean;
use queuelab::lesson::figures::multiplexing::{
    CUSTOMERS, links, long_waits_plot, overtaken, race_plot, tills, visits,
};
use queuelab::sim::Visit;

use crate::support::assert_close;

#[test]
fn every_design_gets_the_same_packets() {
    let [fast, pooled, sliced] = links(0.6, 4).map(|queue| visits(&queue, 1));
    for slow in [pooled, sliced] {
        assert_eq!([fast.len(), slow.len()], [CUSTOMERS; 2]);
        for (fast, slow) in fast.iter().zip(slow) {
            assert_eq!(fast.arrival, slow.arrival);
            assert!(
                (4.0 * (fast.departure - fast.start) - (slow.departure - slow.start)).abs() < 1e-8
            );
        }
    }
}

#[test]
fn the_race_ends_near_the_exact_delays() {
    // M/M/1, M/M/2 and M/M/1 at half speed, all at ρ = 0.6.
    let delays = [1.0 / 0.4, 2.0 / (1.0 - 0.36), 2.0 / 0.4];
    let plot = race_plot(&links(0.6, 2).map(|queue| visits(&queue, 1)));
    assert_eq!(plot.series.len(), delays.len());
    for (series, delay) in plot.series.iter().zip(delays) {
        assert_close(series.points.last().unwrap().1, delay, 0.08, &series.name);
    }
}

#[test]
fn one_line_is_quickest_and_fair() {
    for (load, count) in [(0.5, 2), (0.8, 4), (0.9, 2), (0.9, 8)] {
        let runs = tills(load, count).map(|queue| visits(&queue, 1));
        let [one, shortest, blind] = runs.each_ref().map(|run| mean(run, Visit::wait));
        assert!(one < shortest && shortest - one < blind - shortest, "{one} {shortest} {blind}");
        assert_eq!(overtaken(&runs[0]), 0.0);
        assert!(overtaken(&runs[1]) > 0.0);
    }
}

#[test]
fn blindly_picked_lines_have_the_tail_of_mm1() {
    let plot = long_waits_plot(&tills(0.5, 4).map(|queue| visits(&queue, 1)));
    assert!(plot.series[2].points.len() > 10);
    for (time, percent) in &plot.series[2].points {
        assert!((percent - 50.0 * (-0.5 * time).exp()).abs() < 2.0, "{percent}% at {time}");
    }
}
