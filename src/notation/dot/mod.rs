//! Graphviz DOT.

mod write;

pub use write::write;
