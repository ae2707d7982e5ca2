//! One algorithm a file. Each is pure: it knows no screen and no human language, and tells a
//! [`Trace`] what it does.

pub mod closure;
pub mod complete;
pub mod convert;
pub mod difference;
pub mod equivalence;
pub mod hopcroft;
pub mod algebra;
pub mod components;
pub mod cycles;
pub mod derivatives;
pub mod eliminate;
pub mod epsilon;
pub mod facts;
pub mod flowchart;
pub mod glushkov;
pub mod grammar;
pub mod marking;
pub mod operations;
pub mod simplify;
pub mod table_filling;
pub mod test_words;
pub mod to_flowchart;
pub mod minimize;
pub mod run;
pub mod subset;
#[cfg(test)]
mod tests;
pub mod thompson;
mod trace;
pub mod trim;
pub mod prune;
pub mod short_regex;
pub mod universal;

pub use trace::Trace;
