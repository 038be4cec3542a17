use queuelab::lesson::figures::poisson::{Arrivals, PASSENGERS_A_DAY, Platform};
use queuelab::model::Law;

use crate::support::{EXACT, assert_close};

#[test]
fn counts_and_gaps_settle_on_their_laws() {
    let run = Arrivals::run(4.0, 100_000, 1);
    let (mean, variance) = run.mean_and_variance();
    assert_close(mean, 4.0, 0.01, "mean");
    assert_close(variance, 4.0, 0.03, "variance");
    let (counts, gaps) = (run.counts_plot(), run.gaps_plot());
    assert_close(counts.series[1].points[4].1, (-4.0_f64).exp() * 256.0 / 24.0, EXACT, "four");
    assert_close(gaps.series[1].points[0].1, 1.0 - (-0.2_f64).exp(), EXACT, "shortest gaps");
    for plot in [counts, gaps] {
        assert_eq!(plot.series[0].points.len(), plot.series[1].points.len());
        for (seen, exact) in plot.series[0].points.iter().zip(&plot.series[1].points) {
            assert!((seen.1 - exact.1).abs() < 0.006, "{seen:?} against {exact:?}");
        }
    }
}

#[test]
fn poisson_trains_double_the_wait() {
    for (law, wait) in [(Law::Deterministic, 10.0), (Law::Exponential, 20.0)] {
        let platform = Platform::after(400_000, &law, 1);
        assert_close(Platform::exact_wait(&law), wait, EXACT, "exact wait");
        assert_close(platform.mean_wait, wait, 0.02, "wait");
        assert_close(platform.mean_gap, 2.0 * wait, 0.02, "gap landed in");
    }
}

#[test]
fn both_lines_get_the_same_passengers() {
    let moments = |law| -> Vec<f64> {
        Platform::after(47, &law, 3).passengers.iter().map(|passenger| passenger.0).collect()
    };
    assert_eq!(moments(Law::Deterministic).len(), 47 % PASSENGERS_A_DAY);
    assert_eq!(moments(Law::Deterministic), moments(Law::Exponential));
}
