//! Regex constructors that apply the identities nobody would write down: those of ∅ and ε, and r|r = r.

use itertools::Itertools;

use crate::model::{Label, Nfa, Regex, RegexKind};

pub fn product(factors: impl IntoIterator<Item = Regex>) -> Regex {
    let factors = factors.into_iter().filter(|factor| !factor.is_epsilon()).collect_vec();
    if factors.iter().any(Regex::is_empty) { Regex::empty() } else { Regex::concat(factors) }
}

/// The alternatives keep their order.
pub fn sum(terms: impl IntoIterator<Item = Regex>) -> Regex {
    let all = Regex::union(terms);
    Regex::union(all.alternatives().iter().filter(|term| !term.is_empty()).unique().cloned())
}

/// The alternatives are sorted, shortest first, so that equal sets of them give equal regexes.
pub fn sorted_sum(terms: impl IntoIterator<Item = Regex>) -> Regex {
    Regex::union(sum(terms).alternatives().iter().cloned().sorted())
}

pub fn iteration(body: Regex) -> Regex {
    let body = Regex::union(body.alternatives().iter().filter(|term| !term.is_epsilon()).cloned());
    match body.kind() {
        RegexKind::Empty => Regex::epsilon(),
        RegexKind::Star(_) => body,
        _ => Regex::star(body),
    }
}

pub fn of_label(nfa: &Nfa, label: Label) -> Regex {
    match label {
        Label::Symbol(symbol) => Regex::symbol(nfa.alphabet().symbol(symbol).clone()),
        Label::Epsilon => Regex::epsilon(),
    }
}
