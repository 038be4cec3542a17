//! slotted
