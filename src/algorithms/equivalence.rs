//! The textbook equivalence test: breadth first over the reachable pairs of two DFAs.

use indexmap::IndexMap;
use indexmap::map::Entry;
use rustc_hash::FxBuildHasher;

use super::Trace;
use super::difference::{Difference, Side};
use crate::model::{Budget, Dfa, Halt, Limit, StateId, SymbolId};

/// A state of each automaton. `None` is an automaton that got stuck, and rejects from then on.
pub type Pair = [Option<StateId>; 2];

/// The pair after one more symbol. The two automata have the same alphabet.
pub fn advance(dfas: [&Dfa; 2], pair: Pair, symbol: SymbolId) -> Pair {
    [0, 1].map(|side| dfas[side].next(pair[side]?, symbol))
}

/// Whether at least one automaton is not stuck.
pub fn is_moving(pair: Pair) -> bool {
    pair != [None, None]
}

pub fn outputs(dfas: [&Dfa; 2], pair: Pair) -> [bool; 2] {
    [0, 1].map(|side| dfas[side].accepts_in(pair[side]))
}

/// One line of the protocol. Pairs are counted in the order in which they were found.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub from: usize,
    pub symbol: SymbolId,
    pub to: usize,
    pub is_new: bool,
}

/// The pairs found, each with the pair and the symbol that first led to it.
pub struct Pairs(IndexMap<Pair, Option<(usize, SymbolId)>, FxBuildHasher>);

impl Pairs {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn get(&self, index: usize) -> Pair {
        self.0.get_index(index).map_or([None, None], |(pair, _)| *pair)
    }

    pub fn find(&self, pair: Pair) -> Option<usize> {
        self.0.get_index_of(&pair)
    }

    /// The first word that leads to a pair, by length and then alphabetically.
    pub fn word(&self, index: usize) -> Vec<SymbolId> {
        let back = std::iter::successors(self.0[index], |&(from, _)| self.0[from]);
        let mut word: Vec<SymbolId> = back.map(|(_, symbol)| symbol).collect();
        word.reverse();
        word
    }
}

/// Visits the reachable pairs until one satisfies `stop`; that one is then the last.
/// Pairs that `is_wanted` refuses are left out.
pub fn explore(
    dfas: [&Dfa; 2],
    is_wanted: impl Fn(Pair) -> bool,
    stop: impl Fn(Pair) -> bool,
    budget: &Budget,
    trace: &mut Trace<Line>,
) -> Result<Pairs, Halt> {
    let start = dfas.map(|dfa| Some(dfa.initial()));
    let mut pairs = Pairs([(start, None)].into_iter().collect());
    let mut from = 0;
    while from < pairs.len() && !stop(start) {
        budget.check(Limit::States, pairs.len())?;
        budget.check(Limit::Work, from * dfas[0].alphabet().len())?;
        for symbol in dfas[0].alphabet().ids() {
            let next = advance(dfas, pairs.get(from), symbol);
            if !is_wanted(next) {
                continue;
            }
            let entry = pairs.0.entry(next);
            let (to, is_new) = (entry.index(), matches!(entry, Entry::Vacant(_)));
            entry.or_insert(Some((from, symbol)));
            trace.record(|| Line { from, symbol, to, is_new })?;
            if is_new && stop(next) {
                return Ok(pairs);
            }
        }
        from += 1;
    }
    Ok(pairs)
}

pub struct Comparison {
    pub pairs: Pairs,
    pub difference: Option<Difference>,
}

pub fn compare(
    dfas: [&Dfa; 2],
    budget: &Budget,
    trace: &mut Trace<Line>,
) -> Result<Comparison, Halt> {
    let disagree = |pair| matches!(outputs(dfas, pair), [true, false] | [false, true]);
    let pairs = explore(dfas, is_moving, disagree, budget, trace)?;
    let last = pairs.len() - 1;
    let difference = disagree(pairs.get(last)).then(|| Difference {
        witness: dfas[0].alphabet().word(pairs.word(last)),
        accepted_by: Side::accepting(outputs(dfas, pairs.get(last))),
    });
    Ok(Comparison { pairs, difference })
}

/// Whether the pairs of two equivalent automata match their states one to one.
pub fn is_renaming(dfas: [&Dfa; 2], pairs: &Pairs) -> bool {
    (0..2).all(|side| {
        let mut seen = vec![false; dfas[side].len()];
        let mut first_sight = |state: StateId| !std::mem::replace(&mut seen[state.index()], true);
        pairs.len() == dfas[side].len()
            && pairs.0.keys().all(|pair| pair[side].is_some_and(&mut first_sight))
    })
}
