use queuelab::exercise::{Problem, bank, read_exercise};
use queuelab::lab::*;
use queuelab::link::Link;
use queuelab::model::{Measure, Queue, Vary, overload, solve};
use queuelab::plot::{Plot, Series, Style, Tone};
use queuelab::text::Notation;

use crate::support::*;

fn design(settings: &str) -> Design {
    Design::read(&Link::parse(&format!("#/lab?{settings}")))
}

fn get(design: &Design, measure: Measure) -> f64 {
    solve(design.system.as_ref().unwrap()).unwrap().get(measure).unwrap()
}

#[test]
fn fields_take_a_rate_or_a_mean_time_in_any_unit() {
    let cases = [
        ("model=M/M/2&lambda=0.5&mu=0.5", 8.0 / 3.0),
        ("model=m/m/1&lambda=100/h&mu=30 s", 0.05),
        ("model=M/M/1&lambda=100/h&mu=30 s&unit=min", 3.0),
        ("model=M/M/1&lambda=2 ms&mu=1500 B / 10 Mbit/s", 3.0),
        ("model=M/M/c/c&servers=3&lambda=0,5/min&mu=2 min", 2.0),
        ("model=network&stages=2&stage1.lambda=1&stage1.mu=3&stage2.mu=4&stage2.to1=50%25", 3.0),
        ("model=birth-death&births=6, 1.5&deaths=3, 3", 1.0 / 2.25),
    ];
    cases.iter().for_each(|(settings, time)| {
        assert_close(get(&design(settings), Measure::W), *time, EXACT, settings)
    });
}

#[test]
fn a_fault_is_put_beside_its_field() {
    let faults = [
        ("model=M/Q/1", "model"),
        ("model=M/M/1&lambda=fast", "lambda"),
        ("model=M/M/1&mu=0", "mu"),
        ("model=M/M/1&lambda=3 kB", "lambda"),
        ("model=M/M/c/K&servers=3&capacity=2", "capacity"),
        ("model=M/M/c&servers=2.5", "servers"),
        ("model=Geo/Geo/1&lambda=2", "lambda"),
        ("model=network&stage2.mu=-1", "stage2.mu"),
        ("model=M/M/1&classes=50%25; 20%25", "classes"),
        ("model=M/PH/1&servicePh.start=1, 1", "servicePh.start"),
    ];
    for (settings, key) in faults {
        let design = design(settings);
        assert!(
            design.system.is_err() && design.field(key).unwrap().note.is_err(),
            "{settings}: {:?}",
            design.system
        );
    }
}

#[test]
fn editing_a_size_rewrites_the_name() {
    let trunk = design("model=M/M/3/3&lambda=1&mu=1");
    let edited = Design::read(&trunk.edited(trunk.field("servers").unwrap(), "2"));
    assert_eq!(edited.link.get("model"), Some("M/M/c/c"));
    assert_close(get(&edited, Measure::PBlock), 0.2, EXACT, "two circuits");
}

#[test]
fn every_preset_and_every_scene_opens_as_the_same_queue() {
    let presets = PRESETS
        .iter()
        .map(|(_, settings)| design(settings))
        .map(|design| (design.system.unwrap(), design.time_unit));
    let scenes = bank()
        .into_iter()
        .flat_map(|exercise| Problem::new(&exercise, 0).unwrap().scenes().unwrap())
        .map(|scene| (scene.system, scene.time_unit));
    let systems: Vec<_> = presets.chain(scenes).collect();
    assert!(systems.len() > PRESETS.len() + 20, "only {} queues", systems.len());
    for (system, unit) in systems {
        let link = Link::parse(&lab_link(&system, unit.as_ref()).to_string());
        let reopened = Design::read(&link).system.unwrap_or_else(|why| panic!("{link}: {why}"));
        match solve(&system) {
            Ok(solution) => solution.measures.iter().for_each(|(measure, value)| {
                assert_close(
                    solve(&reopened).unwrap().get(measure).unwrap(),
                    value,
                    EXACT,
                    &link.to_string(),
                )
            }),
            Err(_) => {
                let (found, original) = (reopened.queues()[0], system.queues()[0]);
                assert_close(found.mu, original.mu, EXACT, "mu");
                assert_eq!(&queuelab::model::Queue { mu: original.mu, ..found.clone() }, original);
            }
        }
    }
}

#[test]
fn a_pinned_design_is_compared_in_the_same_unit() {
    let pinned = with_pin(&design("model=M/M/1&lambda=4/min&mu=5"));
    let later =
        Design::read(&Link::parse(&pinned.with("lambda", "1/s").with("mu", "2/s").to_string()));
    assert_close(get(&pinned_in(&later).unwrap(), Measure::W), 60.0, EXACT, "a minute, in seconds");
}

#[test]
fn a_pinned_cycle_keeps_its_length_in_another_unit() {
    let pinned = with_pin(&design("model=M/M/1&lambda=4/min&mu=9&profile=1 h, 2; 3 h, 0.5"));
    let later = pinned.with("lambda", "1/s").with("mu", "2/s");
    let system =
        pinned_in(&Design::read(&Link::parse(&later.to_string()))).unwrap().system.unwrap();
    assert_close(system.queues()[0].profile[0].duration, 3600.0, EXACT, "an hour, in seconds");
}

#[test]
fn a_load_just_short_of_one_is_not_shown_as_one() {
    let queue = queuelab::model::Queue::markov(4.9999, 5.0, 1);
    let show = |rho| queuelab::lab::show_measure(Measure::Rho, rho, &queue, None, 4);
    assert_eq!([4.9999 / 5.0, 0.3 / (3.0 * 0.1), 2.0 / 3.0].map(show), ["0.99998", "1", "0.6667"]);
}

