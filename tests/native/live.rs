use queuelab::model::{Measure, Queue, System};
use queuelab::sim::{Live, event_rate};

use crate::support::*;

fn mm1(lambda: f64) -> System {
    Queue::markov(lambda, 1.0, 1).into()
}

#[test]
fn time_in_each_state_closes_in_on_the_law_and_cuts_balance() {
    let mut live = Live::new(&mm1(0.5), 1);
    assert_eq!(live.play(400_000.0, u32::MAX), 0.0);
    for (state, share) in live.shares()[..4].iter().enumerate() {
        assert_close(*share, 0.5f64.powi(state as i32 + 1), 0.03, "a share");
        let [up, down] = live.crossings(state);
        assert_eq!(up - down, u64::from(live.state() > state));
        assert_close(up as f64 / live.elapsed(), 0.5 * share, 0.03, "the flow up");
    }
    // Every customer makes two events.
    assert_close(live.events() as f64 / live.elapsed(), 1.0, 0.02, "the pace");
    assert_close(event_rate(&mm1(0.5), None), 1.0, EXACT, "the pace expected");
    assert_close(live.event_rate(), 1.0, EXACT, "the pace from the solution");
}

#[test]
fn the_shorter_clock_wins_a_step() {
    let mut live = Live::new(&mm1(0.8), 2);
    for _ in 0..500 {
        let step = live.step();
        let arrival_wins =
            step.race.departure.is_none_or(|departure| step.race.arrival.unwrap() < departure);
        assert_eq!(step.to, if arrival_wins { step.from + 1 } else { step.from - 1 });
    }
}

#[test]
fn a_new_rate_takes_effect_at_once_and_keeps_the_customers() {
    let mut live = Live::new(&mm1(1e-6), 3);
    live.step();
    assert!(live.retune(&mm1(0.75)));
    assert_eq!(live.state(), 1);
    live.play(300_000.0, u32::MAX);
    assert_close(live.observed().get(Measure::L).unwrap(), 3.0, 0.08, "L after the change");
    assert!(!live.retune(&Queue::markov(1.0, 1.0, 2).into()));
}

#[test]
fn slots_move_the_chain_by_its_matrix() {
    let mut live = Live::new(&Queue::slotted(0.3, 0.5).into(), 4);
    assert!(live.retune(&Queue::slotted(0.6, 0.8).into()));
    let steps: Vec<_> = (0..200_000).map(|_| live.step()).filter(|step| step.from > 0).collect();
    let share = |change: isize| {
        steps.iter().filter(|step| step.to as isize - step.from as isize == change).count() as f64
            / steps.len() as f64
    };
    assert_close(share(1), 0.6 * 0.2, 0.04, "up");
    assert_close(share(-1), 0.4 * 0.8, 0.04, "down");
    assert_eq!(live.elapsed(), 200_000.0);
}
