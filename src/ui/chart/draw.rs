//! Draws a plot with plotters, at the screen's own resolution.

use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_canvas::CanvasBackend;
use web_sys::{CssStyleDeclaration, HtmlCanvasElement};

use crate::plot::{Plot, Series, Style, round_up};
use crate::text::significant;

/// Margins around the plotting area, in CSS pixels.
const LEFT: f64 = 52.0;
const RIGHT: f64 = 22.0;
const TOP: f64 = 8.0;
const BOTTOM: f64 = 22.0;
/// In ems, in the widest of the common sans-serif fonts.
const DIGIT_WIDTH: f64 = 0.64;

type Area = DrawingArea<CanvasBackend, Cartesian2d<RangedCoordf64, RangedCoordf64>>;

/// The x value at `offset` CSS pixels from the canvas's left edge.
pub fn x_under(canvas: &HtmlCanvasElement, plot: &Plot, offset: f64) -> f64 {
    let (low, high) = plot.x_range();
    low + (high - low) * (offset - LEFT) / (f64::from(canvas.client_width()) - LEFT - RIGHT)
}

/// `None` if the canvas is hidden or cannot be drawn on.
pub fn draw(
    canvas: &HtmlCanvasElement,
    plot: &Plot,
    cursor: Option<f64>,
    unlabelled: bool,
) -> Option<()> {
    let window = gloo::utils::window();
    // Plotters rounds to whole pixels, so curves need at least two to each CSS pixel to look smooth.
    let scale = window.device_pixel_ratio().clamp(2.0, 4.0);
    let (width, height) = (f64::from(canvas.client_width()), f64::from(canvas.client_height()));
    (width > LEFT + RIGHT && height > TOP + BOTTOM).then_some(())?;
    canvas.set_width((width * scale).round() as u32);
    canvas.set_height((height * scale).round() as u32);
    let root = CanvasBackend::with_canvas_object(canvas.clone())?.into_drawing_area();
    let [left, right, top, bottom] =
        [LEFT, width - RIGHT, TOP, height - BOTTOM].map(|edge| (edge * scale) as i32);
    let (x, y) = (plot.x_range(), plot.y_range());
    let area =
        root.apply_coord_spec(Cartesian2d::new(x.0..x.1, y.0..y.1, (left..right, bottom..top)));
    let pen = Pen {
        area,
        style: window.get_computed_style(canvas).ok()??,
        scale,
        x,
        y,
        log_y: plot.log_y,
    };
    pen.axes(plot, width, unlabelled)?;
    pen.area.draw(&Polygon::new(plot.shade.clone(), pen.colour("accent").mix(0.2))).ok()?;
    if let Some((from, to)) = plot.unstable {
        pen.area
            .draw(&Rectangle::new([(from, y.0), (to, y.1)], pen.colour("muted").mix(0.25).filled()))
            .ok()?;
    }
    plot.series.iter().try_for_each(|series| pen.series(series, plot.x_spacing()))?;
    for (at, tone) in [(plot.marker, "ink"), (cursor, "muted")] {
        if let Some(at) = at.filter(|at| (x.0..=x.1).contains(at)) {
            pen.line(vec![(at, y.0), (at, y.1)], pen.colour(tone).stroke_width(scale as u32))?;
        }
    }
    Some(())
}

enum Side {
    Below,
    Left,
}

struct Pen {
    area: Area,
    style: CssStyleDeclaration,
    scale: f64,
    x: (f64, f64),
    y: (f64, f64),
    log_y: bool,
}

fn ticks((low, high): (f64, f64), most: f64, whole: bool) -> impl Iterator<Item = f64> {
    let step = round_up((high - low) / most).max(f64::from(whole));
    let first = (low / step).ceil();
    (0..=most as u32)
        .map(move |at| (first + f64::from(at)) * step + 0.0)
        .filter(move |tick| *tick <= high + step * 1e-9)
}

impl Pen {
    fn colour(&self, name: &str) -> RGBColor {
        let value = self.style.get_property_value(&format!("--{name}")).unwrap_or_default();
        let [_, red, green, blue] = u32::from_str_radix(value.trim().trim_start_matches('#'), 16)
            .unwrap_or(0x80_8080)
            .to_be_bytes();
        RGBColor(red, green, blue)
    }

    fn pixels(&self, css: f64) -> i32 {
        (css * self.scale).round() as i32
    }

    fn line(&self, points: Vec<(f64, f64)>, style: ShapeStyle) -> Option<()> {
        self.area.draw(&PathElement::new(points, style)).ok()
    }

    fn font_size(&self) -> f64 {
        let size = self.style.get_property_value("font-size").unwrap_or_default();
        0.92 * size.trim_end_matches("px").parse().unwrap_or(13.0)
    }

