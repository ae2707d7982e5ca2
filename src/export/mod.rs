//! Results and walk-throughs as files and as standard output.

pub mod language;
pub mod picture;
pub mod steps;
