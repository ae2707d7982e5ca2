//! Draws a [`Table`]: wraps its widest cells, scrolls both ways, and follows the current cell.

use std::ops::Range;

use ratatui::layout::Rect;
use ratatui::style::{Modifier, Style};
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::stack::fair_cap;
use super::wrap::{Run, wrap};
use crate::i18n::Locale;
use crate::tui::canvas::Canvas;
use crate::tui::pointer::{Gesture, Target};
use crate::tui::theme::Theme;
use crate::walkthrough::{Cell, Mark, Row, Table};

/// Columns are measured over a whole table of up to this many rows, so that they keep still.
const MEASURED_ROWS: usize = 120;
/// A column is wrapped no narrower than this; scrolling takes over from there.
const NARROWEST: usize = 12;

#[derive(Clone, Debug, Default)]
pub struct Scroll {
    /// The first row in view, and the first of its lines.
    top: (usize, usize),
    /// How many columns are hidden on the left, after the leading ones.
    column: usize,
    /// Lines to move by. They are counted out when the heights of the rows are known.
    pending: isize,
    pending_columns: isize,
    /// Of a diagram: the cells hidden on the left and above.
    panned: [i32; 2],
    page: usize,
    is_manual: bool,
}

impl Scroll {
    pub fn by(&mut self, lines: isize) {
        self.pending = self.pending.saturating_add(lines);
        self.is_manual = true;
    }

    pub fn by_pages(&mut self, pages: isize) {
        self.by(pages * self.page.saturating_sub(1).max(1) as isize);
    }

    pub fn sideways(&mut self, columns: isize) {
        self.pending_columns += columns;
        self.is_manual = true;
    }

    pub fn obey(&mut self, gesture: Gesture) {
        match gesture {
            Gesture::Wheel(lines) => self.by(lines),
            Gesture::Tilt(columns) => self.sideways(columns),
            Gesture::Click => {}
        }
    }

    /// Where a view of a diagram starts, across and down. One that fits is centred, and so starts below 0.
    pub fn pan(
        &mut self,
        whole: [i32; 2],
        view: [i32; 2],
        focus: Option<[Range<i32>; 2]>,
    ) -> [i32; 2] {
        const CELLS_A_COLUMN: isize = 10;
        let moves = [
            CELLS_A_COLUMN * std::mem::take(&mut self.pending_columns),
            std::mem::take(&mut self.pending),
        ];
        for axis in 0..2 {
            let mut start = self.panned[axis] + moves[axis] as i32;
            if let Some(wanted) =
                focus.as_ref().filter(|_| !self.is_manual).map(|focus| &focus[axis])
            {
                let excess = (wanted.len() as i32 - view[axis]).max(0) / 2;
                start = start.max(wanted.end - view[axis]).min(wanted.start + excess);
            }
            let hidden = whole[axis] - view[axis];
            self.panned[axis] = if hidden <= 0 { hidden / 2 } else { start.clamp(0, hidden) };
        }
        self.panned
    }

    /// Goes back to following the table's focus.
    pub fn follow(&mut self) {
        self.is_manual = false;
    }
}

pub struct TableView<'a> {
    table: &'a Table<'a>,
    locale: Locale,
    is_clickable: bool,
}

/// The columns that are drawn, each with its index and the width of its text.
struct Columns {
    shown: Vec<(usize, usize)>,
    has_more: bool,
}

impl<'a> TableView<'a> {
    pub fn new(table: &'a Table<'a>, locale: Locale) -> Self {
        Self { table, locale, is_clickable: false }
    }

    pub fn clickable(self) -> Self {
        Self { is_clickable: true, ..self }
    }

    fn has_header(&self) -> bool {
        !self.table.header.is_empty()
    }

    /// Room around a column's text: one cell after it, and for the brackets of a mark one before.
    fn padding(&self, column: usize) -> usize {
        if column < self.table.lead || column == 0 { 1 } else { 2 }
    }

    fn natural_widths(&self, around: usize) -> Vec<usize> {
        let start = around
            .saturating_sub(MEASURED_ROWS / 2)
            .min(self.table.len.saturating_sub(MEASURED_ROWS));
        let mut widths: Vec<usize> =
            self.table.header.iter().map(|text| self.locale.show(text).width()).collect();
        for row in (start..self.table.len).take(MEASURED_ROWS).map(|index| self.table.row(index)) {
            widths.resize(widths.len().max(row.cells.len()), 0);
            for (width, cell) in widths.iter_mut().zip(&row.cells) {
                *width =
                    self.locale.show(&cell.text()).lines().map(str::width).fold(*width, usize::max);
            }
        }
        widths
    }

