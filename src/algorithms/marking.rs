//! A small NFA by marking the places between the letters of a regex with states.
//!
//! Two places get one mark when the same letters may follow them and a word may end at both or at
//! neither. That is the rule of thumb ("alternatives share their ends, a loop returns to its
//! start") wherever the rule is safe. The result is known as the follow automaton.

use indexmap::IndexSet;
use itertools::Itertools;

use super::Trace;
use super::glushkov::{self, Position, Positions};
use crate::model::{Alphabet, Budget, Halt, Nfa, Regex, RegexKind, StateId};

/// The place after one letter gets its mark.
#[derive(Clone, Copy, Debug)]
pub enum Marked {
    New,
    /// As this earlier place.
    Shared(Position),
    /// The rule of thumb would give it the mark of this earlier place, which would be unsafe.
    Parted(Position),
}

pub struct Marking {
    pub positions: Positions,
    /// The mark of each position.
    pub marks: Vec<StateId>,
    pub nfa: Nfa,
}

pub fn mark(
    regex: &Regex,
    alphabet: &Alphabet,
    budget: &Budget,
    trace: &mut Trace<Marked>,
) -> Result<Marking, Halt> {
    let positions = glushkov::positions(regex, alphabet, budget, &mut Trace::off())?;
    let naive = Places::of(regex);
    let mut first_in_place = rustc_hash::FxHashMap::default();
    let (mut futures, mut first_with_mark, mut marks) = (IndexSet::new(), Vec::new(), Vec::new());
    for (position, future) in positions.follow.iter().zip(&positions.is_last).enumerate() {
        let (mark, is_new) = futures.insert_full(future);
        first_with_mark.extend(is_new.then_some(position));
        marks.push(StateId::new(mark));
        let expected = *first_in_place.entry(naive[position]).or_insert(position);
        if position > 0 {
            trace.record(|| match is_new {
                false => Marked::Shared(first_with_mark[mark]),
                true if expected == position => Marked::New,
                true => Marked::Parted(expected),
            })?;
        }
    }
    let nfa = positions.automaton(alphabet, futures.len(), |position| marks[position]);
    Ok(Marking { positions, marks, nfa })
}

/// The places of the rule of thumb, as a union-find forest.
struct Places {
    leaders: Vec<usize>,
    after_letters: Vec<usize>,
}

impl Places {
    /// The place of each position.
    fn of(regex: &Regex) -> Vec<usize> {
        let mut places = Self { leaders: vec![0, 1], after_letters: vec![0] };
        places.lay(regex, 0, 1);
        places.after_letters.clone().into_iter().map(|place| places.leader(place)).collect_vec()
    }

    fn leader(&mut self, mut place: usize) -> usize {
        while self.leaders[place] != place {
            self.leaders[place] = self.leaders[self.leaders[place]];
            place = self.leaders[place];
        }
        place
    }

    fn lay(&mut self, regex: &Regex, mut from: usize, to: usize) {
        match regex.kind() {
            RegexKind::Symbol(_) => self.after_letters.push(to),
            RegexKind::Concat(factors) => {
                for (index, factor) in factors.iter().enumerate() {
                    self.leaders.push(self.leaders.len());
                    let next = if index + 1 == factors.len() { to } else { self.leaders.len() - 1 };
                    self.lay(factor, std::mem::replace(&mut from, next), next);
                }
            }
            kind => {
                if matches!(kind, RegexKind::Star(_) | RegexKind::Epsilon) {
                    let (from, to) = (self.leader(from), self.leader(to));
                    self.leaders[to] = from;
                }
                regex.children().iter().for_each(|child| self.lay(child, from, to));
            }
        }
    }
}
