//! The audit of many variants, gathered for an author to read.

use std::rc::Rc;

use super::variant::audit;
use crate::exercise::definition::Exercise;
use crate::exercise::solve::draw;
use crate::exercise::source::ExerciseError;

pub const AUDITED_VARIANTS: u32 = 200;

#[derive(Debug, Clone, PartialEq)]
pub struct Findings {
    pub exercise: Rc<Exercise>,
    /// How many have been tried, counting the classic numbers.
    pub tried: u32,
    /// Each finding, and the variants that have it.
    found: Vec<(String, Vec<u32>)>,
    /// For each variant whose numbers had to be drawn again, why.
    redrawn: Vec<ExerciseError>,
}

impl Findings {
    pub fn new(exercise: &Rc<Exercise>) -> Self {
        Self { exercise: exercise.clone(), tried: 0, found: Vec::new(), redrawn: Vec::new() }
    }

    pub fn is_complete(&self) -> bool {
        self.tried > AUDITED_VARIANTS
    }

    pub fn is_clean(&self) -> bool {
        self.found.is_empty()
    }

    pub fn try_next(&mut self) {
        let variant = self.tried;
        self.tried += 1;
        let drawn = draw(&self.exercise, variant);
        self.redrawn.extend(drawn.as_ref().ok().and_then(|problem| problem.redrawn.clone()));
        for finding in audit(drawn) {
            let text = finding.to_string().replace(&format!(" for variant {variant};"), ";");
            match self.found.iter_mut().find(|(known, _)| *known == text) {
                Some((_, variants)) if variants.last() == Some(&variant) => {}
                Some((_, variants)) => variants.push(variant),
                None => self.found.push((text, vec![variant])),
            }
        }
    }

    /// A line of plain text for each kind of finding.
    pub fn report(&self) -> Vec<String> {
        let line = |(finding, variants): &(String, Vec<u32>)| {
            let first: Vec<String> = variants.iter().take(8).map(u32::to_string).collect();
            let more = if variants.len() > first.len() {
                format!(" and {} more", variants.len() - first.len())
            } else {
                String::new()
            };
            format!("{finding} Variants: {}{more}.", first.join(", "))
        };
        let mut lines: Vec<String> = self.found.iter().take(20).map(line).collect();
        if lines.is_empty() {
            lines.push(format!(
                "All {AUDITED_VARIANTS} variants are stable, and no known mistake passes as right."
            ));
        }
        lines.extend(self.exercise.doubt.as_ref().map(ToString::to_string));
        if let Some(reason) = self.redrawn.first() {
            lines.push(format!(
                "For {} of them the numbers were drawn again, which students never see. One reason: {reason}",
                self.redrawn.len()
            ));
        }
        lines
    }
}
