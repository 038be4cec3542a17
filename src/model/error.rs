//! Why a queue could not be read or solved.

use crate::text::number;

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum ModelError {
    /// `problem` completes a sentence that starts with the field's name.
    #[error("{field} {problem}")]
    Field { field: String, problem: String },
    #[error("The queue is unstable: {}{}", imbalance(*.arrivals, *.capacity), remedy(*.servers_needed))]
    Unstable { arrivals: f64, capacity: f64, servers_needed: Option<u64> },
    #[error("Queuelab has no exact result for {0}. The simulator can estimate its measures.")]
    NoExactResult(&'static str),
    #[error("{name}: {cause}")]
    InStage { name: String, cause: Box<ModelError> },
}

fn imbalance(arrivals: f64, capacity: f64) -> String {
    let (rate, most) = (number(arrivals), number(capacity));
    match arrivals <= capacity * (1.0 + 4.0 * f64::EPSILON) {
        true => format!(
            "customers arrive at a rate of {rate}, which is exactly as fast as they can be served. The line still \
            empties now and then, but its mean grows without end, so there is no steady state."
        ),
        false => format!(
            "customers arrive at a rate of {rate} but can be served at no more than {most}, so the line grows \
            without end and has no steady state."
        ),
    }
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

    pub fn is_instability(&self) -> bool {
        matches!(self.cause(), Self::Unstable { .. })
    }

    /// The error itself, whichever stage it came from.
    pub fn cause(&self) -> &Self {
        if let Self::InStage { cause, .. } = self { cause } else { self }
    }
}
