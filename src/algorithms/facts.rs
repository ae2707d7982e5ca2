//! What a language is like, read off its minimal DFA.

use super::components::components;
use crate::model::{Dfa, StateId, SymbolId, Word};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Size {
    Empty,
    /// `None` when there are more words than 128 bits can count.
    Finite(Option<u128>),
    Infinite,
}

/// `minimal` has no dead state, unless its language is empty.
pub fn size(minimal: &Dfa) -> Size {
    let successors: Vec<Vec<usize>> = minimal
        .states()
        .map(|state| minimal.moves(state).map(|(_, to)| to.index()).collect())
        .collect();
    let component = components(&successors);
    if successors
        .iter()
        .enumerate()
        .any(|(from, targets)| targets.iter().any(|&to| component[to] == component[from]))
    {
        return Size::Infinite;
    }
    let mut order: Vec<usize> = (0..minimal.len()).collect();
    order.sort_by_key(|&state| component[state]);
    let mut words = vec![Some(0_u128); minimal.len()];
    for state in order {
        let own = u128::from(minimal.is_accepting(StateId::new(state)));
        words[state] =
            successors[state].iter().try_fold(own, |total, &to| total.checked_add(words[to]?));
    }
    match words[minimal.initial().index()] {
        Some(0) => Size::Empty,
        count => Size::Finite(count),
    }
}

/// How many words have each length from 0 to `longest`. Counts stop growing at `u128::MAX`.
pub fn counts(dfa: &Dfa, longest: usize) -> Vec<u128> {
    let mut from_state: Vec<u128> =
        dfa.states().map(|state| dfa.is_accepting(state).into()).collect();
    let next_length = |_| {
        let count = from_state[dfa.initial().index()];
        from_state = dfa
            .states()
            .map(|state| {
                dfa.moves(state)
                    .fold(0, |total: u128, (_, to)| total.saturating_add(from_state[to.index()]))
            })
            .collect();
        count
    };
    (0..=longest).map(next_length).collect()
}

/// The first words, by length and then alphabetically. The search gives up after a bounded effort.
pub fn first_words(dfa: &Dfa, wanted: usize) -> Vec<Word> {
    const MOST_CELLS: usize = 4_000_000;
    // Whether a word of exactly each length is accepted from each state.
    let mut finishes: Vec<Vec<bool>> =
        vec![dfa.states().map(|state| dfa.is_accepting(state)).collect()];
    let mut words = Vec::new();
    while let Some(last) =
        finishes.last().filter(|last| words.len() < wanted && last.contains(&true))
    {
        let longer =
            dfa.states().map(|state| dfa.moves(state).any(|(_, to)| last[to.index()])).collect();
        let length = finishes.len() - 1;
        let mut pending: Vec<(StateId, Vec<SymbolId>)> =
            Vec::from_iter(last[dfa.initial().index()].then(|| (dfa.initial(), Vec::new())));
        while let Some((state, word)) = pending.pop().filter(|_| words.len() < wanted) {
            let Some(rest) = (length - word.len()).checked_sub(1) else {
                words.push(dfa.alphabet().word(word));
                continue;
            };
            let onward: Vec<_> = dfa
                .moves(state)
                .filter(|(_, to)| finishes[rest][to.index()])
                .take(wanted)
                .collect();
            pending.extend(
                onward.into_iter().rev().map(|(symbol, to)| (to, [&word[..], &[symbol]].concat())),
            );
        }
        if finishes.len() * dfa.len() * dfa.alphabet().len() > MOST_CELLS {
            break;
        }
        finishes.push(longer);
    }
    words
}
