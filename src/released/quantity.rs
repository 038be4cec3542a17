//! The released interface of `quantity`.

use crate::quantity::{Unit, time_base};

impl Unit {
    pub fn time_base(&self) -> Option<Self> {
        time_base(self)
    }
}
