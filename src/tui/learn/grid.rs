//! The grid editor. Typing a name into a cell fills it, and makes the state if it is new.

use itertools::Itertools;

use super::draft::Draft;
use crate::i18n::{Text, msg};
use crate::model::Label;
use crate::tui::key::Key;
use crate::tui::keymap::Action;
use crate::walkthrough::{Cell, Mark, Row, Table, state_marks};

const LONGEST_ENTRY: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Cursor {
    row: usize,
    /// 0 is the state's name.
    column: usize,
}

pub struct Grid {
    draft: Draft,
    cursor: Cursor,
    /// What is being typed into the cell under the cursor.
    typed: Option<String>,
    done: Vec<(Draft, Cursor)>,
    undone: Vec<(Draft, Cursor)>,
}

impl Grid {
    pub const ACTIONS: [Action; 8] = [
        Action::NextCell,
        Action::ToggleAccepting,
        Action::ToggleInitial,
        Action::PreviousCell,
        Action::ClearCell,
        Action::AddState,
        Action::RenameState,
        Action::DeleteState,
    ];

    pub fn new(draft: Draft) -> Self {
        Self {
            draft,
            cursor: Cursor { row: 0, column: 1 },
            typed: None,
            done: Vec::new(),
            undone: Vec::new(),
        }
    }

    pub fn draft(&self) -> &Draft {
        &self.draft
    }

    fn change(&mut self, edit: impl FnOnce(&mut Draft, &mut Cursor)) {
        let before = (self.draft.clone(), self.cursor);
        edit(&mut self.draft, &mut self.cursor);
        self.cursor.row = self.cursor.row.min(self.draft.states.len() - 1);
        self.cursor.column = self.cursor.column.min(self.draft.columns.len());
        if self.draft != before.0 {
            self.done.push(before);
            self.undone.clear();
        }
    }

    pub fn replace(&mut self, draft: Draft) {
        self.typed = None;
        self.change(|old, _| *old = draft);
    }

    /// In a DFA, which has no column for ε, a set in braces is the name of one state.
    fn names_in(&self, typed: &str) -> Vec<String> {
        let names = typed.split([',', '{', '}']).filter(|name| !name.is_empty());
        let is_one_name = typed.starts_with('{') && !self.draft.columns.contains(&Label::Epsilon);
        match is_one_name {
            _ if self.draft.find(typed).is_some() => vec![typed.into()],
            true => vec![format!(
                "{{{}}}",
                names.sorted_by_key(|name| (name.len(), *name)).dedup().join(",")
            )],
            false => names.map(String::from).collect(),
        }
    }

    /// Takes in what was typed. A name that is refused stays in the cell, to be corrected.
    pub fn commit(&mut self) -> Result<(), Text> {
        let Some(typed) = self.typed.clone() else { return Ok(()) };
        let Cursor { row, column } = self.cursor;
        let names = self.names_in(&typed);
        let typed = names.join(",");
        if column > 0 {
            self.change(|draft, _| {
                names.first().into_iter().for_each(|name| draft.adopt_style(name));
                draft.states[row].cells[column - 1] =
                    names.iter().map(|name| draft.find_or_add(name)).collect();
            });
        } else if names.len() > 1 {
            return Err(msg!("grid-name-comma"));
        } else if self.draft.find(&typed).is_some_and(|other| other != row) {
            return Err(msg!("grid-name-taken", name = typed));
        } else if !typed.is_empty() {
            self.change(|draft, _| draft.states[row].name = typed);
        }
        self.typed = None;
        Ok(())
    }

    /// `column` counts the column of marks too. A click there toggles acceptance.
    pub fn click(&mut self, row: usize, column: usize) -> Result<(), Text> {
        self.commit()?;
        self.cursor = Cursor {
            row: row.min(self.draft.states.len() - 1),
            column: column.saturating_sub(1).min(self.draft.columns.len()),
        };
        if column == 0 { self.perform(Action::ToggleAccepting, true) } else { Ok(()) }
    }

    /// The row and the label of the cell under the cursor.
    pub fn current(&self) -> (usize, Option<Label>) {
        (
            self.cursor.row,
            self.cursor.column.checked_sub(1).map(|column| self.draft.columns[column]),
        )
    }

    /// The draft as it would be if what is being typed were taken in, so that a picture can follow each key.
    pub fn preview(&self) -> Draft {
        let mut copy = Self {
            typed: self.typed.clone(),
            cursor: self.cursor,
            ..Self::new(self.draft.clone())
        };
        if copy.commit().is_ok() { copy.draft } else { self.draft.clone() }
    }

    pub fn cancel_typing(&mut self) {
        self.typed = None;
    }

