//! Puts a queue's description into the terms of the event loop, whose crate cannot see the model.

use std::rc::Rc;

use queuelab_event_loop::{self as event_loop, ArrivalPlan, ByCount, Order, Plan, ServicePlan};

use crate::model::{Balking, Batch, Class, Discipline, Law, Lines, Period, Queue, System};

/// The plan of `queue`, which is stage `at` of `system`.
pub(super) fn plan_of(system: &System, at: usize, queue: &Queue) -> Plan {
    let routing = match system {
        System::Network(network) => network.routing.get(at).cloned().unwrap_or_default(),
        System::Queue(_) => Vec::new(),
    };
    Plan { arrivals: arrivals_of(queue), service: service_of(queue), routing }
}

/// Whether Kiefer and Wolfowitz's recursion gives the same customers as the event loop.
pub(super) fn suits_recursion(queue: &Queue) -> bool {
    let in_order = queue.discipline == Discipline::Fcfs
        && queue.lines == Lines::Shared
        && queue.classes.is_empty();
    let steady = queue.batch == Batch::Fixed(1) && queue.profile.is_empty() && !queue.is_slotted();
    in_order
        && steady
        && queue.is_plain()
        && queue.most_present().is_none()
        && queue.check_stable().is_ok()
}

fn arrivals_of(queue: &Queue) -> ArrivalPlan {
    let classes = queue.classes.iter();
    let profile = queue.profile.iter();
    ArrivalPlan {
        law: law_of(&queue.arrivals),
        lambda: queue.lambda,
        slotted: queue.is_slotted(),
        population: queue.population,
        batch: match queue.batch {
            Batch::Fixed(1) => None,
            Batch::Fixed(size) => Some(event_loop::Batch::Fixed(size)),
            Batch::Geometric { mean } => Some(event_loop::Batch::Geometric { mean }),
        },
        classes: classes
            .map(|&Class { share, length }| event_loop::Class { share, length })
            .collect(),
        profile: profile
            .map(|&Period { duration, factor }| event_loop::Period { duration, factor })
            .collect(),
    }
}

fn service_of(queue: &Queue) -> ServicePlan {
    ServicePlan {
        law: law_of(&queue.service),
        mu: queue.mu,
        slotted: queue.is_slotted(),
        servers: queue.servers.unwrap_or(if queue.lines == Lines::Shared { usize::MAX } else { 1 }),
        capacity: queue.capacity.unwrap_or(usize::MAX),
        lines: match queue.lines {
            Lines::Shared => event_loop::Lines::Shared,
            Lines::Random => event_loop::Lines::Random,
            Lines::Shortest => event_loop::Lines::Shortest,
            Lines::Jockey => event_loop::Lines::Jockey,
        },
        order: match queue.discipline {
            Discipline::Fcfs | Discipline::General => Order::First,
            Discipline::Lcfs => Order::Last,
            Discipline::Random => Order::Random,
            Discipline::Priority => Order::Priority,
        },
        renege_rate: queue.renege_rate,
        balks: queue.balking != Balking::Never,
        speed_varies: !queue.speeds.is_empty(),
        by_count: Rc::new(queue.clone()),
    }
}

fn law_of(law: &Law) -> event_loop::Law {
    match law {
        Law::Exponential | Law::Geometric => event_loop::Law::Exponential,
        _ => event_loop::Law::Other(Rc::new(law.clone())),
    }
}

impl ByCount for Queue {
    fn joining_chance(&self, present: usize) -> f64 {
        Queue::joining_chance(self, present)
    }

    fn speed(&self, present: usize) -> f64 {
        Queue::speed(self, present)
    }
}
