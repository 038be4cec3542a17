use queuelab::lesson::figures::birth_death::Rates;

use crate::support::{EXACT, assert_close};

#[test]
fn the_shares_have_the_product_form() {
    for (rates, weights) in [
        (Rates::default(), [1.0, 2.0, 1.0, 0.25]),
        (Rates([[10.0, 1.0], [1.0, 10.0], [7.0, 2.0]]), [1.0, 10.0, 1.0, 3.5]),
    ] {
        for (share, weight) in rates.shares().unwrap().into_iter().zip(weights) {
            assert_close(share, weight / weights.iter().sum::<f64>(), EXACT, "share");
        }
    }
}
