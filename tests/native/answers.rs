//! Answers as people type them.

use queuelab::quantity::{read_answer, read_unit};

use crate::support::*;

fn read(typed: &str, unit: &str) -> Result<f64, String> {
    let unit = read_unit(unit, &[]).unwrap();
    read_answer(typed, &unit, &[])
        .map(|reading| unit.count(reading.quantity.value))
        .map_err(|error| error.to_string())
}

/// `spellings` are separated by " | ".
#[track_caller]
fn check(unit: &str, value: f64, spellings: &str) {
    for typed in spellings.split(" | ") {
        assert_close(
            read(typed, unit).unwrap_or_else(|error| panic!("{typed}: {error}")),
            value,
            1e-12,
            typed,
        );
    }
}

#[track_caller]
fn refused(unit: &str, reason: &str, spellings: &str) {
    for typed in spellings.split(" | ") {
        let error = read(typed, unit).expect_err(typed);
        assert!(error.contains(reason), "{typed}: {error}");
    }
}

#[test]
fn decimals_and_groups() {
    check(
        "",
        0.667,
        "0.667 | 0·667 | 𝟎.𝟔𝟔𝟕 | 0.667, | P(N>=5) = 0.667 | .667 | 0,667 | ,667 | +0.667 | 0.667. | 00.6670 | ０．６６７ | ０，６６７ | 0。667 | ٠٫٦٦٧ | \u{200E}0.6\u{200B}67\u{202C}",
    );
    check(
        "",
        1389.5,
        "1,389.5 | 1.389,5 | 1 389,5 | 1\u{202F}389.5 | 1'389.5 | 1’389.50 | 1389,500",
    );
    check("", 1e6, "1,000,000 | 1.000.000 | 1 000 000 | 10,00,000 | 1000000. | 1,000,000.");
    check("", 1.389, "1.389 | 1,3890 | 1,389e0");
    refused("", "1.389 or 1389", "1,389 | 1,389 calls | 2*1,389");
    refused("", "check its points and commas", "1.2.3 | 1,2,3 | 1,23.4 | 0.6.7 | 1..2");
    refused("", "Type one number", "1 2 | 12 34");
    refused("", "Type a number", ".");
}

#[test]
fn fractions_and_percentages() {
    check(
        "",
        2.0 / 3.0,
        "2/3 | 2 / 3 | 2÷3 | ⅔ | 2⁄3 | ²⁄₃ | ²/₃ | 2∕3 | ２／３ | 66⅔% | 66 2/3 %",
    );
    check("", 1.5, "1 1/2 | 1½ | 1 ½ | 1\u{A0}1⁄2 | 1¹⁄₂ | 150% | 3/2");
    check(
        "",
        0.0625,
        "6.25% | 6,25 % | 6.25 percent | 6.25 per cent | ６．２５％ | 62.5‰ | 1 - 93.75% | 100% - 93.75%",
    );
    check("%", 6.25, "6.25 | 6.25% | 100% - 93.75%");
}

#[test]
fn scientific_notation() {
    check(
        "",
        3.78e-10,
        "3.78e-10 | 3.78E-10 | 3,78E−10 | 3.78 e-10 | 3.78e–10 | 3.78×10^-10 | 3.78 x 10^(-10) | 3.78*10**-10 | 3.78·10⁻¹⁰ | 3.78X10^-10 | 3.78 \\times 10^{-10} | 3,780×10⁻¹⁰ | 3.78e-8% | 3.78/10^10",
    );
    check("", 1200.0, "1.2e3 | 1.2E+03 | 1.2×10³");
    refused("", "3.78e-10", "3.78×10-10 | 3.78 x 10−10");
}

#[test]
fn arithmetic() {
    check(
        "",
        6.0,
        "2×3 | 2x3 | 2·3 | 2∗3 | 2(3) | (1+1)(4−1) | [1+1]*{3} | 3! | √36 | sqrt(36) | 10–4 | 2^3-2 | -2^2+10 | 24/2/2 | 2²+2",
    );
    check("", (-2f64).exp(), "e^-2 | exp(-2) | e⁻² | 1/e^2 | e^(−2)");
    check("", 2.0 * (-2f64).exp(), "2e^-2 | 2*e^-2");
    refused("", "zero", "1/0 | 1/(2-2)");
    refused("", "finite", "1e999 | 9^9^9 | sqrt(-1) | 200! | 0.67!");
    refused("", "two ways", "1/2(3)");
    refused("", "too soon", "(1+2 | 2* | -");
}

