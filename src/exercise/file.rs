//! Reads an exercise file. docs/exercise-format.md describes the format.

use std::rc::Rc;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::definition::{Difficulty, Exercise, Requirement, SceneSetup};
use super::error::{Checked, ExerciseError, Lines};
use super::given::Given;
use super::names::Formula;
use super::namesakes::Namesakes;
use super::node::{Node, Table};
use super::part_file::read_part;
use super::prose::Prose;
use super::setup::Setup;
use super::{Problem, TOPICS};
use crate::quantity::{Dimension, Unit, read_unit};
use crate::text::{decode_prose, grouped};

const FORMAT: u32 = 1;
/// In bytes.
pub const LARGEST_FILE: usize = 200_000;
const MOST_PARTS: usize = 40;
const MOST_NAMES: usize = 100;

#[rustfmt::skip]
const KEYS: &[&str] = &[
    "format", "id", "title", "story", "topic", "difficulty", "timeUnit", "customers", "servers", "require", "given",
    "let", "part", "scene",
];

/// Reads a file, and checks everything that its classic numbers let be checked.
pub fn read_exercise(bytes: &[u8]) -> Result<Rc<Exercise>, ExerciseError> {
    check_size(bytes.len())?;
    let exercise = Rc::new(parse(&decode_prose(bytes).map_err(ExerciseError::general)?)?);
    Problem::new(&exercise, 0)?.check()?;
    Ok(exercise)
}

fn check_size(bytes: usize) -> Checked<()> {
    match bytes {
        ..=LARGEST_FILE => Ok(()),
        _ => Err(ExerciseError::general(format!(
            "An exercise file can hold at most {} bytes.",
            grouped(LARGEST_FILE as u64)
        ))),
    }
}

pub(super) fn parse(source: &str) -> Checked<Exercise> {
    check_size(source.len())?;
    let lines = Lines::new(source);
    let parsed = DeTable::parse(source).map_err(|error| syntax_error(&lines, &error))?;
    let root = Spanned::new(0..0, DeValue::Table(parsed.into_inner()));
    let root =
        Node { source: &lines, namesakes: &Namesakes::default(), key: "the file", value: &root };
    check_format(root)?;
    let file = root.table(KEYS)?;
    let noun = |key, usual: &str| {
        Ok(file.optional(key, |node| short_text(node, 40))?.unwrap_or_else(|| usual.into()))
    };
    let nouns: [String; 2] = [noun("customers", "customers")?, noun("servers", "servers")?];
    let given_nodes = file.optional("given", |node| node.entries(MOST_NAMES))?.unwrap_or_default();
    let givens: Vec<Given> =
        given_nodes.into_iter().map(|node| Given::read(node, &nouns)).collect::<Checked<_>>()?;
    let namesakes = Namesakes::find(file, &givens);
    let file = Node { namesakes: &namesakes, ..root }.table(KEYS)?;
    let first_time_unit = givens.iter().find_map(|given| given.unit.time_base());
    let topics: Vec<(&str, &str)> = TOPICS.iter().map(|(id, _)| (*id, *id)).collect();
    let exercise = Exercise {
        id: identifier(file.need("id")?)?,
        title: short_text(file.need("title")?, 200)?,
        topic: file.optional("topic", |node| node.one_of(&topics))?.map(str::to_owned),
        difficulty: file
            .optional("difficulty", |node| node.one_of(&Difficulty::ALL.map(|d| (d.name(), d))))?
            .unwrap_or(Difficulty::Medium),
        time_unit: file
            .optional("timeUnit", time_unit)?
            .or(first_time_unit)
            .unwrap_or_else(Unit::second),
        story: Prose::read(file.need("story")?)?,
        lets: read_lets(file)?,
        requirements: file.each("require", MOST_NAMES, requirement)?,
        parts: file.each("part", MOST_PARTS, |node| read_part(node, &nouns))?,
        scenes: file.optional("scene", |_| file.each("scene", 12, scene))?,
        doubt: namesakes.doubt.get().cloned(),
        source: source.into(),
        customers: nouns[0].clone(),
        servers: nouns[1].clone(),
        givens,
    };
    check_names(&exercise)?;
    Ok(exercise)
}

/// The version is checked before the keys, since a newer format may have keys of its own.
fn check_format(root: Node) -> Checked<()> {
    match root.entries(MOST_NAMES)?.into_iter().find(|node| node.key == "format") {
        None => Err(root
            .at()
            .error(format!("An exercise file must start with the line “format = {FORMAT}”."))),
        Some(node) if node.whole()? > FORMAT => node.fail(format!(
            "is newer than this Queuelab, which reads format \
            {FORMAT}. Open the file in a newer one."
        )),
        Some(node) if node.whole()? < FORMAT => node.fail(format!("must be {FORMAT}.")),
        Some(_) => Ok(()),
    }
}

