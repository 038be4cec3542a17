//! How a student goes from one measure of a queue to the others.

use crate::model::{Measure, Measures, Queue, Solution, laws::little};

/// Takes `value` for `measure`, and redoes in `measures` what is usually worked out from it.
pub(super) fn propagate(
    queue: Option<&Queue>,
    exact: &Solution,
    measures: &mut Measures,
    measure: Measure,
    value: f64,
) {
    use Measure::*;
    let factor = measures.get(measure).map_or(1.0, |before| value / before);
    measures.set(measure, value);
    let before = *measures;
    let get = |measure| before.get(measure).unwrap_or(f64::NAN);
    let rate = before.get(Admitted).unwrap_or(get(Throughput));
    let mut update =
        |measure, value: f64| measures.set(measure, before.get(measure).map(|_| value));
    let mut next = None;
    match (measure, queue) {
        (L | Lq | W | Wq, _) => {
            let service = exact.get(W).zip(exact.get(Wq)).map_or(0.0, |(time, wait)| time - wait);
            match little(rate, 1.0 / service, measure, value) {
                Ok(means) => means.iter().for_each(|(mean, value)| update(mean, value)),
                // Less than service alone explains: only Little's law itself still gives something.
                Err(_) if measure == L => update(W, value / rate),
                Err(_) => update(L, value * rate),
            }
        }
        (Throughput | Admitted, _) => {
            [Throughput, Admitted].into_iter().for_each(|flow| update(flow, value));
            update(W, get(L) / value);
            update(Wq, get(Lq) / value);
            if let Some(queue) = queue.filter(|queue| queue.population.is_none()) {
                update(Efficiency, value / queue.lambda);
                update(PBlock, 1.0 - value / queue.lambda);
                update(Lost, queue.lambda - value);
                update(Utilisation, get(Utilisation) * factor);
                if queue.is_loss_system() {
                    update(L, value / queue.mu);
                }
            } else if let Some((queue, all)) =
                queue.and_then(|queue| Some((queue, queue.population?)))
            {
                next = Some((L, all as f64 - value / queue.lambda));
            }
        }
        (PWait, _) => next = Some((Wq, get(Wq) * factor)),
        (PBlock, Some(queue)) if queue.population.is_none() => {
            next = Some((Throughput, queue.lambda * (1.0 - value)))
        }
        (P0, Some(queue)) if queue.is_slotted() => {
            propagate(
                Some(queue),
                exact,
                measures,
                Throughput,
                queue.mu * (1.0 - (1.0 - queue.lambda) * value),
            );
            measures.set(PBlock, before.get(PBlock).map(|loss| loss * factor));
            next = Some((
                L,
                if queue.capacity.is_some() { get(L) * factor } else { (1.0 - value) / value },
            ));
        }
        // Every pₙ is a multiple of p₀, so a sum over the states above 0 is one too.
        (P0, Some(queue)) if !queue.is_plain() => {
            [L, Lq, Throughput].into_iter().for_each(|sum| update(sum, get(sum) * factor))
        }
        (P0, Some(queue)) if queue.servers == Some(1) && queue.population.is_some() => {
            update(Utilisation, 1.0 - value);
            next = Some((Throughput, queue.mu * (1.0 - value)));
        }
        (P0, Some(queue)) if queue.capacity.is_some() => {
            next = Some((PBlock, get(PBlock) * factor))
        }
        (P0, Some(queue)) if queue.servers == Some(1) => next = Some((L, (1.0 - value) / value)),
        (P0, _) if before.get(PWait).is_some() => next = Some((PWait, get(PWait) * factor)),
        _ => {}
    }
    if let Some((measure, value)) = next {
        propagate(queue, exact, measures, measure, value);
    }
}
