//! Exercises, and the checking of answers.

pub mod check;
mod diagnosis;
pub mod feedback;
pub mod library;
pub mod pack;
mod repair;
mod score;
#[cfg(test)]
mod tests;
