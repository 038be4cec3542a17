use queuelab::exercise::{
    Attempt, PartWork, Problem, Progress, ProgressError, Verdict, Work, bank, built_in,
};

use crate::support::*;

fn attempt(
    problem: &str,
    part: &str,
    at: u64,
    verdict: Verdict,
    mistake: Option<&str>,
) -> Progress {
    let attempts =
        vec![Attempt { at, typed: at.to_string(), verdict, mistake: mistake.map(Into::into) }];
    Progress::of(
        problem,
        0,
        Work(
            [(
                part.into(),
                PartWork {
                    typed: at.to_string(),
                    typed_at: at,
                    attempts,
                    hints: at as usize,
                    revealed: false,
                },
            )]
            .into(),
        ),
    )
}

fn merged(records: &[&Progress]) -> Progress {
    let mut all = Progress::default();
    records.iter().for_each(|record| all.merge(record));
    all
}

#[test]
fn merging_loses_nothing_in_any_order() {
    let wrong = attempt("mail-order", "load", 1, Verdict::Incorrect, Some("time-for-wait"));
    let right = attempt("mail-order", "load", 2, Verdict::Correct, None);
    let other = attempt("head-count", "crowd", 3, Verdict::Incorrect, Some("wait-for-time"));
    let all = merged(&[&wrong, &right, &other]);
    assert_eq!(all, merged(&[&other, &right, &wrong, &all]));
    let part = all.work("mail-order", 0).part("load");
    assert_eq!(
        (part.attempts.len(), part.hints, part.typed.as_str(), part.is_solved()),
        (2, 2, "2", true)
    );
    assert_eq!(
        all.recurring_mistakes(),
        [("Mixing up the wait and the time in the system", "little", 2)]
    );
    assert_eq!(all.next(&bank()).unwrap().0.id, "head-count");
    assert_eq!(Progress::read(all.to_json().as_bytes()), Ok(all));
}

#[test]
fn what_cannot_be_read_is_told_apart() {
    assert_eq!(
        Progress::read(br#"{"format":"queuelab-progress","version":2,"all":[]}"#),
        Err(ProgressError::Newer(2))
    );
    assert!(matches!(
        Progress::read(br#"{"format":"queuelab-progress","vers"#),
        Err(ProgressError::Damaged(_))
    ));
    assert_eq!(Progress::read(b"[1]"), Err(ProgressError::Foreign));
}

/// Files in tests/released must open in every later version. Never edit them.
#[test]
fn released_files_still_open() {
    let progress = Progress::read(read("tests/released/progress-1.json").as_bytes()).unwrap();
    assert_eq!(progress.solved_parts(&built_in("mail-order").unwrap()), 2);
    let part = progress.work("mail-order", 0).part("wait-two");
    assert_eq!((part.attempts.len(), part.hints, part.typed.as_str()), (2, 1, "40 s"));
    assert!(progress.work("telephone-circuits", 7).part("circuits").revealed);
    let exercise =
        queuelab::api::read_exercise(read("tests/released/exercise-1.toml").as_bytes()).unwrap();
    assert_has(
        &exercise,
        &[("parts/0/value", 1.0), ("parts/1/value", 3.0), ("parts/2/value", 0.0625)],
    );
}

#[test]
fn checking_a_solved_part_again_is_no_try() {
    let verdicts = [Verdict::Incorrect, Verdict::Correct, Verdict::Correct];
    let records: Vec<_> = (1..)
        .zip(verdicts)
        .map(|(at, verdict)| attempt("mail-order", "wait-two", at, verdict, None))
        .collect();
    let work = merged(&Vec::from_iter(&records)).work("mail-order", 0);
    let problem = Problem::new(&built_in("mail-order").unwrap(), 0).unwrap();
    assert_eq!(problem.report(2, &work), "3\u{A0}min: correct, 2 tries, 3 hints");
    assert_eq!(problem.report(0, &work), "not tried");
}

#[test]
fn a_solution_opened_elsewhere_takes_no_point_away() {
    let exercise = built_in("head-count").unwrap();
    let solved = attempt("head-count", "crowd", 1, Verdict::Correct, None);
    let looked = PartWork { revealed: true, ..PartWork::default() };
    let looked = Progress::of("head-count", 0, Work([("crowd".into(), looked)].into()));
    let earned = |progress: Progress| progress.work("head-count", 0).earned_parts(&exercise);
    assert_eq!(
        [merged(&[&solved, &looked]), merged(&[&looked, &solved, &looked])].map(earned),
        [1, 1]
    );
    let mut copied = looked.work("head-count", 0);
    let answer = Attempt { at: 2, typed: "10".into(), verdict: Verdict::Correct, mistake: None };
    copied.0.get_mut("crowd").unwrap().record(answer);
    assert_eq!(earned(merged(&[&looked, &Progress::of("head-count", 0, copied)])), 0);
}
