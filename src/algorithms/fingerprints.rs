//! A short cut to the classes of a large DFA whose states differ on short words, as most do.
//!
//! Each round mixes a state's fingerprint from those of its successors, so equivalent states always
//! share one. If the states that share one also agree on acceptance and on their successors' groups,
//! the groups are exactly the classes. That is checked, so a collision costs time and never the result.

use hashbrown::HashTable;
use hashbrown::hash_table::Entry;

use crate::model::{Budget, Dfa, Halt, StateId};

/// For each state, one member of its class, the same for all of them. A dead state has none.
pub type Leaders = Vec<Option<StateId>>;

/// Dead states and missing moves have this at every round, since mixing keeps zeros.
const DEAD: u64 = 0;
const FIRST_ROUNDS: u32 = 7;

/// `None` where some states differ on long words only.
pub fn classes(dfa: &Dfa, budget: &Budget) -> Result<Option<Leaders>, Halt> {
    let mut prints: Vec<u64> = dfa.states().map(|state| dfa.is_accepting(state).into()).collect();
    let mut next = vec![DEAD; dfa.len()];
    // Random DFAs settle within the first few rounds, and the DFA of a shift register within all.
    for rounds in [FIRST_ROUNDS, (dfa.len().ilog2() + 3).saturating_sub(FIRST_ROUNDS)] {
        for _ in 0..rounds {
            budget.check_cancelled()?;
            for (state, print) in dfa.states().zip(&mut next) {
                let after = |to: Option<StateId>| to.map_or(DEAD, |to| prints[to.index()]);
                let mixed =
                    dfa.row(state).fold(DEAD, |mixed, to| mix(mixed.wrapping_add(after(to))));
                *print = mixed << 1 | u64::from(dfa.is_accepting(state));
            }
            std::mem::swap(&mut prints, &mut next);
        }
        if let Some(leaders) = stable_groups(dfa, &prints) {
            return Ok(Some(leaders));
        }
    }
    Ok(None)
}

fn mix(value: u64) -> u64 {
    let product = value.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    product ^ product >> 29
}

/// A fingerprint's lowest bit is its state's acceptance, so only the moves need checking.
fn stable_groups(dfa: &Dfa, prints: &[u64]) -> Option<Leaders> {
    let mut known = HashTable::<StateId>::with_capacity(dfa.len());
    let after = |state| dfa.row(state).map(|to| to.map_or(DEAD, |to| prints[to.index()]));
    let leader = |(state, &print): (StateId, &u64)| {
        if print == DEAD {
            return after(state).all(|print| print == DEAD).then_some(None);
        }
        match known.entry(
            mix(print),
            |other| prints[other.index()] == print,
            |other| mix(prints[other.index()]),
        ) {
            Entry::Occupied(first) => {
                after(state).eq(after(*first.get())).then_some(Some(*first.get()))
            }
            Entry::Vacant(place) => Some(Some(*place.insert(state).get())),
        }
    };
    dfa.states().zip(prints).map(leader).collect()
}
