//! The symbols of the textbooks, and what each may mean.

use crate::model::{Measure, Query};
use crate::quantity::Dimension;

/// What a value is to a queue.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Role {
    ArrivalRate,
    ServiceRate,
    ServiceTime,
    SecondMoment,
    Servers,
    Capacity,
    Population,
    Result(Query),
}

pub struct Sense {
    /// Books differ, so there may be several.
    pub roles: Vec<Role>,
    pub dimension: Dimension,
    /// Whether nobody would use this symbol for anything else.
    pub is_firm: bool,
}

#[rustfmt::skip]
const GREEK: [(&str, &str); 10] = [
    ("lambda", "λ"), ("lamda", "λ"), ("lam", "λ"), ("mu", "μ"), ("rho", "ρ"), ("theta", "θ"), ("gamma", "γ"),
    ("sigma", "σ"), ("pi", "p"), ("π", "p"),
];

/// One spelling for `P0`, `p_0`, `pi0` and `P(0)`, and so on.
pub fn canonical(word: &str) -> String {
    let spelled = GREEK.iter().find_map(|(name, letter)| {
        let rest = word
            .get(..name.len())
            .filter(|start| start.eq_ignore_ascii_case(name))
            .and(word.get(name.len()..))?;
        let is_suffix = !rest.starts_with(char::is_lowercase) || ["eff", "e"].contains(&rest);
        is_suffix.then(|| format!("{letter}{rest}"))
    });
    let name = spelled.unwrap_or_else(|| word.into()).replace(['_', '(', ')'], "");
    match name.as_str() {
        "u" => "μ".into(),
        "Po" | "po" => "p0".into(),
        _ if name.strip_prefix('P').is_some_and(|rest| rest.parse::<usize>().is_ok()) => {
            name.to_lowercase()
        }
        _ => name,
    }
}

/// For a name in its [`canonical`] spelling.
pub fn sense(name: &str) -> Option<Sense> {
    use Measure::*;
    let results = |measures: &[Measure]| {
        measures.iter().map(|measure| Role::Result(Query::Mean(*measure))).collect::<Vec<_>>()
    };
    let (plain, time, rate) = (Dimension::NONE, Dimension::TIME, Dimension::RATE);
    let (roles, dimension, is_firm) = match name {
        "λ" => ([vec![Role::ArrivalRate], results(&[Admitted])].concat(), rate, true),
        "μ" => (vec![Role::ServiceRate], rate, true),
        "ρ" => (results(&[Rho, Load, Utilisation]), plain, true),
        "L" | "Ls" => (results(&[L]), plain, true),
        "Lq" | "LQ" | "Nq" | "NQ" => (results(&[Lq]), plain, true),
        "W" | "Ws" => (results(&[W, Wq]), time, true),
        "Wq" | "WQ" | "Tq" => (results(&[Wq]), time, true),
        "Pw" | "Pwait" | "PQ" | "Pq" => (results(&[PWait]), plain, true),
        "Pb" | "PB" | "Pblock" | "Ploss" => (results(&[PBlock]), plain, true),
        "ES^2" | "EX^2" => (vec![Role::SecondMoment], time.power(2), true),
        "T" | "R" => (results(&[W]), time, false),
        "S" | "ES" | "EX" | "h" => (vec![Role::ServiceTime], time, false),
        "N" => (
            [results(&[L]), vec![Role::Servers, Role::Population, Role::Capacity]].concat(),
            plain,
            false,
        ),
        "Q" => (results(&[L, Lq]), plain, false),
        "a" | "A" | "r" => (results(&[Load]), plain, false),
        "p" | "U" => (results(&[Rho, Utilisation]), plain, false),
        "c" | "s" | "m" => (vec![Role::Servers], plain, false),
        "K" => (vec![Role::Capacity], plain, false),
        "C" => (results(&[PWait]), plain, false),
        "B" | "PK" | "pK" => (results(&[PBlock]), plain, false),
        "X" | "Th" | "λeff" | "λe" => (results(&[Throughput, Admitted]), rate, false),
        _ if name.starts_with(['λ', 'μ']) && !name.ends_with(['t', 'T', 'S', 'W', 'h']) => {
            (Vec::new(), rate, false)
        }
        _ => (vec![Role::Result(Query::State(name.strip_prefix('p')?.parse().ok()?))], plain, true),
    };
    Some(Sense { roles, dimension, is_firm })
}

impl Role {
    /// To put in a sentence.
    pub fn title(self) -> String {
        match self {
            Self::ArrivalRate => "the arrival rate".into(),
            Self::ServiceRate => "the service rate".into(),
            Self::ServiceTime => "the mean service time".into(),
            Self::SecondMoment => "the second moment of the service time".into(),
            Self::Servers => "the number of servers".into(),
            Self::Capacity => "the capacity".into(),
            Self::Population => "the population".into(),
            Self::Result(Query::State(0)) => "the chance that nobody is present".into(),
            Self::Result(Query::State(count)) => format!("the chance of exactly {count} present"),
            Self::Result(Query::AtLeast(count)) => format!("the chance of {count} or more present"),
            Self::Result(query) => {
                format!("the {}", query.measure().map_or("result", Measure::title).to_lowercase())
            }
        }
    }
}
