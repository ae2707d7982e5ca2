//! Laying a graph out: in terminal cells, and as curves for SVG and TikZ.
//!
//! Both start from one grid of places, so a picture looks the same wherever it appears.

pub mod cells;
mod curves;
mod drawing;
mod figure;
mod places;
pub mod svg;
pub mod tikz;

pub use drawing::Drawing;
pub use figure::{Edge, Figure, Node, Shape};
pub use places::places;
