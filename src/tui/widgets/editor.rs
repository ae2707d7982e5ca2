//! A text field.

use std::ops::Range;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use ratatui::layout::{Position, Rect, Size};
use ratatui::style::{Modifier, Style};
use ratatui::widgets::Widget;
use ratatui_textarea::{CursorMove, DataCursor, TextArea, WrapMode};
use unicode_width::UnicodeWidthStr;

use crate::i18n::{Text, is_unprintable};
use crate::tui::canvas::{Canvas, ellipsized};
use crate::tui::key::Key;
use crate::tui::keymap::Action;
use crate::tui::pointer::{Gesture, Pointer};

const UNDO_DEPTH: usize = 10_000;

pub struct Editor {
    area: TextArea<'static>,
    is_one_line: bool,
    placeholder: Option<Text>,
    /// For each change that can be undone or redone, how many of the text area's edits it took.
    /// Typing over a selection takes two.
    done: Vec<usize>,
    undone: Vec<usize>,
    drawn_at: Rect,
}

/// Line breaks become `\n`. Other control characters become a visible sign, never to reach the terminal.
fn tamed(text: &str) -> String {
    let tame = |letter| {
        if is_unprintable(letter) && letter != '\n' && letter != '\t' { '\u{fffd}' } else { letter }
    };
    text.replace("\r\n", "\n").replace('\r', "\n").chars().map(tame).collect()
}

impl Editor {
    pub fn new(text: &str) -> Self {
        let mut area = TextArea::new(
            tamed(text).trim_end_matches('\n').split('\n').map(str::to_owned).collect(),
        );
        area.set_max_histories(UNDO_DEPTH);
        area.set_cursor_line_style(Style::new());
        area.set_cursor_style(Style::new());
        area.set_tab_length(8);
        area.move_cursor(CursorMove::End);
        Self {
            area,
            is_one_line: false,
            placeholder: None,
            done: Vec::new(),
            undone: Vec::new(),
            drawn_at: Rect::ZERO,
        }
    }

    pub fn line(text: &str) -> Self {
        Self { is_one_line: true, ..Self::new(text) }
    }

    pub fn with_placeholder(self, placeholder: Text) -> Self {
        Self { placeholder: Some(placeholder), ..self }
    }

    pub fn text(&self) -> String {
        self.area.lines().join("\n")
    }

    pub fn is_empty(&self) -> bool {
        self.area.is_empty()
    }

    /// Whether the next character would be the first of a new text.
    pub fn is_fresh(&self) -> bool {
        self.is_empty() || self.area.selection_range().is_some_and(|(start, _)| start == (0, 0))
    }

    pub fn select_all(&mut self) {
        self.area.select_all();
    }

