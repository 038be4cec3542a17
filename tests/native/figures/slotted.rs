use queuelab::lesson::figures::slotted::{buffer, iteration_plot, sweep_plots};

use crate::support::{EXACT, assert_close};

#[test]
fn one_slot_gives_a_column_of_the_matrix_and_many_forget_the_start() {
    let law = |start, slots| {
        iteration_plot(&buffer(0.6, 0.8, 4.0), start, slots).unwrap().series.remove(0).points
    };
    for (start, column) in [(0, [0.88, 0.12, 0.0, 0.0, 0.0]), (4, [0.0, 0.0, 0.0, 0.32, 0.68])] {
        assert_eq!(law(start, 1).len(), column.len());
        for (found, chance) in law(start, 1).into_iter().zip(column) {
            assert_close(found.1, chance, EXACT, "column");
        }
        assert_close(law(start, 50)[0].1, 0.629669, 0.01, "settled");
    }
}

#[test]
fn the_sweep_conserves_traffic_and_ends_at_the_full_load_limits() {
    for (departure, places) in [(0.8, 4.0), (0.1, 30.0), (0.95, 1.0)] {
        let [traffic, shares, held, delay] = sweep_plots(0.5, departure, places);
        assert_eq!([0, 1].map(|at| traffic.series[at].points.len()), [100; 2]);
        for (sent, lost) in traffic.series[0].points.iter().zip(&traffic.series[1].points) {
            assert_close(sent.1 + lost.1, sent.0, EXACT, "sent and lost");
        }
        let ends = [shares, held, delay].map(|plot| plot.row(1.0)).concat();
        assert_eq!(ends.len(), 4);
        for (found, limit) in
            ends.into_iter().zip([departure, 1.0 - departure, places, places / departure])
        {
            assert_close(found.unwrap(), limit, EXACT, "limit");
        }
    }
}
