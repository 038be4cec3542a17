use queuelab::lesson::figures::common::mean;
use queuelab::lesson::figures::mg1::{
    exact_residual, exact_wait, lengths, mean_residual, priority_waits, sawtooth_plot, simulate,
};
use queuelab::sim::Visit;

use crate::support::{EXACT, assert_close};

#[test]
fn the_simulated_mixture_obeys_pollaczek_khinchine() {
    for variance in [0.0, 1.0, 4.0] {
        let [short, long] = lengths(variance);
        assert_close(0.9 * short + 0.1 * long, 1.0, EXACT, "mean");
        let residual = 0.8 * (0.9 * short * short + 0.1 * long * long) / 2.0;
        assert_close(exact_residual(variance), residual, EXACT, "exact residual");
        assert_close(exact_wait(variance), residual / 0.2, EXACT, "exact wait");
        let run = simulate(variance);
        assert_close(mean_residual(&run), residual, 0.03, "simulated residual");
        assert_close(mean(&run.visits, Visit::wait), residual / 0.2, 0.08, "simulated wait");
    }
}

#[test]
fn the_teeth_on_show_are_typical() {
    let outline = sawtooth_plot(&simulate(4.0), 4.0).shade;
    let area: f64 = outline
        .windows(2)
        .map(|pair| (pair[1].0 - pair[0].0) * (pair[0].1 + pair[1].1) / 2.0)
        .sum();
    assert_close(area / 50.0, 2.0, 0.15, "mean height");
}

#[test]
fn priorities_follow_cobhams_formula() {
    let waits = [0.4 / 0.8, 0.4 / (0.8 * 0.2), 0.4 / 0.2];
    for (found, wait) in priority_waits(0.8, 0.25).into_iter().zip(waits) {
        assert_close(found, wait, EXACT, "wait");
    }
}
