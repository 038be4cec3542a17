//! What one step did.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Happening {
    /// Arrived and found a free server.
    Started,
    Queued,
    Blocked,
    Balked,
    Served,
    Reneged,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Event {
    pub time: f64,
    pub stage: usize,
    pub customer: u32,
    pub happening: Happening,
}
