//! `move` and ε-closure: the two operations on sets of states.

use itertools::Itertools;

use crate::model::{Label, Nfa, StateId, SymbolId};

/// The states that `states` reach on `symbol`, sorted, before any ε-moves.
pub fn moved(nfa: &Nfa, states: &[StateId], symbol: SymbolId) -> Vec<StateId> {
    let targets = states.iter().flat_map(|&state| nfa.targets(state, Label::Symbol(symbol)));
    targets.sorted_unstable().dedup().collect()
}

/// Computes ε-closures in one automaton, each in time that depends on the closure alone.
pub struct Closer<'a> {
    nfa: &'a Nfa,
    /// One bit a state; all clear between calls.
    seen: Vec<u64>,
    members: Vec<StateId>,
}

impl<'a> Closer<'a> {
    pub fn new(nfa: &'a Nfa) -> Self {
        Self { nfa, seen: vec![0; nfa.len().div_ceil(64)], members: Vec::new() }
    }

    /// The closure of `states`, sorted. They may come in any order and repeat.
    pub fn close(&mut self, states: &[StateId]) -> &[StateId] {
        self.members.clear();
        states.iter().for_each(|&state| self.add(state));
        let (nfa, mut next) = (self.nfa, 0);
        while let Some(&state) = self.members.get(next).filter(|_| nfa.has_epsilon()) {
            next += 1;
            for transition in nfa.row(state).iter().rev().take_while(|t| t.label == Label::Epsilon)
            {
                self.add(transition.to);
            }
        }
        self.sort_and_forget();
        &self.members
    }

    fn add(&mut self, state: StateId) {
        let (word, bit) = (&mut self.seen[state.index() / 64], 1 << (state.index() % 64));
        if *word & bit == 0 {
            *word |= bit;
            self.members.push(state);
        }
    }

    fn sort_and_forget(&mut self) {
        // Reading the bits in order beats sorting, unless the set is sparse.
        if self.seen.len() > 4 * self.members.len() {
            self.members.sort_unstable();
            self.members.iter().for_each(|state| self.seen[state.index() / 64] = 0);
            return;
        }
        self.members.clear();
        for (index, word) in self.seen.iter_mut().enumerate() {
            while *word != 0 {
                self.members.push(StateId::new(index * 64 + word.trailing_zeros() as usize));
                *word &= *word - 1;
            }
        }
    }
}
