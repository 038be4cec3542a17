//! A problem as the plain questions that a learning platform can mark.

use crate::exercise::{Key, Numbers, OpenSet, Part, Problem, Response};
use crate::model::{Discipline, Kendall, Size};
use crate::text::{Notation, escape_html, markdown_html, plain_text, rounded};

const MOST_VARIANTS: usize = 50;

pub struct Question {
    /// HTML, with what to type and in which unit.
    pub ask: String,
    /// HTML; empty if the set withholds solutions.
    pub solution: String,
    pub accepts: Accepts,
}

pub enum Accepts {
    /// Right ranges, then mistakes with their plain-text feedback.
    Ranges(Vec<Range>, Vec<(Range, String)>),
    /// Each choice as plain text, whether it is right, and its feedback.
    Choices(Vec<(String, bool, String)>),
    Spellings(Vec<String>),
}

#[derive(Clone, Copy)]
pub struct Range {
    pub middle: f64,
    pub tolerance: f64,
}

/// One variant of one problem.
pub struct Paper {
    pub title: String,
    /// HTML.
    pub story: String,
    pub questions: Vec<Question>,
}

/// What a platform can be trusted to read.
#[derive(Clone, Copy)]
pub struct Platform {
    /// Smaller answers are asked for in scaled units.
    pub smallest: f64,
    /// Whether anything unreadable is taken as 0, so that 0 must never be right.
    pub junk_is_zero: bool,
}

/// For each of `numbers`, a paper for each problem of the set.
pub fn papers(
    set: &OpenSet,
    numbers: &[Numbers],
    notation: Notation,
    platform: Platform,
) -> Result<Vec<Vec<Paper>>, String> {
    if numbers.len() > MOST_VARIANTS {
        return Err(format!("A quiz export can hold at most {MOST_VARIANTS} variants."));
    }
    let paper = |at: usize, numbers: &Numbers| {
        let problem = set.problem(at, numbers)?;
        let question =
            |index| question(&problem, index, notation, platform, set.homework.solutions);
        Ok(Paper {
            title: format!("{}, variant {}", problem.exercise.title, problem.variant),
            story: markdown_html(&problem.story().unwrap_or_default(), notation),
            questions: (0..problem.exercise.parts.len()).map(question).collect(),
        })
    };
    numbers
        .iter()
        .map(|numbers| (0..set.exercises.len()).map(|at| paper(at, numbers)).collect())
        .collect()
}

fn question(
    problem: &Problem,
    index: usize,
    notation: Notation,
    platform: Platform,
    solutions: bool,
) -> Question {
    let text = problem.part_text(index).unwrap_or_default();
    let (accepts, how) = match problem.key(index) {
        Key::Number(right) => ranges(problem, index, right, notation, platform),
        Key::Name(name) => (
            Accepts::Spellings(spellings(name)),
            "Type a Kendall name with no spaces, and inf for ∞.".into(),
        ),
        Key::Choice(right) => {
            let feedback = |at: usize| {
                plain_text(
                    &problem.mark(index, &(at + 1).to_string(), &Default::default()).message,
                    notation,
                )
            };
            let choice = |(at, choice): (usize, &String)| {
                (plain_text(choice, notation), at == right, feedback(at))
            };
            (Accepts::Choices(text.choices.iter().enumerate().map(choice).collect()), String::new())
        }
    };
    Question {
        ask: markdown_html(&format!("({}) {}", Part::letter(index), text.ask), notation)
            + &format!("<p><em>{}</em></p>", escape_html(&how)),
        solution: if solutions { markdown_html(&text.solution, notation) } else { String::new() },
        accepts,
    }
}

/// The ranges, and a sentence on how to type the answer.
fn ranges(
    problem: &Problem,
    index: usize,
    right: f64,
    notation: Notation,
    platform: Platform,
) -> (Accepts, String) {
    let part = &problem.exercise.parts[index];
    let (shown, tolerance) = (part.unit.count(right), part.relative_tolerance());
    // A tight tolerance needs more digits to survive the platform's rounding.
    let smallest = platform.smallest
        * if part.response == Response::Count {
            1.0
        } else {
            (0.01 / tolerance.max(1e-9)).max(1.0)
        };
    let power = if shown != 0.0 && shown.abs() < smallest {
        (libm::log10(smallest / shown.abs()) + 1.0).floor()
    } else {
        0.0
    };
    let (scale, shift) = (libm::pow(10.0, power), f64::from(shown == 0.0 && platform.junk_is_zero));
    let range = |value: f64| {
        let middle = part.unit.count(value) * scale;
        // The extra sliver keeps the edge inside, after both numbers are rounded for writing.
        Range {
            middle: rounded(middle + shift, 10),
            tolerance: rounded(middle.abs() * (tolerance + 1e-9), 8),
        }
    };
    let two_digits =
        [1.0 - 1e-9, 1.0 + 1e-9].map(|tie| rounded(shown * tie, 2) * part.unit.size.value);
    let roundings = two_digits.into_iter().filter(|value| {
        part.accepts(*value, None, right) && (value - right).abs() > tolerance * right.abs()
    });
    let mut accepted: Vec<Range> = [range(right)]
        .into_iter()
        .chain(roundings.map(|value| Range { tolerance: 0.0, ..range(value) }))
        .collect();
    accepted.dedup_by(|a, b| a.middle == b.middle);
    let mistakes = problem.mistakes(index).into_iter().filter_map(|mistake| {
        Some((range(mistake.key.number()?), plain_text(&mistake.say, notation)))
    });
    let unit = if part.unit.label.is_empty() {
        String::new()
    } else {
        format!(" The unit is “{}”; do not type it.", part.unit.label)
    };
    let scaled = if power > 0.0 {
        format!(
            " Multiply your answer by 1{} first.",
            if power > 6.0 { format!("e{power}") } else { "0".repeat(power as usize) }
        )
    } else {
        String::new()
    };
    let shifted = if shift > 0.0 { " Add 1 to your answer first." } else { "" };
    (
        Accepts::Ranges(accepted, mistakes.collect()),
        format!("Type a plain decimal with a point.{unit}{scaled}{shifted}"),
    )
}

/// The name with its defaults left out and spelled out, and with each synonym of its discipline.
fn spellings(name: Kendall) -> Vec<String> {
    let sizes = [name.servers, name.capacity, name.population];
    let needed = sizes.iter().rposition(|size| *size != Size::Infinite).map_or(1, |last| last + 1);
    let orders: &[&str] = match name.discipline.unwrap_or_default() {
        Discipline::Fcfs => &["", "/FCFS", "/FIFO"],
        Discipline::Lcfs => &["/LCFS", "/LIFO"],
        Discipline::Random => &["/RSS", "/SIRO"],
        Discipline::Priority => &["/PR"],
        Discipline::General => &["/GD"],
    };
    let mut all = Vec::new();
    for count in needed..=sizes.len() {
        let stem = sizes[..count]
            .iter()
            .fold(format!("{}/{}", name.arrivals, name.service), |stem, size| {
                format!("{stem}/{size}")
            });
        for spelling in
            orders.iter().flat_map(|order| [stem.replace('∞', "inf") + order, stem.clone() + order])
        {
            all.extend(
                spelling
                    .strip_prefix("G/")
                    .map(|rest| format!("GI/{rest}"))
                    .into_iter()
                    .chain([spelling]),
            );
        }
    }
    all.dedup();
    all
}
