//! The catalogue of mistakes that follow from a queue and the result asked of it.

use super::subject::Subject;
use crate::model::{Measure, Query, Queue};

/// What a student who slips in this way gets for a query; `None` where the slip cannot happen.
type Wrong = fn(&Subject, Query) -> Option<f64>;

pub(super) struct Slip {
    pub id: &'static str,
    /// Markdown that teaches without giving the answer.
    pub say: &'static str,
    pub ways: &'static [Wrong],
}

/// The most telling come first. Variants are chosen to keep all of these apart from the right
/// answer, so this list is part of what a variant number means. New slips go in [`LATER_SLIPS`].
pub(super) const SLIPS: &[Slip] = &[
    Slip {
        id: "time-for-wait",
        say: "That is for the whole time in the system, $\\W$. The wait $\\Wq$ ends when service starts, so service is \
            no part of it.",
        ways: &[|s, query| match query {
            Query::WaitOver(time) => s.solution.answer(Query::TimeOver(time)),
            Query::WaitPercentile(share) => s.solution.answer(Query::TimePercentile(share)),
            _ => s.swapped(query, Measure::Wq, Measure::W),
        }],
    },
    Slip {
        id: "wait-for-time",
        say: "That is for the wait in line, $\\Wq$, alone. The time in the system, $\\W$, also counts the service \
            itself.",
        ways: &[|s, query| match query {
            Query::TimeOver(time) => s.solution.answer(Query::WaitOver(time)),
            Query::TimePercentile(share) => s.solution.answer(Query::WaitPercentile(share)),
            _ => s.swapped(query, Measure::W, Measure::Wq),
        }],
    },
    Slip {
        id: "system-for-line",
        say: "That is $\\L$, which counts everyone present. Those in service are not waiting, so $\\Lq$ leaves them \
            out.",
        ways: &[|s, query| s.swapped(query, Measure::Lq, Measure::L)],
    },
    Slip {
        id: "line-for-system",
        say: r"That is $\Lq$, the line alone. The number in the system, $\L$, also counts those in service.",
        ways: &[|s, query| s.swapped(query, Measure::L, Measure::Lq)],
    },
    Slip {
        id: "erlang-b-for-c",
        say: "That comes from Erlang B, which is for a system that turns arrivals away when every server is busy. \
            Here they stay and wait, which keeps the servers busier: that is Erlang C.",
        ways: &[|s, query| {
            let queue = s.waiting_mmc().filter(|queue| queue.servers != Some(1))?;
            let blocking = s.instead(
                Query::Mean(Measure::PBlock),
                Queue { capacity: queue.servers, ..queue.clone() },
            )?;
            s.with_wait_scaled(query, blocking / s.solution.get(Measure::PWait)?, true)
        }],
    },
    Slip {
        id: "erlang-c-for-b",
        say: "That is Erlang C, the chance of waiting where there is a line. Here an arrival that finds every server \
            busy is lost, and adds no load: that is Erlang B.",
        ways: &[|s, query| {
            let queue = s
                .queue
                .filter(|queue| queue.is_loss_system() && query == Query::Mean(Measure::PBlock))?;
            s.instead(
                Query::Mean(Measure::PWait),
                Queue::markov(queue.lambda, queue.mu, queue.servers?),
            )
        }],
    },
    Slip {
        id: "offered-for-admitted",
        say: "That uses the offered rate $\\lambda$. Some arrivals never get in, and Little's law, like the load on \
            the servers, counts only those who do.",
        ways: &[|s, query| {
            let queue = s.queue.filter(|queue| {
                !queue.bare_chain && (queue.most_present().is_some() || !queue.is_plain())
            })?;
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
    },
    Slip {
        id: "time-average-for-arrivals",
        say: "That is the share of time, but arrivals do not see the time average here: they come faster when few \
            are present.",
        ways: &[|s, query| {
            let queue = s.queue.filter(|queue| queue.population.is_some())?;
            match query {
                Query::Mean(Measure::PBlock) => s.solution.answer(Query::AtLeast(queue.capacity?)),
                Query::Mean(Measure::PWait) => s.solution.answer(Query::AtLeast(queue.servers?)),
                _ => None,
            }
        }],
    },
    Slip {
        id: "exponential-for-general",
        say: "That is the result for exponential service times, as in M/M/1. These have another variance, and the \
            wait grows with it: constant times wait half as long.",
        ways: &[|s, query| s.with_second_moment(query, |_| 2.0)],
    },
    Slip {
        id: "variance-for-second-moment",
        say: "That uses the variance of the service time. The formula needs its second moment, $E[S^2]$: the variance \
            plus the squared mean.",
        ways: &[|s, query| s.with_second_moment(query, |scv| scv)],
    },
    Slip {
        id: "squared-mean-for-second-moment",
        say: "That uses the squared mean, $E[S]^2$, as some lecture notes misprint it. The formula needs the mean of \
            the square, $E[S^2]$, which is larger by the variance.",
        ways: &[|s, query| s.with_second_moment(query, |_| 1.0)],
    },
    Slip {
        id: "slotted-ratio",
        say: "That takes $\\rho$ as $\\pa/\\pc$. In slotted time the chain goes up only on an arrival with no \
            departure, and down only on a departure with no arrival.",
        ways: &[
            |s, query| s.as_continuous(query),
            |s, query| {
                let queue = s
                    .queue
                    .filter(|queue| queue.is_slotted() && query == Query::Mean(Measure::PBlock))?;
                Some(s.as_continuous(query)? * (1.0 - queue.mu))
            },
        ],
    },
    Slip {
        id: "servers-ignored",
        say: r"That is the result for a single server. There are $\c$ of them, each working at rate $\mu$.",
        ways: &[|s, query| s.with_one_server(query, |_, _| {})],
    },
    Slip {
        id: "separate-queues",
        say: "That would be right if each server had a line of its own, like a one-server queue at the same $\\rho$. \
            Here the servers are shared, so a customer is held up only if *all* are busy.",
        ways: &[|s, query| {
            let each = s.with_one_server(query, |queue, servers| queue.lambda /= servers)?;
            let is_total = matches!(query, Query::Mean(Measure::L | Measure::Lq));
            Some(each * if is_total { s.queue?.servers? as f64 } else { 1.0 })
        }],
    },
    Slip {
        id: "one-fast-server",
        say: "That treats the servers as one that is $\\c$ times as fast. But a lone customer is served at rate $\\mu$ \
            only: the full rate is reached when all are busy.",
        ways: &[|s, query| s.with_one_server(query, |queue, servers| queue.mu *= servers)],
    },
    Slip {
        id: "number-for-time",
        say: r"That is a mean number present, not a time. Little's law, $\L = \lambda \W$, turns one into the other.",
        ways: &[|s, query| {
            s.swapped(query, Measure::W, Measure::L).or(s.swapped(query, Measure::Wq, Measure::Lq))
        }],
    },
    Slip {
        id: "time-for-number",
        say: r"That is a mean time, not a number present. Little's law, $\L = \lambda \W$, turns one into the other.",
        ways: &[|s, query| {
            s.swapped(query, Measure::L, Measure::W).or(s.swapped(query, Measure::Lq, Measure::Wq))
        }],
    },
    Slip {
        id: "off-by-one",
        say: "That is one state off. Check which states count: “more than $n$” starts one above “at least $n$”, and a \
            capacity includes those in service.",
        ways: &[|s, query| s.one_state_off(query, 1), |s, query| s.one_state_off(query, -1)],
    },
    Slip {
        id: "mean-for-rate",
        say: "That puts a mean time where a rate belongs. The rates $\\lambda$ and $\\mu$ are the reciprocals of the \
            mean gap and the mean service time.",
        ways: &[
            |s, query| s.with_rates(query, |lambda, mu| (lambda, 1.0 / mu)),
            |s, query| s.with_rates(query, |lambda, mu| (1.0 / lambda, mu)),
            |s, query| s.with_rates(query, |lambda, mu| (1.0 / lambda, 1.0 / mu)),
        ],
    },
    Slip {
        id: "rounded-early",
        say: "The method looks right, but $\\rho$ was rounded too early. Near $\\rho = 1$ a small change in it is a \
            large change in $1 - \\rho$. Keep all digits until the end.",
        ways: &[
            |s, query| s.with_rho_rounded(query, 2, true),
            |s, query| s.with_rho_rounded(query, 2, false),
            |s, query| s.with_rho_rounded(query, 3, true),
            |s, query| s.with_rho_rounded(query, 1, true),
        ],
    },
];

/// These are named when they are made, but have no say in the choice of variants.
pub(super) const LATER_SLIPS: &[Slip] = &[Slip {
    id: "one-state-for-tail",
    say: "That is the chance of exactly $\\c$ present. An arrival also waits if there is a line already, so every \
        higher state counts too.",
    ways: &[|s, query| {
        let servers = s.waiting_mmc().filter(|_| query == Query::Mean(Measure::PWait))?.servers?;
        s.solution.answer(Query::State(servers))
    }],
}];
