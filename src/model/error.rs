//! Why a queue could not be read or solved.

use crate::text::number;

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum ModelError {
    /// `problem` completes a sentence that starts with the field's name.
    #[error("{field} {problem}")]
    Field { field: String, problem: String },
    #[error("The queue is unstable: customers arrive at a rate of {} but can be served at no more than {}, so the \
        line grows without end and has no steady state.{}",
        number(*.arrivals), number(*.capacity), remedy(*.servers_needed))]
    Unstable { arrivals: f64, capacity: f64, servers_needed: Option<u64> },
    #[error("Queuelab has no exact result for {0}. The simulator can estimate its measures.")]
    NoExactResult(&'static str),
    #[error("{name}: {cause}")]
    InStage { name: String, cause: Box<ModelError> },
}

fn remedy(servers_needed: Option<u64>) -> String {
    servers_needed
        .map(|servers| format!(" It needs at least {servers} servers."))
        .unwrap_or_default()
}

impl ModelError {
    pub fn field(field: &str, problem: impl Into<String>) -> Self {
        Self::Field { field: field.into(), problem: problem.into() }
    }

    pub(super) fn in_stage(self, name: &str) -> Self {
        Self::InStage { name: name.into(), cause: Box::new(self) }
    }

    /// The error itself, whichever stage it came from.
    pub fn cause(&self) -> &Self {
        if let Self::InStage { cause, .. } = self { cause } else { self }
    }
}
