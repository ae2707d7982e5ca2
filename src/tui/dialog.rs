//! Windows over the screen: a list to pick from, a line to type, a page to read.

use crossterm::event::KeyEvent;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::widgets::{Clear, Widget};

use super::canvas::{Canvas, Tone};
use super::chrome::Offer;
use super::file_prompt;
use super::key::Key;
use super::pointer::{Gesture, Pointer, Target};
use super::widgets::editor::Editor;
use super::widgets::picker::{Entry, Picker};
use super::widgets::table::{Scroll, TableView};
use crate::i18n::{Locale, Text, msg};
use crate::walkthrough::{Cell, Table};

const WIDEST: u16 = 78;

pub struct Dialog {
    title: Text,
    /// Above the content.
    intro: Option<Text>,
    content: Content,
    position: Position,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Position {
    Centre,
    /// At the left, and the panes make room for it.
    Aside,
    /// In the explanation's place. The panes above still scroll.
    Docked,
}

enum Content {
    List(Box<Picker>),
    Line(Box<Editor>),
    /// Tab completes it.
    Path(Box<Editor>),
    Page(Table<'static>, Scroll),
}

pub enum Reply {
    /// The entry's place in the list that was given.
    Picked(usize),
    Typed(String),
}

pub enum Progress {
    Open,
    /// It stays open, and the key is for the panes behind it.
    PassedOn,
    Dismissed,
    Replied(Reply),
}

impl Dialog {
    fn new(title: Text, content: Content) -> Self {
        Self { title, intro: None, content, position: Position::Centre }
    }

    pub fn list(title: Text, entries: Vec<Entry>, selected: usize) -> Self {
        Self::new(title, Content::List(Box::new(Picker::new(entries, selected))))
    }

    pub fn prompt(title: Text, text: &str) -> Self {
        Self::new(title, Content::Line(Box::new(Editor::line(text))))
    }

    pub fn page(title: Text, page: Table<'static>) -> Self {
        Self::new(title, Content::Page(page, Scroll::default()))
    }

    pub fn aside(self) -> Self {
        Self { position: Position::Aside, ..self }
    }

    pub fn docked(self) -> Self {
        Self { position: Position::Docked, ..self }
    }

    pub fn path(title: Text, text: &str) -> Self {
        Self::new(title, Content::Path(Box::new(Editor::line(text))))
    }

    /// What is in the field is a suggestion, which typing replaces.
    pub fn suggesting(mut self) -> Self {
        if let Content::Line(editor) | Content::Path(editor) = &mut self.content {
            editor.select_all();
        }
        self
    }

    pub fn introduced(self, intro: Text) -> Self {
        Self { intro: Some(intro), ..self }
    }

    pub fn keys(&self) -> Vec<Offer> {
        let offer = |key: &str, label| (key.into(), label, None);
        match &self.content {
            Content::List(_) => vec![
                offer("↑↓", msg!("bar-select")),
                offer("Enter", msg!("bar-choose")),
                offer("Esc", msg!("bar-cancel")),
            ],
            Content::Line(_) if self.position == Position::Docked => {
                vec![
                    offer("Enter", msg!("bar-guess-enter")),
                    offer("↑↓ Tab", msg!("bar-scroll")),
                    offer("Esc", msg!("bar-stop-guessing")),
                ]
            }
            Content::Line(_) => {
                vec![offer("Enter", msg!("bar-confirm")), offer("Esc", msg!("bar-cancel"))]
            }
            Content::Path(_) => vec![
                offer("Enter", msg!("bar-confirm")),
                offer("Tab", msg!("bar-complete")),
                offer("Esc", msg!("bar-cancel")),
            ],
            Content::Page(..) => {
                vec![offer("↑↓ PgUp PgDn", msg!("bar-scroll")), offer("Esc", msg!("bar-close"))]
            }
        }
    }

    pub fn paste(&mut self, text: &str) {
        match &mut self.content {
            Content::List(picker) => picker.paste(text),
            Content::Line(editor) | Content::Path(editor) => editor.paste(text),
            Content::Page(..) => {}
        }
    }

