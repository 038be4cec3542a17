//! The queues through which the simulator moves customers.

use super::error::ModelError;
use super::network::Network;
use super::queue::Queue;

/// A chain is simulated by one queue whose arrivals are thinned; [`Model`](super::Model) makes it.
#[derive(Debug, Clone, PartialEq)]
pub enum System {
    Queue(Box<Queue>),
    Network(Network),
}

impl From<Queue> for System {
    fn from(queue: Queue) -> Self {
        Self::Queue(Box::new(queue))
    }
}

impl System {
    pub fn as_queue(&self) -> Option<&Queue> {
        if let Self::Queue(queue) = self { Some(queue) } else { None }
    }

    pub fn queues(&self) -> Vec<&Queue> {
        match self {
            Self::Queue(queue) => vec![queue],
            Self::Network(network) => network.stages.iter().map(|stage| &stage.queue).collect(),
        }
    }

    /// Fails if it can be told from the rates that some line grows without end.
    pub fn check_stable(&self) -> Result<(), ModelError> {
        match self {
            Self::Queue(queue) => queue.check_stable(),
            Self::Network(network) => network.check_stable(),
        }
    }
}
