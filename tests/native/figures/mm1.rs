use queuelab::lesson::figures::common::exact;
use queuelab::lesson::figures::mm1::{backlog_plot, delay_plot, link};
use queuelab::model::Measure;

use crate::support::{EXACT, assert_close};

#[test]
fn the_delay_is_one_over_the_spare_rate() {
    let points = &delay_plot(0.5).series[0].points;
    assert_eq!(points.len(), 99, "one for each whole percent below full load");
    for (percent, delay) in points {
        assert_close(*delay, 100.0 / (100.0 - percent), EXACT, "delay");
    }
    assert!(exact(&link(1.0), Measure::W).is_nan());
}

#[test]
fn the_simulated_link_is_busy_for_a_share_near_its_load() {
    for load in [0.2, 0.45, 0.9] {
        let counts = &backlog_plot(load).series[0].points;
        let busy: f64 = counts
            .windows(2)
            .filter(|pair| pair[0].1 > 0.0)
            .map(|pair| pair[1].0 - pair[0].0)
            .sum();
        assert_close(busy / 1000.0, load, 0.15, "busy share");
    }
}
