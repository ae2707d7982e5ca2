//! A finished automaton, shown as it stood at one step.

use std::collections::BTreeMap;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::{Cell, Mark, Row, Table};
use crate::i18n::Text;
use crate::model::{Label, Nfa, StateId, Transition};

/// Where a table has its states.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Orientation {
    #[default]
    Rows,
    Columns,
}

/// A table with more states than this keeps them in rows, which cost nothing until they are drawn.
const MOST_COLUMNS: usize = 200;

enum Rows {
    First(usize),
    Only(Vec<StateId>),
}

type Note<'a> = (Text, Box<dyn Fn(StateId) -> String + 'a>);

pub struct AutomatonView<'a> {
    nfa: &'a Nfa,
    rows: Rows,
    is_filled: Box<dyn Fn(StateId, Label) -> bool + 'a>,
    is_drawn: Box<dyn Fn(Transition) -> bool + 'a>,
    note: Option<Note<'a>>,
    states: BTreeMap<StateId, Mark>,
    cells: BTreeMap<(StateId, Label), Mark>,
    focus: Option<StateId>,
}

impl<'a> AutomatonView<'a> {
    pub fn new(nfa: &'a Nfa) -> Self {
        Self {
            nfa,
            rows: Rows::First(nfa.len()),
            is_filled: Box::new(|_, _| true),
            is_drawn: Box::new(|_| true),
            note: None,
            states: BTreeMap::new(),
            cells: BTreeMap::new(),
            focus: None,
        }
    }

    pub fn nfa(&self) -> &'a Nfa {
        self.nfa
    }

    /// The number of states shown.
    pub fn len(&self) -> usize {
        match &self.rows {
            Rows::First(count) => *count,
            Rows::Only(states) => states.len(),
        }
    }

    pub fn first(self, count: usize) -> Self {
        Self { rows: Rows::First(count), ..self }
    }

    pub fn only(self, is_shown: impl Fn(StateId) -> bool) -> Self {
        Self {
            rows: Rows::Only(self.nfa.states().filter(|&state| is_shown(state)).collect()),
            ..self
        }
    }

    /// The other cells are not worked out yet: they are blank, where an empty one has a dash.
    pub fn filled(self, is_filled: impl Fn(StateId, Label) -> bool + 'a) -> Self {
        Self { is_filled: Box::new(is_filled), ..self }
    }

    /// The other transitions are not there yet.
    pub fn drawn(self, is_drawn: impl Fn(Transition) -> bool + 'a) -> Self {
        Self { is_drawn: Box::new(is_drawn), ..self }
    }

    /// Adds a column that says what each state stands for.
    pub fn noted(self, heading: Text, note: impl Fn(StateId) -> String + 'a) -> Self {
        Self { note: Some((heading, Box::new(note))), ..self }
    }

    /// The view follows the first state or cell that is marked.
    pub fn mark_states(mut self, states: impl IntoIterator<Item = StateId>, mark: Mark) -> Self {
        for state in states {
            self.states.insert(state, mark);
            self.focus.get_or_insert(state);
        }
        self
    }

    pub fn mark_cells(
        mut self,
        cells: impl IntoIterator<Item = (StateId, Label)>,
        mark: Mark,
    ) -> Self {
        for cell in cells {
            self.cells.insert(cell, mark);
            self.focus.get_or_insert(cell.0);
        }
        self
    }

    /// Marks `states`, and those of their cells under `label` that hold a move.
    pub fn reading(self, states: &[StateId], label: Label) -> Self {
        let nfa = self.nfa;
        let moving = states.iter().filter(|&&state| nfa.targets(state, label).next().is_some());
        self.mark_cells(moving.map(|&state| (state, label)), Mark::Read)
            .mark_states(states.iter().copied(), Mark::Read)
    }

    pub(super) fn focus(&self) -> Option<StateId> {
        self.focus
    }

    pub(super) fn shows(&self, state: StateId) -> bool {
        match &self.rows {
            Rows::First(count) => state.index() < *count,
            Rows::Only(states) => states.binary_search(&state).is_ok(),
        }
    }

    pub(super) fn shows_transition(&self, t: Transition) -> bool {
        self.shows(t.from)
            && self.shows(t.to)
            && (self.is_filled)(t.from, t.label)
            && (self.is_drawn)(t)
    }

    pub(super) fn state_mark(&self, state: StateId) -> Mark {
        self.states.get(&state).copied().unwrap_or_default()
    }

    pub(super) fn cell_mark(&self, state: StateId, label: Label) -> Mark {
        self.cells.get(&(state, label)).copied().unwrap_or_default()
    }

    fn shown_targets(&self, from: StateId, label: Label) -> Option<Vec<StateId>> {
        let targets = self
            .nfa
            .targets(from, label)
            .filter(|&to| (self.is_drawn)(Transition { from, label, to }));
        (self.is_filled)(from, label).then(|| targets.collect())
    }

    pub fn table(&self, orientation: Orientation) -> Table<'_> {
        let by_rows = self.by_rows();
        if orientation == Orientation::Rows || by_rows.len > MOST_COLUMNS {
            return by_rows;
        }
        let states = (0..by_rows.len).map(|index| by_rows.row(index)).collect_vec();
        let header = [Text::default()]
            .into_iter()
            .chain(states.iter().map(|state| state.cells[0].text()))
            .collect_vec();
        let focus = (2..by_rows.header.len())
            .find(|&column| states.iter().any(|state| state.cells[column].mark != Mark::None))
            .map(|column| column - 1);
        let row = move |index: usize| {
            let cells = states.iter().map(|state| {
                if index == 0 {
                    state.cells[1].clone().marked(state.mark)
                } else {
                    state.cells[index + 1].clone()
                }
            });
            Row::new([Cell::new(by_rows.header[index + 1].clone())].into_iter().chain(cells))
        };
        Table::new(header, 1 + usize::from(self.note.is_some()) + self.nfa.labels().len(), row)
            .focused(focus.or(Some(0)))
    }

    fn by_rows(&self) -> Table<'_> {
        let (nfa, labels) = (self.nfa, self.nfa.labels());
        let header = [Text::default(), Text::default()]
            .into_iter()
            .chain(self.note.iter().map(|(heading, _)| heading.clone()))
            .chain(labels.iter().map(|&label| nfa.label_name(label).into()))
            .collect_vec();
        let focus = self.focus.and_then(|state| match &self.rows {
            Rows::First(_) => Some(state.index()),
            Rows::Only(states) => states.binary_search(&state).ok(),
        });
        let row = move |index| {
            let state = match &self.rows {
                Rows::First(_) => StateId::new(index),
                Rows::Only(states) => states[index],
            };
            let moves = labels.iter().map(|&label| {
                let text = match self.shown_targets(state, label).as_deref() {
                    None => String::new(),
                    Some([]) => "–".into(),
                    Some(targets) => nfa.names().list(targets).join(","),
                };
                Cell::new(text).marked(self.cell_mark(state, label))
            });
            let lead = [
                Cell::new(state_marks(nfa.is_initial(state), nfa.is_accepting(state))),
                Cell::new(nfa.name(state)),
            ];
            let note = self.note.iter().map(|(_, note)| Cell::new(note(state)));
            Row::new(lead.into_iter().chain(note).chain(moves)).marked(self.state_mark(state))
        };
        Table::new(header, self.len(), row).with_lead(2).focused(focus)
    }
}

pub fn state_marks(is_initial: bool, is_accepting: bool) -> &'static str {
    match (is_initial, is_accepting) {
        (true, true) => "→*",
        (true, false) => "→",
        (false, true) => " *",
        (false, false) => "",
    }
}
