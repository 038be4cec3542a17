use queuelab::lesson::figures::anatomy::{HABITS, SWITCHES, example, positions, switched};
use queuelab::model::Kendall;

fn name(text: &str) -> Kendall {
    Kendall::parse(text).unwrap()
}

#[test]
fn a_switch_gives_the_shortest_name() {
    for (from, switch, setting, expected) in [
        ("M/M/2", 3, "5", "M/M/2/5"),
        ("M/M/1", 4, "4", "M/M/1/∞/4"),
        ("M/M/1/5/LIFO", 5, "FCFS", "M/M/1/5"),
        ("M/M/1/5", 3, "∞", "M/M/1"),
    ] {
        assert_eq!(switched(&name(from), switch, setting.into()).to_string(), expected);
    }
}

#[test]
fn a_name_sets_every_switch() {
    assert_eq!(positions(&name("gi/e3/2/inf/7/siro")), ["G", "E3", "2", "∞", "7", "RSS"]);
}

#[test]
fn every_setting_and_habit_has_a_stable_example() {
    for (switch, (_, settings)) in SWITCHES.iter().enumerate() {
        for (setting, _) in *settings {
            let name = switched(&name("M/M/2"), switch, (*setting).into());
            assert_eq!(positions(&name)[switch], *setting);
            example(&name, 0).unwrap().check_stable().unwrap();
        }
    }
    let plain = example(&name("M/M/2"), 0).unwrap();
    for habit in 1..HABITS.len() {
        let system = example(&name("M/M/2"), habit).unwrap();
        assert!(system != plain && system.check_stable().is_ok());
    }
}

#[test]
fn families_run_and_impossible_names_do_not() {
    for family in ["M/M/c/K", "Ek/Hk/1", "PH/PH/1", "G/H3/1", "Geo/Geo/1/B", "M/M/c/K/N/GD"] {
        example(&name(family), 0).unwrap_or_else(|why| panic!("{family}: {why}"));
    }
    assert!(example(&name("M/M/m/m"), 0).unwrap().as_queue().unwrap().is_loss_system());
    for impossible in ["M/M/3/2", "M/M/0", "M/M/1/1/0"] {
        assert!(example(&name(impossible), 0).is_err());
    }
}
