//! The formulas by which a student may have worked a part out.

use crate::exercise::evaluate::Budget;
use crate::exercise::solve::Problem;
use crate::quantity::{Expr, evaluate, read_formula};

/// The textbooks' forms. One is used only where it comes to the part's answer.
#[rustfmt::skip]
const TEXTBOOK: [(&str, &[&str]); 9] = [
    ("load", &["lambda / mu"]),
    ("utilisation", &["lambda / (servers * mu)"]),
    ("L", &["lambda * W", "Lq + load", "rho / (1 - rho)"]),
    ("Lq", &["lambda * Wq", "rho^2 / (1 - rho)"]),
    ("W", &["L / lambda", "1 / (mu - lambda)", "Wq + 1 / mu"]),
    ("Wq", &["Lq / lambda", "lambda / (mu * (mu - lambda))", "pWait / (servers * mu - lambda)"]),
    ("pWait", &["p0 * load^servers / (servers! * (1 - rho))"]),
    ("pBlock", &["(1 - rho) * rho^capacity / (1 - rho^(capacity + 1))"]),
    ("throughput", &["lambda * (1 - pBlock)"]),
];

/// The author's own, and the textbooks'.
pub(super) fn ways_to_answer(problem: &Problem, index: usize, budget: &Budget) -> Vec<Expr> {
    let (part, scope) = (&problem.exercise.parts[index], problem.scope(index, budget));
    let is_right = |way: &Expr| {
        let found = evaluate(way, &scope).ok().zip(problem.worked[index].value);
        found.is_some_and(|(found, right)| found.is_same_as(right))
    };
    let usual = TEXTBOOK
        .iter()
        .filter(|(name, _)| scope.solved.is_some() && is_right(&Expr::Name((*name).into())));
    let usual = usual.flat_map(|(_, ways)| *ways).filter_map(|way| read_formula(way).ok());
    let workings = part.solution.iter().flat_map(|solution| solution.workings());
    let own = part
        .number()
        .map(|number| &number.formula)
        .into_iter()
        .chain(workings)
        .map(|formula| formula.expr.clone());
    let mut ways = Vec::new();
    for way in own
        .chain(usual)
        .map(spelled_out)
        .filter(|way| !matches!(way, Expr::Name(_)) && is_right(way))
    {
        ways.extend((!ways.contains(&way)).then_some(way));
    }
    ways
}

/// With the Poisson distribution's functions as the formulas that students use.
fn spelled_out(expr: Expr) -> Expr {
    let expr = expr.map_children(|_, child| spelled_out(child.clone()));
    let Expr::Call(name, arguments) = &expr else { return expr };
    let formula = match (name.as_str(), &arguments[..]) {
        ("poisson", [_, _]) => "MEAN_^COUNT_ * exp(-MEAN_) / COUNT_!",
        ("poissonAtMost", [Expr::Number(1.0), _]) => "exp(-MEAN_) + MEAN_ * exp(-MEAN_)",
        _ => return expr,
    };
    read_formula(formula).map_or(expr.clone(), |formula| {
        formula.replaced("COUNT_", &arguments[0]).replaced("MEAN_", &arguments[1])
    })
}
