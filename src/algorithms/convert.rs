//! Any language to the form that is needed, by the standard route and with nobody watching.

use std::borrow::Cow;

use super::{Trace, hopcroft, linear, subset, thompson};
use crate::model::{Budget, Dfa, Halt, Language, Nfa};

pub fn to_nfa<'a>(language: &'a Language, budget: &Budget) -> Result<Cow<'a, Nfa>, Halt> {
    Ok(match language {
        Language::Automaton(nfa) => Cow::Borrowed(nfa),
        Language::Regex(regex, alphabet) => {
            let options = thompson::Options::default();
            Cow::Owned(thompson::thompson(regex, alphabet, options, budget, &mut Trace::off())?.nfa)
        }
        Language::Grammar(grammar) => {
            let side = grammar.linearity().ok_or(Halt::NotLinear)?;
            Cow::Owned(linear::to_nfa(grammar, side, budget, &mut Trace::off())?)
        }
    })
}

/// An automaton that is deterministic already keeps its states and their names.
pub fn determinized(nfa: &Nfa, budget: &Budget) -> Result<Dfa, Halt> {
    match Dfa::from_nfa(nfa, budget)? {
        Some(dfa) => Ok(dfa),
        None => Ok(subset::determinize(nfa, budget, &mut Trace::off())?.dfa),
    }
}

pub fn to_dfa(language: &Language, budget: &Budget) -> Result<Dfa, Halt> {
    determinized(to_nfa(language, budget)?.as_ref(), budget)
}

pub fn to_minimal(language: &Language, budget: &Budget) -> Result<Dfa, Halt> {
    hopcroft::minimal(&to_dfa(language, budget)?, budget)
}
