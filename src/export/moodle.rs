//! Moodle XML: a category for each problem, with a cloze question for each variant.

use super::question::{Paper, Question, papers};
use super::xml::{Element, element};
use crate::course::{Numbers, OpenSet};
use crate::exercise::{Accepts, Interval, Platform};
use crate::text::{Markdown, Notation, SafeHtml, escape_html};

const MOODLE: Platform = Platform { smallest: 0.001, junk_is_zero: false };

pub fn moodle_xml(
    set: &OpenSet,
    numbers: &[Numbers],
    notation: Notation,
) -> Result<Vec<u8>, String> {
    let papers = papers(set, numbers, notation, MOODLE)?;
    let mut quiz = element("quiz");
    for (at, exercise) in set.exercises.iter().enumerate() {
        // A single slash would start a sub-category.
        let [set_title, title] = [&set.homework.title, &exercise.title]
            .map(|title| escape_html(title).replace('/', "//"));
        let category = texted("category", &format!("$course$/top/{set_title}/{}. {title}", at + 1));
        quiz = quiz.child(element("question").with("type", "category").child(category));
        quiz = quiz.children(papers.iter().map(|variant| cloze(&variant[at], notation)).collect());
    }
    Ok(quiz.document())
}

fn texted(name: &'static str, text: &str) -> Element {
    element(name).child(element("text").text(text))
}

fn cloze(paper: &Paper, notation: Notation) -> Element {
    // An author's braces must not be able to open a gap.
    let inert = |html: &SafeHtml| html.source().replace('{', "&#123;");
    let parts: String = paper
        .questions
        .iter()
        .map(|question| format!("{}<p>{}</p>", inert(&question.ask), gap(question, notation)))
        .collect();
    let solutions: String =
        paper.questions.iter().map(|question| inert(&question.solution)).collect();
    element("question")
        .with("type", "cloze")
        .child(texted("name", &escape_html(&paper.title)))
        .child(texted("questiontext", &(inert(&paper.story) + &parts)).with("format", "html"))
        .child(texted("generalfeedback", &solutions).with("format", "html"))
}

/// Moodle decodes entities once and then treats the result as HTML, so text is escaped twice.
fn in_gap(text: &str) -> String {
    escape_html(&escape_html(text))
        .replace('\\', "∖")
        .replace('~', "∼")
        .replace('}', "\\}")
        .replace('#', "\\#")
        .replace('\n', " ")
}

/// The first alternative that matches wins, so the right ones come first.
fn gap(question: &Question, notation: Notation) -> String {
    let in_gap = |text: &Markdown| in_gap(&text.plain(notation));
    let number = |range: &Interval| format!("{}:{}", range.middle, range.tolerance);
    let (kind, alternatives): (&str, Vec<String>) = match &question.accepts {
        Accepts::Intervals(right, mistakes) => {
            let wrong =
                mistakes.iter().map(|(range, say)| format!("%0%{}#{}", number(range), in_gap(say)));
            (
                "NUMERICAL",
                right.iter().map(|range| format!("={}", number(range))).chain(wrong).collect(),
            )
        }
        Accepts::Choices(choices) => {
            let choice = |(text, right, say): &(Markdown, bool, Markdown)| {
                format!("{}{}#{}", if *right { "=" } else { "%0%" }, in_gap(text), in_gap(say))
            };
            ("MULTICHOICE_V", choices.iter().map(choice).collect())
        }
        Accepts::Spellings(spellings) => {
            ("SHORTANSWER", spellings.iter().map(|spelling| format!("={spelling}")).collect())
        }
    };
    format!("{{1:{kind}:{}}}", alternatives.join("~"))
}
