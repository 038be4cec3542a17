//! The lessons' interactive figures, in a module for each lesson.

mod anatomy;
mod bands;
mod birth_death;
mod closed;
mod delay;
mod little;
mod loss;
mod mg1;
mod mm1;
mod mmc;
mod multiplexing;
mod networks;
mod parts;
mod poisson;
mod slotted;

use yew::prelude::*;

pub fn figure(lesson: &str, name: &str) -> Option<Html> {
    match lesson {
        "delay" => delay::figure(name),
        "anatomy" => anatomy::figure(name),
        "poisson" => poisson::figure(name),
        "little" => little::figure(name),
        "closed" => closed::figure(name),
        "birth-death" => birth_death::figure(name),
        "mm1" => mm1::figure(name),
        "multiplexing" => multiplexing::figure(name),
        "mmc" => mmc::figure(name),
        "loss" => loss::figure(name),
        "mg1" => mg1::figure(name),
        "slotted" => slotted::figure(name),
        "networks" => networks::figure(name),
        _ => None,
    }
}
