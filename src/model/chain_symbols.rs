//! A chain's rates as symbols, in LaTeX with notation macros.

use super::{Balking, Chain};
use crate::text::number;

fn multiple(count: usize, symbol: &str) -> String {
    if count == 1 { symbol.into() } else { format!("{count}{symbol}") }
}

impl Chain<'_> {
    pub fn birth_symbol(&self, state: usize) -> String {
        let queue = self.queue;
        let offered =
            multiple(queue.population.map_or(1, |all| all.saturating_sub(state)), r"\lambda");
        match (&queue.balking, queue.joining_chance(state)) {
            _ if queue.is_slotted() => r"\pa\pd".into(),
            _ if queue.bare_chain => format!(r"\lambda_{{{state}}}"),
            (_, 1.0) => offered,
            (Balking::Discouraged, _) => format!("{offered}/{}", state + 1),
            (_, chance) if queue.population.is_some() => {
                format!(r"{}\cdot {offered}", number(chance))
            }
            (_, chance) => format!("{}{offered}", number(chance)),
        }
    }

    pub fn death_symbol(&self, state: usize) -> String {
        let queue = self.queue;
        let busy = queue.in_service(state);
        let service = match queue.speed(state) {
            1.0 => multiple(busy, r"\mu"),
            speed => format!(r"{}\mu", number(speed * busy as f64)),
        };
        match state - busy {
            _ if queue.is_slotted() => r"\pb\pc".into(),
            _ if queue.bare_chain => format!(r"\mu_{{{state}}}"),
            waiting @ 1.. if queue.renege_rate > 0.0 => {
                format!("{service}+{}", multiple(waiting, r"\theta"))
            }
            _ => service,
        }
    }

    /// The balance equation of the cut above `state`.
    pub fn balance(&self, state: usize) -> String {
        let factor =
            |rate: String| if rate.contains(['+', '/']) { format!("({rate})") } else { rate };
        let (up, down) = (factor(self.birth_symbol(state)), factor(self.death_symbol(state + 1)));
        let share = if self.queue.is_slotted() { 's' } else { 'p' };
        format!(r"{up}\,{share}_{{{state}}} = {down}\,{share}_{{{}}}", state + 1)
    }
}
