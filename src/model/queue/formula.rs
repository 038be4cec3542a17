//! The textbook formula behind each result, in symbols and with the numbers put in.
//!
//! A formula is written once, in the expression language. It is set twice and can be evaluated,
//! so tests hold what is shown to what the solver found.

use super::chain::Chain;
use super::definition::Queue;
use super::discipline::Discipline;
use super::general::overall_scv;
use super::measure::Measure;
use super::solution::Solution;
use super::solver::solve_queue;
use crate::quantity::{Expr, Quantity, ReadError, Scope, Term, evaluate, read_formula, to_latex};
use crate::text::latex_number;

#[derive(Debug, Clone, PartialEq)]
pub struct Working {
    /// The right-hand side in symbols, as LaTeX with notation macros.
    pub symbols: String,
    /// The same with numbers, and what it comes to; absent where a double cannot hold its terms.
    pub numbers: Option<(String, f64)>,
}

pub fn working(queue: &Queue, solution: &Solution, measure: Measure) -> Option<Working> {
    solution.get(measure)?;
    let text = if queue.is_slotted() {
        slotted_formula(queue, measure)
    } else {
        formula(queue, solution, measure)
    };
    let expr = read_formula(text).ok()?;
    let terms = Terms { queue, solution };
    let name = |expr: &Expr| if let Expr::Name(name) = expr { terms.find(name) } else { None };
    let symbols = to_latex(&expr, &|expr| name(expr).map(|(symbol, _)| Term::symbol(symbol)));
    let numbers =
        to_latex(&expr, &|expr| name(expr).map(|(_, value)| Term::number(latex_number(value, 5))));
    let value = evaluate(&expr, &terms).ok().map(|quantity| quantity.value);
    let agrees = |value: &f64| {
        solution.get(measure).is_some_and(|exact| (value - exact).abs() <= 1e-6 * exact)
    };
    Some(Working { symbols, numbers: value.filter(agrees).map(|value| (numbers, value)) })
}

fn slotted_formula(queue: &Queue, measure: Measure) -> &'static str {
    match (measure, queue.capacity) {
        (Measure::Rho, _) => "pa * pd / (pb * pc)",
        (Measure::P0, None) => "1 - rho",
        (Measure::P0, Some(_)) if queue.lambda == queue.mu => "1 / (K + 1)",
        (Measure::P0, Some(_)) => "(1 - rho) / (1 - rho^(K + 1))",
        (Measure::L, None) => "rho / (1 - rho)",
        (Measure::L, Some(_)) => "sumPresent",
        (Measure::Throughput, _) => "pc * (1 - pb * p0)",
        (Measure::Efficiency, _) => "throughput / pa",
        (Measure::PBlock, _) => "pFull * pd",
        (Measure::Lost, _) => "pFull * pa * pd",
        _ => "L / throughput",
    }
}

fn formula(queue: &Queue, solution: &Solution, measure: Measure) -> &'static str {
    use Measure::*;
    let open = queue.population.is_none();
    let lossless = open && queue.is_plain() && queue.capacity.is_none();
    let single = queue.servers == Some(1);
    let general = queue.can_wait() && Chain::of(queue).is_err();
    let by_class = !queue.classes_alike() && queue.discipline == Discipline::Priority;
    let unlimited = lossless && queue.servers.is_none();
    let finite_single = single && open && queue.is_plain() && !lossless;
    match measure {
        Load => "lambda / mu",
        Rho if single => "lambda / mu",
        Rho => "lambda / (c * mu)",
        Utilisation if lossless => "lambda / (c * mu)",
        Utilisation => "(L - Lq) / c",
        P0 if unlimited => "exp(-load)",
        P0 if lossless && single => "1 - rho",
        P0 if lossless => "1 / (sumBelow + load^c / (c! * (1 - rho)))",
        P0 if finite_single && queue.lambda == queue.mu => "1 / (K + 1)",
        P0 if finite_single => "(1 - rho) / (1 - rho^(K + 1))",
        P0 => "1 / sumProducts",
        Lq | Wq | PWait if !queue.can_wait() => "0",
        PWait if lossless && single => "rho",
        PWait if lossless => "p0 * load^c / (c! * (1 - rho))",
        PWait => "sumDelayed / offered",
        PBlock if open && queue.is_plain() && queue.is_loss_system() => "p0 * load^c / c!",
        PBlock if finite_single => "p0 * rho^K",
        PBlock if open => "p0 * productFull",
        PBlock => "lambda * (sources - K) * pFull / offered",
        PBalk if queue.capacity.is_some() => "1 - pBlock - admitted / offered",
        PBalk => "1 - admitted / offered",
        PAbandon => "theta * Lq / offered",
        Lost => "offered * pBlock",
        Admitted if open && queue.is_plain() => "lambda * (1 - pBlock)",
        Admitted => "sumAdmitted",
        Throughput if lossless => "lambda",
        Throughput if queue.renege_rate > 0.0 => "admitted - theta * Lq",
        Throughput if open && queue.is_plain() => "lambda * (1 - pBlock)",
        Throughput => "sumAdmitted",
        Wq if by_class => "sumClasses",
        Wq if general
            && solution.approximation.is_none()
            && single
            && queue.arrivals.scv() > 0.0 =>
        {
            "lambda * second / (2 * (1 - rho))"
        }
        Wq if general && single => "rho / (mu - lambda) * ((ca + cs) / 2)",
        Wq if general => "erlangC / (c * mu - lambda) * ((ca + cs) / 2)",
        Wq if lossless && single => "rho / (mu - lambda)",
        Wq if lossless => "pWait / (c * mu - lambda)",
        Wq if queue.renege_rate > 0.0 => "Lq / admitted",
        Wq => "Lq / throughput",
        W if lossless && single && !general => "1 / (mu - lambda)",
        W if lossless => "Wq + 1 / mu",
        W if queue.renege_rate > 0.0 => "L / admitted",
        W => "L / throughput",
        L if lossless && single && !general => "rho / (1 - rho)",
        L if lossless => "lambda * W",
        L => "sumPresent",
        Lq if lossless => "lambda * Wq",
        Lq => "sumWaiting",
        WqWaiting if lossless => "Wq / pWait",
        WqWaiting => "Lq / (offered * pWait)",
        LqNonEmpty => "Lq / pLine",
        Efficiency => "throughput / lambda",
    }
}

