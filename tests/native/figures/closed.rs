use queuelab::lesson::figures::closed::{MOST_TERMINALS, Terminals};

use crate::support::{EXACT, assert_close};

#[test]
fn the_exact_curve_is_that_of_mean_value_analysis_and_lies_between_the_bounds() {
    for (thinking, processing) in [(9.0, 1.0), (1.0, 3.0), (20.0, 0.25)] {
        let (terminals, mut present) = (Terminals { thinking, processing }, 0.0);
        for count in 1..=MOST_TERMINALS {
            let reply = processing * (1.0 + present);
            let rate = count as f64 / (thinking + reply);
            present = rate * reply;
            // A cycle is longest if each job waits for all the others.
            let all = count as f64 * processing;
            let [shortest, _, longest] = terminals.cycle(count);
            assert_close(shortest, all.max(thinking + processing), EXACT, "shortest cycle");
            assert_close(longest, thinking + all, EXACT, "longest cycle");
            for ([least, exact, most], expected) in
                [(terminals.throughput(count), rate), (terminals.cycle(count), thinking + reply)]
            {
                assert_close(exact, expected, EXACT, "exact value");
                assert!(least <= exact + EXACT && exact <= most + EXACT);
            }
        }
    }
}
