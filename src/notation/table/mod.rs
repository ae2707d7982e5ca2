//! Transition tables.

mod cells;
mod grid;
mod read;
mod write;

pub(super) use read::read;
pub use write::{aligned, write, write_csv, write_markdown};
