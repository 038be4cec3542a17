//! Calculators for the laws that need no queue. Each is a few inputs and a few lines of results.

use crate::model::laws::{self, LinkDelay};
use crate::model::{Kind, Measure};
use crate::quantity::{Dimension, Unit, read_answer, read_unit};
use crate::text::number;

/// One result: what it is, its formula as LaTeX, and its value with its unit.
#[derive(Debug, Clone, PartialEq)]
pub struct Line {
    pub name: &'static str,
    pub formula: &'static str,
    pub value: String,
}

type Lines = Result<Vec<Line>, String>;

#[derive(Debug)]
pub struct Calculator {
    pub id: &'static str,
    pub title: &'static str,
    /// Key, label in Markdown, starting text, and the unit of a bare number. `#` marks a count.
    pub inputs: &'static [(&'static str, &'static str, &'static str, &'static str)],
    /// Takes the inputs in seconds, bits and metres; those left empty are NaN.
    work_out: fn(&[f64]) -> Lines,
}

impl Calculator {
    /// Reads input `at`. Only an input that starts empty may be left so.
    pub fn read(&self, at: usize, text: &str) -> Result<f64, String> {
        let (.., start, unit) = self.inputs[at];
        if text.trim().is_empty() && (start.is_empty() || self.id == "little" && at > 1) {
            return Ok(f64::NAN);
        }
        let bare = read_unit(unit, &[]).unwrap_or_else(|_| Unit::none());
        match read_answer(text, &bare, &[]).map_err(|error| error.to_string())?.quantity.value {
            value if unit == "#" && (value.fract() != 0.0 || !(0.0..=1e5).contains(&value)) => {
                Err("This must be a whole number up to 100,000.".into())
            }
            value if !(0.0..=1e15).contains(&value) => Err("This must be from 0 to 10¹⁵.".into()),
            value => Ok(value),
        }
    }

    pub fn results(&self, inputs: &[f64]) -> Lines {
        let lines = (self.work_out)(inputs)?;
        match lines
            .iter()
            .any(|line| line.value.contains(['∞']) || line.value.contains("undefined"))
        {
            true => Err("A value of 0 here leaves the result undefined.".into()),
            false => Ok(lines),
        }
    }
}

fn plain(name: &'static str, formula: &'static str, value: f64) -> Line {
    Line { name, formula, value: number(value) }
}

fn time(name: &'static str, formula: &'static str, seconds: f64) -> Line {
    Line {
        name,
        formula,
        value: if seconds == 0.0 { "0 s".into() } else { super::friendly_time(seconds) },
    }
}

fn rate(name: &'static str, formula: &'static str, per_second: f64) -> Line {
    let unit = if per_second < 0.1 {
        Unit::new("/min", 1.0 / 60.0, Dimension::RATE)
    } else {
        Unit::new("/s", 1.0, Dimension::RATE)
    };
    Line { name, formula, value: unit.show(per_second, 4) }
}

fn little(inputs: &[f64]) -> Lines {
    let means = [Measure::L, Measure::Lq, Measure::W, Measure::Wq];
    let known: Vec<(Measure, f64)> = means
        .into_iter()
        .zip(inputs[2..].iter().copied())
        .filter(|(_, value)| !value.is_nan())
        .collect();
    let [(measure, value)] = known[..] else {
        return Err("Fill in exactly one of the last four fields.".into());
    };
    let found = laws::little(inputs[0], inputs[1], measure, value)
        .map_err(|_| "That is less than service alone accounts for.")?;
    let formulas =
        [r"\L = \lambda \W", r"\Lq = \lambda \Wq", r"\W = \Wq + 1/\mu", r"\Wq = \W - 1/\mu"];
    let line = |((measure, value), formula): ((Measure, f64), _)| {
        if measure.kind() == Kind::Time {
            time(measure.title(), formula, value)
        } else {
            plain(measure.title(), formula, value)
        }
    };
    Ok(found.iter().zip(formulas).map(line).collect())
}

fn poisson(inputs: &[f64]) -> Lines {
    let (mean, count) = (inputs[0] * inputs[1], inputs[2] as u64);
    let (at_most, more) = laws::poisson_tails(count, mean);
    let (shorter, longer) = laws::exponential_tails(inputs[0], inputs[1]);
    Ok(vec![
        plain("Mean and variance of the count", r"\lambda t", mean),
        plain(
            "Chance of exactly k",
            r"e^{-\lambda t} (\lambda t)^k / k!",
            laws::poisson(count, mean),
        ),
        plain("Chance of at most k", r"\sum_{n \le k} p_n", at_most),
        plain("Chance of more than k", r"\sum_{n > k} p_n", more),
        plain("Chance that a gap is longer than t", r"e^{-\lambda t}", longer),
        plain("Chance that it is not", r"1 - e^{-\lambda t}", shorter),
    ])
}

