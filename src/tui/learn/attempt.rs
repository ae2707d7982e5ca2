//! One exercise as the learner has it now: the answer so far, in the grid or as text.

use super::draft::Draft;
use super::grid::Grid;
use crate::i18n::{Locale, Text, msg};
use crate::model::{Alphabet, Budget, Language, Nfa, StateId};
use crate::walkthrough::{AutomatonView, MOST_DRAWN, Mark, Scene};
use crate::notation::{self, ReadOptions, table};
use crate::tui::widgets::editor::Editor;
use crate::tutor::pack::Exercise;

/// More rows than this are no longer something to edit cell by cell.
const LARGEST_GRID: usize = 500;
/// The text is read at every frame for its picture. Powers, which could make that slow, are never in an automaton.
const LARGEST_DRAWN_TEXT: usize = 8_000;

pub struct Attempt {
    pub alphabet: Alphabet,
    pub grid: Grid,
    pub editor: Editor,
    pub is_text: bool,
    /// The grid as it was when the text last said the same, so that the learner's own wording stays.
    transcribed: Option<Draft>,
    last_readable: Option<Nfa>,
}

/// An answer on its way to the worker.
pub enum Submission {
    Built(Language),
    Typed(String),
}

impl Attempt {
    pub fn new(exercise: &Exercise) -> Result<Self, Text> {
        let alphabet = exercise.alphabet()?;
        let editor = Editor::new("").with_placeholder(msg!("learn-placeholder"));
        Ok(Self {
            grid: Grid::new(Draft::new(alphabet.clone())),
            alphabet,
            editor,
            is_text: false,
            transcribed: None, last_readable: None,
        })
    }

    pub fn text(&self) -> String {
        if self.is_text { self.editor.text() } else { table::write(&self.grid.preview().to_nfa()) }
    }

    pub fn submission(&self) -> Submission {
        if self.is_text {
            Submission::Typed(self.editor.text())
        } else {
            Submission::Built(Language::Automaton(self.grid.draft().to_nfa()))
        }
    }

    /// The diagram of the answer. While a text cannot be read, that of its last readable version.
    pub fn scene(&mut self, options: &ReadOptions, locale: Locale) -> Option<Scene> {
        if !self.is_text {
            let (nfa, (row, label)) = (self.grid.preview().to_nfa(), self.grid.current());
            let state = StateId::new(row);
            return Some(AutomatonView::new(&nfa).mark_states([state], Mark::Read).mark_cells(label.map(|label| (state, label)), Mark::Read).scene(locale, MOST_DRAWN));
        }
        let text = Some(self.editor.text()).filter(|text| text.len() <= LARGEST_DRAWN_TEXT && !text.contains('^'));
        if let Some(Language::Automaton(nfa)) = text.and_then(|text| notation::read(&text, options, &Budget::default()).ok()).map(|reading| reading.language) {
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
        self.is_text = true;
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
            }
            if nfa.len() > LARGEST_GRID {
                return Err(msg!("grid-too-large", most = LARGEST_GRID));
            }
            self.grid.replace(Draft::from_nfa(&nfa.widened(&self.alphabet)));
            self.transcribed = Some(self.grid.draft().clone());
        }
        self.is_text = false;
        Ok(())
    }
}
