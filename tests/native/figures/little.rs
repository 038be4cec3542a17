use queuelab::lesson::figures::little::{Arrivals, CUSTOMERS, MINUTES, column};
use queuelab::sim::{Draws, Visit};

use crate::support::below;

#[test]
fn customers_who_come_together_stay_for_all_the_work_up_to_their_own() {
    let stays: Vec<f64> =
        Arrivals::default().moved(4, 0.0).visits().iter().map(Visit::stay).collect();
    assert_eq!(stays, [3.0, 5.0, 9.0, 11.0, 14.0]);
}

#[test]
fn both_sums_agree_however_the_arrivals_are_dragged() {
    let (mut arrivals, mut draws) = (Arrivals::default(), Draws::new(1));
    for _ in 0..2000 {
        arrivals = arrivals.moved(below(&mut draws, CUSTOMERS), below(&mut draws, 30) as f64 - 5.0);
        let visits = arrivals.visits();
        assert_eq!(visits.len(), CUSTOMERS);
        assert!(arrivals.0.is_sorted() && visits.iter().all(|visit| visit.departure <= MINUTES));
        let heads: f64 = (0..MINUTES as u32).map(|minute| column(&visits, minute.into()).1).sum();
        assert_eq!(heads, visits.iter().map(Visit::stay).sum::<f64>());
    }
}
