//! Reading and writing the notations in which people describe languages.

pub mod ascii;
pub mod att;
mod detect;
pub mod dot;
mod edges;
mod error;
pub mod grammar;
pub mod jflap;
pub mod json;
mod labels;
pub mod markup;
pub mod mermaid;
pub mod program;
mod read;
pub mod regex;
mod scan;
pub mod source;
pub mod spreadsheet;
mod surroundings;
pub mod table;
pub mod terms;
#[cfg(test)]
mod tests;
pub mod word;
mod write;

pub use detect::Notation;

pub use error::ReadError;
pub use read::{Braces, ReadOptions, Reading, Syntax, mixed_scripts, read};
pub use scan::nearest;
pub use write::write;
