//! Exercises, the checking of answers, and what a learner has done.

pub mod assess;
pub mod audit;
pub mod check;
mod diagnosis;
pub mod drill;
pub mod feedback;
pub mod grading;
pub mod guess;
pub mod lecture;
pub mod library;
pub mod pack;
pub mod problem;
pub mod progress;
mod repair;
mod score;
pub mod shelf;
mod slip;
#[cfg(test)]
mod tests;
pub mod variants;
mod violation;
mod worked;
