//! The subset construction for a small NFA, with each set in a few machine words.
//! It gives the same DFA as the general one, several times faster.

use super::index::Index;
use crate::algorithms::closure::{Closer, moved};
use crate::model::{Budget, Dfa, Halt, Limit, Names, Nfa, StateId};

fn packed<const WORDS: usize>(states: impl IntoIterator<Item = StateId>) -> [u64; WORDS] {
    let mut set = [0; WORDS];
    states.into_iter().for_each(|state| set[state.index() / 64] |= 1 << (state.index() % 64));
    set
}

/// One symbol's moves.
struct Column<const WORDS: usize> {
    movers: [u64; WORDS],
    /// For each state, the ε-closure of its targets.
    cells: Vec<[u64; WORDS]>,
}

impl<const WORDS: usize> Column<WORDS> {
    fn after(&self, set: &[u64; WORDS]) -> [u64; WORDS] {
        let mut target = [0; WORDS];
        for (index, (word, movers)) in set.iter().zip(&self.movers).enumerate() {
            let mut rest = word & movers;
            while rest != 0 {
                let cell = &self.cells[64 * index + rest.trailing_zeros() as usize];
                target.iter_mut().zip(cell).for_each(|(word, more)| *word |= more);
                rest &= rest - 1;
            }
        }
        target
    }
}

/// The NFA has at most 64 states for each of the `WORDS`.
pub fn determinize<const WORDS: usize>(nfa: &Nfa, budget: &Budget) -> Result<Dfa, Halt> {
    let mut closer = Closer::new(nfa);
    let mut closed = |states: &[StateId]| packed::<WORDS>(closer.close(states).iter().copied());
    let column = |symbol| {
        let cells: Vec<_> =
            nfa.states().map(|state| closed(&moved(nfa, &[state], symbol))).collect();
        Column {
            movers: packed(nfa.states().filter(|state| cells[state.index()] != [0; WORDS])),
            cells,
        }
    };
    let columns: Vec<_> = nfa.alphabet().ids().map(column).collect();
    let (accepting, mut sets) = (packed::<WORDS>(nfa.accepting()), vec![closed(nfa.initial())]);
    let accepts = |set: &[u64; WORDS]| {
        set.iter().zip(&accepting).any(|(word, accepting)| word & accepting != 0)
    };
    let mut dfa = Dfa::new(nfa.alphabet().clone(), Names::CountingFrom(1));
    let mut index = Index::default();
    index.find_or_add(sets[0], |_| false, dfa.add_state(accepts(&sets[0])));
    let mut from = 0;
    while let Some(&set) = sets.get(from) {
        let targets = nfa.alphabet().ids().zip(columns.iter().map(|column| column.after(&set)));
        for (symbol, target) in targets.filter(|(_, target)| *target != [0; WORDS]) {
            let new = StateId::new(sets.len());
            let known = index.find_or_add(target, |state| sets[state.index()] == target, new);
            let to = known.unwrap_or_else(|| {
                sets.push(target);
                dfa.add_state(accepts(&target))
            });
            dfa.set_next(StateId::new(from), symbol, Some(to));
        }
        budget.check(Limit::States, dfa.len())?;
        budget.check(Limit::Work, dfa.len().saturating_mul(columns.len()))?;
        from += 1;
    }
    Ok(dfa)
}
