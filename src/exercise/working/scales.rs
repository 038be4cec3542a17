//! The units that a student may be working in without saying so.

use crate::exercise::solve::Problem;
use crate::quantity::{Dimension, Unit, time_base};

const DATA_SIZES: [f64; 5] = [1.0, 8.0, 1e3, 8e3, 1e6];
const LENGTHS: [f64; 2] = [1.0, 1e3];

pub struct Scales {
    /// In seconds.
    pub clocks: Vec<f64>,
    /// What a change of unit may multiply a number by. The first is 1.
    pub conversions: Vec<f64>,
}

impl Scales {
    pub fn of(problem: &Problem) -> Self {
        let units: Vec<&Unit> =
            problem.bindings.iter().filter_map(|binding| binding.unit.as_ref()).collect();
        let mut clocks: Vec<f64> =
            units.iter().filter_map(|unit| time_base(unit)).map(|clock| clock.size.value).collect();
        let has_data = units.iter().any(|unit| unit.dimension().powers()[1..] != [0, 0]);
        let (is_slow, is_fast) =
            (clocks.iter().any(|clock| *clock > 1.0), clocks.iter().any(|clock| *clock <= 1.0));
        clocks.extend(if is_slow {
            vec![60.0, 3600.0]
        } else {
            Vec::from_iter((is_fast || has_data).then_some(1e-3))
        });
        let clocks = distinct([vec![1.0], clocks].concat());
        let ratios = clocks.iter().flat_map(|a| clocks.iter().map(move |b| a / b));
        let of_data =
            [8.0, 1e3, 1e6].into_iter().filter(|_| has_data).flat_map(|size| [size, 1.0 / size]);
        let conversions = distinct(ratios.chain(of_data).collect());
        Self { clocks, conversions }
    }

    /// The size of each unit in which a value of this `dimension` may be meant.
    pub fn sizes(&self, dimension: Dimension) -> Vec<f64> {
        let axes = [&self.clocks[..], &DATA_SIZES, &LENGTHS].into_iter().zip(dimension.powers());
        axes.filter(|(_, power)| *power != 0).fold(vec![1.0], |sizes, (units, power)| {
            sizes
                .iter()
                .flat_map(|size| units.iter().map(move |unit| size * unit.powi(power.into())))
                .collect()
        })
    }
}

fn distinct(values: Vec<f64>) -> Vec<f64> {
    let mut kept: Vec<f64> = Vec::new();
    for value in values {
        kept.extend(kept.iter().all(|other| (other / value - 1.0).abs() > 1e-9).then_some(value));
    }
    kept
}