struct Terms<'a> {
    queue: &'a Queue,
    solution: &'a Solution,
}

impl Terms<'_> {
    /// A name's symbol and value. The value is NaN where a double cannot hold it.
    fn find(&self, name: &str) -> Option<(&'static str, f64)> {
        let Self { queue, solution } = self;
        let get = |measure| solution.get(measure).unwrap_or(f64::NAN);
        let count = |size: Option<usize>| size.map_or(f64::NAN, |size| size as f64);
        let at_least = |state: Option<usize>| {
            solution.distribution.as_ref().zip(state).map_or(f64::NAN, |(law, n)| law.at_least(n))
        };
        let offered =
            queue.lambda * queue.population.map_or(1.0, |all| all as f64 - get(Measure::L));
        let admitted = solution.get(Measure::Admitted).unwrap_or(get(Measure::Throughput));
        Some(match name {
            "lambda" => (r"\lambda", queue.lambda),
            "mu" => (r"\mu", queue.mu),
            "theta" => (r"\theta", queue.renege_rate),
            "c" => (r"\c", count(queue.servers)),
            "K" => (r"\K", count(queue.capacity)),
            "sources" => ("M", count(queue.population)),
            "pa" => (r"\pa", queue.lambda),
            "pb" => (r"\pb", 1.0 - queue.lambda),
            "pc" => (r"\pc", queue.mu),
            "pd" => (r"\pd", 1.0 - queue.mu),
            "ca" => ("v_A", queue.arrivals.scv()),
            "cs" => ("v_S", overall_scv(queue)),
            "second" => (r"E[S^2]", (1.0 + overall_scv(queue)) / (queue.mu * queue.mu)),
            "offered" => (
                if queue.population.is_some() { r"\lambda\,(M - \L)" } else { r"\lambda" },
                offered,
            ),
            "pFull" => (r"p_{\K}", at_least(queue.capacity)),
            "pLine" => (r"P(n > \c)", at_least(queue.servers.map(|servers| servers + 1))),
            "erlangC" => {
                let markov = solve_queue(&Queue::markov(queue.lambda, queue.mu, queue.servers?));
                (
                    r"\Pwait",
                    markov.ok().and_then(|markov| markov.get(Measure::PWait)).unwrap_or(f64::NAN),
                )
            }
            "sumBelow" => {
                (r"\sum_{n<\c} \load^n/n!", (1.0 - get(Measure::PWait)) / get(Measure::P0))
            }
            "sumProducts" => (r"\sum_n \prod_{i<n} \lambda_i/\mu_{i+1}", 1.0 / get(Measure::P0)),
            "productFull" => {
                (r"\prod_{i<\K} \lambda_i/\mu_{i+1}", get(Measure::PBlock) / get(Measure::P0))
            }
            "sumPresent" => (r"\sum_n n\,p_n", get(Measure::L)),
            "sumWaiting" => (r"\sum_{n>\c} (n-\c)\,p_n", get(Measure::Lq)),
            "sumAdmitted" => (r"\sum_n \lambda_n\,p_n", admitted),
            "sumDelayed" => (r"\sum_{n\ge\c} \lambda_n\,p_n", get(Measure::PWait) * offered),
            "sumClasses" => (
                r"\sum_k \frac{\lambda_k}{\lambda}\,\frac{\lambda E[S^2]/2}{(1-\sigma_{k-1})(1-\sigma_k)}",
                get(Measure::Wq),
            ),
            _ => Measure::from_key(name)
                .map(|measure| (measure.symbol(Some(queue)), get(measure)))?,
        })
    }
}

impl Scope for Terms<'_> {
    fn value(&self, name: &str, _: &[Quantity]) -> Option<Result<Quantity, ReadError>> {
        self.find(name).map(|(_, value)| Ok(Quantity::plain(value)))
    }
}
