//! birth-death