    /// Runs one change of the text, and notes how to undo it as a whole.
    fn change(&mut self, inserts: bool, edit: impl FnOnce(&mut TextArea<'static>) -> bool) -> bool {
        let replaces =
            inserts && self.area.selection_range().is_some_and(|(start, end)| start != end);
        let has_changed = edit(&mut self.area);
        if has_changed {
            self.done.push(1 + usize::from(replaces));
            self.undone.clear();
        }
        has_changed
    }

    /// Returns whether the text changed.
    pub fn press(&mut self, event: KeyEvent) -> bool {
        let plain = |code| KeyEvent::new(code, KeyModifiers::NONE);
        let key = Key::from(event);
        let event = match key {
            Key::Enter if self.is_one_line => return false,
            // The selected example is there to be typed over, not to be lost to a stray Enter.
            Key::Enter if self.is_fresh() && !self.is_empty() => {
                self.area.cancel_selection();
                plain(KeyCode::Enter)
            }
            Key::Enter => plain(KeyCode::Enter),
            Key::Backspace => plain(KeyCode::Backspace),
            Key::Ctrl('a') => {
                self.select_all();
                return false;
            }
            Key::Ctrl('u') => return self.perform(Action::Undo),
            Key::Ctrl('x') => return self.perform(Action::Clear),
            Key::Char(letter) if is_unprintable(letter) => return false,
            Key::Tab | Key::BackTab | Key::Esc | Key::F(_) | Key::Other => return false,
            Key::Ctrl(letter) if !"ekw".contains(letter) => return false,
            _ => event,
        };
        self.change(matches!(key, Key::Char(_) | Key::Enter), |area| area.input(event))
    }

    pub fn paste(&mut self, text: &str) {
        let text =
            if self.is_one_line { tamed(text.trim()).replace('\n', " ") } else { tamed(text) };
        self.change(!text.is_empty(), |area| {
            if text.is_empty() {
                area.is_selecting() && area.delete_char()
            } else {
                area.insert_str(&text)
            }
        });
    }

    pub fn point(&mut self, pointer: &Pointer) {
        let ((top, left), at) = (self.area.scroll_offset(), pointer.at);
        match pointer.gesture {
            Gesture::Click if self.drawn_at.contains(at) => {
                let (row, column) = (
                    usize::from(at.y - self.drawn_at.y) + usize::from(top),
                    usize::from(at.x - self.drawn_at.x) + usize::from(left),
                );
                let DataCursor(line, letter) = self.area.screen_to_data(row, column);
                self.area.cancel_selection();
                self.area.move_cursor(CursorMove::Jump(
                    line.try_into().unwrap_or(u16::MAX),
                    letter.try_into().unwrap_or(u16::MAX),
                ));
            }
            Gesture::Wheel(lines) => (0..lines.abs()).for_each(|_| {
                self.area.move_cursor(if lines < 0 { CursorMove::Up } else { CursorMove::Down })
            }),
            _ => {}
        }
    }

    /// Puts another text in, in a way that can be undone.
    pub fn replace(&mut self, text: &str) {
        self.select_all();
        self.paste(text.trim_end_matches('\n'));
        self.area.move_cursor(CursorMove::Jump(0, u16::MAX));
    }

    /// Returns whether the text changed.
    pub fn perform(&mut self, action: Action) -> bool {
        type Edit = fn(&mut TextArea<'static>) -> bool;
        let (from, to, edit): (_, _, Edit) = match action {
            Action::Undo => (&mut self.done, &mut self.undone, TextArea::undo),
            Action::Redo => (&mut self.undone, &mut self.done, TextArea::redo),
            Action::Clear => {
                self.replace("");
                return true;
            }
            _ => return false,
        };
        let Some(edits) = from.pop() else { return false };
        to.push(edits);
        (0..edits).filter(|_| edit(&mut self.area)).count() > 0
    }

    /// The room that the text would fill without wrapping, and the cursor after it.
    pub fn size(&self) -> Size {
        let clamp = |length: usize| u16::try_from(length).unwrap_or(u16::MAX);
        let widest = self
            .area
            .lines()
            .iter()
            .take(200)
            .map(|line| line.width() + 7 * line.matches('\t').count())
            .max();
        Size::new(clamp(widest.unwrap_or(0) + 1), clamp(self.area.lines().len()))
    }

    /// `fault` is a range of lines and columns to mark.
    pub fn draw(
        &mut self,
        canvas: &mut Canvas,
        area: Rect,
        is_focused: bool,
        fault: Option<Range<(usize, usize)>>,
    ) {
        if area.is_empty() {
            return;
        }
        self.drawn_at = area;
        // A long regex is best seen whole; a table's rows must stay rows.
        let wrap = if !self.is_one_line && self.area.lines().len() == 1 {
            WrapMode::Glyph
        } else {
            WrapMode::None
        };
        if self.area.wrap_mode() != wrap {
            self.area.set_wrap_mode(wrap);
        }
        self.area.set_selection_style(if is_focused {
            canvas.theme.selection
        } else {
            Style::new()
        });
        (&self.area).render(area, canvas.buffer);
        if let Some(placeholder) = self.placeholder.as_ref().filter(|_| self.is_empty()) {
            let text = ellipsized(&canvas.show(placeholder), area.width.into());
            canvas.line(area, ratatui::text::Span::styled(text, canvas.theme.faint));
        }
        let (top, left) = self.area.scroll_offset();
        if let Some(fault) = fault {
            self.mark(canvas, area, fault);
        }
        let cursor = self.area.screen_cursor();
        let offset = |at: usize, scrolled: u16, size: u16| {
            at.saturating_sub(scrolled.into()).min(usize::from(size) - 1) as u16
        };
        if is_focused {
            let position = Position::new(
                area.x + offset(cursor.col, left, area.width),
                area.y + offset(cursor.row, top, area.height),
            );
            canvas.cursor = Some(position);
        }
    }

    fn mark(&self, canvas: &mut Canvas, area: Rect, fault: Range<(usize, usize)>) {
        let (top, left) = self.area.scroll_offset();
        let style = canvas.theme.bad.add_modifier(Modifier::REVERSED);
        // Cells past the end of a line or of the text map to that end; only the first of them counts.
        let mut furthest = None;
        for position in area.positions() {
            let (row, column) = (
                usize::from(position.y - area.y) + usize::from(top),
                usize::from(position.x - area.x) + usize::from(left),
            );
            let DataCursor(line, letter) = self.area.screen_to_data(row, column);
            if Some((line, letter)) > furthest
                && (fault.contains(&(line, letter)) || fault.start == (line, letter))
            {
                canvas.buffer[position].set_style(style);
            }
            furthest = furthest.max(Some((line, letter)));
        }
    }
}
