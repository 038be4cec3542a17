//! The values that an answer could have, whatever the numbers.

use crate::quantity::Unit;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Range {
    NotNegative,
    Signed,
    Probability,
    /// A whole number, which must be exact.
    Count,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum Impossible {
    #[error("A probability or a share lies between 0 and 1, that is, 0% and 100%.")]
    BelowZero,
    #[error("A probability or a share cannot be over 1, or 100%: that would be more than all.")]
    OverOne,
    #[error("This is {0}, which cannot be negative here. Check the order of a subtraction.")]
    Negative(&'static str),
    #[error("This is a count, so it must be a whole number.")]
    Fractional,
}

impl Range {
    pub(super) const ALL: [Self; 4] =
        [Self::NotNegative, Self::Signed, Self::Probability, Self::Count];

    /// `value` is in base units.
    pub fn check(self, value: f64, unit: &Unit) -> Result<(), Impossible> {
        let count = unit.count(value);
        match self {
            Self::Signed => Ok(()),
            Self::Probability if value > 1.0 + 1e-12 => Err(Impossible::OverOne),
            Self::Probability if value < 0.0 => Err(Impossible::BelowZero),
            _ if value < 0.0 => Err(Impossible::Negative(unit.dimension().noun())),
            Self::Count if (count - count.round()).abs() > 1e-9 * count.max(1.0) => {
                Err(Impossible::Fractional)
            }
            _ => Ok(()),
        }
    }
}
