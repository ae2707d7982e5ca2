//! One algorithm a file. Each is pure: it knows no screen and no human language, and tells a
//! [`Trace`] what it does.

pub mod closure;
pub mod complete;
pub mod convert;
pub mod difference;
pub mod equivalence;
pub mod hopcroft;
pub mod linear;
pub mod minimize;
pub mod run;
pub mod subset;
#[cfg(test)]
mod tests;
pub mod thompson;
mod trace;
pub mod trim;

pub use trace::Trace;
