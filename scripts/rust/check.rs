//! Checks exercise files from the command line: `cargo run --example check -- [--show N] FILE…`.
//!
//! It audits 200 variants of each file, or with `--show` prints one variant in full.

use std::collections::BTreeMap;
use std::error::Error;
use std::process::ExitCode;
use std::rc::Rc;

use queuelab::exercise::{Exercise, Part, Problem, audit_variant, read_exercise};

const VARIANTS: u32 = 200;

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
            None => audit(&exercise),
        }
    };
    let failures = paths
        .iter()
        .filter(|path| check(path).inspect_err(|error| eprintln!("{path}: {error}")).is_err());
    if failures.count() == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

fn audit(exercise: &Rc<Exercise>) -> Result<(), Box<dyn Error>> {
    let mut findings: BTreeMap<String, Vec<u32>> = BTreeMap::new();
    for variant in 0..=VARIANTS {
        for finding in audit_variant(exercise, variant) {
            findings.entry(finding.to_string()).or_default().push(variant);
        }
    }
    println!("{}: {} kinds of finding", exercise.id, findings.len());
    for (finding, variants) in &findings {
        println!(
            "  {finding} ({} times, in variants {:?}…)",
            variants.len(),
            &variants[..variants.len().min(4)]
        );
    }
    Ok(())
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
            println!("  mistake {}: {}", mistake.id, problem.shown(index, mistake.key))
        });
    }
    Ok(())
}
