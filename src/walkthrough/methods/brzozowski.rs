//! Minimisation by reversing and determinising, twice.

use super::operations::reversal;
use super::prelude::*;
use super::sequence::{Part, Sequence};
use super::subset;

pub static METHOD: Method = Method {
    name: "brzozowski",
    topic: Topic::Minimality,
    title: || msg!("brzozowski-title"),
    gives: Some(Form::MinimalDfa),
    settings: &[],
    build: Build::Automaton(build),
};

fn build(mut nfa: Nfa, context: &Context) -> Built {
    let mut parts = Vec::new();
    for (round, intro) in [(1, msg!("brzozowski-first")), (2, msg!("brzozowski-second"))] {
        let (reversing, reversed) = reversal(nfa);
        let determinising = subset::build(reversed.clone(), context)?;
        nfa = match determinising.outcome() {
            Outcome::Language(Language::Automaton(dfa)) => dfa,
            _ => reversed,
        };
        parts.push(Part {
            title: msg!("brzozowski-reversal", round = round),
            intro: Some(intro),
            steps: Box::new(reversing),
        });
        parts.push(Part {
            title: msg!("brzozowski-subsets", round = round),
            intro: None,
            steps: determinising,
        });
    }
    Ok(Box::new(Sequence(parts)))
}
