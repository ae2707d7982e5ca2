//! Brzozowski's derivatives: each state of the DFA is the regex of what may still follow.

use indexmap::IndexSet;

use super::Trace;
use super::algebra::{iteration, product, sorted_sum};
use super::subset::Target;
use crate::model::{
    Alphabet, Budget, Dfa, Halt, Limit, Names, Regex, RegexKind, StateId, Symbol, SymbolId,
};

#[derive(Clone, Debug)]
pub struct Derived {
    pub from: StateId,
    pub symbol: SymbolId,
    pub terms: Vec<Term>,
    pub target: Target,
    /// How many states are known by now.
    pub known: usize,
}

/// One summand of the rule for a regex's outermost operation: D(`part`)·`rest`.
#[derive(Clone, Debug)]
pub struct Term {
    pub part: Regex,
    pub derivative: Regex,
    pub rest: Regex,
}

pub struct Construction {
    pub dfa: Dfa,
    pub regexes: Vec<Regex>,
}

/// Unions are kept as sorted sets, which is what makes the derivatives finitely many.
pub fn derivatives(
    regex: &Regex,
    alphabet: &Alphabet,
    budget: &Budget,
    trace: &mut Trace<Derived>,
) -> Result<Construction, Halt> {
    let mut dfa = Dfa::new(alphabet.clone(), Names::CountingFrom(1));
    let mut regexes = IndexSet::from([normalised(regex)]);
    dfa.add_state(regex.is_nullable());
    let (mut processed, mut work) = (0, 0);
    while let Some(current) = regexes.get_index(processed).cloned() {
        let from = StateId::new(processed);
        processed += 1;
        for symbol in alphabet.ids() {
            let terms = terms(&current, alphabet.symbol(symbol), budget, &mut work)?;
            let derivative = total(&terms).within(budget)?;
            let target = match regexes.get_index_of(&derivative) {
                _ if derivative.is_empty() => Target::Empty,
                Some(known) => Target::Known(StateId::new(known)),
                None => Target::New(dfa.add_state(derivative.is_nullable())),
            };
            regexes.extend(matches!(target, Target::New(_)).then_some(derivative));
            dfa.set_next(from, symbol, target.state());
            budget.check(Limit::States, dfa.len())?;
            trace.record(|| Derived { from, symbol, terms, target, known: dfa.len() })?;
        }
    }
    Ok(Construction { dfa, regexes: regexes.into_iter().collect() })
}

fn normalised(regex: &Regex) -> Regex {
    let parts = regex.children().iter().map(normalised);
    match regex.kind() {
        RegexKind::Concat(_) => product(parts),
        RegexKind::Union(_) => sorted_sum(parts),
        RegexKind::Star(body) => iteration(normalised(body)),
        _ => regex.clone(),
    }
}

fn total(terms: &[Term]) -> Regex {
    sorted_sum(terms.iter().map(|term| product([term.derivative.clone(), term.rest.clone()])))
}

fn terms(
    regex: &Regex,
    symbol: &Symbol,
    budget: &Budget,
    work: &mut usize,
) -> Result<Vec<Term>, Halt> {
    let mut term = |part: &Regex, rest: Regex| {
        // A node takes the room of about sixteen table cells.
        *work += 16 + 2 * rest.factors().len();
        budget.check(Limit::Work, *work)?;
        let derivative = match part.kind() {
            RegexKind::Symbol(letter) if letter == symbol => Regex::epsilon(),
            _ if part.children().is_empty() => Regex::empty(),
            _ => total(&terms(part, symbol, budget, work)?),
        };
        Ok(Term { part: part.clone(), derivative, rest })
    };
    match regex.kind() {
        RegexKind::Star(body) => Ok(vec![term(body, regex.clone())?]),
        RegexKind::Concat(factors) => {
            let reached = factors
                .iter()
                .position(|factor| !factor.is_nullable())
                .map_or(factors.len(), |last| last + 1);
            (0..reached)
                .map(|index| {
                    term(&factors[index], Regex::concat(factors[index + 1..].iter().cloned()))
                })
                .collect()
        }
        _ => regex
            .alternatives()
            .iter()
            .map(|alternative| term(alternative, Regex::epsilon()))
            .collect(),
    }
}
