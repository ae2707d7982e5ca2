//! The top line and the bottom bar.

use itertools::Itertools;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Clear, Widget};

use super::canvas::{Canvas, Tone};
use super::key::{Capture, Key};
use super::keymap::{self, Action};
use super::pointer::Target;
use super::widgets::wrap::wrap;
use super::worker::Activity;
use crate::i18n::{Text, msg};
use crate::walkthrough::{self, Mark};

const SMALLEST: (u16, u16) = (40, 12);

/// A key, what it does, and the action that a click on it stands for.
pub type Offer = (Text, Text, Option<Action>);

/// Says so if the window is too small to work in.
pub fn has_room(canvas: &mut Canvas, area: Rect) -> bool {
    let (width, height) = SMALLEST;
    let has_room = area.width >= width && area.height >= height;
    if !has_room {
        let text = canvas.show(&msg!(
            "window-too-small",
            width = usize::from(width),
            height = usize::from(height)
        ));
        for (row, line) in area.rows().zip(wrap(&[(text, Style::new())], area.width.into())) {
            canvas.line(row, line);
        }
    }
    has_room
}

pub fn progress(activity: Activity) -> Vec<walkthrough::Span> {
    vec![walkthrough::Span::new(msg!("working", states = activity.states), Mark::Read)]
}

pub fn header(
    canvas: &mut Canvas,
    area: Rect,
    modes: &[Text],
    current: usize,
    whereabouts: Vec<walkthrough::Span>,
) {
    let mut left = Line::from(Span::styled(" kleene ", canvas.theme.heading));
    for (index, mode) in modes.iter().enumerate() {
        let name = canvas.show(mode);
        canvas.targets.push((
            Rect::new(area.x + left.width() as u16, area.y, name.chars().count() as u16 + 2, 1),
            Target::Mode(index),
        ));
        left.push_span(if index == current {
            Span::styled(format!("[{name}]"), canvas.theme.focus)
        } else {
            Span::raw(format!(" {name} "))
        });
    }
    let style =
        |mark| if mark == Mark::Gone { canvas.theme.faint } else { canvas.theme.mark(mark) };
    let mut right: Line = whereabouts
        .iter()
        .map(|span| Span::styled(canvas.show(&span.text), style(span.mark)))
        .collect();
    let room = usize::from(area.width).saturating_sub(left.width() + 2);
    // What lies ahead goes first, and then the oldest part.
    for span in whereabouts.iter().rev().take_while(|span| span.mark == Mark::Gone) {
        if right.width() > room && span.mark == Mark::Gone {
            right.spans.pop();
        }
    }
    while right.width() > room {
        right.spans.remove(0);
    }
    let width = right.width() as u16 + 1;
    canvas.line(area, left);
    canvas.line(Rect { x: area.right().saturating_sub(width), width, ..area }, right);
}

/// The bar's entries for these actions. The last stays when others do not fit.
pub fn offers(actions: &[Action], capture: Capture) -> Vec<Offer> {
    let bound = |&action: &Action| {
        let binding = keymap::binding(action)?;
        Some((binding, binding.usable_key(capture)?))
    };
    let offer = |(binding, key): (&keymap::Binding, Key)| {
        let action = binding.action;
        let is_pair = action == Action::Forward && actions.contains(&Action::Back);
        let name = if is_pair { format!("{}{key}", Key::Left) } else { key.to_string() };
        Some((name.into(), (binding.label?)(), Some(action)))
    };
    // Where two actions share a key, the first gets it.
    actions
        .iter()
        .filter_map(bound)
        .unique_by(|(_, key)| key.to_string())
        .filter_map(offer)
        .collect()
}

pub fn bar(canvas: &mut Canvas, area: Rect, offers: Vec<Offer>) {
    let entry = |(key, label, action): &Offer| {
        let spans = [
            Span::styled(format!(" {}", canvas.show(key)), canvas.theme.key),
            Span::raw(format!(" {} ", canvas.show(label))),
        ];
        (Line::from(spans.to_vec()), *action)
    };
    let mut entries: Vec<(Line, Option<Action>)> = offers.iter().map(entry).collect();
    while entries.len() > 1
        && entries.iter().map(|entry| entry.0.width()).sum::<usize>() > usize::from(area.width) + 1
    {
        entries.remove(entries.len() - 2);
    }
    let mut x = area.x;
    for (line, action) in entries {
        let place = Rect { x, width: line.width() as u16, ..area };
        canvas.targets.extend(action.map(|action| (place, Target::Action(action))));
        canvas.line(place, line);
        x = place.right();
    }
}

fn notice_lines(canvas: &Canvas, text: &Text, style: Style, area: Rect) -> Vec<Line<'static>> {
    wrap(&[(canvas.show(text), style)], usize::from(area.width.saturating_sub(2)))
}

pub fn notice_height(canvas: &Canvas, text: &Text, area: Rect) -> u16 {
    notice_lines(canvas, text, Style::new(), area).len().clamp(1, 4) as u16
}

pub fn notice(canvas: &mut Canvas, area: Rect, text: &Text, tone: Tone) {
    Clear.render(area, canvas.buffer);
    for (row, line) in area.rows().zip(notice_lines(canvas, text, canvas.tone(tone), area)) {
        canvas.line(Rect { x: row.x + 1, ..row }, line);
    }
}
