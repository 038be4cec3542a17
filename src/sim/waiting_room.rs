//! The lines of one station, and who is taken from them next.

use std::collections::VecDeque;
use std::num::NonZeroU32;

use super::Draws;
use crate::model::{Discipline, Lines, Queue};

/// Even as an `Option` this is four words with no padding. Anything larger is moved with wasm's
/// bulk copy, which is many times slower.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Customer {
    /// Counts arrivals from outside, from 0.
    pub id: u32,
    /// Counts from 1, the highest priority.
    pub class: NonZeroU32,
    /// When it reached this station, and the system.
    pub(super) arrived: f64,
    pub(super) entered: f64,
    /// Its service time, in units of the mean.
    pub(super) work: f64,
}

impl Customer {
    #[inline(always)]
    pub(super) fn class_index(&self) -> usize {
        self.class.get() as usize - 1
    }
}

/// One line, or one for each priority class, or one for each server.
#[derive(Debug, Clone)]
pub(super) struct WaitingRoom {
    pub lines: Box<[VecDeque<Customer>]>,
    pub count: usize,
    discipline: Discipline,
}

impl WaitingRoom {
    pub fn new(queue: &Queue) -> Self {
        let lines = match (queue.lines, queue.discipline) {
            (Lines::Shared, Discipline::Priority) => queue.classes.len().max(1),
            (Lines::Shared, _) => 1,
            _ => queue.servers.unwrap_or(1),
        };
        Self { lines: vec![VecDeque::new(); lines].into(), count: 0, discipline: queue.discipline }
    }

    /// The line that `customer` joins where all servers share the lines.
    #[inline(always)]
    pub fn shared_line_of(&self, customer: &Customer) -> usize {
        if self.discipline == Discipline::Priority { customer.class_index() } else { 0 }
    }

    #[inline(always)]
    pub fn join(&mut self, line: usize, customer: Customer) {
        self.count += 1;
        self.lines[line].push_back(customer);
    }

    /// The first line with anyone in it. Someone must be waiting.
    #[inline(always)]
    pub fn first_occupied(&self) -> usize {
        let mut line = 0;
        while self.lines[line].is_empty() {
            line += 1;
        }
        line
    }

    #[inline(always)]
    pub fn take_next(&mut self, line: usize, choices: &mut Draws) -> Option<Customer> {
        if self.count == 0 {
            return None;
        }
        let line = &mut self.lines[line];
        let next = match self.discipline {
            Discipline::Lcfs => line.pop_back(),
            Discipline::Random if !line.is_empty() => {
                line.swap_remove_front(choices.index(line.len()))
            }
            _ => line.pop_front(),
        };
        self.count -= usize::from(next.is_some());
        next
    }

    /// Takes out any one of those waiting, each with the same chance. Also gives its line.
    pub fn take_any(&mut self, choices: &mut Draws) -> Option<(usize, Customer)> {
        let mut place = choices.index(self.count);
        self.count -= 1;
        for (at, line) in self.lines.iter_mut().enumerate() {
            if place < line.len() {
                return Some((at, line.remove(place)?));
            }
            place -= line.len();
        }
        None
    }

    /// Moves the last of the longest line to `short`, if that gains a place. `free` is whether
    /// the server of `short` is idle.
    pub fn jockey_to(&mut self, short: usize, free: bool) {
        let longest =
            (0..self.lines.len()).max_by_key(|line| self.lines[*line].len()).unwrap_or(short);
        if self.lines[longest].len() + usize::from(free) > self.lines[short].len() + 1 {
            let mover = self.lines[longest].pop_back();
            self.lines[short].extend(mover);
        }
    }
}
