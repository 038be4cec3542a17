//! The least work that simulating M/M/1 can take: the benchmark's floor.

use super::stream::Stream;

/// Lindley's recursion: each wait is the last one, plus a service, less a gap, and never negative.
pub fn lindley_mean_wait(lambda: f64, mu: f64, customers: u32, seed: u64) -> f64 {
    let mut stream = Stream::new(seed);
    let (gap, service) = (1.0 / lambda, 1.0 / mu);
    let (mut wait, mut total) = (0.0, 0.0);
    for _ in 0..customers {
        total += wait;
        wait += stream.exponential() * service - stream.exponential() * gap;
        wait = if wait > 0.0 { wait } else { 0.0 };
    }
    total / f64::from(customers)
}
