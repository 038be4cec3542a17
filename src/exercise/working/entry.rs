//! An answer and its working as one text, which is how both are stored.

use crate::quantity::LONGEST_INPUT;

pub const MOST_LINES: usize = 40;

/// A field holds no line break, so the first one ends the answer.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Entry<'a> {
    pub answer: &'a str,
    pub working: &'a str,
}

impl<'a> Entry<'a> {
    pub fn of(stored: &'a str) -> Self {
        let (answer, working) = stored.split_once('\n').unwrap_or((stored, ""));
        Self { answer, working }
    }

    /// Anything cut off here is far past what can be read.
    pub fn stored(self) -> String {
        let answer = self.answer.chars().map(|c| if c == '\n' { ' ' } else { c });
        let working = self.working.chars().take(2 * MOST_LINES * LONGEST_INPUT);
        let gap = (!self.working.is_empty()).then_some('\n');
        answer.take(4 * LONGEST_INPUT).chain(gap).chain(working).collect()
    }

    /// Each line of working that is not empty, with its number from 1.
    pub fn lines(self) -> impl Iterator<Item = (usize, &'a str)> {
        (1..).zip(self.working.lines()).filter(|(_, line)| !line.trim().is_empty())
    }
}
