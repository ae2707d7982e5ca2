//! The learner's answer so far: in the grid, as text, or as ticks beside words.

use itertools::Itertools;

use super::draft::Draft;
use super::grid::Grid;
use crate::i18n::{Locale, Text, msg};
use crate::model::{Alphabet, Budget, Language, Nfa, StateId, Word};
use crate::notation::{self, ReadOptions, source, table};
use crate::tui::key::Key;
use crate::tui::widgets::editor::Editor;
use crate::tutor::problem::{Medium, Problem};
use crate::tutor::progress::Entry;
use crate::walkthrough::{AutomatonView, Cell, MOST_DRAWN, Mark, Row, Scene, Table};

/// More rows than this are no longer something to edit cell by cell.
const LARGEST_GRID: usize = 500;
/// The text is read at every frame for its picture. Powers, which could make that slow, are never in an automaton.
const LARGEST_DRAWN_TEXT: usize = 8_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Surface {
    Grid,
    Text,
    Ticks,
}

pub struct Attempt {
    pub medium: Medium,
    pub surface: Surface,
    alphabet: Alphabet,
    pub grid: Grid,
    pub editor: Editor,
    pub ticks: Ticks,
    /// The grid as it was when the text last said the same, so that the learner's own wording stays.
    transcribed: Option<Draft>,
    last_readable: Option<Nfa>,
}

#[derive(Default)]
pub struct Ticks {
    words: Vec<(Word, bool)>,
    cursor: usize,
}

impl Ticks {
    pub fn press(&mut self, key: Key) {
        match key {
            Key::Up => self.cursor = self.cursor.saturating_sub(1),
            Key::Down => self.cursor = (self.cursor + 1).min(self.words.len().saturating_sub(1)),
            Key::Char(' ') => self.toggle(self.cursor),
            _ => {}
        }
    }

    pub fn toggle(&mut self, row: usize) {
        self.cursor = row;
        self.words.get_mut(row).into_iter().for_each(|(_, is_ticked)| *is_ticked ^= true);
    }

    pub fn table(&self, shows_cursor: bool) -> Table<'_> {
        let row = move |row: usize| {
            let (word, is_ticked) = &self.words[row];
            Row::new([Cell::new(if *is_ticked { "[✓]" } else { "[ ]" }), Cell::new(word)])
                .marked(Mark::Read.when(shows_cursor && row == self.cursor))
        };
        Table::new([], self.words.len(), row).with_lead(1).focused(self.cursor)
    }
}

impl Attempt {
    /// From the saved draft, or else from the exercise's starter.
    pub fn new(problem: &Problem, saved: Option<&Entry>) -> Self {
        let saved = saved.filter(|entry| !entry.draft.is_empty());
        let text = saved
            .map(|entry| entry.draft.clone())
            .or(problem.exercise.starter.as_deref().map(source::dedented))
            .unwrap_or_default();
        let (medium, alphabet) = (problem.medium(), problem.alphabet.clone());
        let (editor, surface) = match medium {
            Medium::Word => (Editor::line(&text), Surface::Text),
            Medium::Ticks => (Editor::new(""), Surface::Ticks),
            _ => (Editor::new(&text), Surface::Text),
        };
        let is_ticked = |word: &Word| text.split(", ").contains(word.to_string().as_str());
        let ticks = Ticks {
            words: problem
                .words()
                .into_iter()
                .map(|word| (word.clone(), is_ticked(&word)))
                .collect(),
            cursor: 0,
        };
        let grid = Grid::new(Draft::new(alphabet.clone(), medium == Medium::Nfa));
        let mut attempt = Self {
            medium,
            surface,
            alphabet,
            grid,
            editor,
            ticks,
            transcribed: None,
            last_readable: None,
        };
        if attempt.has_grid()
            && saved.is_none_or(|entry| !entry.is_text)
            && attempt.switch_to_grid(&ReadOptions::default()).is_ok()
        {
            attempt.grid = Grid::new(attempt.grid.draft().clone());
        }
        attempt
    }

    pub fn has_grid(&self) -> bool {
        matches!(self.medium, Medium::Dfa | Medium::Nfa)
    }

    pub fn text(&self) -> String {
        match self.surface {
            Surface::Grid => table::write(&self.grid.preview().to_nfa()),
            Surface::Text => self.editor.text(),
            Surface::Ticks => self
                .ticks
                .words
                .iter()
                .filter(|(_, is_ticked)| *is_ticked)
                .map(|(word, _)| word)
                .join(", "),
        }
    }

    /// The grid's automaton, which may lack the initial state that every notation needs.
    pub fn built(&self) -> Option<Language> {
        (self.surface == Surface::Grid).then(|| Language::Automaton(self.grid.draft().to_nfa()))
    }

    /// The diagram of the answer. While a text cannot be read, that of its last readable version.
    pub fn scene(&mut self, options: &ReadOptions, locale: Locale) -> Option<Scene> {
        if self.surface == Surface::Grid {
            let (nfa, (row, label)) = (self.grid.preview().to_nfa(), self.grid.current());
            let state = StateId::new(row);
            return Some(
                AutomatonView::new(&nfa)
                    .mark_states([state], Mark::Read)
                    .mark_cells(label.map(|label| (state, label)), Mark::Read)
                    .scene(locale, MOST_DRAWN),
            );
        }
        let text = Some(self.editor.text()).filter(|text| {
            self.has_grid() && text.len() <= LARGEST_DRAWN_TEXT && !text.contains('^')
        });
        if let Some(Language::Automaton(nfa)) = text
            .and_then(|text| notation::read(&text, options, &Budget::default()).ok())
            .map(|reading| reading.language)
        {
            self.last_readable = Some(nfa);
        }
        Some(AutomatonView::new(self.last_readable.as_ref()?).scene(locale, MOST_DRAWN))
    }

    pub fn switch_to_text(&mut self) {
        let draft = self.grid.draft();
        if self.transcribed.as_ref() != Some(draft) {
            self.editor.replace(&table::write(&draft.to_nfa()));
            self.transcribed = Some(draft.clone());
        }
        self.surface = Surface::Text;
    }

    /// The text stays on the screen if the grid cannot hold it.
    pub fn switch_to_grid(&mut self, options: &ReadOptions) -> Result<(), Text> {
        let text = self.editor.text();
        if !text.trim().is_empty() {
            let reading = notation::read(&text, options, &Budget::default())
                .map_err(|error| error.located(&text))?;
            let Language::Automaton(nfa) = reading.language else {
                return Err(msg!("grid-not-automaton"));
            };
            if let Some(symbol) =
                nfa.alphabet().symbols().iter().find(|symbol| !self.alphabet.contains(symbol))
            {
                return Err(msg!(
                    "violation-foreign",
                    symbol = symbol,
                    alphabet = self.alphabet.to_string()
                ));
            } else if nfa.len() > LARGEST_GRID {
                return Err(msg!("grid-too-large", most = LARGEST_GRID));
            }
            self.grid
                .replace(Draft::from_nfa(&nfa.widened(&self.alphabet), self.medium == Medium::Nfa));
            self.transcribed = Some(self.grid.draft().clone());
        }
        self.surface = Surface::Grid;
        Ok(())
    }
}
