//! The constructions behind the closure properties of regular languages.

use std::borrow::Cow;

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::equivalence::{self, Line, Pairs, outputs};
use super::{Trace, complete, convert, hopcroft};
use crate::model::{Budget, Dfa, Halt, Language, Names, Nfa, StateId, Transition, unused_name};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Complement,
    Star,
    Reverse,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    Union,
    Intersection,
    Difference,
    Concat,
}

impl Unary {
    pub fn apply(self, input: &Language, budget: &Budget) -> Result<Nfa, Halt> {
        Ok(match self {
            Self::Complement => swap_acceptance(
                &complete::complete(&convert::to_dfa(input, budget)?.to_nfa(), budget)?.nfa,
            ),
            Self::Star => star(convert::to_nfa(input, budget)?.as_ref()),
            Self::Reverse => reverse(convert::to_nfa(input, budget)?.as_ref()),
        })
    }
}

impl Binary {
    pub fn apply(self, inputs: [&Language; 2], budget: &Budget) -> Result<Nfa, Halt> {
        let alphabet = inputs[0].alphabet().union(inputs[1].alphabet());
        let automaton =
            |side: usize| convert::to_nfa(inputs[side], budget).map(|nfa| nfa.widened(&alphabet));
        let [first, second] = [automaton(0)?, automaton(1)?];
        let small = |nfa: &Nfa| hopcroft::minimal(&convert::determinized(nfa, budget)?, budget);
        let product = |keeps| {
            Ok(product([&small(&first)?, &small(&second)?], keeps, budget, &mut Trace::off())?
                .0
                .to_nfa())
        };
        match self {
            Self::Union => Ok(side_by_side(&first, &second)),
            Self::Concat => Ok(concat(&first, &second)),
            Self::Intersection => product(INTERSECTION),
            Self::Difference => product(DIFFERENCE),
        }
    }
}

/// The outputs of the two automata with which a pair accepts.
pub type Keeps = [bool; 2];
pub const INTERSECTION: Keeps = [true, true];
pub const DIFFERENCE: Keeps = [true, false];

/// Only the reachable pairs are built, and none that is stuck where `keeps` needs acceptance.
pub fn product(
    dfas: [&Dfa; 2],
    keeps: Keeps,
    budget: &Budget,
    trace: &mut Trace<Line>,
) -> Result<(Dfa, Pairs), Halt> {
    let is_hopeful =
        |pair: equivalence::Pair| (0..2).all(|side| pair[side].is_some() || !keeps[side]);
    let pairs = equivalence::explore(dfas, is_hopeful, |_| false, budget, trace)?;
    let mut dfa = Dfa::new(dfas[0].alphabet().clone(), Names::CountingFrom(1));
    for pair in (0..pairs.len()).map(|index| pairs.get(index)) {
        let state = dfa.add_state(outputs(dfas, pair) == keeps);
        for symbol in dfas[0].alphabet().ids() {
            dfa.set_next(
                state,
                symbol,
                pairs.find(equivalence::advance(dfas, pair, symbol)).map(StateId::new),
            );
        }
    }
    Ok((dfa, pairs))
}

fn flags(nfa: &Nfa) -> impl Iterator<Item = bool> + '_ {
    nfa.states().map(|state| nfa.is_accepting(state))
}

/// One automaton for the union: the first's states, then the second's. They have one alphabet.
/// If any two names clash, the first's all get an A and the second's a B.
pub fn side_by_side(first: &Nfa, second: &Nfa) -> Nfa {
    let taken: FxHashSet<_> = first.states().map(|state| first.name(state)).collect();
    let prefixes = if second.states().any(|state| taken.contains(&second.name(state))) {
        ["A", "B"]
    } else {
        ["", ""]
    };
    let names = [first, second].into_iter().zip(prefixes).flat_map(|(nfa, prefix)| {
        nfa.states().map(move |state| format!("{prefix}{}", nfa.name(state)))
    });
    let shifted = |state: StateId| StateId::new(first.len() + state.index());
    let moves = second.transitions().iter().map(|t| Transition {
        from: shifted(t.from),
        to: shifted(t.to),
        ..*t
    });
    Nfa::new(
        first.alphabet().clone(),
        names.collect(),
        first
            .initial()
            .iter()
            .copied()
            .chain(second.initial().iter().copied().map(shifted))
            .collect(),
        flags(first).chain(flags(second)).collect(),
        first.transitions().iter().copied().chain(moves).collect(),
    )
}

pub fn concat(first: &Nfa, second: &Nfa) -> Nfa {
    let both = side_by_side(first, second);
    let (own_starts, later_starts) = both.initial().split_at(first.initial().len());
    let bridges = first
        .accepting()
        .into_iter()
        .cartesian_product(later_starts)
        .map(|(from, &to)| Transition::empty(from, to));
    Nfa::new(
        both.alphabet().clone(),
        both.names().clone(),
        own_starts.to_vec(),
        flags(first).map(|_| false).chain(flags(second)).collect(),
        both.transitions().iter().copied().chain(bridges).collect(),
    )
}

/// The automaton with one more state, the last, as its only initial one.
fn with_new_start(nfa: &Nfa, is_accepting: bool, moves: impl Iterator<Item = Transition>) -> Nfa {
    let name = unused_name("s", |name| nfa.states().any(|state| nfa.name(state) == name));
    Nfa::new(
        nfa.alphabet().clone(),
        nfa.states().map(|state| nfa.name(state)).chain([name.into()]).collect(),
        vec![StateId::new(nfa.len())],
        flags(nfa).chain([is_accepting]).collect(),
        nfa.transitions().iter().copied().chain(moves).collect(),
    )
}

/// For the formats that have a single initial state.
pub fn with_one_start(nfa: &Nfa) -> Cow<'_, Nfa> {
    let entries = nfa.initial().iter().map(|&to| Transition::empty(StateId::new(nfa.len()), to));
    if nfa.initial().len() == 1 {
        Cow::Borrowed(nfa)
    } else {
        Cow::Owned(with_new_start(nfa, false, entries))
    }
}

pub fn star(nfa: &Nfa) -> Nfa {
    let start = StateId::new(nfa.len());
    let entries = nfa.initial().iter().map(|&to| Transition::empty(start, to));
    with_new_start(
        nfa,
        true,
        entries.chain(nfa.accepting().into_iter().map(|from| Transition::empty(from, start))),
    )
}

/// Without accepting states there would be no initial one, which no notation can write.
pub fn reverse(nfa: &Nfa) -> Nfa {
    let reversed = nfa.reversed();
    if reversed.initial().is_empty() {
        with_new_start(&reversed, false, std::iter::empty())
    } else {
        reversed
    }
}

/// The complement, if the automaton is deterministic and complete.
pub fn swap_acceptance(nfa: &Nfa) -> Nfa {
    let accepting = flags(nfa).map(|accepts| !accepts).collect();
    Nfa::new(
        nfa.alphabet().clone(),
        nfa.names().clone(),
        nfa.initial().to_vec(),
        accepting,
        nfa.transitions().to_vec(),
    )
}
