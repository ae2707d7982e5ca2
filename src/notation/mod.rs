//! Reading and writing the notations in which people describe languages.

pub mod ascii;
mod detect;
pub mod dot;
mod edges;
mod error;
pub mod grammar;
pub mod json;
pub mod mermaid;
pub mod program;
mod read;
pub mod regex;
mod scan;
pub mod source;
pub mod table;
pub mod terms;
#[cfg(test)]
mod tests;
pub mod word;
mod write;

pub use detect::Notation;
use edges::bundles;
pub use error::ReadError;
pub use read::{Braces, ReadOptions, Reading, Syntax, mixed_scripts, read};
pub use scan::nearest;
pub use write::write;
