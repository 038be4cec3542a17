use queuelab::lesson::figures::networks::Routing;

use crate::support::{EXACT, assert_close};

const EVEN: Routing = Routing { offered: 600.0, fast_share: 0.5, resent: 0.2 };

#[test]
fn an_even_split_is_limited_by_the_slow_link() {
    for (found, load) in EVEN.loads().into_iter().zip([0.6, 0.375, 0.75]) {
        assert_close(found, load, EXACT, "load");
    }
    assert_eq!(EVEN.bottleneck().1, [false, false, true]);
    assert_close(EVEN.delay().unwrap(), (1.5 + 0.6 + 3.0) / 0.6, EXACT, "delay");
    assert_eq!(Routing { offered: 800.0, ..EVEN }.delay(), None);
}

#[test]
fn the_best_split_shares_spare_capacity_as_the_roots_of_the_rates() {
    let spare_on_fast = 750.0 * 2_f64.sqrt() / (1.0 + 2_f64.sqrt());
    let delays = EVEN.delay_plot().series.remove(0).points;
    let best = delays.iter().min_by(|a, b| a.1.total_cmp(&b.1)).unwrap().0;
    assert_eq!(best, (100.0 * (1000.0 - spare_on_fast) / 750.0).round());
    assert_eq!(Routing { fast_share: best / 100.0, ..EVEN }.bottleneck().1, [true, false, false]);
}
