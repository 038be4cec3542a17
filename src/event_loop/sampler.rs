//! A law with a stream of its own. It draws ahead in blocks, which keeps the event loop tight.

use std::fmt::Debug;
use std::panic::RefUnwindSafe;
use std::rc::Rc;

use super::stream::Stream;

const BLOCK: usize = 64;

/// The law of a gap or a service time, with mean 1.
#[derive(Debug, Clone)]
pub enum Law {
    Exponential,
    Other(Rc<dyn Shape>),
}

/// A law that the app draws from.
pub trait Shape: Debug + RefUnwindSafe {
    /// `turn` counts the draws before this block.
    fn fill(&self, block: &mut [f64], stream: &mut Stream, turn: usize);
}

#[derive(Debug, Clone)]
pub(super) struct Sampler {
    law: Law,
    stream: Stream,
    block: [f64; BLOCK],
    used: usize,
    turn: usize,
}

impl Sampler {
    pub fn new(law: Law, stream: Stream) -> Self {
        Self { law, stream, block: [0.0; BLOCK], used: BLOCK, turn: 0 }
    }

    pub fn next(&mut self) -> f64 {
        if self.used >= BLOCK {
            self.refill();
        }
        self.used += 1;
        self.block[self.used - 1]
    }

    #[cold]
    #[inline(never)]
    fn refill(&mut self) {
        self.used = 0;
        match &self.law {
            Law::Exponential => {
                // A local copy of the generator stays in registers.
                let mut stream = self.stream.clone();
                self.block.fill_with(|| stream.exponential());
                self.stream = stream;
            }
            Law::Other(shape) => {
                shape.fill(&mut self.block, &mut self.stream, self.turn);
                self.turn += BLOCK;
            }
        }
    }
}
