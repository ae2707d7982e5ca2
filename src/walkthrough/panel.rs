//! What a step shows. Rows are made on request, so a view pays only for those that it draws.

use std::borrow::Cow;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{AutomatonView, Orientation, Scene};
use crate::i18n::{Locale, Text};

/// The most states that a pane draws whole.
pub const MOST_DRAWN: usize = 30;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mark {
    #[default]
    None,
    /// The step reads this.
    Read,
    /// The step produces this.
    New,
    /// Removed, or no longer of interest.
    Gone,
}

impl Mark {
    pub fn when(self, condition: bool) -> Self {
        if condition { self } else { Self::None }
    }
}

#[derive(Clone, Debug)]
pub struct Span {
    pub text: Text,
    pub mark: Mark,
}

impl Span {
    pub fn new(text: impl Into<Text>, mark: Mark) -> Self {
        Self { text: text.into(), mark }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Cell {
    pub spans: Vec<Span>,
    pub mark: Mark,
}

impl Cell {
    pub fn new(text: impl Into<Text>) -> Self {
        Self::of(vec![Span::new(text, Mark::None)])
    }

    pub fn of(spans: Vec<Span>) -> Self {
        Self { spans, mark: Mark::None }
    }

    pub fn marked(self, mark: Mark) -> Self {
        Self { mark, ..self }
    }

    pub fn text(&self) -> Text {
        Text::join(self.spans.iter().map(|span| span.text.clone()), "")
    }
}

#[derive(Clone, Debug, Default)]
pub struct Row {
    pub cells: Vec<Cell>,
    pub mark: Mark,
}

impl Row {
    pub fn new(cells: impl IntoIterator<Item = Cell>) -> Self {
        Self { cells: cells.into_iter().collect(), mark: Mark::None }
    }

    pub fn marked(self, mark: Mark) -> Self {
        Self { mark, ..self }
    }
}

/// A table, or without a header a list of lines.
#[derive(Clone)]
pub struct Table<'a> {
    pub header: Vec<Text>,
    /// How many columns on the left name the row, and so stay put when the table scrolls.
    pub lead: usize,
    pub len: usize,
    /// The row that should be in view.
    pub focus: Option<usize>,
    row: Rc<dyn Fn(usize) -> Row + 'a>,
}

impl<'a> Table<'a> {
    pub fn new(
        header: impl IntoIterator<Item = Text>,
        len: usize,
        row: impl Fn(usize) -> Row + 'a,
    ) -> Self {
        let header: Vec<Text> = header.into_iter().collect();
        Self { lead: usize::from(!header.is_empty()), header, len, focus: None, row: Rc::new(row) }
    }

    pub fn lines(lines: impl IntoIterator<Item = Cell>) -> Self {
        let lines: Vec<Cell> = lines.into_iter().collect();
        Self::new([], lines.len(), move |index| Row::new([lines[index].clone()]))
    }

    pub fn with_lead(self, lead: usize) -> Self {
        Self { lead, ..self }
    }

    pub fn focused(self, focus: impl Into<Option<usize>>) -> Self {
        Self { focus: focus.into(), ..self }
    }

    pub(super) fn illustrated(self, scene: impl Fn(Locale) -> Option<Scene> + 'a) -> Body<'a> {
        Body::Illustrated(self, Box::new(scene))
    }

    pub fn row(&self, index: usize) -> Row {
        (self.row)(index)
    }
}

/// In the order in which panes take the focus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    /// What the method is working out. The first such panel is the main one.
    Work,
    /// A reminder on the screen, which a written solution does without.
    Aside,
    /// What the method starts from.
    Given,
}

pub enum Body<'a> {
    Table(Table<'a>),
    /// A table that can also be shown as a diagram. Its second part makes that.
    Illustrated(Table<'a>, Box<dyn Fn(Locale) -> Option<Scene> + 'a>),
    Automaton(AutomatonView<'a>),
}

impl<'a> From<Table<'a>> for Body<'a> {
    fn from(table: Table<'a>) -> Self {
        Self::Table(table)
    }
}

impl<'a> From<AutomatonView<'a>> for Body<'a> {
    fn from(view: AutomatonView<'a>) -> Self {
        Self::Automaton(view)
    }
}

pub struct Panel<'a> {
    pub title: Text,
    pub role: Role,
    pub body: Body<'a>,
}

impl<'a> Panel<'a> {
    pub fn given(title: impl Into<Text>, body: impl Into<Body<'a>>) -> Self {
        Self { title: title.into(), role: Role::Given, body: body.into() }
    }

    pub fn work(title: impl Into<Text>, body: impl Into<Body<'a>>) -> Self {
        Self { title: title.into(), role: Role::Work, body: body.into() }
    }

    pub fn aside(title: impl Into<Text>, body: impl Into<Body<'a>>) -> Self {
        Self { title: title.into(), role: Role::Aside, body: body.into() }
    }

    pub fn table(&self) -> Cow<'_, Table<'_>> {
        self.oriented_table(Orientation::Rows)
    }

    pub fn oriented_table(&self, orientation: Orientation) -> Cow<'_, Table<'_>> {
        match &self.body {
            Body::Table(table) | Body::Illustrated(table, _) => Cow::Borrowed(table),
            Body::Automaton(view) => Cow::Owned(view.table(orientation)),
        }
    }

    pub fn has_scene(&self) -> bool {
        !matches!(self.body, Body::Table(_))
    }

    /// The rows that its table will have when the method is done.
    pub fn final_len(&self) -> usize {
        match &self.body {
            Body::Table(table) | Body::Illustrated(table, _) => table.len,
            Body::Automaton(view) => view.nfa().len(),
        }
    }

    pub fn scene(&self, locale: Locale) -> Option<Scene> {
        match &self.body {
            Body::Table(_) => None,
            Body::Illustrated(_, scene) => scene(locale),
            Body::Automaton(view) => Some(view.scene(locale, MOST_DRAWN)),
        }
    }
}
