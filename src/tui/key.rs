//! Keys as the key map knows them, and which of them a field keeps for itself.

use std::fmt;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Char(char),
    Ctrl(char),
    Enter,
    Tab,
    BackTab,
    Esc,
    Backspace,
    Delete,
    Left,
    Right,
    Up,
    Down,
    Home,
    End,
    PageUp,
    PageDown,
    F(u8),
    Other,
}

const RUSSIAN_LAYOUT: &str = "йцукенгшщзхъфывапролджэячсмитьбюЙЦУКЕНГШЩЗХЪФЫВАПРОЛДЖЭЯЧСМИТЬБЮ";
const LATIN_LAYOUT: &str = "qwertyuiop[]asdfghjkl;'zxcvbnm,.QWERTYUIOP{}ASDFGHJKL:\"ZXCVBNM<>";

fn latin(letter: char) -> char {
    RUSSIAN_LAYOUT
        .chars()
        .zip(LATIN_LAYOUT.chars())
        .find(|&(russian, _)| russian == letter)
        .map_or(letter, |(_, latin)| latin)
}

impl From<KeyEvent> for Key {
    fn from(event: KeyEvent) -> Self {
        match event.code {
            KeyCode::Char(letter) if event.modifiers.contains(KeyModifiers::CONTROL) => {
                match latin(letter) {
                    // Some terminals send these for Backspace and Enter.
                    'h' => Self::Backspace,
                    'j' | 'm' => Self::Enter,
                    letter => Self::Ctrl(letter.to_ascii_lowercase()),
                }
            }
            KeyCode::Char(letter) => Self::Char(letter),
            KeyCode::Enter => Self::Enter,
            KeyCode::Tab => Self::Tab,
            KeyCode::BackTab => Self::BackTab,
            KeyCode::Esc => Self::Esc,
            KeyCode::Backspace => Self::Backspace,
            KeyCode::Delete => Self::Delete,
            KeyCode::Left => Self::Left,
            KeyCode::Right => Self::Right,
            KeyCode::Up => Self::Up,
            KeyCode::Down => Self::Down,
            KeyCode::Home => Self::Home,
            KeyCode::End => Self::End,
            KeyCode::PageUp => Self::PageUp,
            KeyCode::PageDown => Self::PageDown,
            KeyCode::F(number) => Self::F(number),
            _ => Self::Other,
        }
    }
}

impl Key {
    /// The key in the same place on a Latin layout, so that shortcuts work with a Russian one active.
    pub fn as_shortcut(self) -> Self {
        match self {
            Self::Char(letter) => Self::Char(latin(letter)),
            other => other,
        }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Char(' ') => f.write_str("Space"),
            Self::Char(letter) => write!(f, "{letter}"),
            Self::Ctrl(letter) => write!(f, "^{}", letter.to_ascii_uppercase()),
            Self::BackTab => f.write_str("Shift-Tab"),
            Self::Backspace => f.write_str("Bksp"),
            Self::Delete => f.write_str("Del"),
            Self::Left => f.write_str("←"),
            Self::Right => f.write_str("→"),
            Self::Up => f.write_str("↑"),
            Self::Down => f.write_str("↓"),
            Self::PageUp => f.write_str("PgUp"),
            Self::PageDown => f.write_str("PgDn"),
            Self::F(number) => write!(f, "F{number}"),
            named => write!(f, "{named:?}"),
        }
    }
}

/// What has the focus, as far as keys are concerned. A field gets its keys before the key map does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Capture {
    Nothing,
    /// A field of one line.
    Line,
    /// An editor. No text starts with `?`, so in a fresh one that key is free for the help.
    Text {
        is_fresh: bool,
    },
    /// The grid, where letters and digits spell names and punctuation gives commands.
    Names,
    /// Between two questions, where the next answer must not run as commands.
    Guess,
}

impl Capture {
    pub fn takes(self, key: Key) -> bool {
        let edits_line = matches!(
            key,
            Key::Char(_)
                | Key::Backspace
                | Key::Delete
                | Key::Left
                | Key::Right
                | Key::Home
                | Key::End
        );
        match (self, key) {
            (Self::Nothing, _) | (Self::Text { is_fresh: true }, Key::Char('?')) => false,
            (Self::Line, _) => edits_line,
            (Self::Guess, _) => {
                matches!(key, Key::Char(_) | Key::Enter | Key::Backspace) && key != Key::Char('?')
            }
            (Self::Text { .. }, _) => {
                edits_line
                    || matches!(key, Key::Enter | Key::Up | Key::Down | Key::PageUp | Key::PageDown)
            }
            (Self::Names, Key::Char(letter)) => {
                letter.is_alphanumeric() || "_',{}".contains(letter)
            }
            (Self::Names, _) => matches!(
                key,
                Key::Backspace
                    | Key::Left
                    | Key::Right
                    | Key::Up
                    | Key::Down
                    | Key::Home
                    | Key::End
            ),
        }
    }
}
