//! The parts that the modes are built from.

pub mod editor;
pub mod picker;
pub mod stack;
pub mod table;
pub mod wrap;