    /// `longest` is the length of the axis's longest label.
    fn label(&self, text: String, at: (f64, f64), side: Side, longest: usize) -> Option<()> {
        let (offset, anchor, room) = match side {
            Side::Below => ((0.0, 6.0), Pos::new(HPos::Center, VPos::Top), 2.0 * RIGHT),
            Side::Left => ((-6.0, 0.0), Pos::new(HPos::Right, VPos::Center), LEFT - 6.0),
        };
        // A label that lost a digit at the canvas's edge would read as another number.
        let size = self.font_size().min(room / (DIGIT_WIDTH * longest as f64));
        let font =
            ("sans-serif", size * self.scale).into_font().color(&self.colour("muted")).pos(anchor);
        self.area
            .draw(
                &(EmptyElement::at(at)
                    + Text::new(text, (self.pixels(offset.0), self.pixels(offset.1)), font)),
            )
            .ok()
    }

    /// Labels are placed directly, because plotters' own mesh measures each one in the DOM.
    fn axes(&self, plot: &Plot, width: f64, unlabelled: bool) -> Option<()> {
        let (x, y) = (self.x, self.y);
        let rule = self.colour("rule").stroke_width(self.scale as u32);
        let short = |value: f64| {
            if value != 0.0 && !(1e-3..1e6).contains(&value.abs()) {
                format!("{:e}", crate::text::rounded(value, 6))
            } else {
                significant(value, 7)
            }
        };
        if unlabelled {
            self.label("?".into(), (x.0, y.1), Side::Left, 1)?;
        }
        let height = |tick| short(if self.log_y { 10f64.powf(tick) } else { tick });
        let longest = ticks(y, 5.0, self.log_y).map(|tick| height(tick).len()).max().unwrap_or(1);
        for tick in ticks(y, 5.0, self.log_y).filter(|tick| !unlabelled || *tick == 0.0) {
            self.line(vec![(x.0, tick), (x.1, tick)], rule)?;
            self.label(height(tick), (x.0, tick), Side::Left, longest)?;
        }
        let label_width = if plot.whole_x && x.1 < 100.0 { 28.0 } else { 58.0 };
        let most = ((width - LEFT) / label_width).floor().clamp(2.0, 14.0);
        let longest = ticks(x, most, plot.whole_x).map(|tick| short(tick).len()).max().unwrap_or(1);
        for tick in ticks(x, most, plot.whole_x) {
            self.label(short(tick), (tick, y.0), Side::Below, longest)?;
        }
        self.line(
            vec![(x.0, y.0), (x.1, y.0)],
            self.colour("muted").stroke_width(self.scale as u32),
        )
    }

    fn series(&self, series: &Series, spacing: f64) -> Option<()> {
        let (colour, floor) =
            (self.colour(series.tone.name()), if self.log_y { self.y.0 } else { 0.0 });
        let height = |y: f64| if self.log_y { y.max(f64::MIN_POSITIVE).log10() } else { y };
        let raw: Vec<(f64, f64)> = series.points.iter().map(|(x, y)| (*x, height(*y))).collect();
        let clamped = || raw.iter().map(|(x, y)| (*x, y.clamp(self.y.0, self.y.1)));
        let stroke = colour.stroke_width(self.pixels(2.0) as u32);
        match series.style {
            Style::Line => {
                self.visible_runs(&raw).into_iter().try_for_each(|run| self.line(run, stroke))
            }
            Style::Dashed => self.visible_runs(&raw).into_iter().try_for_each(|run| {
                self.area
                    .draw(&plotters::element::DashedPathElement::new(
                        run,
                        self.pixels(6.0),
                        self.pixels(4.0),
                        stroke,
                    ))
                    .ok()
            }),
            Style::Steps => self.line(series.corners(), stroke),
            Style::Bars => clamped().try_for_each(|(x, y)| {
                self.area
                    .draw(&Rectangle::new(
                        [(x - spacing * 0.4, y), (x + spacing * 0.4, floor)],
                        colour.mix(0.55).filled(),
                    ))
                    .ok()
            }),
            Style::Marks => raw
                .iter()
                .filter(|point| (self.y.0..=self.y.1).contains(&point.1))
                .try_for_each(|point| {
                    let radius = if raw.len() > 24 { 2.0 } else { 3.5 };
                    self.area.draw(&Circle::new(*point, self.pixels(radius), colour.filled())).ok()
                }),
        }
    }

    /// The stretches of a curve that lie within the y range, cut where they cross its edge.
    fn visible_runs(&self, points: &[(f64, f64)]) -> Vec<Vec<(f64, f64)>> {
        let mut runs: Vec<Vec<(f64, f64)>> = Vec::new();
        for (&from, &to) in points.iter().zip(points.iter().skip(1)) {
            let cut = |(x, y): (f64, f64)| match y.clamp(self.y.0, self.y.1) {
                edge if edge == y => (x, y),
                edge => (from.0 + (to.0 - from.0) * (edge - from.1) / (to.1 - from.1), edge),
            };
            if from.1.min(to.1) > self.y.1 || from.1.max(to.1) < self.y.0 {
                continue;
            }
            match runs.last_mut().filter(|run| run.last() == Some(&from)) {
                Some(run) => run.push(cut(to)),
                None => runs.push(vec![cut(from), cut(to)]),
            }
        }
        runs
    }
}