    pub fn press(&mut self, key: Key) -> Result<(), Text> {
        match key {
            Key::Char(letter) => {
                let typed = self.typed.get_or_insert_default();
                typed.extend((typed.len() < LONGEST_ENTRY).then_some(letter));
            }
            Key::Backspace => {
                let text = self.cell_text(self.cursor);
                self.typed.get_or_insert(text).pop();
            }
            _ => {
                self.commit()?;
                let (Cursor { row, column }, last_column) =
                    (&mut self.cursor, self.draft.columns.len());
                match key {
                    Key::Left => *column = column.saturating_sub(1),
                    Key::Right => *column = (*column + 1).min(last_column),
                    Key::Up => *row = row.saturating_sub(1),
                    Key::Down => *row = (*row + 1).min(self.draft.states.len() - 1),
                    Key::Home => *column = 0,
                    Key::End => *column = last_column,
                    _ => {}
                }
            }
        }
        Ok(())
    }

    /// `has_one_start` makes the initial mark move, where otherwise it is added.
    pub fn perform(&mut self, action: Action, has_one_start: bool) -> Result<(), Text> {
        if matches!(action, Action::Undo | Action::ClearCell)
            && self.typed.take().is_some()
            && action == Action::Undo
        {
            return Ok(());
        }
        // People type a space after a comma, and mean no move to the next cell by it.
        if action == Action::NextCell
            && self.typed.as_ref().is_some_and(|typed| typed.ends_with(','))
        {
            return Ok(());
        }
        self.commit()?;
        let Cursor { row, column } = self.cursor;
        match action {
            Action::NextCell => self.advance(1),
            Action::PreviousCell => self.advance(-1),
            Action::ToggleAccepting => {
                self.change(|draft, _| draft.states[row].is_accepting ^= true)
            }
            Action::ToggleInitial => self.change(|draft, _| {
                for (index, state) in draft.states.iter_mut().enumerate() {
                    state.is_initial = if index == row {
                        !state.is_initial
                    } else {
                        state.is_initial && !has_one_start
                    };
                }
            }),
            Action::ClearCell if column > 0 => {
                self.change(|draft, _| draft.states[row].cells[column - 1].clear())
            }
            Action::AddState => self.change(|draft, cursor| {
                *cursor = Cursor { row: draft.find_or_add(&draft.next_name()), column: 1 }
            }),
            Action::RenameState => (self.cursor.column, self.typed) = (0, Some(String::new())),
            Action::DeleteState if self.draft.states.len() == 1 => {
                return Err(msg!("grid-last-state"));
            }
            Action::DeleteState => self.change(|draft, _| draft.remove(row)),
            Action::Clear => self.change(|draft, cursor| {
                *draft = Draft {
                    columns: draft.columns.clone(),
                    states: Vec::new(),
                    alphabet: draft.alphabet.clone(),
                };
                draft.find_or_add("0");
                draft.states[0].is_initial = true;
                *cursor = Cursor { row: 0, column: 1 };
            }),
            Action::Undo | Action::Redo => {
                let (from, to) = if action == Action::Undo {
                    (&mut self.done, &mut self.undone)
                } else {
                    (&mut self.undone, &mut self.done)
                };
                if let Some((draft, cursor)) = from.pop() {
                    to.push((
                        std::mem::replace(&mut self.draft, draft),
                        std::mem::replace(&mut self.cursor, cursor),
                    ));
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// Through the cells of moves in reading order, and round again.
    fn advance(&mut self, by: isize) {
        let width = self.draft.columns.len() as isize;
        let Cursor { row, column } = self.cursor;
        let place =
            row as isize * width + column as isize - 1 + by + isize::from(column == 0 && by < 0);
        let place = place.rem_euclid(width * self.draft.states.len() as isize);
        self.cursor =
            Cursor { row: (place / width) as usize, column: (place % width) as usize + 1 };
    }

    fn cell_text(&self, Cursor { row, column }: Cursor) -> String {
        let state = &self.draft.states[row];
        match column.checked_sub(1) {
            None => state.name.clone(),
            Some(column) => {
                state.cells[column].iter().map(|&to| &self.draft.states[to].name).join(",")
            }
        }
    }

    pub fn table(&self, shows_cursor: bool) -> Table<'_> {
        let heading = |label: &Label| match label {
            Label::Symbol(symbol) => {
                format!("{:2}", self.draft.alphabet.symbol(*symbol).as_str()).into()
            }
            Label::Epsilon => Text::from("ε"),
        };
        let header = ["  ".into(), Text::default()]
            .into_iter()
            .chain(self.draft.columns.iter().map(heading));
        let row = move |row: usize| {
            let state = &self.draft.states[row];
            let cells = (0..=self.draft.columns.len()).map(|column| {
                let is_current = Cursor { row, column } == self.cursor && shows_cursor;
                let text = match self.typed.as_ref().filter(|_| is_current) {
                    Some(typed) => format!("{typed}_"),
                    None => Some(self.cell_text(Cursor { row, column }))
                        .filter(|text| !text.is_empty())
                        .unwrap_or("–".into()),
                };
                Cell::new(text).marked(Mark::New.when(is_current))
            });
            Row::new(
                [Cell::new(state_marks(state.is_initial, state.is_accepting))]
                    .into_iter()
                    .chain(cells),
            )
        };
        Table::new(header, self.draft.states.len(), row).focused(self.cursor.row)
    }
}
