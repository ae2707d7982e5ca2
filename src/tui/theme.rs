//! The styles of the interface. Colour always comes with another signal.

use ratatui::style::{Color, Modifier, Style};

use crate::walkthrough::Mark;

#[derive(Clone, Debug, PartialEq)]
pub struct Theme {
    pub border: Style,
    pub focus: Style,
    pub heading: Style,
    pub faint: Style,
    pub key: Style,
    pub selection: Style,
    pub read: Style,
    pub new: Style,
    pub good: Style,
    pub bad: Style,
}

impl Default for Theme {
    fn default() -> Self {
        let (plain, bold) = (Style::new(), Style::new().add_modifier(Modifier::BOLD));
        Self {
            border: plain,
            focus: bold.fg(Color::Cyan),
            heading: bold,
            faint: plain.add_modifier(Modifier::DIM),
            key: bold.fg(Color::Cyan),
            selection: plain.add_modifier(Modifier::REVERSED),
            read: bold.fg(Color::Magenta),
            new: bold.fg(Color::Green),
            good: bold.fg(Color::Green),
            bad: bold.fg(Color::Red),
        }
    }
}

impl Theme {
    pub fn mark(&self, mark: Mark) -> Style {
        match mark {
            Mark::None => Style::new(),
            Mark::Read => self.read,
            Mark::New => self.new,
            Mark::Gone => self.bad,
        }
    }
}
