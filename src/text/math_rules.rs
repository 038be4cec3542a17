//! Draws the rules and strokes that the converter only names, as classes.
//!
//! They become inline styles, so that they also show on learning platforms, which have no style sheet of ours.

const STROKE: &str = "background-image: linear-gradient(to top left, transparent calc(50% - 0.05em), \
    currentColor calc(50% - 0.03em), currentColor calc(50% + 0.03em), transparent calc(50% + 0.05em)); \
    print-color-adjust: exact";

const STYLES: [(&str, &str); 10] = [
    ("menv-hline", "border-top: 1px solid"),
    ("menv-hdashline", "border-top: 1px dashed"),
    ("menv-left-solid", "border-left: 1px solid"),
    ("menv-left-dashed", "border-left: 1px dashed"),
    ("menv-right-solid", "border-right: 1px solid"),
    ("menv-right-dashed", "border-right: 1px dashed"),
    ("menv-border-only", "padding: 0 0.1em"),
    ("cell-left", "text-align: left; text-align: -webkit-left"),
    ("cell-right", "text-align: right; text-align: -webkit-right; text-align: -moz-right"),
    ("mop-negated", STROKE),
];

/// `markup` must have every `<` of its text escaped.
pub(super) fn with_rules_drawn(markup: &str) -> String {
    let has_rules = markup.contains("menv-h");
    let styled = |piece: &str| {
        let (tag, rest) = piece.split_at(piece.find('>').unwrap_or(0));
        let classes = tag.split_once(r#" class=""#).and_then(|(_, rest)| rest.split('"').next());
        let has = |class: &str| classes.is_some_and(|all| all.split(' ').any(|one| one == class));
        let mut styles: Vec<&str> =
            STYLES.iter().filter(|(class, _)| has(class)).map(|(_, style)| *style).collect();
        // A row has borders only in a table whose borders are collapsed.
        styles.extend(
            (has_rules && tag.starts_with("mtable")).then_some("border-collapse: collapse"),
        );
        match (styles.join("; "), tag.split_once(r#" style=""#)) {
            (none, _) if none.is_empty() => piece.to_owned(),
            (styles, Some((before, own))) => format!(r#"{before} style="{styles}; {own}{rest}"#),
            (styles, None) => format!(r#"{tag} style="{styles}"{rest}"#),
        }
    };
    markup.split('<').map(styled).collect::<Vec<_>>().join("<")
}