fn delay(inputs: &[f64]) -> Lines {
    let link = LinkDelay {
        processing: inputs[4],
        queueing: inputs[5],
        ..LinkDelay::idle(inputs[0], inputs[1], inputs[2], inputs[3])
    };
    Ok(vec![
        time("Transmission", r"\text{length} / \text{capacity}", link.transmission),
        time("Propagation", r"\text{distance} / \text{speed}", link.propagation),
        time("One link", r"\text{all four parts}", link.total()),
        time(
            "The path",
            r"\text{sum over its links}",
            laws::path_delay(&vec![link; inputs[6] as usize]),
        ),
    ])
}

fn multiplexing(inputs: &[f64]) -> Lines {
    let slices = Some(inputs[2] as usize)
        .filter(|slices| *slices > 0)
        .ok_or("There must be at least one slice.")?;
    let times = laws::multiplexing(inputs[0], inputs[1], slices).map_err(
        |_| "The link is unstable: packets arrive at least as fast as it can send them.",
    )?;
    Ok(vec![
        time("One fast link", r"1/(\mu - \lambda)", times.one_fast_link),
        time("Slices that share one line", r"\text{M/M/}\c", times.shared_line),
        time("Separate slices (TDM, FDM)", r"\c/(\mu - \lambda)", times.separate_slices),
    ])
}

fn terminals(inputs: &[f64]) -> Lines {
    let bounds = laws::terminal_bounds(inputs[0], inputs[1], inputs[2]);
    Ok(vec![
        rate("Least throughput", "n/(R + nP)", bounds.throughput.0),
        rate("Most throughput", r"\min(1/P,\ n/(R + P))", bounds.throughput.1),
        time("Shortest cycle", r"\max(R + P,\ nP)", bounds.time.0),
        time("Longest cycle", "R + nP", bounds.time.1),
    ])
}

#[rustfmt::skip]
pub const CALCULATORS: &[Calculator] = &[
    Calculator { id: "little", title: "Little's law", work_out: little, inputs: &[
        ("lambda", r"Admitted rate, $\lambda$", "5/min", "/min"), ("mu", r"Service rate, $\mu$", "6/min", "/min"),
        ("L", r"Number in the system, $\L$", "5", ""), ("Lq", r"or number waiting, $\Lq$", "", ""),
        ("W", r"or time in the system, $\W$", "", "min"), ("Wq", r"or wait, $\Wq$", "", "min"),
    ] },
    Calculator { id: "poisson", title: "Poisson counts and gaps", work_out: poisson, inputs: &[
        ("lambda", r"Rate, $\lambda$", "3/min", "/min"), ("t", "Interval, $t$", "40 s", "min"), ("k", "Count, $k$", "3", "#"),
    ] },
    Calculator { id: "delay", title: "Link and path delay", work_out: delay, inputs: &[
        ("length", "Packet length", "1500 B", "bit"), ("capacity", "Capacity", "10 Mbit/s", "bit/s"), ("distance", "Length of a link", "1000 km", "km"),
        ("speed", "Signal speed", "200000 km/s", "km/s"), ("processing", "Processing", "0.1 ms", "ms"), ("queueing", "Queueing", "2 ms", "ms"),
        ("links", "Links in the path", "3", "#"),
    ] },
    Calculator { id: "multiplexing", title: "Multiplexing", work_out: multiplexing, inputs: &[
        ("lambda", r"All traffic, $\lambda$", "800/s", "/s"), ("mu", r"The whole link, $\mu$", "1000/s", "/s"), ("slices", r"Slices, $\c$", "4", "#"),
    ] },
    Calculator { id: "window", title: "Window flow control", inputs: &[("window", "Window, in packets", "20", "#"), ("trip", "Round trip", "250 ms", "ms")],
        work_out: |inputs| Ok(vec![rate("Most throughput", r"\text{window} / \W", laws::window_throughput(inputs[0], inputs[1]))]) },
    Calculator { id: "closed", title: "A closed system", inputs: &[("n", "Customers, $n$", "12", "#"), ("servers", r"Servers, $\c$", "3", "#"), ("service", "Mean service, $E[S]$", "2 min", "min")],
        work_out: |inputs| Ok(vec![time("Time in the system", r"n\,E[S] / \min(\c, n)", laws::closed_system_time(inputs[0], inputs[1], inputs[2]))]) },
    Calculator { id: "blocking", title: "The blocking bound", inputs: &[("servers", r"Servers, $\c$", "7", "#"), ("lambda", r"Offered rate, $\lambda$", "4/min", "/min"), ("service", "Mean service, $E[S]$", "3 min", "min")],
        work_out: |inputs| Ok(vec![plain("Least share turned away", r"1 - \c/(\lambda E[S])", laws::blocking_bound(inputs[0], inputs[1], inputs[2]))]) },
    Calculator { id: "terminals", title: "Terminals", work_out: terminals, inputs: &[
        ("n", "Terminals, $n$", "20", "#"), ("thinking", "Thinking time, $R$", "10 s", "s"), ("processing", "Processing time, $P$", "0.8 s", "s"),
    ] },
];
