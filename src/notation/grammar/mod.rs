//! Grammars: `S -> aA | ε`.

mod read;
mod write;

pub(super) use read::{read, recognises};
pub use write::write;