    pub fn width(&self) -> u16 {
        let widths = self.natural_widths(self.table.focus.unwrap_or(0));
        let total: usize =
            widths.iter().enumerate().map(|(column, width)| width + self.padding(column)).sum();
        u16::try_from(total + 1).unwrap_or(u16::MAX)
    }

    /// The lines needed at this width, counted no further than `most`.
    pub fn height(&self, width: u16, most: u16) -> u16 {
        let columns = self.columns(&self.fitted_widths(0, width), 0, width);
        let mut height = usize::from(self.has_header());
        for index in 0..self.table.len {
            if height >= most.into() {
                break;
            }
            height += self.lines(&self.table.row(index), &columns, &Theme::default()).len();
        }
        height.min(most.into()) as u16
    }

    fn fitted_widths(&self, around: usize, width: u16) -> Vec<usize> {
        let natural = self.natural_widths(around);
        let padding: usize = (0..natural.len()).map(|column| self.padding(column)).sum();
        let cap = fair_cap(&natural, usize::from(width).saturating_sub(padding + 1)).max(NARROWEST);
        natural.into_iter().map(|natural| natural.min(cap)).collect()
    }

    fn columns(&self, widths: &[usize], hidden: usize, width: u16) -> Columns {
        let lead = self.table.lead.min(widths.len());
        let mut room = usize::from(width).saturating_sub(1);
        let mut shown = Vec::new();
        for column in (0..lead).chain(lead + hidden..widths.len()) {
            let needed = widths[column] + self.padding(column);
            if needed > room && shown.len() > lead {
                return Columns { shown, has_more: true };
            }
            shown.push((
                column,
                widths[column].min(room.saturating_sub(self.padding(column)).max(1)),
            ));
            room = room.saturating_sub(needed);
        }
        Columns { shown, has_more: false }
    }

    fn runs(&self, cell: &Cell, base: Style, theme: &Theme) -> Vec<Run> {
        let style = |mark| {
            if mark == Mark::None {
                base
            } else {
                theme.mark(mark).add_modifier(Modifier::UNDERLINED)
            }
        };
        cell.spans.iter().map(|span| (self.locale.show(&span.text), style(span.mark))).collect()
    }

