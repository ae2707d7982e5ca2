//! The fast equivalence test of Hopcroft and Karp, nearly linear in the size of the two DFAs.

use serde::Serialize;

use super::equivalence::{Pair, advance, outputs};
use crate::model::{Budget, Dfa, Halt, SymbolId, Word};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Side {
    First,
    Second,
}

impl Side {
    /// The side that accepts, of two that disagree.
    pub fn accepting([first, _]: [bool; 2]) -> Self {
        if first { Self::First } else { Self::Second }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Difference {
    /// The shortest word in exactly one language, and the alphabetically first of those.
    pub witness: Word,
    pub accepted_by: Side,
}

/// Both automata over the union of their alphabets.
pub fn over_one_alphabet(first: &Dfa, second: &Dfa, budget: &Budget) -> Result<[Dfa; 2], Halt> {
    Ok([first.widened(second.alphabet(), budget)?, second.widened(first.alphabet(), budget)?])
}

pub fn difference(first: &Dfa, second: &Dfa, budget: &Budget) -> Result<Option<Difference>, Halt> {
    if first.alphabet() != second.alphabet() {
        let [first, second] = &over_one_alphabet(first, second, budget)?;
        return difference(first, second, budget);
    }
    let found = separate([first, second], [Some(first.initial()), Some(second.initial())]);
    Ok(found.map(|(word, accepted_by)| Difference {
        witness: first.alphabet().word(word),
        accepted_by,
    }))
}

/// The first word accepted from exactly one state of `start`. The automata have one alphabet.
///
/// A pair is skipped when earlier pairs already link its states. A word that separated it would
/// separate one of those, so breadth-first order still meets the first witness first.
pub fn separate(dfas: [&Dfa; 2], start: Pair) -> Option<(Vec<SymbolId>, Side)> {
    let stuck = dfas[0].len() + dfas[1].len();
    let mut leaders: Vec<u32> = (0..=stuck as u32).collect();
    let mut link = |[first, second]: Pair| {
        let first = leader(&mut leaders, first.map_or(stuck, |state| state.index()));
        let second =
            leader(&mut leaders, second.map_or(stuck, |state| dfas[0].len() + state.index()));
        leaders[first.max(second)] = first.min(second) as u32;
        first != second
    };
    link(start);
    let mut found: Vec<(Pair, Option<(usize, SymbolId)>)> = vec![(start, None)];
    let mut visited = 0;
    while let Some(&(pair, origin)) = found.get(visited) {
        let verdicts = outputs(dfas, pair);
        if verdicts[0] != verdicts[1] {
            let back = std::iter::successors(origin, |&(from, _)| found[from].1);
            let mut word: Vec<SymbolId> = back.map(|(_, symbol)| symbol).collect();
            word.reverse();
            return Some((word, Side::accepting(verdicts)));
        }
        for symbol in dfas[0].alphabet().ids() {
            let next = advance(dfas, pair, symbol);
            if link(next) {
                found.push((next, Some((visited, symbol))));
            }
        }
        visited += 1;
    }
    None
}

fn leader(leaders: &mut [u32], mut member: usize) -> usize {
    while leaders[member] as usize != member {
        leaders[member] = leaders[leaders[member] as usize];
        member = leaders[member] as usize;
    }
    member
}
