//! The tree of an expression.

use super::Unit;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Expr {
    Number(f64),
    Name(String),
    Call(String, Vec<Expr>),
    Negative(Box<Expr>),
    Binary(Operator, Box<Expr>, Box<Expr>),
    WithUnit(Box<Expr>, Unit),
}

impl Expr {
    pub(super) fn binary(operator: Operator, left: Self, right: Self) -> Self {
        Self::Binary(operator, Box::new(left), Box::new(right))
    }

    pub(crate) fn children(&self) -> Vec<&Self> {
        match self {
            Self::Number(_) | Self::Name(_) => Vec::new(),
            Self::Call(_, arguments) => arguments.iter().collect(),
            Self::Negative(inner) | Self::WithUnit(inner, _) => vec![inner],
            Self::Binary(_, left, right) => vec![left, right],
        }
    }

    /// With each of its [`children`](Self::children), counted from 0, changed.
    pub(crate) fn map_children(&self, mut change: impl FnMut(usize, &Self) -> Self) -> Self {
        match self {
            Self::Number(_) | Self::Name(_) => self.clone(),
            Self::Call(name, arguments) => Self::Call(
                name.clone(),
                arguments.iter().enumerate().map(|(at, each)| change(at, each)).collect(),
            ),
            Self::Negative(inner) => Self::Negative(Box::new(change(0, inner))),
            Self::WithUnit(inner, unit) => Self::WithUnit(Box::new(change(0, inner)), unit.clone()),
            Self::Binary(operator, left, right) => {
                Self::binary(*operator, change(0, left), change(1, right))
            }
        }
    }

    pub(crate) fn with_child(&self, place: usize, new: Self) -> Self {
        let mut new = Some(new);
        self.map_children(|at, child| new.take_if(|_| at == place).unwrap_or_else(|| child.clone()))
    }

    pub(crate) fn replaced(&self, name: &str, new: &Self) -> Self {
        match self {
            Self::Name(own) if own == name => new.clone(),
            _ => self.map_children(|_, child| child.replaced(name, new)),
        }
    }

    /// Its names, without those of functions.
    pub(crate) fn leaves(&self) -> Vec<&str> {
        match self {
            Self::Name(name) => vec![name],
            _ => self.children().into_iter().flat_map(Self::leaves).collect(),
        }
    }

    /// The terms of a sum or the factors of a product, each with whether `inverse` applies to it.
    pub(crate) fn operands(&self, [direct, inverse]: [Operator; 2]) -> Vec<(&Self, bool)> {
        match self {
            Self::Binary(operator, left, right) if [direct, inverse].contains(operator) => {
                let mut all = left.operands([direct, inverse]);
                all.push((right, *operator == inverse));
                all
            }
            _ => vec![(self, false)],
        }
    }

    /// Every name and function that the expression mentions.
    pub fn names(&self) -> Vec<&str> {
        match self {
            Self::Number(_) => Vec::new(),
            Self::Name(name) => vec![name],
            Self::Call(name, arguments) => {
                arguments.iter().flat_map(Self::names).chain([name.as_str()]).collect()
            }
            Self::Negative(inner) | Self::WithUnit(inner, _) => inner.names(),
            Self::Binary(_, left, right) => [left.names(), right.names()].concat(),
        }
    }
}