    pub fn press(&mut self, event: KeyEvent, locale: Locale) -> Progress {
        match (&mut self.content, Key::from(event)) {
            (_, Key::Esc) => return Progress::Dismissed,
            (Content::List(picker), Key::Enter) => {
                return picker
                    .chosen(locale)
                    .map_or(Progress::Open, |index| Progress::Replied(Reply::Picked(index)));
            }
            (Content::List(picker), _) => picker.press(event, locale),
            (_, Key::Up | Key::Down | Key::Tab | Key::F(3))
                if self.position == Position::Docked =>
            {
                return Progress::PassedOn;
            }
            (Content::Path(editor), Key::Tab) => {
                let (longer, names) = file_prompt::completed(&editor.text());
                editor.replace(&longer);
                self.intro = (names.len() != 1).then(|| {
                    if names.is_empty() {
                        msg!("picker-nothing")
                    } else {
                        Text::shortened(&names.join("  "), 400)
                    }
                });
            }
            (Content::Line(editor) | Content::Path(editor), Key::Enter) => {
                return Progress::Replied(Reply::Typed(editor.text()));
            }
            (Content::Line(editor) | Content::Path(editor), _) => drop(editor.press(event)),
            (Content::Page(_, scroll), key) => match key.as_shortcut() {
                Key::Up => scroll.by(-1),
                Key::Down => scroll.by(1),
                Key::PageUp => scroll.by_pages(-1),
                Key::PageDown | Key::Char(' ') => scroll.by_pages(1),
                Key::Home => *scroll = Scroll::default(),
                Key::End => scroll.by_pages(100),
                Key::Enter | Key::F(1) | Key::Char('?' | 'q') => return Progress::Dismissed,
                _ => {}
            },
        }
        Progress::Open
    }

    pub fn point(&mut self, pointer: &Pointer, locale: Locale) -> Progress {
        match (&mut self.content, pointer.gesture) {
            (_, Gesture::Click) if !pointer.targets.contains(&Target::Dialog) => {
                return Progress::Dismissed;
            }
            (Content::List(picker), Gesture::Click) => {
                return pointer
                    .cell()
                    .and_then(|(row, _)| picker.entry_in(row))
                    .map_or(Progress::Open, |index| Progress::Replied(Reply::Picked(index)));
            }
            (Content::List(picker), Gesture::Wheel(lines)) => {
                picker.select_by(lines.signum(), locale)
            }
            (Content::Line(editor) | Content::Path(editor), _) => editor.point(pointer),
            (Content::Page(_, scroll), gesture) => scroll.obey(gesture),
            _ => {}
        }
        Progress::Open
    }

    /// The part of `body` in which it is drawn, and the part in which the screen is.
    pub fn share(&self, body: Rect) -> [Rect; 2] {
        if self.position != Position::Aside {
            return [body, body];
        }
        let width = (body.width * 2 / 5).max(26);
        Layout::horizontal([Constraint::Length(width), Constraint::Fill(1)]).areas(body)
    }

    pub fn draw(&mut self, canvas: &mut Canvas, area: Rect) {
        let width =
            if self.position == Position::Docked { area.width } else { area.width.min(WIDEST) };
        let intro = Table::lines(self.intro.iter().map(|text| Cell::new(text.clone())));
        let intro = TableView::new(&intro, canvas.locale);
        let intro_height = intro.height(width - 2, area.height / 2);
        let content_height = match &self.content {
            Content::List(picker) => picker.height(),
            Content::Line(_) | Content::Path(_) => 1,
            Content::Page(page, _) => {
                TableView::new(page, canvas.locale).height(width - 2, area.height)
            }
        };
        let window = area.centered(
            Constraint::Length(width),
            Constraint::Length((intro_height + content_height).saturating_add(2)),
        );
        let docked_height = window.height.max((area.height / 5).min(5) + 2);
        let window = match self.position {
            Position::Centre => window,
            Position::Aside => area,
            Position::Docked => {
                Rect { y: area.bottom() - docked_height, height: docked_height, ..area }
            }
        };
        // The row is cleared from edge to edge when only slivers of the screen would show beside it.
        Clear.render(
            if area.width < WIDEST + 8 {
                Rect { x: area.x, width: area.width, ..window }
            } else {
                window
            },
            canvas.buffer,
        );
        (canvas.cursor, canvas.targets) = (None, vec![(window, Target::Dialog)]);
        let inside = canvas.pane(window, &self.title, Tone::Plain, true);
        let [above, below] =
            Layout::vertical([Constraint::Length(intro_height), Constraint::Fill(1)]).areas(inside);
        intro.draw(canvas, above, &mut Scroll::default());
        match &mut self.content {
            Content::List(picker) => picker.draw(canvas, below),
            Content::Line(editor) | Content::Path(editor) => editor.draw(
                canvas,
                Rect { x: below.x + 1, width: below.width - 1, ..below },
                true,
                None,
            ),
            Content::Page(page, scroll) => {
                TableView::new(page, canvas.locale).draw(canvas, below, scroll)
            }
        }
    }
}
