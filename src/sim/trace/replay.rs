//! Serves recorded customers in order of arrival, and measures what happens.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::TraceError;
use crate::model::{Measure, Measures};
use crate::quantity::Unit;

/// Arrival times never fall, and no time is negative.
#[derive(Debug, Clone, PartialEq)]
pub struct Trace {
    pub arrivals: Vec<f64>,
    pub services: Vec<f64>,
    /// What the file calls each customer; empty if it has no such column.
    pub labels: Vec<String>,
    /// The unit of all the times, if the file names one.
    pub unit: Option<Unit>,
}

impl Trace {
    /// With one gap fewer than services, the first customer arrives at 0.
    pub fn from_gaps(gaps: &[f64], services: Vec<f64>) -> Result<Self, TraceError> {
        if services.is_empty() || !(gaps.len()..=gaps.len() + 1).contains(&services.len()) {
            return Err(TraceError::general(format!(
                "There are {} gaps for {} service times; there must be as many, or one fewer.",
                gaps.len(),
                services.len()
            )));
        }
        if gaps.iter().chain(&services).any(|time| *time < 0.0) {
            return Err(TraceError::general("Gaps and service times cannot be negative."));
        }
        let first = (gaps.len() < services.len()).then_some(&0.0);
        let arrivals = first.into_iter().chain(gaps).scan(0.0, |clock, gap| {
            *clock += gap;
            Some(*clock)
        });
        Ok(Self { arrivals: arrivals.collect(), services, labels: Vec::new(), unit: None })
    }

    /// The mean service time over the mean gap, for each server. Unlike the ρ of a [`TraceRun`],
    /// which waits for the last departure, this can pass 1. `None` if all arrive at once.
    pub fn offered_intensity(&self, servers: usize) -> Option<f64> {
        let (count, span) =
            (self.arrivals.len() as f64, self.arrivals.last()? - self.arrivals.first()?);
        let service = self.services.iter().sum::<f64>() / count;
        (span > 0.0).then(|| service * (count - 1.0) / span / servers as f64)
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Visit {
    pub arrival: f64,
    pub start: f64,
    pub departure: f64,
}

impl Visit {
    pub fn wait(&self) -> f64 {
        self.start - self.arrival
    }

    pub fn stay(&self) -> f64 {
        self.departure - self.arrival
    }
}

/// A trace observed from its first arrival until its last departure.
#[derive(Debug, Clone, PartialEq)]
pub struct TraceRun {
    pub visits: Vec<Visit>,
    /// When the last customer leaves.
    pub end: f64,
    pub lambda: f64,
    pub mu: f64,
    pub measures: Measures,
}

impl TraceRun {
    pub fn new(trace: &Trace, servers: usize) -> Self {
        use Measure::*;
        let servers = servers.max(1);
        // The bits of doubles that are not negative sort as the doubles do.
        let mut free_at = BinaryHeap::from(vec![Reverse(0); servers.min(trace.arrivals.len())]);
        let serve = |(&arrival, service): (&f64, &f64)| {
            let free = free_at.pop().map_or(0.0, |Reverse(bits)| f64::from_bits(bits));
            // Decimal times that tie on paper can differ in their last bits.
            let start = if free > arrival * (1.0 + 4.0 * f64::EPSILON) { free } else { arrival };
            free_at.push(Reverse((start + service + 0.0).to_bits()));
            Visit { arrival, start, departure: start + service }
        };
        let visits: Vec<Visit> = trace.arrivals.iter().zip(&trace.services).map(serve).collect();
        let end = visits.iter().map(|visit| visit.departure).fold(0.0, f64::max);
        let span = end - trace.arrivals.first().unwrap_or(&0.0);
        let (count, work) = (visits.len() as f64, trace.services.iter().sum::<f64>());
        let waiting: f64 = visits.iter().map(Visit::wait).sum();
        let delayed = visits.iter().filter(|visit| visit.wait() > 0.0).count() as f64;
        let busy = work / span / servers as f64;
        let measures = [
            (Rho, busy),
            (Utilisation, busy),
            (L, (waiting + work) / span),
            (Lq, waiting / span),
            (W, (waiting + work) / count),
            (Wq, waiting / count),
            (PWait, delayed / count),
            (Throughput, count / span),
        ];
        Self {
            visits,
            end,
            lambda: count / span,
            mu: count / work,
            measures: Measures::from_iter(measures),
        }
    }
}
