//! LaTeX to MathML that is safe to put in a page, whoever wrote it.

use pulldown_latex::config::DisplayMode;
use pulldown_latex::event::{Content, Event};
use pulldown_latex::{Parser, ParserError, RenderConfig, Storage, push_mathml};

use super::math_rules::with_rules_drawn;
use super::notation::Notation;

const LONGEST: usize = 4000;
const DEEPEST: i32 = 30;
/// The converter recurses once for each command that takes another as its argument.
const MOST_COMMANDS: usize = 400;
/// Definitions could expand without end.
const DEFINITIONS: [&str; 8] =
    ["def", "edef", "gdef", "xdef", "let", "futurelet", "newcommand", "renewcommand"];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Placement {
    Inline,
    Block,
}

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum MathError {
    #[error("This formula is too long or too deeply nested. Split it into smaller ones.")]
    TooLarge,
    #[error("Formulas cannot define commands of their own.")]
    Definition,
    #[error("An operator name can hold only letters and digits.")]
    OperatorName,
    #[error("This formula cannot be set: {0}.")]
    Syntax(String),
}

pub fn mathml(latex: &str, notation: Notation, placement: Placement) -> Result<String, MathError> {
    check_size(latex)?;
    let expanded = notation.expand(latex);
    let storage = Storage::new();
    let events: Vec<Event> = Parser::new(&expanded, &storage)
        .collect::<Result<_, _>>()
        .map_err(|error| MathError::Syntax(first_line(&error)))?;
    if events.iter().any(carries_markup) {
        return Err(MathError::OperatorName);
    }
    let display_mode = match placement {
        Placement::Inline => DisplayMode::Inline,
        Placement::Block => DisplayMode::Block,
    };
    let config = RenderConfig { display_mode, ..RenderConfig::default() };
    let mut markup = String::new();
    push_mathml(&mut markup, events.into_iter().map(Ok::<_, ParserError>), config)
        .map_err(|error| MathError::Syntax(error.to_string()))?;
    // The converter leaves one-character operators unescaped.
    let markup = markup
        .replace("><<", ">&lt;<")
        .replace("><\u{338}", ">&lt;\u{338}")
        .replace(">&<", ">&amp;<")
        .replace("&amp;nbsp;", "\u{A0}")
        .replace("&nbsp;", "\u{A0}")
        // It also sets \mu as the micro sign, which has no italic, and a slash with wide spaces.
        .replace("<mi>µ<", "<mi>μ<")
        .replace("<mo>/<", r#"<mo lspace="0" rspace="0" stretchy="false">/<"#);
    Ok(with_rules_drawn(&markup))
}

fn check_size(latex: &str) -> Result<(), MathError> {
    let commands = || latex.split('\\').skip(1);
    let mut depths = latex.bytes().scan(0, |depth, byte| {
        *depth += i32::from(byte == b'{') - i32::from(byte == b'}');
        Some(*depth)
    });
    if latex.len() > LONGEST || commands().count() > MOST_COMMANDS || depths.any(|d| d > DEEPEST) {
        return Err(MathError::TooLarge);
    }
    let mut names =
        commands().filter_map(|rest| rest.split(|c: char| !c.is_ascii_alphabetic()).next());
    match names.any(|name| DEFINITIONS.contains(&name) || name == "providecommand") {
        true => Err(MathError::Definition),
        false => Ok(()),
    }
}

/// The converter copies these two kinds of content into its output as they are.
fn carries_markup(event: &Event) -> bool {
    matches!(event, Event::Content(Content::Function(text) | Content::Number(text))
        if text.contains(['<', '>', '&']))
}

fn first_line(error: &ParserError) -> String {
    let text = error.to_string();
    text.lines().next().unwrap_or_default().trim_start_matches("parsing error: ").to_owned()
}
