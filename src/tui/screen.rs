//! What a mode gives the application, and what it gets from it.

use std::time::Instant;

use crossterm::event::KeyEvent;
use encoding_rs::Encoding;
use ratatui::layout::Rect;

use super::canvas::{Canvas, Tone};
use super::config::Config;
use super::dialog::{Dialog, Reply};
use super::key::Capture;
use super::keymap::{Action, Group};
use super::pointer::Pointer;
use super::worker::Activity;
use crate::i18n::{Locale, Text};
use crate::notation::ReadOptions;
use crate::storage::Folders;
use crate::walkthrough::Span;

/// What the command line has settled.
#[derive(Clone)]
pub struct Setup {
    pub locale: Locale,
    pub options: ReadOptions,
    pub encoding: Option<&'static Encoding>,
    pub max_states: usize,
    pub folders: Folders,
    pub config: Result<Config, Text>,
    pub theme: Option<String>,
    /// `NO_COLOR` is set.
    pub is_colourless: bool,
    /// The user may not reach files by their paths, nor a shell.
    pub is_restricted: bool,
}

/// The parts of the interface that all modes share.
#[derive(Default)]
pub struct Shell {
    /// Its reply goes to the mode that opened it.
    pub dialog: Option<Dialog>,
    /// Stands in for the bottom bar until the next key.
    pub notice: Option<(Text, Tone)>,
    /// The one on the screen now, for what a mode writes to a file.
    pub locale: Locale,
}

impl Shell {
    pub fn open(&mut self, dialog: Dialog) {
        self.dialog = Some(dialog);
    }

    pub fn tell(&mut self, text: Text) {
        self.notice = Some((text, Tone::Plain));
    }

    pub fn warn(&mut self, text: Text) {
        self.notice = Some((text, Tone::Bad));
    }
}

pub trait Screen {
    /// Where the user is, for the right of the top line.
    fn whereabouts(&self) -> Vec<Span>;
    fn help_groups(&self) -> &'static [Group];
    fn draw(&mut self, canvas: &mut Canvas, area: Rect);

    /// The actions that apply now, the most useful first: the bar shows as many as fit.
    fn actions(&self) -> Vec<Action>;
    fn perform(&mut self, action: Action, shell: &mut Shell);
    fn capture(&self) -> Capture;
    /// A key that the focused field captures, or that no action wanted.
    fn type_key(&mut self, key: KeyEvent, shell: &mut Shell);
    fn paste(&mut self, text: &str, shell: &mut Shell);
    fn point(&mut self, pointer: &Pointer, shell: &mut Shell);
    /// What the focused pane shows, for the clipboard.
    fn pane_text(&self, locale: Locale) -> String;
    fn reply(&mut self, reply: Reply, shell: &mut Shell);

    /// Takes in what workers have finished, and lets time pass.
    fn update(&mut self, now: Instant, shell: &mut Shell);
    /// When `update` must next be called even if nothing happens.
    fn deadline(&self) -> Option<Instant>;
    fn activity(&self) -> Option<Activity>;
    /// The mode is being left, perhaps for good: what is not saved yet must be.
    fn close(&mut self);
}
