//! The fewest edits, up to two, that make a DFA right.

use itertools::Itertools;
use serde::Serialize;

use crate::algorithms::difference::separate;
use crate::model::{Budget, Dfa, Halt, StateId, Symbol, SymbolId};

pub const MOST_EDITS: usize = 2;
/// Table cells that the search may visit. Answers of classroom size need a small part of it.
const MOST_WORK: usize = 200_000_000;

/// Generic, so that the search works with ids and people get names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "edit", rename_all = "lowercase")]
pub enum Edit<State = StateId, Letter = SymbolId> {
    /// `to: None` removes the transition.
    Transition {
        state: State,
        symbol: Letter,
        to: Option<State>,
    },
    Accepting {
        state: State,
        value: bool,
    },
    Initial {
        state: State,
    },
}

impl Edit {
    /// Makes the edit, and returns the one that undoes it.
    pub fn apply(self, dfa: &mut Dfa) -> Self {
        match self {
            Self::Transition { state, symbol, to } => {
                let undo = Self::Transition { state, symbol, to: dfa.next(state, symbol) };
                dfa.set_next(state, symbol, to);
                undo
            }
            Self::Accepting { state, value } => {
                let undo = Self::Accepting { state, value: dfa.is_accepting(state) };
                dfa.set_accepting(state, value);
                undo
            }
            Self::Initial { state } => {
                let undo = Self::Initial { state: dfa.initial() };
                dfa.set_initial(state);
                undo
            }
        }
    }

    pub fn named(self, dfa: &Dfa) -> Edit<String, Symbol> {
        let name = |state| dfa.name(state).into_owned();
        match self {
            Self::Transition { state, symbol, to } => Edit::Transition {
                state: name(state),
                symbol: dfa.alphabet().symbol(symbol).clone(),
                to: to.map(name),
            },
            Self::Accepting { state, value } => Edit::Accepting { state: name(state), value },
            Self::Initial { state } => Edit::Initial { state: name(state) },
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Repair {
    Edits(Vec<Edit>),
    /// No edits can help: every DFA for the language has at least this many states.
    TooFewStates {
        needed: usize,
    },
    /// It takes more than [`MOST_EDITS`].
    Distant,
    /// The automaton is too large to search.
    Unknown,
}

impl Repair {
    pub fn edits(&self) -> Option<&[Edit]> {
        match self {
            Self::Edits(edits) => Some(edits),
            _ => None,
        }
    }
}

/// `reference` is minimal, and over the same alphabet.
pub fn repair(answer: &Dfa, reference: &Dfa, budget: &Budget) -> Result<Repair, Halt> {
    if answer.len() < reference.len() {
        return Ok(Repair::TooFewStates { needed: reference.len() });
    }
    let mut search = Search {
        dfa: answer.clone(),
        reference,
        witnesses: Vec::new(),
        edits: Vec::new(),
        work: 0,
        budget,
    };
    for allowed in 1..=MOST_EDITS {
        if search.succeeds(allowed)? {
            return Ok(Repair::Edits(search.edits));
        }
        if search.work > MOST_WORK {
            return Ok(Repair::Unknown);
        }
    }
    Ok(Repair::Distant)
}

/// Any repair changes the run of a misjudged word, so only the edits along that run are tried.
struct Search<'a> {
    dfa: Dfa,
    reference: &'a Dfa,
    /// Words that caught earlier candidates, with their right verdicts. They catch most later ones.
    witnesses: Vec<(Vec<SymbolId>, bool)>,
    edits: Vec<Edit>,
    work: usize,
    budget: &'a Budget,
}

impl Search<'_> {
    fn succeeds(&mut self, allowed: usize) -> Result<bool, Halt> {
        let Some(witness) = self.misjudged() else { return Ok(true) };
        if allowed == 0 {
            return Ok(false);
        }
        self.budget.check_cancelled()?;
        for edit in edits_along(self.dfa.clone(), self.witnesses[witness].0.clone()) {
            if self.work > MOST_WORK {
                break;
            }
            let undo = edit.apply(&mut self.dfa);
            self.edits.push(edit);
            if self.succeeds(allowed - 1)? {
                return Ok(true);
            }
            self.edits.pop();
            undo.apply(&mut self.dfa);
        }
        self.work += self.dfa.len() * self.dfa.alphabet().len();
        Ok(false)
    }

    /// The index of a word that the automaton now gets wrong.
    fn misjudged(&mut self) -> Option<usize> {
        for (index, (word, verdict)) in self.witnesses.iter().enumerate() {
            self.work += 1 + word.len();
            if accepts(&self.dfa, word) != *verdict {
                return Some(index);
            }
        }
        self.work += (self.dfa.len() + self.reference.len()) * (1 + self.dfa.alphabet().len());
        let (word, _) = separate(
            [&self.dfa, self.reference],
            [Some(self.dfa.initial()), Some(self.reference.initial())],
        )?;
        let verdict = accepts(self.reference, &word);
        self.witnesses.push((word, verdict));
        Some(self.witnesses.len() - 1)
    }
}

fn accepts(dfa: &Dfa, word: &[SymbolId]) -> bool {
    dfa.accepts_in(word.iter().try_fold(dfa.initial(), |state, &symbol| dfa.next(state, symbol)))
}

/// Every edit that touches the run of `word`, the likelier slips first.
fn edits_along(dfa: Dfa, word: Vec<SymbolId>) -> impl Iterator<Item = Edit> {
    let mut cells = Vec::new();
    let end = word.into_iter().try_fold(dfa.initial(), |state, symbol| {
        cells.push((state, symbol, dfa.next(state, symbol)));
        dfa.next(state, symbol)
    });
    let (states, initial) = (dfa.states(), dfa.initial());
    let flip = end.map(|state| Edit::Accepting { state, value: !dfa.is_accepting(state) });
    let starts =
        states.clone().filter(move |&state| state != initial).map(|state| Edit::Initial { state });
    let redirections = cells.into_iter().rev().unique().flat_map(move |(state, symbol, now)| {
        let targets = states.clone().map(Some).chain([None]).filter(move |&to| to != now);
        targets.map(move |to| Edit::Transition { state, symbol, to })
    });
    flip.into_iter().chain(redirections).chain(starts)
}
