//! Any language to the form that is needed, by the standard route and with nobody watching.

use std::borrow::Cow;

use super::grammar::{direct, from_automaton, linear};
use super::simplify::{Aim, Simplifier};
use super::{Trace, eliminate, flowchart, hopcroft, subset, thompson, to_flowchart, trim};
use crate::model::{Budget, Dfa, Flowchart, Form, Grammar, Halt, Language, Linearity, Nfa, Regex};

pub fn to_nfa<'a>(language: &'a Language, budget: &Budget) -> Result<Cow<'a, Nfa>, Halt> {
    Ok(match language {
        Language::Automaton(nfa) => Cow::Borrowed(nfa),
        Language::Regex(regex, alphabet) => {
            let options = thompson::Options::default();
            Cow::Owned(thompson::thompson(regex, alphabet, options, budget, &mut Trace::off())?.nfa)
        }
        Language::Grammar(grammar) => Cow::Owned(match grammar.linearity() {
            Some(side) => linear::to_nfa(grammar, side, budget, &mut Trace::off())?,
            None => direct::to_nfa(grammar, budget)?,
        }),
        Language::Flowchart(chart, alphabet) => Cow::Owned(flowchart::translate(chart, budget)?.nfa.widened(alphabet)),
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

/// A DFA keeps its states and names, less the useless ones. Anything else becomes the minimal DFA.
pub fn to_tidy_dfa(language: &Language, budget: &Budget) -> Result<Dfa, Halt> {
    let nfa = to_nfa(language, budget)?;
    if nfa.form() == Form::Dfa && !matches!(language, Language::Regex(..)) {
        return determinized(&trim::trimmed(&nfa), budget);
    }
    hopcroft::minimal(&determinized(&nfa, budget)?, budget)
}

pub fn to_regex(language: &Language, budget: &Budget) -> Result<Regex, Halt> {
    let nfa = trim::trimmed(to_nfa(language, budget)?.as_ref());
    Simplifier::new(Aim::FewestLetters, budget).simplify(&eliminate::eliminate(&nfa, &[], budget, &mut Trace::off())?, &mut Trace::off())
}

/// An automaton gives a rule for each of its transitions; anything else goes by its minimal DFA.
pub fn to_grammar(language: &Language, side: Linearity, budget: &Budget) -> Result<Grammar, Halt> {
    let nfa = match language {
        Language::Automaton(nfa) => trim::trimmed(nfa),
        other => to_tidy_dfa(other, budget)?.to_nfa(),
    };
    Ok(from_automaton::to_grammar(&nfa, side))
}

pub fn to_chart(language: &Language, budget: &Budget) -> Result<Flowchart, Halt> {
    to_flowchart::draw(&to_tidy_dfa(language, budget)?, language.flowchart(), budget, &mut Trace::off())
}
