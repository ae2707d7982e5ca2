//! Dropping the transitions that an NFA can do without.

use super::difference::separate;
use super::{convert, trim};
use crate::model::{Budget, Dfa, Halt, Nfa, Transition};

/// Tries the transitions in the order of `priority`. `language` is a DFA for the same language.
pub fn pruned<K: Ord>(
    nfa: &Nfa,
    language: &Dfa,
    priority: impl Fn(&Transition) -> K,
    budget: &Budget,
) -> Result<Nfa, Halt> {
    let with = |initial: &[_], accepting: &[bool], transitions: &[Transition]| {
        Nfa::new(
            nfa.alphabet().clone(),
            nfa.names().clone(),
            initial.to_vec(),
            accepting.to_vec(),
            transitions.to_vec(),
        )
    };
    let is_whole = |smaller: Nfa| {
        let dfa = convert::determinized(&smaller, budget)?;
        Ok(separate([&dfa, language], [Some(dfa.initial()), Some(language.initial())]).is_none())
    };
    let (mut initial, mut accepting) = (
        nfa.initial().to_vec(),
        nfa.states().map(|state| nfa.is_accepting(state)).collect::<Vec<_>>(),
    );
    let mut transitions = nfa.transitions().to_vec();
    transitions.sort_by_key(|transition| std::cmp::Reverse(priority(transition)));
    for index in (0..transitions.len()).rev() {
        let dropped = transitions.remove(index);
        if !is_whole(with(&initial, &accepting, &transitions))? {
            transitions.insert(index, dropped);
        }
    }
    for index in (0..initial.len()).rev() {
        let dropped = initial.remove(index);
        if initial.is_empty() || !is_whole(with(&initial, &accepting, &transitions))? {
            initial.insert(index, dropped);
        }
    }
    for state in nfa.accepting() {
        accepting[state.index()] = false;
        accepting[state.index()] = !is_whole(with(&initial, &accepting, &transitions))?;
    }
    Ok(trim::trimmed(&with(&initial, &accepting, &transitions)))
}
