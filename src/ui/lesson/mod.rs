//! Lessons, the formula sheet and the guide to models.

mod formulas;
mod guide;
mod page;
mod prediction;

pub use formulas::FormulasPage;
pub use guide::GuidePage;
pub use page::LessonPage;
