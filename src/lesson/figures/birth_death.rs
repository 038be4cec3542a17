//! A chain of four states whose every rate can be set, and the flows across its cuts.

use crate::model::{Model, System, read_model};

pub const CUTS: usize = 3;

/// Per second: the rate up and the rate down across each cut, from the lowest.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Rates(pub [[f64; 2]; CUTS]);

impl Default for Rates {
    fn default() -> Self {
        Self([[6.0, 3.0], [4.0, 8.0], [2.0, 8.0]])
    }
}

impl Rates {
    pub fn system(self) -> Option<System> {
        self.model().map(|chain| chain.stations())
    }

    pub(crate) fn model(self) -> Option<Model> {
        let [births, deaths] = [0, 1].map(|way| self.0.map(|cut| cut[way]).to_vec());
        read_model(
            &serde_json::json!({ "model": "birth-death", "births": births, "deaths": deaths }),
        )
        .ok()
    }

    /// The share of time in each state.
    pub fn shares(self) -> Option<[f64; CUTS + 1]> {
        let law = self.model()?.solve().ok()?.distribution?;
        Some(std::array::from_fn(|state| law.probability(state)))
    }
}
