//! Sets an expression as LaTeX, so that the working shown is the working computed.

use super::expr::{Expr, Operator};
use crate::text::latex_number;

/// What stands for a name or a call.
pub struct Term(String, Binding);

impl Term {
    /// A number, perhaps with a unit.
    pub fn number(latex: String) -> Self {
        let binding = match () {
            () if latex.starts_with('-') => Binding::Sum,
            () if latex.contains('\\') => Binding::Product,
            () => Binding::Atom,
        };
        Self(latex, binding)
    }

    pub fn symbol(latex: &str) -> Self {
        Self(latex.into(), Binding::Atom)
    }

    pub fn sum(terms: &[String]) -> Self {
        Self(terms.join(" + "), Binding::Sum)
    }
}

/// How tightly a piece of LaTeX holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Atom,
}

/// `term` is offered every name and call; those that it declines are set as functions.
pub fn to_latex(expr: &Expr, term: &dyn Fn(&Expr) -> Option<Term>) -> String {
    set(expr, term).0
}

fn set(expr: &Expr, term: &dyn Fn(&Expr) -> Option<Term>) -> (String, Binding) {
    let at_least = |expr: &Expr, needed: Binding| match set(expr, term) {
        (latex, binding) if binding < needed => format!(r"\left({latex}\right)"),
        (latex, _) => latex,
    };
    let whole = |expr: &Expr| set(expr, term).0;
    // Fractions are full size even when nested, except up in an exponent.
    let raised = |latex: String| latex.replace(r"\dfrac", r"\frac");
    let from_term = |Term(latex, binding)| (latex, binding);
    if let Some(term) = matches!(expr, Expr::Name(_) | Expr::Call(..)).then(|| term(expr)).flatten()
    {
        return from_term(term);
    }
    match expr {
        Expr::Number(value) => from_term(Term::number(latex_number(*value, 12))),
        Expr::Name(name) => {
            (if name == "pi" { r"\pi".into() } else { name.clone() }, Binding::Atom)
        }
        Expr::Negative(inner) => (format!("-{}", at_least(inner, Binding::Product)), Binding::Sum),
        Expr::WithUnit(inner, unit) => match **inner {
            Expr::Number(value) => (unit.show_latex(value * unit.size.value, 12), Binding::Product),
            _ => (
                format!(r"{}\,\text{{{}}}", at_least(inner, Binding::Product), unit.label),
                Binding::Product,
            ),
        },
        Expr::Binary(operator, left, right) => match operator {
            Operator::Add => (format!("{} + {}", whole(left), whole(right)), Binding::Sum),
            Operator::Subtract => {
                (format!("{} - {}", whole(left), at_least(right, Binding::Product)), Binding::Sum)
            }
            Operator::Multiply => {
                let [left, right] = [left, right].map(|side| at_least(side, Binding::Product));
                // Symbols and brackets stand side by side; numbers need the sign.
                let numeric = right.starts_with(|c: char| c.is_ascii_digit())
                    || right.starts_with(r"\dfrac")
                    || left.ends_with(r"\%")
                    || (left.contains(r"\text{") && left.contains(char::is_numeric));
                (
                    format!("{left} {} {right}", if numeric { r"\times" } else { r"\," }),
                    Binding::Product,
                )
            }
            Operator::Divide => {
                (format!(r"\dfrac{{{}}}{{{}}}", whole(left), whole(right)), Binding::Product)
            }
            Operator::Power => (
                format!("{}^{{{}}}", at_least(left, Binding::Atom), raised(whole(right))),
                Binding::Product,
            ),
        },
        Expr::Call(name, arguments) => {
            let inside = arguments.iter().map(whole).collect::<Vec<_>>().join(r",\ ");
            match (name.as_str(), arguments.as_slice()) {
                ("sqrt", _) => (format!(r"\sqrt{{{inside}}}"), Binding::Atom),
                ("exp", _) => (format!("e^{{{}}}", raised(inside)), Binding::Product),
                ("ceil", _) => (format!(r"\left\lceil {inside} \right\rceil"), Binding::Atom),
                ("floor", _) => (format!(r"\left\lfloor {inside} \right\rfloor"), Binding::Atom),
                ("factorial", [only]) => {
                    (format!("{}!", at_least(only, Binding::Atom)), Binding::Product)
                }
                _ => (format!(r"\operatorname{{{name}}}\left({inside}\right)"), Binding::Atom),
            }
        }
    }
}
