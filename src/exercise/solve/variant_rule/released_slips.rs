//! The mistakes that the first release knew. Variants are drawn to keep these apart from the right
//! answer, so nothing here may be added, dropped or changed. What students are told is in `diagnose`.

use crate::exercise::solve::wrong_models::Way;
use crate::model::{Measure, Query, Queue};

pub struct Slip {
    pub id: &'static str,
    pub ways: &'static [Way],
}

#[rustfmt::skip]
pub(super) const ALL: [Slip; 20] = [
    TIME_FOR_WAIT, WAIT_FOR_TIME, SYSTEM_FOR_LINE, LINE_FOR_SYSTEM,
    ERLANG_B_FOR_C, ERLANG_C_FOR_B, OFFERED_FOR_ADMITTED, TIME_AVERAGE_FOR_ARRIVALS,
    EXPONENTIAL_FOR_GENERAL, VARIANCE_FOR_SECOND_MOMENT, SQUARED_MEAN_FOR_SECOND_MOMENT, SLOTTED_RATIO,
    SERVERS_IGNORED, SEPARATE_QUEUES, ONE_FAST_SERVER, NUMBER_FOR_TIME,
    TIME_FOR_NUMBER, OFF_BY_ONE, MEAN_FOR_RATE, ROUNDED_EARLY,
];

pub const TIME_FOR_WAIT: Slip = Slip {
    id: "time-for-wait",
    ways: &[|s, query| match query {
        Query::WaitOver(time) => s.solution.answer(Query::TimeOver(time)),
        Query::WaitPercentile(share) => s.solution.answer(Query::TimePercentile(share)),
        _ => s.swapped(query, Measure::Wq, Measure::W),
    }],
};

pub const WAIT_FOR_TIME: Slip = Slip {
    id: "wait-for-time",
    ways: &[|s, query| match query {
        Query::TimeOver(time) => s.solution.answer(Query::WaitOver(time)),
        Query::TimePercentile(share) => s.solution.answer(Query::WaitPercentile(share)),
        _ => s.swapped(query, Measure::W, Measure::Wq),
    }],
};

pub const SYSTEM_FOR_LINE: Slip =
    Slip { id: "system-for-line", ways: &[|s, query| s.swapped(query, Measure::Lq, Measure::L)] };

pub const LINE_FOR_SYSTEM: Slip =
    Slip { id: "line-for-system", ways: &[|s, query| s.swapped(query, Measure::L, Measure::Lq)] };

pub const ERLANG_B_FOR_C: Slip = Slip {
    id: "erlang-b-for-c",
    ways: &[|s, query| {
        let queue = s.waiting_mmc().filter(|queue| queue.servers != Some(1))?;
        let blocking = s.instead(
            Query::Mean(Measure::PBlock),
            Queue { capacity: queue.servers, ..queue.clone() },
        )?;
        s.with_wait_scaled(query, blocking / s.solution.get(Measure::PWait)?, true)
    }],
};

pub const ERLANG_C_FOR_B: Slip = Slip {
    id: "erlang-c-for-b",
    ways: &[|s, query| {
        let queue = s
            .queue
            .filter(|queue| queue.is_loss_system() && query == Query::Mean(Measure::PBlock))?;
        s.instead(
            Query::Mean(Measure::PWait),
            Queue::markov(queue.lambda, queue.mu, queue.servers?),
        )
    }],
};

pub const OFFERED_FOR_ADMITTED: Slip = Slip {
    id: "offered-for-admitted",
    ways: &[|s, query| {
        let queue = s.queue.filter(|queue| queue.most_present().is_some() || !queue.is_plain())?;
        let offered = queue.lambda * queue.population.map_or(1.0, |all| all as f64);
        match query {
            Query::Mean(Measure::W) => Some(s.solution.get(Measure::L)? / offered),
            Query::Mean(Measure::Wq) => Some(s.solution.get(Measure::Lq)? / offered),
            Query::Mean(Measure::Throughput | Measure::Admitted) => Some(offered),
            Query::Mean(Measure::Utilisation) => s.solution.get(Measure::Rho),
            Query::Mean(Measure::L) if queue.is_loss_system() => s.solution.get(Measure::Load),
            _ => None,
        }
    }],
};

