//! A proof, in the learner's own states, that a DFA is wrong.

use serde::Serialize;

use super::repair::Edit;
use crate::algorithms::Trace;
use crate::algorithms::difference::separate;
use crate::algorithms::equivalence::{self, Pairs};
use crate::algorithms::minimize::way_out;
use crate::model::{Budget, Dfa, Halt, StateId, Symbol, SymbolId, Word};

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Diagnosis {
    /// Both words lead to `state`, but `suffix` completes only one of them to a word of the language.
    Merged { state: String, words: [Word; 2], suffix: Word },
    /// `word` ends in `state`, whose mark says the opposite of what the language does.
    Acceptance { state: String, word: Word },
    /// `word` leads to `state`, which has no move on `symbol`; yet word·symbol·suffix is in the language.
    Missing { state: String, symbol: Symbol, word: Word, suffix: Word },
}

/// The proof that points at one of `edits`, if there is one, and otherwise the one with the shortest word.
/// `reference` is minimal, and over the same alphabet. A right answer has none.
pub fn diagnose(
    answer: &Dfa,
    reference: &Dfa,
    edits: &[Edit],
    budget: &Budget,
) -> Result<Option<Diagnosis>, Halt> {
    let mut pairs_of = vec![Vec::new(); answer.len()];
    let pairs = explore(answer, reference, budget)?;
    for pair in 0..pairs.len() {
        if let [Some(state), _] = pairs.get(pair) {
            pairs_of[state.index()].push(pair);
        }
    }
    let product = Product { answer, reference, pairs, pairs_of };
    let at_an_edit = edits.iter().find_map(|edit| product.pointing_at(*edit));
    Ok(at_an_edit.or_else(|| (0..product.pairs.len()).find_map(|pair| product.first_fault(pair))))
}

/// The whole product where that is small. Otherwise its part up to the first misjudged word, which holds a proof.
fn explore(answer: &Dfa, reference: &Dfa, budget: &Budget) -> Result<Pairs, Halt> {
    let dfas = [answer, reference];
    if answer.len().saturating_mul(reference.len()) <= 100_000 {
        return equivalence::explore(
            dfas,
            equivalence::is_moving,
            |_| false,
            budget,
            &mut Trace::off(),
        );
    }
    Ok(equivalence::compare(dfas, budget, &mut Trace::off())?.pairs)
}

struct Product<'a> {
    answer: &'a Dfa,
    reference: &'a Dfa,
    pairs: Pairs,
    /// For each state of the answer, the pairs that it is in, in breadth-first order.
    pairs_of: Vec<Vec<usize>>,
}

impl Product<'_> {
    fn word(&self, symbols: impl IntoIterator<Item = SymbolId>) -> Word {
        self.answer.alphabet().word(symbols)
    }

    fn name(&self, state: StateId) -> String {
        self.answer.name(state).into_owned()
    }

    fn pointing_at(&self, edit: Edit) -> Option<Diagnosis> {
        match edit {
            Edit::Accepting { state, .. } => {
                self.pairs_of[state.index()].iter().find_map(|&pair| self.acceptance(pair))
            }
            Edit::Transition { state, symbol, .. } => {
                self.pairs_of[state.index()].iter().find_map(|&pair| {
                    let Some(target) = self.answer.next(state, symbol) else {
                        return self.missing(pair, symbol);
                    };
                    let meant = self.pairs.get(pair)[1]
                        .and_then(|meant| self.reference.next(meant, symbol));
                    let word =
                        self.pairs.word(pair).into_iter().chain([symbol]).collect::<Vec<_>>();
                    self.pairs_of[target.index()]
                        .iter()
                        .find_map(|&other| self.merged(other, &word, meant))
                })
            }
            Edit::Initial { .. } => None,
        }
    }

    fn first_fault(&self, pair: usize) -> Option<Diagnosis> {
        let [state, meant] = self.pairs.get(pair);
        let first = self.pairs_of[state?.index()][0];
        let merged =
            (first != pair).then(|| self.merged(first, &self.pairs.word(pair), meant)).flatten();
        merged
            .or_else(|| self.acceptance(pair))
            .or_else(|| self.answer.alphabet().ids().find_map(|symbol| self.missing(pair, symbol)))
    }

    /// `word` leads the answer to the state of `pair`, and the reference to `meant`.
    fn merged(&self, pair: usize, word: &[SymbolId], meant: Option<StateId>) -> Option<Diagnosis> {
        let [state, other] = self.pairs.get(pair);
        let (suffix, _) = separate([self.reference; 2], [other, meant])?;
        let words = [self.word(self.pairs.word(pair)), self.word(word.iter().copied())];
        Some(Diagnosis::Merged { state: self.name(state?), words, suffix: self.word(suffix) })
    }

    fn acceptance(&self, pair: usize) -> Option<Diagnosis> {
        let [state, meant] = self.pairs.get(pair);
        let state = state
            .filter(|&state| self.answer.is_accepting(state) != self.reference.accepts_in(meant))?;
        Some(Diagnosis::Acceptance {
            state: self.name(state),
            word: self.word(self.pairs.word(pair)),
        })
    }

    fn missing(&self, pair: usize, symbol: SymbolId) -> Option<Diagnosis> {
        let [state, meant] = self.pairs.get(pair);
        let state = state.filter(|&state| self.answer.next(state, symbol).is_none())?;
        let suffix = way_out(self.reference, self.reference.next(meant?, symbol)?)?;
        Some(Diagnosis::Missing {
            state: self.name(state),
            symbol: self.answer.alphabet().symbol(symbol).clone(),
            word: self.word(self.pairs.word(pair)),
            suffix: self.word(suffix),
        })
    }
}
