//! The terminal interface.

mod app;
mod appearance;
mod canvas;
mod chrome;
mod config;
mod dialog;
mod event_loop;
mod explore;
mod file_prompt;
mod help;
mod key;
mod keymap;
mod learn;
mod pointer;
mod present;
mod screen;
mod stepper;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod widgets;
mod worker;

pub use app::Start;
pub use config::Config;
pub use event_loop::run;
pub use learn::{Lesson, fresh_seed};
pub use screen::Setup;
