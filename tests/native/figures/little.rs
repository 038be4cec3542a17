//! little
