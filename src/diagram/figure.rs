//! What is to be drawn. Its texts are final: translated, and safe for a terminal.

use crate::model::Place;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    State,
    Accepting,
    Terminal,
    Operation,
    Decision,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Node {
    /// A box's text may have several lines.
    pub text: String,
    pub shape: Shape,
    pub is_initial: bool,
}

/// Parallel transitions share one edge, with a list for its label.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub label: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Figure {
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    /// Where the nodes belong, if whoever made the graph knows.
    pub places: Option<Vec<Place>>,
}

impl Figure {
    /// A flowchart runs down the page; an automaton runs across it.
    pub fn is_flowchart(&self) -> bool {
        self.nodes.iter().any(|node| !matches!(node.shape, Shape::State | Shape::Accepting))
    }
}