pub const TIME_AVERAGE_FOR_ARRIVALS: Slip = Slip {
    id: "time-average-for-arrivals",
    ways: &[|s, query| {
        let queue = s.queue.filter(|queue| queue.population.is_some())?;
        match query {
            Query::Mean(Measure::PBlock) => s.solution.answer(Query::AtLeast(queue.capacity?)),
            Query::Mean(Measure::PWait) => s.solution.answer(Query::AtLeast(queue.servers?)),
            _ => None,
        }
    }],
};

pub const EXPONENTIAL_FOR_GENERAL: Slip = Slip {
    id: "exponential-for-general",
    ways: &[|s, query| s.with_second_moment(query, |_| 2.0)],
};

pub const VARIANCE_FOR_SECOND_MOMENT: Slip = Slip {
    id: "variance-for-second-moment",
    ways: &[|s, query| s.with_second_moment(query, |scv| scv)],
};

pub const SQUARED_MEAN_FOR_SECOND_MOMENT: Slip = Slip {
    id: "squared-mean-for-second-moment",
    ways: &[|s, query| s.with_second_moment(query, |_| 1.0)],
};

pub const SLOTTED_RATIO: Slip = Slip {
    id: "slotted-ratio",
    ways: &[
        |s, query| s.as_continuous(query),
        |s, query| {
            let queue = s
                .queue
                .filter(|queue| queue.is_slotted() && query == Query::Mean(Measure::PBlock))?;
            Some(s.as_continuous(query)? * (1.0 - queue.mu))
        },
    ],
};

pub const SERVERS_IGNORED: Slip =
    Slip { id: "servers-ignored", ways: &[|s, query| s.with_one_server(query, |_, _| {})] };

pub const SEPARATE_QUEUES: Slip = Slip {
    id: "separate-queues",
    ways: &[|s, query| {
        let each = s.with_one_server(query, |queue, servers| queue.lambda /= servers)?;
        let is_total = matches!(query, Query::Mean(Measure::L | Measure::Lq));
        Some(each * if is_total { s.queue?.servers? as f64 } else { 1.0 })
    }],
};

pub const ONE_FAST_SERVER: Slip = Slip {
    id: "one-fast-server",
    ways: &[|s, query| s.with_one_server(query, |queue, servers| queue.mu *= servers)],
};

pub const NUMBER_FOR_TIME: Slip = Slip {
    id: "number-for-time",
    ways: &[|s, query| {
        s.swapped(query, Measure::W, Measure::L).or(s.swapped(query, Measure::Wq, Measure::Lq))
    }],
};

pub const TIME_FOR_NUMBER: Slip = Slip {
    id: "time-for-number",
    ways: &[|s, query| {
        s.swapped(query, Measure::L, Measure::W).or(s.swapped(query, Measure::Lq, Measure::Wq))
    }],
};

pub const OFF_BY_ONE: Slip = Slip {
    id: "off-by-one",
    ways: &[|s, query| s.one_state_off(query, 1), |s, query| s.one_state_off(query, -1)],
};

pub const MEAN_FOR_RATE: Slip = Slip {
    id: "mean-for-rate",
    ways: &[
        |s, query| s.with_rates(query, |lambda, mu| (lambda, 1.0 / mu)),
        |s, query| s.with_rates(query, |lambda, mu| (1.0 / lambda, mu)),
        |s, query| s.with_rates(query, |lambda, mu| (1.0 / lambda, 1.0 / mu)),
    ],
};

pub const ROUNDED_EARLY: Slip = Slip {
    id: "rounded-early",
    ways: &[
        |s, query| s.with_rho_rounded(query, 2, true),
        |s, query| s.with_rho_rounded(query, 2, false),
        |s, query| s.with_rho_rounded(query, 3, true),
        |s, query| s.with_rho_rounded(query, 1, true),
    ],
};
