//! A design kept in the link, for comparison with the next.

use super::{Design, link_to_lab};
use crate::link::Link;

/// The link with its own design pinned for comparison.
pub fn with_pin(design: &Design) -> Link {
    let own = design
        .fields
        .iter()
        .filter(|field| !field.text.is_empty())
        .map(|field| (field.key.clone(), field.text.clone()));
    let unit = design.time_unit.iter().map(|unit| ("unit".to_owned(), unit.label.clone()));
    let pinned = Link { path: Vec::new(), settings: own.chain(unit).collect() };
    design.link.clone().with("pin", pinned.to_string().trim_start_matches("#/?"))
}

/// The design pinned in `design`'s link, in the same unit of time where both have one.
pub fn pinned_in(design: &Design) -> Option<Design> {
    let pinned = Design::read(&Link::parse(&format!("?{}", design.link.get("pin")?)));
    match (&pinned.model, &pinned.time_unit, &design.time_unit) {
        (Ok(model), Some(own), Some(wanted)) if own != wanted => {
            // Bare numbers would change their meaning with the unit, so every rate is spelled out first.
            Some(Design::read(&link_to_lab(model, Some(own)).with("unit", &wanted.label)))
        }
        _ => Some(pinned),
    }
}
