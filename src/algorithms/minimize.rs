//! Minimisation by classes of k-equivalent states, round by round.

use std::collections::VecDeque;

use indexmap::IndexMap;
use itertools::Itertools;

use super::Trace;
use crate::model::{Budget, Dfa, Halt, Limit, StateId, SymbolId};

/// The states in classes. Classes that came from one class stand together.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Partition {
    members: Vec<StateId>,
    bounds: Vec<u32>,
    class_of: Vec<u32>,
}

impl Partition {
    /// The classes must hold each state exactly once. Empty ones are dropped.
    pub fn new(classes: impl IntoIterator<Item = Vec<StateId>>) -> Self {
        let (mut members, mut bounds) = (Vec::new(), vec![0]);
        for class in classes.into_iter().filter(|class| !class.is_empty()) {
            members.extend(class);
            bounds.push(members.len() as u32);
        }
        let mut class_of = vec![0; members.len()];
        for (class, (&start, &end)) in bounds.iter().tuple_windows().enumerate() {
            for member in &members[start as usize..end as usize] {
                class_of[member.index()] = class as u32;
            }
        }
        Self { members, bounds, class_of }
    }

    /// The accepting states, then the others.
    pub fn by_acceptance(dfa: &Dfa) -> Self {
        let (accepting, others) = dfa.states().partition(|&state| dfa.is_accepting(state));
        Self::new([accepting, others])
    }

    pub fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    pub fn class(&self, class: usize) -> &[StateId] {
        &self.members[self.bounds[class] as usize..self.bounds[class + 1] as usize]
    }

    pub fn classes(&self) -> impl Iterator<Item = &[StateId]> {
        (0..self.len()).map(|class| self.class(class))
    }

    pub fn class_of(&self, state: StateId) -> usize {
        self.class_of[state.index()] as usize
    }

    /// All states, class by class.
    pub fn members(&self) -> &[StateId] {
        &self.members
    }

    /// Where a class starts in [`Self::members`].
    pub fn start_of(&self, class: usize) -> usize {
        self.bounds[class] as usize
    }

    /// The first state of each class, in the order of the automaton's table.
    pub fn representatives(&self) -> Vec<StateId> {
        self.classes().map(|class| class[0]).sorted_unstable().collect()
    }

    /// One state for each class, named after the first state in it.
    pub fn merge(&self, dfa: &Dfa) -> Dfa {
        let representatives = self.representatives();
        let names = representatives.iter().map(|&state| dfa.name(state)).collect();
        dfa.quotient(&representatives, names, |state| {
            representatives
                .binary_search(&self.class(self.class_of(state))[0])
                .ok()
                .map(StateId::new)
        })
    }
}

#[derive(Clone, Debug)]
pub enum Event {
    /// A class of P(round − 1) with several states was compared row by row, and became these
    /// classes of P(round).
    Examined {
        round: usize,
        class: usize,
        parts: std::ops::Range<usize>,
    },
    RoundDone {
        round: usize,
    },
}

/// P0, P1, … up to the first that equals the one before it.
///
/// A missing transition counts as a class of its own. That gives the minimal DFA only if `dfa` is
/// complete or has no dead states, and has no unreachable ones.
pub fn rounds(
    dfa: &Dfa,
    budget: &Budget,
    trace: &mut Trace<Event>,
) -> Result<Vec<Partition>, Halt> {
    let mut rounds = vec![Partition::by_acceptance(dfa)];
    loop {
        let round = rounds.len();
        budget.check(Limit::Work, round * dfa.len() * (dfa.alphabet().len() + 3))?;
        let previous = &rounds[round - 1];
        let mut classes = Vec::new();
        for (class, members) in previous.classes().enumerate() {
            if members.len() == 1 {
                classes.push(members.to_vec());
                continue;
            }
            let mut by_row: IndexMap<Vec<Option<usize>>, Vec<StateId>> = IndexMap::new();
            for &state in members {
                let row = dfa.alphabet().ids().map(|symbol| cell(dfa, previous, state, symbol));
                by_row.entry(row.collect()).or_default().push(state);
            }
            let parts = classes.len()..classes.len() + by_row.len();
            classes.extend(by_row.into_values());
            trace.record(|| Event::Examined { round, class, parts })?;
        }
        let is_stable = classes.len() == previous.len();
        rounds.push(Partition::new(classes));
        trace.record(|| Event::RoundDone { round })?;
        if is_stable {
            return Ok(rounds);
        }
    }
}

/// The class into which `state` goes on `symbol`.
pub fn cell(dfa: &Dfa, partition: &Partition, state: StateId, symbol: SymbolId) -> Option<usize> {
    dfa.next(state, symbol).map(|target| partition.class_of(target))
}

/// A word accepted from exactly one of two states that the rounds separate, and that state.
pub fn separating_word(
    dfa: &Dfa,
    rounds: &[Partition],
    states: [StateId; 2],
) -> (Vec<SymbolId>, StateId) {
    let mut word = Vec::new();
    let [mut p, mut q] = states;
    loop {
        let split_in = rounds.partition_point(|round| round.class_of(p) == round.class_of(q));
        let differs = |&symbol: &SymbolId| {
            split_in.checked_sub(1).is_some_and(|before| {
                cell(dfa, &rounds[before], p, symbol) != cell(dfa, &rounds[before], q, symbol)
            })
        };
        let Some(symbol) = dfa.alphabet().ids().find(differs) else {
            return (word, states[usize::from(!dfa.is_accepting(p))]);
        };
        word.push(symbol);
        match (dfa.next(p, symbol), dfa.next(q, symbol)) {
            (Some(next_p), Some(next_q)) => (p, q) = (next_p, next_q),
            (next_p, next_q) => {
                word.extend(
                    next_p.or(next_q).and_then(|state| way_out(dfa, state)).unwrap_or_default(),
                );
                return (word, states[usize::from(next_p.is_none())]);
            }
        }
    }
}

/// The first word accepted from `start`, by length and then alphabetically.
pub fn way_out(dfa: &Dfa, start: StateId) -> Option<Vec<SymbolId>> {
    let mut came_from: Vec<Option<(StateId, SymbolId)>> = vec![None; dfa.len()];
    let mut queue = VecDeque::from([start]);
    while let Some(state) = queue.pop_front() {
        if dfa.is_accepting(state) {
            let back = std::iter::successors(came_from[state.index()], |(from, _)| {
                came_from[from.index()]
            });
            let mut word = back.map(|(_, symbol)| symbol).collect_vec();
            word.reverse();
            return Some(word);
        }
        for (symbol, to) in dfa.moves(state) {
            if to != start && came_from[to.index()].is_none() {
                came_from[to.index()] = Some((state, symbol));
                queue.push_back(to);
            }
        }
    }
    None
}
