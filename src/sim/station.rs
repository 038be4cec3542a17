//! The state of one queue, and what an arrival, a departure or a renege does to it.

use super::calendar::Calendar;
use super::sampler::{Draws, Sampler};
use super::tally::{Tally, Totals};
use super::waiting_room::{Customer, WaitingRoom};
use super::{Happening, Histogram};
use crate::model::{Balking, Law, Lines, Queue};

#[derive(Debug, Clone)]
pub struct Station {
    pub queue: Queue,
    pub(super) present: usize,
    /// When `present` last changed, and the time spent at each count until then.
    pub(super) changed_at: f64,
    pub(super) occupancy: Vec<f64>,
    servers: usize,
    capacity: usize,
    slotted: bool,
    serving: Vec<Option<Customer>>,
    idle: Vec<usize>,
    room: WaitingRoom,
    /// Time per unit of work, at the present speed.
    pace: f64,
    pub(super) departures: Calendar,
    pub(super) next_renege: f64,
    work: Sampler,
    patience: Sampler,
    /// For balking, the order of service and routing, so that they leave the other streams alone.
    pub(super) choices: Draws,
    pub(super) totals: Totals,
    /// The integral of the number waiting, which with separate lines the count alone does not give.
    pub(super) waiting_area: f64,
    pub(super) class_totals: Box<[Totals]>,
    pub(super) waits: Histogram,
}

/// What a mean-1 exponential draw is multiplied by, to give a time or a number of slots.
pub(super) fn scale_of(rate: f64, slotted: bool) -> f64 {
    if slotted { -1.0 / libm::log1p(-rate) } else { 1.0 / rate }
}

impl Station {
    pub(super) fn new(queue: &Queue, streams: &mut Draws) -> Self {
        let separate = if queue.lines == Lines::Shared { 0 } else { queue.servers.unwrap_or(1) };
        Self {
            present: 0,
            changed_at: 0.0,
            occupancy: vec![0.0],
            servers: queue.servers.unwrap_or(usize::MAX),
            capacity: queue.capacity.unwrap_or(usize::MAX),
            slotted: queue.is_slotted(),
            serving: vec![None; separate],
            idle: Vec::new(),
            room: WaitingRoom::new(queue),
            pace: scale_of(queue.mu * queue.speed(1), queue.is_slotted()),
            departures: Calendar::new(),
            next_renege: f64::INFINITY,
            work: Sampler::new(&queue.service, streams.split()),
            patience: Sampler::new(&Law::Exponential, streams.split()),
            choices: streams.split(),
            totals: Totals::default(),
            waiting_area: 0.0,
            class_totals: vec![Totals::default(); queue.classes.len()].into(),
            waits: Histogram::new(queue.mu),
            queue: queue.clone(),
        }
    }

    #[inline(always)]
    pub fn present(&self) -> usize {
        self.present
    }

    /// Who is at each server. Servers that have never worked are left out.
    pub fn serving(&self) -> &[Option<Customer>] {
        &self.serving
    }

    /// Each line, front first.
    pub fn lines(&self) -> impl Iterator<Item = impl ExactSizeIterator<Item = &Customer>> {
        self.room.lines.iter().map(|line| line.iter())
    }

    /// The time spent at each count up to `now`.
    pub fn occupancy(&self, now: f64) -> impl Iterator<Item = f64> {
        let open = move |(state, time): (usize, &f64)| {
            time + if state == self.present { now - self.changed_at } else { 0.0 }
        };
        self.occupancy.iter().enumerate().map(open)
    }

    #[inline(always)]
    fn account_until(&mut self, now: f64) {
        let elapsed = now - self.changed_at;
        self.occupancy.as_mut_slice()[self.present] += elapsed;
        self.waiting_area += elapsed * self.room.count as f64;
        self.changed_at = now;
    }

    #[inline(always)]
    pub(super) fn arrive(&mut self, now: f64, mut customer: Customer) -> Happening {
        // Work is drawn before anyone is turned away, so that every design sees the same customers.
        customer.work *= self.work.next();
        customer.arrived = now;
        self.totals[Tally::Offered] += 1.0;
        // In slotted time, a departure in this same slot makes room.
        if self.present >= self.capacity && !(self.slotted && self.departures.earliest() == now) {
            self.totals[Tally::Blocked] += 1.0;
            return Happening::Blocked;
        }
        if !matches!(self.queue.balking, Balking::Never)
            && self.choices.uniform() >= self.queue.joining_chance(self.present)
        {
            self.totals[Tally::Balked] += 1.0;
            return Happening::Balked;
        }
        self.account_until(now);
        self.present += 1;
        if self.present == self.occupancy.len() {
            self.occupancy.push(0.0);
        }
        self.adjust_speed(now);
        let place = match self.queue.lines {
            Lines::Shared if self.present > self.servers => {
                Err(self.room.shared_line_of(&customer))
            }
            Lines::Shared => Ok(self.idle_server()),
            _ => self.choose_line(),
        };
        match place {
            Ok(server) => {
                let done = self.start(server, customer, now);
                self.departures.add(done, server);
                Happening::Started
            }
            Err(line) => {
                self.totals[Tally::Delayed] += 1.0;
                self.room.join(line, customer);
                self.reset_patience(now);
                Happening::Queued
            }
        }
    }

    /// The next customer's service time, where all are alike and the pace is steady.
    #[inline(always)]
    pub(super) fn next_service(&mut self) -> f64 {
        self.work.next() * self.pace
    }

