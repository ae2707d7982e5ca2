//! Flowcharts: boxes, decisions and arrows.

use super::Symbol;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct NodeId(pub usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NodeKind {
    /// The start or an end.
    Terminal,
    Operation,
    Decision,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Node {
    pub name: String,
    pub kind: NodeKind,
    /// An operation's output, or a decision's test.
    pub text: String,
    pub arrows: Vec<Arrow>,
}

/// The answer on which a decision takes an arrow.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Branch {
    No,
    Yes,
    Case(String),
}

/// What a transition reads, where the chart itself says so.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Letter {
    Symbol(Symbol),
    Epsilon,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Arrow {
    pub to: NodeId,
    /// Present exactly on the arrows of a decision.
    pub branch: Option<Branch>,
    pub letter: Option<Letter>,
}

/// A box has at most one arrow, the start is no decision, and every cycle passes through a box.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Flowchart {
    pub nodes: Vec<Node>,
    pub start: NodeId,
}

impl Flowchart {
    pub fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id.0]
    }

    pub fn ids(&self) -> impl Iterator<Item = NodeId> + use<> {
        (0..self.nodes.len()).map(NodeId)
    }
}
