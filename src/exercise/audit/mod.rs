//! Checks that an exercise's variants are fit to give to students.

mod findings;
mod variant;

pub use findings::{AUDITED_VARIANTS, Findings};
#[cfg(not(app))]
pub(crate) use variant::working_agrees;
pub use variant::{Finding, audit_variant};
