//! The Poisson distribution.

/// The chance of exactly `count` events when `mean` are expected.
pub fn poisson(count: u64, mean: f64) -> f64 {
    let k = count as f64;
    match count {
        0 => libm::exp(-mean),
        1..30 => libm::exp(k * libm::log(mean) - mean - libm::lgamma(k + 1.0)),
        // Stirling's series, with the large terms cancelled on paper.
        _ => {
            let excess = (mean - k) / k;
            let log_ratio =
                if excess.abs() < 0.5 { libm::log1p(excess) } else { libm::log(mean / k) };
            let correction = (1.0 / 12.0 - (1.0 / 360.0 - 1.0 / (1260.0 * k * k)) / (k * k)) / k;
            libm::exp(k * (log_ratio - excess) - correction) / (std::f64::consts::TAU * k).sqrt()
        }
    }
}

/// The chances of at most `count` events and of more. The smaller is summed, so it keeps its digits.
pub fn poisson_tails(count: u64, mean: f64) -> (f64, f64) {
    let lower_is_smaller = count as f64 + 1.0 <= mean;
    let mut k = count as f64 + f64::from(!lower_is_smaller);
    let (mut term, mut sum) = (poisson(k as u64, mean), 0.0);
    while term > sum * 1e-17 {
        sum += term;
        (term, k) = if lower_is_smaller {
            (term * k / mean, k - 1.0)
        } else {
            (term * mean / (k + 1.0), k + 1.0)
        };
    }
    if lower_is_smaller { (sum, 1.0 - sum) } else { (1.0 - sum, sum) }
}
