//! What a chart shows, apart from how it is drawn.

use crate::text::{csv, number, rounded};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Style {
    Line,
    Dashed,
    /// Holds each value until the next point.
    Steps,
    Bars,
    Marks,
}

impl Style {
    /// Its class in the style sheet.
    pub(crate) fn name(self) -> &'static str {
        ["line", "dashed", "steps", "bars", "marks"][self as usize]
    }
}

/// Colours by meaning. The style sheet gives each a value, light and dark.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Tone {
    Accent,
    Arrival,
    Departure,
    Ink,
    Muted,
}

impl Tone {
    pub fn name(self) -> &'static str {
        ["accent", "arrival", "departure", "ink", "muted"][self as usize]
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Series {
    /// Plain text.
    pub name: String,
    pub style: Style,
    pub tone: Tone,
    /// In rising order of x.
    pub points: Vec<(f64, f64)>,
}

impl Series {
    /// Points that are not finite are left out.
    pub fn new(
        name: impl Into<String>,
        style: Style,
        tone: Tone,
        points: impl IntoIterator<Item = (f64, f64)>,
    ) -> Self {
        Self {
            name: name.into(),
            style,
            tone,
            points: points.into_iter().filter(|(x, y)| x.is_finite() && y.is_finite()).collect(),
        }
    }

    /// The outline of the series drawn as steps.
    pub fn corners(&self) -> Vec<(f64, f64)> {
        let steps = self.points.windows(2).flat_map(|pair| [pair[0], (pair[1].0, pair[0].1)]);
        steps.chain(self.points.last().copied()).collect()
    }

    fn at(&self, x: f64) -> Option<f64> {
        let reached = self.points.partition_point(|point| point.0 <= x);
        self.points[..reached]
            .last()
            .filter(|point| point.0 == x || self.style == Style::Steps)
            .map(|point| point.1)
    }
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Plot {
    /// Plain text, with units. The y label is the chart's title.
    pub x_label: String,
    pub y_label: String,
    pub series: Vec<Series>,
    /// Whether x counts things, so that only whole numbers are labelled.
    pub whole_x: bool,
    pub log_y: bool,
    /// Cuts off a curve that blows up.
    pub y_limit: Option<f64>,
    /// The corners of a region to shade.
    pub shade: Vec<(f64, f64)>,
    /// A vertical line, for the value now chosen.
    pub marker: Option<f64>,
    /// The stretch of x over which the queue is unstable.
    pub unstable: Option<(f64, f64)>,
}

impl Plot {
    pub fn new(
        x_label: impl Into<String>,
        y_label: impl Into<String>,
        series: Vec<Series>,
    ) -> Self {
        Self { x_label: x_label.into(), y_label: y_label.into(), series, ..Self::default() }
    }

    /// Every x that has a point, rising.
    pub fn xs(&self) -> Vec<f64> {
        let mut xs: Vec<f64> =
            self.series.iter().flat_map(|series| &series.points).map(|point| point.0).collect();
        xs.sort_unstable_by(f64::total_cmp);
        xs.dedup();
        xs
    }

    /// Each series' value at `x`, where it has one.
    pub fn row(&self, x: f64) -> Vec<Option<f64>> {
        self.series.iter().map(|series| series.at(x)).collect()
    }

    pub fn to_csv(&self) -> Vec<u8> {
        let header = [self.x_label.clone()]
            .into_iter()
            .chain(self.series.iter().map(|series| series.name.clone()))
            .collect();
        let spelled = |value: f64| match value == 0.0 || (1e-4..1e16).contains(&value.abs()) {
            true => value.to_string(),
            false => format!("{value:e}"),
        };
        let cell = |value: Option<f64>| {
            value.map_or_else(String::new, |value| spelled(rounded(value, 12)))
        };
        let row = |x: f64| [Some(x)].into_iter().chain(self.row(x)).map(cell).collect();
        csv([header].into_iter().chain(self.xs().into_iter().map(row)))
    }

    /// The picture in words. It gives no heights, which could be the answer to a problem.
    pub fn description(&self) -> String {
        let shape = |series: &Series| {
            let peak = series
                .points
                .iter()
                .rev()
                .max_by(|a, b| a.1.total_cmp(&b.1))
                .filter(|peak| peak.1 > 0.0);
            let peak = peak.map(|(x, _)| format!(", highest at {}", number(*x)));
            format!(" {}{}.", series.name, peak.unwrap_or_default())
        };
        let unstable = self
            .unstable
            .map(|(from, to)| format!(" Unstable from {} to {}.", number(from), number(to)));
        let shapes: String = self.series.iter().map(shape).chain(unstable).collect();
        format!("Chart of {} against {}.{shapes}", self.y_label, self.x_label)
    }

    /// The spacing of bars, or of whole numbers.
    pub fn x_spacing(&self) -> f64 {
        let bars = self
            .series
            .iter()
            .find(|series| series.style == Style::Bars && series.points.len() > 1);
        bars.map_or(f64::from(self.whole_x), |bars| bars.points[1].0 - bars.points[0].0)
    }

    /// Never empty, reversed or NaN: the drawing library can hang on those.
    pub fn x_range(&self) -> (f64, f64) {
        let (xs, margin) = (self.xs(), self.x_spacing() * 0.6);
        let (low, high) =
            (xs.first().map_or(0.0, |x| x - margin), xs.last().map_or(1.0, |x| x + margin));
        let (from, to) = self.unstable.unwrap_or((low, high));
        widened(low.min(from), high.max(to))
    }

    /// In powers of ten on a logarithmic axis, and otherwise from zero.
    pub fn y_range(&self) -> (f64, f64) {
        let ys = || self.series.iter().flat_map(|series| &series.points).map(|point| point.1);
        let highest = ys().fold(0.0, f64::max);
        if self.log_y && highest > 0.0 {
            let top = libm::log10(highest).ceil();
            let lowest = ys().filter(|y| *y > 0.0).fold(highest, f64::min);
            return (libm::log10(lowest).floor().clamp(top - 12.0, top - 1.0), top);
        }
        widened(ys().fold(0.0, f64::min), self.y_limit.unwrap_or(highest * 1.08))
    }
}

fn widened(low: f64, high: f64) -> (f64, f64) {
    let (low, high) = (low.clamp(-1e100, 1e100), high.clamp(-1e100, 1e100));
    match high - low > (1e-9 * high.abs()).max(1e-100) {
        true => (low, high),
        false if low.is_finite() => (low, low + low.abs().max(1.0)),
        false => (0.0, 1.0),
    }
}

/// `count` values from `from` to `to`, both included.
pub fn evenly(from: f64, to: f64, count: usize) -> impl Iterator<Item = f64> + Clone {
    (0..count)
        .map(move |at| rounded(from + (to - from) * at as f64 / (count - 1).max(1) as f64, 12))
}

/// The smallest of 1, 2 or 5 times a power of ten that is at least `value`.
pub fn round_up(value: f64) -> f64 {
    let power = libm::pow(10.0, libm::log10(value).floor());
    rounded(
        [1.0, 2.0, 5.0]
            .into_iter()
            .find(|step| step * power >= value * (1.0 - 1e-12))
            .unwrap_or(10.0)
            * power,
        3,
    )
}
