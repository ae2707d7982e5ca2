//! Partial credit for a wrong answer. docs/checking.md explains the rule to instructors.

use std::collections::BTreeMap;

use crate::algorithms::equivalence::{Pair, advance, outputs};
use crate::algorithms::hopcroft;
use crate::model::{Budget, Dfa, Halt, Limit};

const REPAIR_WEIGHT: f64 = 0.5;
const WORDS_WEIGHT: f64 = 0.4;
const LONGEST_WORDS: usize = 100;

/// Below 1, since the weights add up to less. `edits` is the length of the smallest repair.
pub fn score(
    answer: &Dfa,
    reference: &Dfa,
    edits: Option<usize>,
    budget: &Budget,
) -> Result<f64, Halt> {
    if is_everything_or_nothing(&hopcroft::minimal(answer, budget)?) {
        return Ok(0.0);
    }
    let agreement = agreement(answer, reference, budget)?;
    let score = match edits {
        Some(edits) => REPAIR_WEIGHT / edits.max(1) as f64 + WORDS_WEIGHT * agreement,
        None => WORDS_WEIGHT * agreement,
    };
    Ok((score * 100.0).round() / 100.0)
}

fn is_everything_or_nothing(minimal: &Dfa) -> bool {
    let only = minimal.initial();
    minimal.len() == 1
        && (!minimal.is_accepting(only) || minimal.moves(only).count() == minimal.alphabet().len())
}

/// 1, less the share of the language's words that are rejected, less the share of the other words
/// that are accepted. Guessing scores 0 however rare the language's words are.
fn agreement(answer: &Dfa, reference: &Dfa, budget: &Budget) -> Result<f64, Halt> {
    let dfas = [answer, reference];
    let symbols = answer.alphabet().len();
    // Indexed by the answer's verdict, then by the right one. Each length has a total weight of 1.
    let mut weight = [[0.0; 2]; 2];
    let mut reached = BTreeMap::<Pair, f64>::from([(dfas.map(|dfa| Some(dfa.initial())), 1.0)]);
    let mut work = 0;
    for _ in 0..=(2 * reference.len() + 2).min(LONGEST_WORDS) {
        work += reached.len() * symbols;
        budget.check(Limit::Work, work)?;
        let mut next = BTreeMap::new();
        for (pair, share) in reached {
            let [given, right] = outputs(dfas, pair).map(usize::from);
            weight[given][right] += share;
            for symbol in answer.alphabet().ids() {
                *next.entry(advance(dfas, pair, symbol)).or_default() += share / symbols as f64;
            }
        }
        reached = next;
    }
    let misjudged = |right: usize| {
        let (wrong, total) = (weight[1 - right][right], weight[0][right] + weight[1][right]);
        if total > 0.0 { wrong / total } else { 0.0 }
    };
    Ok((1.0 - misjudged(0) - misjudged(1)).max(0.0))
}