fn syntax_error(source: &Lines, error: &toml::de::Error) -> ExerciseError {
    let at = source.position(error.span().map_or(0, |span| span.start));
    let line = source.text.lines().nth(at.line - 1).unwrap_or_default();
    let curly = ['“', '”', '‘', '’', '„', '«', '»'];
    let value = line.split_once('=').map_or(line, |(_, value)| value).trim();
    let delimits = value.starts_with(curly)
        || value.trim_end_matches(',').ends_with(curly)
        || line.chars().nth(at.column - 1).is_some_and(|c| curly.contains(&c));
    at.error(match () {
        () if delimits => {
            "This line has curly quotes around a value, as word processors make them. Use straight \
            quotes: \" or '."
                .into()
        }
        () if error.message().contains("escape") => {
            "A backslash starts an escape inside \"double quotes\". Put text \
            with maths in 'single' or '''triple single''' quotes."
                .into()
        }
        () if line.contains('\u{A0}') => {
            "This line has a no-break space outside quotes. Retype its spaces.".into()
        }
        () => format!(
            "This is not valid TOML: {}. Check the quotes, commas and brackets here.",
            error.message()
        ),
    })
}

fn short_text(node: Node, longest: usize) -> Checked<String> {
    match node.text()?.trim() {
        text if (1..=longest).contains(&text.chars().count()) => Ok(text.into()),
        _ => node.fail(format!("must have from 1 to {longest} characters.")),
    }
}

pub(super) fn identifier(node: Node) -> Checked<String> {
    let text = short_text(node, 60)?;
    match text.chars().all(|c| c.is_ascii_alphanumeric() || c == '-' || c == '_') {
        true => Ok(text),
        false => node.fail("can hold only letters, digits and hyphens, as in “wait-two”."),
    }
}

fn time_unit(node: Node) -> Checked<Unit> {
    let unit = read_unit(node.text()?, &[]).ok().filter(|unit| unit.dimension() == Dimension::TIME);
    unit.map_or_else(|| node.fail("must be a unit of time, such as “ms”, “s”, “min” or “h”."), Ok)
}

pub(super) fn name_of(node: Node) -> Checked<String> {
    match node.key.starts_with(char::is_alphabetic)
        && node.key.chars().all(|c| c.is_alphanumeric() || c == '_')
    {
        true => Ok(node.key.into()),
        false => node.fail(
            "cannot be used in formulas. Start a name with a letter, and join its words with “_”.",
        ),
    }
}

pub(super) fn read_lets(table: Table) -> Checked<Vec<(String, Formula)>> {
    let nodes = table.optional("let", |node| node.entries(MOST_NAMES))?.unwrap_or_default();
    nodes.into_iter().map(|node| Ok((name_of(node)?, node.formula()?))).collect()
}

fn requirement(node: Node) -> Checked<Requirement> {
    let text = node.text()?;
    let Some((left, right)) = text.split_once(['<', '>']) else {
        return node.fail("must compare two formulas with <, <=, > or >=.");
    };
    let (or_equal, right) = right.strip_prefix('=').map_or((false, right), |right| (true, right));
    let (smaller, larger) = if text.contains('<') { (left, right) } else { (right, left) };
    Ok(Requirement {
        smaller: node.formula_from(smaller)?,
        larger: node.formula_from(larger)?,
        or_equal,
    })
}

fn scene(node: Node) -> Checked<SceneSetup> {
    let scene = node.table(&["label", "queue", "note", "busy"])?;
    Ok(SceneSetup {
        label: Prose::read(scene.need("label")?)?,
        note: scene.optional("note", Prose::read)?,
        setup: Setup::read(scene.need("queue")?, None)?,
        busy: scene.optional("busy", Node::flag)?.unwrap_or(false),
    })
}

fn check_names(exercise: &Exercise) -> Checked<()> {
    if exercise.parts.is_empty() {
        return Err(ExerciseError::general(
            "An exercise needs at least one question, under a [[part]] heading.",
        ));
    }
    let mut taken: Vec<String> = exercise.givens.iter().map(|given| given.name.clone()).collect();
    let lets = exercise.lets.iter().map(|(name, formula)| (name.clone(), formula.at));
    for (name, at) in lets.chain(exercise.parts.iter().map(|part| (part.name(), part.at))) {
        if taken.contains(&name) {
            return Err(at.error(format!(
                "“{name}” is already the name of a given, a let or a part. Choose another."
            )));
        }
        taken.push(name);
    }
    Ok(())
}
