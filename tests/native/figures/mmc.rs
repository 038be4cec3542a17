use queuelab::lesson::figures::mmc::{centre, service_level, staffing_plot};

use crate::support::{EXACT, assert_close};

#[test]
fn the_bars_are_erlang_c_waits_from_the_first_stable_team() {
    // With 2 erlangs, Erlang C is 4/9 for three agents and 4/23 for four.
    let bars = &staffing_plot(2.0, 1.0).series[0].points;
    assert_eq!(bars[0].0, 3.0);
    assert_close(bars[0].1, 240.0 * 4.0 / 9.0, EXACT, "three agents");
    assert_close(bars[1].1, 120.0 * 4.0 / 23.0, EXACT, "four agents");
    assert_eq!(service_level(&centre(8.0, 8.0)), None);
}

#[test]
fn the_lessons_table_has_the_fewest_agents_for_its_target() {
    for (load, agents) in [(2.0, 4.0), (8.0, 11.0), (24.0, 29.0), (100.0, 108.0)] {
        let enough =
            |agents| service_level(&centre(load, agents)).is_some_and(|level| level >= 0.8);
        assert!(enough(agents) && !enough(agents - 1.0), "{load} erlangs");
    }
}
