//! An author's formula, and where it stands.

use super::error::Position;
use crate::quantity::Expr;

#[derive(Debug, Clone, PartialEq)]
pub struct Formula {
    pub expr: Expr,
    pub at: Position,
}

impl Formula {
    pub fn mentions(&self, name: &str) -> bool {
        self.expr.names().contains(&name)
    }
}
