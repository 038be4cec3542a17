//! The order of service.

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Discipline {
    #[default]
    Fcfs,
    Lcfs,
    Random,
    Priority,
    /// Any order that does not look at service times.
    General,
}

impl Discipline {
    pub fn parse(text: &str) -> Option<Self> {
        match text.to_lowercase().as_str() {
            "fcfs" | "fifo" => Some(Self::Fcfs),
            "lcfs" | "lifo" => Some(Self::Lcfs),
            "rss" | "siro" | "random" => Some(Self::Random),
            "pr" | "priority" => Some(Self::Priority),
            "gd" => Some(Self::General),
            _ => None,
        }
    }

    pub fn name(self) -> &'static str {
        ["FCFS", "LCFS", "RSS", "PR", "GD"][self as usize]
    }
}