    fn lines(&self, row: &Row, columns: &Columns, theme: &Theme) -> Vec<Line<'static>> {
        let sign = match row.mark {
            Mark::None => " ",
            Mark::Read => "►",
            Mark::New => "+",
            Mark::Gone => "✗",
        };
        let mut lines = vec![Line::from(Span::styled(sign, theme.mark(row.mark)))];
        let mut x = 1;
        for &(column, width) in &columns.shown {
            let Some(cell) = row.cells.get(column) else { continue };
            let names_row = column < self.table.lead || row.cells.len() == 1;
            let style = theme.mark(if cell.mark == Mark::None {
                row.mark.when(names_row)
            } else {
                cell.mark
            });
            let has_brackets = self.padding(column) == 2;
            let (open, close) =
                if has_brackets && cell.mark != Mark::None { ("[", "]") } else { (" ", "") };
            let wrapped = wrap(&self.runs(cell, style, theme), width);
            let last = wrapped.len() - 1;
            lines.resize(lines.len().max(wrapped.len()), Line::default());
            for (index, (line, text)) in lines.iter_mut().zip(wrapped).enumerate() {
                line.push_span(" ".repeat(x - line.width().min(x)));
                line.extend(
                    has_brackets.then(|| Span::styled(if index == 0 { open } else { " " }, style)),
                );
                line.extend(text.spans);
                line.extend((index == last).then(|| Span::styled(close, style)));
            }
            x += width + self.padding(column);
        }
        lines
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Rect, scroll: &mut Scroll) {
        if area.is_empty() {
            return;
        }
        let focus = self.table.focus.filter(|&row| !scroll.is_manual && row < self.table.len);
        let widths = self.fitted_widths(focus.unwrap_or(scroll.top.0), area.width);
        let columns = self.choose_columns(&widths, focus, area.width, scroll);
        let theme = canvas.theme;
        let row_lines = |index: usize| self.lines(&self.table.row(index), &columns, theme);

        let mut rows = area.rows();
        if let Some(top) = (self.has_header() && area.height > 1).then(|| rows.next()).flatten() {
            let header = Row::new(self.table.header.iter().map(|text| Cell::new(text.clone())));
            canvas.line(
                top,
                self.lines(&header, &columns, theme).swap_remove(0).style(theme.heading),
            );
        }
        scroll.page = usize::from(area.height) - usize::from(self.has_header() && area.height > 1);
        let lines = Lines { len: self.table.len, height: &|index| row_lines(index).len() };
        if let Some(row) = focus {
            scroll.top = lines.showing(
                self.focused_lines(row, &row_lines, scroll.page),
                scroll.top,
                scroll.page,
            );
        }
        let moved = lines.moved(scroll.top, std::mem::take(&mut scroll.pending));
        scroll.top = moved.min(lines.moved((self.table.len, 0), -(scroll.page as isize)));

        let numbered = |index| row_lines(index).into_iter().map(move |line| (index, line));
        let mut visible = (scroll.top.0..self.table.len).flat_map(numbered).skip(scroll.top.1);
        for (place, (row, line)) in rows.zip(visible.by_ref()) {
            canvas.line(place, line);
            let mut x = place.x + 1;
            for &(column, width) in columns.shown.iter().filter(|_| self.is_clickable) {
                let cell = Rect { x, width: (width + self.padding(column)) as u16, ..place };
                canvas.targets.push((cell, Target::Cell { row, column }));
                x = cell.right();
            }
        }
        canvas.scroll_signs(
            area,
            [scroll.top > (0, 0), visible.next().is_some(), scroll.column > 0, columns.has_more],
        );
    }

    fn choose_columns(
        &self,
        widths: &[usize],
        focus: Option<usize>,
        width: u16,
        scroll: &mut Scroll,
    ) -> Columns {
        let marked = focus.and_then(|row| {
            self.table.row(row).cells.iter().position(|cell| cell.mark != Mark::None)
        });
        scroll.column = scroll
            .column
            .saturating_add_signed(std::mem::take(&mut scroll.pending_columns))
            .min(widths.len().saturating_sub(self.table.lead + 1));
        if let Some(column) = marked.filter(|&column| column >= self.table.lead) {
            scroll.column = scroll.column.clamp(
                (column - self.table.lead).saturating_sub(width.into()),
                column - self.table.lead,
            );
            while !self
                .columns(widths, scroll.column, width)
                .shown
                .iter()
                .any(|&(shown, _)| shown >= column)
            {
                scroll.column += 1;
            }
        }
        while scroll.column > 0 && !self.columns(widths, scroll.column - 1, width).has_more {
            scroll.column -= 1;
        }
        self.columns(widths, scroll.column, width)
    }

    /// The focused row, and as many of the marked rows after it as fit. Of a row taller than the
    /// pane, the part from its marked text on.
    fn focused_lines(
        &self,
        row: usize,
        row_lines: &dyn Fn(usize) -> Vec<Line<'static>>,
        page: usize,
    ) -> Range<Place> {
        let lines = row_lines(row);
        if lines.len() > page {
            let is_marked = |line: &Line| {
                line.iter().any(|span| span.style.add_modifier.contains(Modifier::UNDERLINED))
            };
            let first = lines.iter().position(is_marked).unwrap_or(0);
            return (row, first)..(row, first + 1);
        }
        let (mut end, mut used) = (row + 1, lines.len());
        for next in row + 1..self.table.len {
            used += row_lines(next).len();
            if used > page {
                break;
            }
            if self.table.row(next).mark != Mark::None {
                end = next + 1;
            }
        }
        (row, 0)..(end, 0)
    }
}

/// A row, and a line of it.
type Place = (usize, usize);

/// Arithmetic on places in rows of uneven height.
struct Lines<'a> {
    len: usize,
    height: &'a dyn Fn(usize) -> usize,
}

impl Lines<'_> {
    fn moved(&self, (mut row, line): Place, by: isize) -> Place {
        row = row.min(self.len);
        let mut line = line as isize + by;
        while line < 0 && row > 0 {
            row -= 1;
            line += (self.height)(row) as isize;
        }
        while let Some(height) =
            (row < self.len).then(|| (self.height)(row) as isize).filter(|&height| line >= height)
        {
            line -= height;
            row += 1;
        }
        (row, line.max(0) as usize)
    }

    /// The nearest top to the present one from which `wanted` is in view.
    fn showing(&self, wanted: Range<Place>, top: Place, page: usize) -> Place {
        top.max(self.moved(wanted.end, -(page as isize))).min(wanted.start)
    }
}
