use queuelab::lesson::figures::delay::{Pipeline, link, parts};

use crate::support::{EXACT, assert_close};

#[test]
fn a_link_has_its_four_parts_in_milliseconds() {
    let found = parts(&link(1500.0, 10.0, 1000.0, 3.0));
    for (found, expected) in found.into_iter().zip([0.3, 3.6, 1.2, 5.0]) {
        assert_close(found, expected, EXACT, "part");
    }
}

#[test]
fn later_packets_follow_the_first_one_transmission_apart() {
    for packets in 1..=12 {
        let transmission = 48.0 / packets as f64;
        let expected = 3.0 * (transmission + 5.0) + (packets - 1) as f64 * transmission;
        assert_close(Pipeline::new(packets).delivered, expected, EXACT, "delivery");
    }
}
