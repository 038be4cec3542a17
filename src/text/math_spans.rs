//! Where the maths is in a piece of Markdown.

use std::ops::Range;

use pulldown_cmark::{Event, Options, Parser, Tag};

/// The byte ranges of `$…$` and `$$…$$`, in order. LaTeX that is quoted as code counts too, if both
/// of its dollars are in the same piece of code.
pub fn math_spans(markdown: &str) -> Vec<Range<usize>> {
    let mut spans: Vec<Range<usize>> = Vec::new();
    // Tables stay off, since a bar in a formula may be gone by the time that it is shown.
    for (event, range) in Parser::new_ext(markdown, Options::ENABLE_MATH).into_offset_iter() {
        match event {
            Event::InlineMath(_) | Event::DisplayMath(_) => spans.push(range),
            Event::Code(_) | Event::Start(Tag::CodeBlock(_) | Tag::HtmlBlock) => {
                spans.extend(dollar_pairs(markdown, range))
            }
            _ => {}
        }
    }
    spans
}

/// As in Markdown, "$5 or $6" is money: single dollars have no space on their inner sides.
fn dollar_pairs(markdown: &str, within: Range<usize>) -> Vec<Range<usize>> {
    let (mut pairs, mut from) = (Vec::new(), within.start);
    while let Some(start) = markdown[from..within.end].find('$').map(|at| from + at) {
        let fence = if markdown[start..within.end].starts_with("$$") { "$$" } else { "$" };
        from = start + fence.len();
        if let Some((inside, _)) = markdown[from..within.end].split_once(fence)
            && (fence == "$$" || inside.trim() == inside)
        {
            from += inside.len() + fence.len();
            pairs.push(start..from);
        }
    }
    pairs
}