    #[inline(always)]
    fn idle_server(&mut self) -> usize {
        if let Some(server) = self.idle.pop() {
            return server;
        }
        self.serving.push(None);
        self.serving.len() - 1
    }

    /// The server to start at, or else the line to wait in. Ties go to the first line.
    fn choose_line(&mut self) -> Result<usize, usize> {
        let length = |line: &usize| {
            self.room.lines[*line].len() + usize::from(self.serving[*line].is_some())
        };
        let line = match self.queue.lines {
            Lines::Random => self.choices.index(self.servers),
            _ => (0..self.servers).min_by_key(length).unwrap_or(0),
        };
        if self.serving[line].is_none() { Ok(line) } else { Err(line) }
    }

    /// Gives the time at which the service will end.
    #[inline(always)]
    fn start(&mut self, server: usize, customer: Customer, now: f64) -> f64 {
        self.end_wait(&customer, now);
        self.serving.as_mut_slice()[server] = Some(customer);
        let service = customer.work * self.pace;
        now + if self.slotted { service.floor() } else { service }
    }

    #[inline(always)]
    fn end_wait(&mut self, customer: &Customer, now: f64) {
        let wait = now - customer.arrived;
        self.totals.add_wait(wait);
        self.waits.add(wait);
        if let Some(totals) = self.class_totals.get_mut(customer.class_index()) {
            totals.add_wait(wait);
        }
    }

    #[inline(always)]
    fn leave(&mut self, customer: &Customer, now: f64) {
        self.present -= 1;
        self.totals.add_stay(now - customer.arrived);
        if let Some(totals) = self.class_totals.get_mut(customer.class_index()) {
            totals.add_stay(now - customer.arrived);
        }
        self.adjust_speed(now);
    }

    /// Ends the earliest service, and gives the customer who leaves.
    #[inline(always)]
    pub(super) fn depart(&mut self, now: f64) -> Option<Customer> {
        self.account_until(now);
        let server = self.departures.first_tag();
        let customer = self.serving.as_mut_slice()[server].take()?;
        self.totals[Tally::Served] += 1.0;
        self.leave(&customer, now);
        let shared = self.queue.lines == Lines::Shared;
        if self.queue.lines == Lines::Jockey {
            self.room.jockey_to(server, true);
        }
        let line = if shared && self.room.count > 0 { self.room.first_occupied() } else { server };
        match self.room.take_next(line, &mut self.choices) {
            Some(next) => {
                // A slot carries one packet, so the next service starts in the next slot.
                let done = self.start(server, next, now + f64::from(self.slotted));
                self.departures.postpone_first(done);
                self.reset_patience(now);
            }
            None => {
                self.departures.remove_first();
                if shared {
                    self.idle.push(server);
                }
            }
        }
        Some(customer)
    }

    pub(super) fn renege(&mut self, now: f64) -> Option<Customer> {
        self.account_until(now);
        let (line, customer) = self.room.take_any(&mut self.choices)?;
        if self.queue.lines == Lines::Jockey {
            self.room.jockey_to(line, false);
        }
        self.totals[Tally::Reneged] += 1.0;
        self.end_wait(&customer, now);
        self.leave(&customer, now);
        self.reset_patience(now);
        Some(customer)
    }

    /// Patience is exponential, so one clock for the whole line can be redrawn whenever it changes.
    #[inline(always)]
    fn reset_patience(&mut self, now: f64) {
        if self.queue.renege_rate > 0.0 {
            let rate = self.queue.renege_rate * self.room.count as f64;
            self.next_renege =
                if rate > 0.0 { now + self.patience.next() / rate } else { f64::INFINITY };
        }
    }

    #[inline(always)]
    fn adjust_speed(&mut self, now: f64) {
        if !self.queue.speeds.is_empty() {
            self.set_pace(now);
        }
    }

    /// Services under way go on at the new pace.
    fn set_pace(&mut self, now: f64) {
        let pace = scale_of(self.queue.mu * self.queue.speed(self.present), self.slotted);
        if pace != self.pace && !self.slotted {
            self.departures.stretch(now, pace / self.pace);
        }
        self.pace = pace;
    }

    /// Takes on the rates of `queue`, which must otherwise be the same as this one.
    pub(super) fn retune(&mut self, queue: &Queue, now: f64) {
        self.queue = queue.clone();
        self.set_pace(now);
        if self.slotted && self.present > 0 {
            self.departures.postpone_first(now + 1.0 + (self.work.next() * self.pace).floor());
        }
        self.next_renege = f64::INFINITY;
        self.reset_patience(now);
    }

    pub(super) fn forget_occupancy(&mut self, now: f64) {
        self.account_until(now);
        self.occupancy.truncate(self.present + 1);
        self.occupancy.fill(0.0);
    }

    pub(super) fn totals(&self, now: f64) -> Totals {
        let mut totals = self.totals;
        for (state, time) in self.occupancy(now).enumerate() {
            totals[Tally::PresentArea] += state as f64 * time;
            totals[Tally::SquaredArea] += state as f64 * state as f64 * time;
        }
        totals[Tally::Time] = now;
        totals[Tally::EmptyTime] = self.occupancy(now).next().unwrap_or(0.0);
        totals[Tally::WaitingArea] =
            self.waiting_area + (now - self.changed_at) * self.room.count as f64;
        totals[Tally::BusyArea] = totals[Tally::PresentArea] - totals[Tally::WaitingArea];
        totals[Tally::Admitted] =
            totals[Tally::Offered] - totals[Tally::Blocked] - totals[Tally::Balked];
        totals
    }
}
