//! The terminal interface.

mod app;
mod appearance;
mod canvas;
mod config;
mod pointer;
mod chrome;
mod dialog;
mod event_loop;
mod explore;
mod help;
mod key;
mod keymap;
mod learn;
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
pub use screen::Setup;
