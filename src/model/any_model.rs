//! Any system that can be described: a queue, a network or a chain.

use super::chain_solution::{chain_working, solve_chain};
use super::error::ModelError;
use super::markov::{BirthDeath, Rates};
use super::network::{Network, network_working, solve_network};
use super::queue::{Balking, Chain, Measure, Queue, Solution, solve_queue, working};
use super::stations::System;

#[derive(Debug, Clone, PartialEq)]
pub enum Model {
    Queue(Box<Queue>),
    Network(Network),
    Chain(BirthDeath),
}

impl Model {
    pub fn as_queue(&self) -> Option<&Queue> {
        if let Self::Queue(queue) = self { Some(queue) } else { None }
    }

    /// Fails if it can be told from the rates that some count grows without end.
    pub fn check_stable(&self) -> Result<(), ModelError> {
        match self {
            Self::Queue(queue) => queue.check_stable(),
            Self::Network(network) => network.check_stable(),
            Self::Chain(chain) => chain.check_stable(),
        }
    }

    /// # Errors
    /// It is unstable, has no exact result here, or is past a limit.
    pub fn solve(&self) -> Result<Solution, ModelError> {
        match self {
            Self::Queue(queue) => solve_queue(queue),
            Self::Network(network) => solve_network(network),
            Self::Chain(chain) => solve_chain(chain),
        }
    }

    /// The formula for `measure`: in symbols, and with the numbers put in.
    pub fn working(
        &self,
        solution: &Solution,
        measure: Measure,
    ) -> Option<(String, Option<String>)> {
        match self {
            Self::Queue(queue) => working(queue, solution, measure)
                .map(|working| (working.symbols, working.numbers.map(|(numbers, _)| numbers))),
            Self::Network(network) => network_working(network, solution, measure),
            Self::Chain(_) => chain_working(solution, measure),
        }
    }

    /// The chain of the number present, at the first stage if there are several.
    ///
    /// # Errors
    /// Says why that is not a birth–death chain.
    pub fn rates(&self) -> Result<Box<dyn Rates + '_>, &'static str> {
        Ok(match self {
            Self::Queue(queue) => Box::new(Chain::of(queue)?),
            Self::Network(network) => Box::new(Chain::of(&network.stages[0].queue)?),
            Self::Chain(chain) => Box::new(chain.clone()),
        })
    }

    pub fn stations(&self) -> System {
        match self {
            Self::Queue(queue) => System::Queue(queue.clone()),
            Self::Network(network) => System::Network(network.clone()),
            Self::Chain(chain) => thinned(chain).into(),
        }
    }
}

/// Simulates a chain by thinning: arrivals come faster than any birth, and each is kept by chance.
fn thinned(chain: &BirthDeath) -> Queue {
    // A power of two divides and multiplies back without rounding.
    let fastest = chain.births.iter().copied().fold(0.0, f64::max);
    let lambda = libm::scalbn(1.0, libm::ilogb(fastest) + 1);
    Queue {
        capacity: chain.top(),
        balking: Balking::Joining(chain.births.iter().map(|birth| birth / lambda).collect()),
        speeds: chain.deaths.clone(),
        bare_chain: true,
        ..Queue::markov(lambda, 1.0, 1)
    }
}

impl From<Queue> for Model {
    fn from(queue: Queue) -> Self {
        Self::Queue(Box::new(queue))
    }
}

impl From<&System> for Model {
    fn from(stations: &System) -> Self {
        match stations {
            System::Queue(queue) if queue.bare_chain && !queue.speeds.is_empty() => {
                Self::Chain(BirthDeath {
                    births: (0..queue.speeds.len())
                        .map(|state| queue.lambda * queue.joining_chance(state))
                        .collect(),
                    deaths: queue.speeds.iter().map(|speed| speed * queue.mu).collect(),
                    repeats: queue.capacity.is_none(),
                })
            }
            System::Queue(queue) => Self::Queue(queue.clone()),
            System::Network(network) => Self::Network(network.clone()),
        }
    }
}