#[test]
fn a_sweep_follows_the_formula_and_stops_at_instability() {
    let plot = sweep_plot(
        &design("model=M/M/1&lambda=15 s&mu=5/min&unit=min"),
        None,
        "lambda",
        Measure::W,
        Notation::default(),
    )
    .unwrap();
    assert!(plot.series[0].points.len() > 50);
    plot.series[0]
        .points
        .iter()
        .for_each(|(lambda, time)| assert_close(*time, 1.0 / (5.0 - lambda), EXACT, "W"));
    assert!(plot.xs().last() < Some(&5.0));
    assert_eq!(plot.unstable.map(|(from, _)| from), Some(5.0));
}

#[test]
fn sizing_gives_a_design_to_use() {
    let centre = design("model=M/M/1&lambda=0.5/min&mu=2 min");
    // Three servers give P(wait > 1 min) = e⁻¹/11, and two give 0.2.
    let sized = size_for(&centre, Vary::Servers, Goal::ServiceLevel, "90%", "60 s").unwrap();
    assert_eq!(sized.finding, "The fewest servers: 3. Service level is then 96.66%.");
    assert_close(
        get(&Design::read(&sized.link), Measure::Wq),
        1.0 / 11.0,
        EXACT,
        "the sized design",
    );
}

#[test]
fn every_solvable_preset_becomes_an_exercise_with_the_same_answer() {
    for (name, settings) in PRESETS.iter().filter(|(name, _)| !name.contains("till")) {
        let file = exercise_draft(&design(settings)).unwrap();
        let exercise =
            read_exercise(file.as_bytes()).unwrap_or_else(|error| panic!("{file}: {error}"));
        let last = exercise.parts.len() - 1;
        let time = exercise.parts[last]
            .unit
            .count(Problem::new(&exercise, 0).unwrap().key(last).number().unwrap());
        assert_close(time, get(&design(settings), Measure::W), EXACT, name);
    }
}

#[test]
fn calculators_give_hand_worked_values() {
    // The last line of each, from its starting values.
    let expected = [
        "50\u{A0}s",
        "0.8647",
        "24.9\u{A0}ms",
        "20\u{A0}ms",
        "80\u{A0}/s",
        "8\u{A0}min",
        "0.4167",
        "26\u{A0}s",
    ];
    assert_eq!(CALCULATORS.len(), expected.len());
    for (calculator, expected) in CALCULATORS.iter().zip(expected) {
        let inputs: Vec<f64> = calculator
            .inputs
            .iter()
            .enumerate()
            .map(|(at, input)| calculator.read(at, input.2).unwrap())
            .collect();
        assert_eq!(calculator.results(&inputs).unwrap().last().unwrap().value, expected);
    }
}

#[test]
fn plot_ranges_are_always_drawable() {
    for points in [
        vec![],
        vec![(1.0, 0.0)],
        vec![(f64::NAN, 1.0), (2.0, f64::INFINITY)],
        vec![(1e300, 1e308), (1e300, 5e-324)],
    ] {
        for log_y in [false, true] {
            let plot = Plot {
                log_y,
                ..Plot::new(
                    "x",
                    "y",
                    vec![Series::new("s", Style::Bars, Tone::Ink, points.clone())],
                )
            };
            assert!(
                [plot.x_range(), plot.y_range()]
                    .iter()
                    .all(|(low, high)| low < high && (high - low).is_finite()),
                "{points:?}"
            );
        }
    }
}

#[test]
fn no_bar_is_cut_off_by_the_axis() {
    let solution = solve(&design("model=M/M/1&lambda=0.8&mu=1").system.unwrap()).unwrap();
    let plot = occupancy_plot(&[0.1, 0.9], solution.distribution.as_ref());
    assert!(plot.y_range().1 >= 0.9);
}

#[test]
fn an_unstable_queue_still_has_its_intensity_and_full_load_its_own_words() {
    let loads = overload(&Queue::markov(6.0, 2.5, 2)).unwrap();
    assert_eq!(
        [Measure::Rho, Measure::Load, Measure::L].map(|measure| loads.get(measure)),
        [Some(1.2), Some(2.4), None]
    );
    assert_eq!(overload(&Queue::markov(4.0, 2.5, 2)), None);
    let says = |lambda| solve(&Queue::markov(lambda, 0.1, 3).into()).unwrap_err().to_string();
    assert!(says(0.3).contains("exactly as fast") && says(0.31).contains("no more than 0.3"));
}

#[test]
fn littles_law_needs_no_service_rate() {
    let empty = f64::NAN;
    let values = |inputs: [f64; 6]| -> Vec<String> {
        CALCULATORS[0]
            .results(&inputs)
            .unwrap()
            .into_iter()
            .map(|line| format!("{} {}", line.name, line.value))
            .collect()
    };
    assert_eq!(
        values([2.0, empty, 6.0, empty, empty, empty]),
        ["Mean number in the system 6", "Mean time in the system 3\u{A0}s"]
    );
    assert_eq!(values([2.0, empty, empty, empty, empty, 4.0])[0], "Mean number waiting 8");
}

#[test]
fn a_transient_plot_starts_in_its_first_state_and_settles() {
    let queue = queuelab::model::Queue::markov(1.0, 2.0, 1);
    let [_, mean] = queuelab::lab::transient_plot(&queue, None, 3, 400.0, 0, "s").unwrap();
    let points = &mean.series[0].points;
    assert_eq!(points[0], (0.0, 3.0));
    assert_close(points[points.len() - 1].1, 1.0, 1e-6, "ρ / (1 − ρ)");
}
