//! An automaton to a right-linear or a left-linear grammar.

use itertools::Itertools;

use crate::model::{
    Grammar, Item, Label, Linearity, Nfa, NonterminalId, Rule, StateId, unused_name,
};

/// Nonterminal i stands for state i. A new start symbol, where one is needed, comes last.
pub fn to_grammar(nfa: &Nfa, side: Linearity) -> Grammar {
    // A left-linear rule reads an arrow backwards, so it is a mirrored rule of the reversed automaton.
    let source = if side == Linearity::Right { nfa.clone() } else { nfa.reversed() };
    let id = |state: StateId| NonterminalId::new(state.index());
    let mut names = nonterminal_names(nfa);
    let mut rules = Vec::new();
    let start = match source.initial() {
        &[only] => id(only),
        several => {
            names.push(unused_name("S", |name| names.iter().any(|taken| taken == name)));
            let left = NonterminalId::new(nfa.len());
            rules.extend(
                several
                    .iter()
                    .map(|&state| Rule { left, right: vec![Item::Nonterminal(id(state))] }),
            );
            left
        }
    };
    for state in source.states() {
        for transition in source.row(state) {
            let mut right = vec![Item::Nonterminal(id(transition.to))];
            if let Label::Symbol(symbol) = transition.label {
                right.insert(
                    usize::from(side == Linearity::Left),
                    Item::Terminal(nfa.alphabet().symbol(symbol).clone()),
                );
            }
            rules.push(Rule { left: id(state), right });
        }
        rules.extend(
            source.is_accepting(state).then(|| Rule { left: id(state), right: Vec::new() }),
        );
    }
    Grammar { alphabet: nfa.alphabet().clone(), names, start, rules }
}

/// Close to the states' own names where those allow it: `A` stays, `q1` and `1` give `Q1`.
fn nonterminal_names(nfa: &Nfa) -> Vec<String> {
    let capitalised = |state| {
        let name = nfa.name(state);
        let mut letters = Some(name.chars()).filter(|_| {
            name.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_')
        })?;
        match letters.next()? {
            first if first.is_ascii_alphabetic() => {
                Some(format!("{}{}", first.to_ascii_uppercase(), letters.as_str()))
            }
            _ => Some(format!("Q{name}")),
        }
    };
    let own: Option<Vec<String>> = nfa.states().map(capitalised).collect();
    own.filter(|names| names.iter().all_unique())
        .unwrap_or_else(|| (1..=nfa.len()).map(|number| format!("N{number}")).collect())
}
