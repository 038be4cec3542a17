//! multiplexing
