//! Checks exercise files from the command line: `cargo run --example check -- [--show N] FILE…`.
//!
//! It audits 200 variants of each file, or with `--show` prints one variant in full.

use std::error::Error;
use std::process::ExitCode;
use std::rc::Rc;

use queuelab::exercise::{Exercise, Findings, Part, Problem, read_exercise};

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let (variant, paths) = match arguments.as_slice() {
        [flag, variant, paths @ ..] if flag == "--show" => (Some(variant), paths),
        paths => (None, paths),
    };
    let check = |path: &String| -> Result<(), Box<dyn Error>> {
        let exercise = read_exercise(&std::fs::read(path)?)?;
        match variant {
            Some(variant) => show(&Problem::new(&exercise, variant.parse()?)?),
            None => {
                audit(&exercise);
                Ok(())
            }
        }
    };
    let failures = paths
        .iter()
        .filter(|path| check(path).inspect_err(|error| eprintln!("{path}: {error}")).is_err());
    if failures.count() == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

fn audit(exercise: &Rc<Exercise>) {
    let mut findings = Findings::new(exercise);
    while !findings.is_complete() {
        findings.try_next();
    }
    findings.report().iter().for_each(|line| println!("{}: {line}", exercise.id));
}

fn show(problem: &Problem) -> Result<(), Box<dyn Error>> {
    println!("# {}\n\n{}", problem.exercise.title, problem.story()?);
    for index in 0..problem.exercise.parts.len() {
        let text = problem.part_text(index)?;
        println!("\n({}) {}", Part::letter(index), text.ask);
        text.choices.iter().for_each(|choice| println!("  choice: {choice}"));
        text.hints.iter().for_each(|hint| println!("  hint: {hint}"));
        println!("  solution: {}\n  answer: {}", text.solution, text.answer);
        let mistakes =
            problem.mistakes(index).into_iter().filter(|mistake| mistake.id != "unit-slip");
        mistakes.for_each(|mistake| {
            let shown = problem.shown(index, mistake.key);
            println!("  mistake {}: {shown}: {}", mistake.id, mistake.say)
        });
    }
    Ok(())
}
