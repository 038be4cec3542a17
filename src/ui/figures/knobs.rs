//! The numbers that a reader sets in a figure.
//!
//! Keeping them here lets a figure be a plain function of them.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use crate::text::Markdown;
use crate::ui::controls::{Segments, Slider};

/// As with hooks, a figure must ask for its knobs in the same order every time.
pub struct Knobs {
    values: Rc<RefCell<Vec<f64>>>,
    asked: usize,
    redraw: UseForceUpdateHandle,
}

#[hook]
pub fn use_knobs() -> Knobs {
    Knobs { values: use_mut_ref(Vec::new), asked: 0, redraw: use_force_update() }
}

impl Knobs {
    /// The next number, and what sets it.
    pub fn number(&mut self, start: f64) -> (f64, Callback<f64>) {
        let (at, values, redraw) = (self.asked, self.values.clone(), self.redraw.clone());
        self.asked += 1;
        if at == values.borrow().len() {
            values.borrow_mut().push(start);
        }
        let set = Callback::from(move |value| {
            values.borrow_mut()[at] = value;
            redraw.force_update();
        });
        (self.values.borrow()[at], set)
    }

    /// `range` is the least value, the most and the step; `shown` spells a value with its unit.
    pub fn slider(
        &mut self,
        label: &'static str,
        start: f64,
        range: [f64; 3],
        shown: fn(f64) -> String,
    ) -> (f64, Html) {
        let ((value, oninput), [min, max, step]) = (self.number(start), range);
        (
            value,
            html! { <Slider {label} {value} {min} {max} {step} shown={shown(value)} {oninput} /> },
        )
    }

    /// The place of the option that the reader has picked, and the buttons that pick it.
    pub fn choice(&mut self, label: &'static str, options: &[&'static str]) -> (usize, Html) {
        let (chosen, set) = self.number(0.0);
        let (chosen, onchange) = (chosen as usize, set.reform(|at: usize| at as f64));
        let options: Vec<Markdown> = options.iter().copied().map(Markdown::from).collect();
        (chosen, html! { <Segments {label} {options} {chosen} {onchange} /> })
    }
}

/// A button that sets a knob to `value`.
pub fn button(label: &'static str, set: &Callback<f64>, value: f64) -> Html {
    html! { <button onclick={set.reform(move |_| value)}>{label}</button> }
}
