//! Passengers who reach a platform at random moments. Times are in minutes.

use crate::model::Law;
use crate::sim::Draws;

/// The mean gap between trains.
pub const HEADWAY: f64 = 20.0;
/// The stretch of each day in which passengers come.
pub const DAY: f64 = 240.0;
pub const PASSENGERS_A_DAY: usize = 20;
/// Trains start so long before the passengers that the start is forgotten.
const FIRST_TRAIN: f64 = -20.0 * HEADWAY;

#[derive(Default)]
pub struct Platform {
    /// The latest day's trains, and when each of its passengers came and left.
    pub trains: Vec<f64>,
    pub passengers: Vec<(f64, f64)>,
    /// Over the passengers of all days: their wait, and the gap that they landed in.
    pub mean_wait: f64,
    pub mean_gap: f64,
}

impl Platform {
    /// Each day has a fresh timetable, or the means would be those of one lucky or unlucky day.
    /// A seed gives the same passengers whatever the `law` of the gaps.
    pub fn after(passengers: usize, law: &Law, seed: u64) -> Self {
        let mut timetable = Draws::new(seed);
        let (mut moments, mut platform) = (timetable.split(), Self::default());
        for passenger in 0..passengers {
            if passenger % PASSENGERS_A_DAY == 0 {
                platform.start_day(law, &mut timetable);
            }
            let comes = DAY * moments.uniform();
            let next = platform.trains.partition_point(|train| *train <= comes);
            let (missed, caught) = (platform.trains[next - 1], platform.trains[next]);
            platform.passengers.push((comes, caught));
            platform.mean_wait += (caught - comes) / passengers as f64;
            platform.mean_gap += (caught - missed) / passengers as f64;
        }
        platform
    }

    fn start_day(&mut self, law: &Law, timetable: &mut Draws) {
        let mut clock = FIRST_TRAIN;
        (self.trains, self.passengers) = (vec![clock], Vec::new());
        while clock <= DAY {
            clock += HEADWAY * timetable.draw(law, 0);
            self.trains.push(clock);
        }
    }

    /// E[X²] / 2E[X]. The gap landed in is twice as long.
    pub fn exact_wait(law: &Law) -> f64 {
        HEADWAY * (1.0 + law.scv()) / 2.0
    }
}