#[test]
fn what_leads_up_to_the_value_is_dropped() {
    check(
        "min",
        0.67,
        "≈0.67 | ~ 0.67 | W = 0.67 | Wq=0.67 min | W_q ≈ 0.67 | = 0.67 | Wq = 2/3 ≈ 0.67 min | about 0.67 minutes | approx. 0.67 | Wq: 0.67 | 0.67 (min)",
    );
    refused("min", "“<” is out of place", "< 0.67 | <= 0.67");
    refused("min", "is not a number", "0.5 or 0.67 | W =");
}

#[test]
fn units() {
    check(
        "min",
        2.0 / 3.0,
        "40 s | 40s | 40 sec. | 40 Seconds | 2/3 min | ⅔ min | 2/3 m | 40000 ms | 1/90 h | 0 min 40 s | 1 min - 20 s | 0:00:40 | 0:40 min | 40″ | 4e7 µs | 1/(1.5/min)",
    );
    check(
        "s",
        83.0,
        "1 min 23 s | 1min23s | 1m23s | 1 minute and 23 seconds | 1 min, 23 s | 1′23″ | 1 min 23 | 1 min. 23 sec.",
    );
    check("min", 90.0, "1h30 | 1 h 30 min | 1½ hours | 1.5 hr | 1:30 h | 1,5 h");
    check(
        "/min",
        5.2,
        "312 per hour | 312/h | 312 customers/hr | 312 calls an hour | 5.2 min^-1 | 5.2 min⁻¹ | 5.2 min-1 | 5.2 / min | 26/5 per minute | 5.2 customers | 26/5 min | 52 per 10 min | 5.2 1/min",
    );
    check(
        "ms",
        1.2,
        "1500 B / 10 Mbit/s | 1500 bytes / 10 Mbps | 12 kb / 10 Mb/s | 1.5 kB / (1.25 MB/s) | 1200 us | 1200 μs",
    );
    check("kbit/s", 8.192, "1 KiB/s | 1024 Bps | 8192 bits per second | 8.192 kbps");
    check("erlangs", 12.0, "12 | 12 erlangs | 12 Erl | 12 E | 12 phone calls | 12 people");
    check("", 0.6, "0.6 packets/slot | 0.6 per slot | 0.6 slots");
    refused(
        "min",
        "That is a rate, but a time is wanted",
        "0.67 /min | 0.67 per minute | 2/3 /min | 4 calls/h | 3 Hz",
    );
    refused("/min", "That is a time, but a rate is wanted", "0.2 min");
    refused("min", "a time is wanted", "3 calls | 67% | 5 kB");
    refused("", "a plain number is wanted", "3 min");
    refused("min", "Did you mean “minutes”", "3 minuets");
    refused("min", "two ways", "1:30");
}

#[test]
fn everyday_phrasing() {
    check(
        "",
        0.333,
        "0.333... | 0.333… | %33,3 | 33.3% chance | 33.3% of the time | 0.333 students waiting | 0.333 customers per unit of time",
    );
    check("", 1.0 / 3.0, "0.(3) | 0,(3) | 1 in 3");
    check("", 3.78e-10, "0.000 000 000 378 | 3.78*e-10 | 3.78 x E-10");
    check("", 2.0, "2 timeslots | 2 time-slots | 2 time steps | 4 (1/2)");
    check(
        "min",
        2.5,
        "3 min - 1/2 min | 2 min + 1/2 min | 2.5 minutes on average | 150 Sekunden | 2,5 мин | 150秒 | 2.5... min",
    );
    check("/h", 120.0, "120 customers served per hour");
    refused("", "two ways", "0.333 (33.3%) | 0.833 (5/6) | 4.1(6)");
    refused("min", "two ways", "0.67 min (40 s) | 0.67 (40 s)");
}

#[test]
fn absurd_input_is_refused() {
    refused("", "500 characters", &"1".repeat(501));
    refused(
        "",
        "nested",
        &format!(
            "{}1{} | {}1 | {}1",
            "(".repeat(200),
            ")".repeat(200),
            "-".repeat(400),
            "1^".repeat(200)
        ),
    );
    check("", 250.0, &["1"; 250].join("+"));
}

#[test]
fn a_low_dot_before_a_power_of_ten() {
    check("", 3.78e-10, "3,78.10^-10 | 3.78.10^-10 | 3,78.10⁻¹⁰");
    check("", 9.61, "3.10^2");
}
