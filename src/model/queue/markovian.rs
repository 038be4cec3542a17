//! Measures of any queue whose count has a birth–death chain's steady state.

use super::chain::Chain;
use super::definition::{Balking, Lines, Queue};
use super::discipline::Discipline;
use super::measure::{Measure, Measures};
use super::solution::Solution;
use super::waiting::WaitingLaw;
use crate::model::error::ModelError;
use crate::model::markov::{Distribution, MAX_STATES, from};

pub(super) fn solve(queue: &Queue, chain: Chain) -> Result<Solution, ModelError> {
    if queue.servers.is_none() && queue.population.is_none() && queue.is_plain() {
        return Ok(unlimited_servers(queue, chain));
    }
    let distribution = chain.steady_state()?;
    let measures = queue_measures(queue, chain, &distribution);
    let waiting = waiting_law(queue, &measures);
    Ok(Solution { waiting, distribution: Some(distribution), ..Solution::from(measures) })
}

/// M/G/∞ has closed forms, so its means hold even where the Poisson law is too wide to list.
fn unlimited_servers(queue: &Queue, chain: Chain) -> Solution {
    use Measure::*;
    let load = queue.lambda / queue.mu;
    let measures = [
        (Load, load),
        (L, load),
        (Lq, 0.0),
        (W, 1.0 / queue.mu),
        (Wq, 0.0),
        (PWait, 0.0),
        (P0, libm::exp(-load)),
        (Throughput, queue.lambda),
    ];
    let distribution = (load < MAX_STATES as f64).then(|| chain.steady_state().ok()).flatten();
    Solution { distribution, ..Solution::from(Measures::from_iter(measures)) }
}

/// Chances are as arrivals see them: each state is weighted by the rate offered in it.
fn queue_measures(queue: &Queue, chain: Chain, distribution: &Distribution) -> Measures {
    use Measure::*;
    let (servers, capacity) =
        (queue.servers.unwrap_or(usize::MAX), queue.capacity.unwrap_or(usize::MAX));
    let (reneging, balking, open) =
        (queue.renege_rate > 0.0, queue.balking != Balking::Never, queue.population.is_none());
    let (total, beyond) = (distribution.total(), from(servers.saturating_add(1)));
    let with_line = distribution.sum(beyond.clone(), |_| 1.0);
    let busy = distribution.sum(0..beyond.start, |n| n as f64) + with_line * servers as f64;
    let waiting = distribution.sum(beyond, |n| (n - servers) as f64);
    let delayed = distribution.sum(from(servers), |n| chain.birth(n));
    let admitted = distribution.sum(0..servers, |n| chain.birth(n)) + delayed;
    let blocked = distribution.sum(from(capacity), |n| chain.offered(n));
    let balked = if balking {
        distribution.sum(0..capacity, |n| chain.offered(n) - chain.birth(n))
    } else {
        0.0
    };
    let served =
        if reneging { distribution.sum(from(0), |n| chain.completion(n)) } else { admitted };
    let offered = admitted + blocked + balked;
    let mut measures = Measures::from_iter([
        (L, (busy + waiting) / total),
        (Lq, waiting / total),
        (W, (busy + waiting) / admitted),
        (Wq, waiting / admitted),
        (PWait, delayed / offered),
        (P0, distribution.probability(0)),
        (Throughput, served / total),
    ]);
    measures.set(Load, open.then_some(queue.lambda / queue.mu));
    measures.set(Rho, queue.servers.filter(|_| open).map(|c| queue.lambda / (c as f64 * queue.mu)));
    measures.set(Utilisation, queue.servers.map(|c| (busy / total / c as f64).min(1.0)));
    measures.set(PBlock, queue.capacity.map(|_| blocked / offered));
    measures.set(PBalk, balking.then_some(balked / offered));
    measures.set(PAbandon, reneging.then_some(waiting * queue.renege_rate / offered));
    measures.set(
        Admitted,
        (reneging || balking || queue.capacity.is_some()).then_some(admitted / total),
    );
    measures.set(Lost, queue.capacity.map(|_| blocked / total));
    measures.set(WqWaiting, (delayed > 1e-290).then_some(waiting / delayed));
    measures.set(LqNonEmpty, (with_line > 1e-290).then_some(waiting / with_line));
    measures
}

fn waiting_law(queue: &Queue, measures: &Measures) -> Option<WaitingLaw> {
    let in_turn = queue.discipline == Discipline::Fcfs && queue.lines == Lines::Shared;
    let servers =
        queue.servers.filter(|_| in_turn && queue.is_plain() && queue.most_present().is_none())?;
    let drain = libm::fma(servers as f64, queue.mu, -queue.lambda);
    Some(WaitingLaw { chance: measures.get(Measure::PWait)?, drain, mu: queue.mu })
}
