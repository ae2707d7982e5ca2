//! The laws, each applied at the top of one regex.

use itertools::Itertools;

use super::inclusion::includes;
use crate::model::{Regex, RegexKind};

/// Laws that compare all pairs of alternatives skip a union with more than this many.
const WIDEST_COMPARED: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Law {
    /// ∅r = r∅ = ∅
    EmptyFactor,
    /// εr = rε = r
    EpsilonFactor,
    /// ∅|r = r
    EmptyAlternative,
    /// r|r = r
    Idempotence,
    /// r|s = s when r ⊆ s
    Absorption,
    /// ε|rr* = r*
    Unrolling,
    /// rs|rt = r(s|t)
    LeftFactor,
    /// sr|tr = (s|t)r
    RightFactor,
    /// ∅* = ε* = ε
    TrivialStar,
    /// (r*|s)* = (r|s)*, and the like
    InnerStar,
    /// (r|s)* = s* when r ⊆ s*
    StarAbsorption,
    /// rs* = s* when ε ∈ r ⊆ s*
    NeighbourAbsorption,
    /// r*(sr*)* = (r*s)*r* = (r|s)*
    Denesting,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aim {
    /// `1|01` stays, since `(ε|0)1` has a letter less but is no easier to read.
    Readable,
    FewestLetters,
}

type Found = Option<(Law, Regex)>;

pub fn apply(regex: &Regex, aim: Aim) -> Found {
    match regex.kind() {
        RegexKind::Concat(factors) => in_concat(factors),
        RegexKind::Union(alternatives) => {
            in_union(alternatives).or_else(|| factored(alternatives, aim))
        }
        RegexKind::Star(body) => in_star(body),
        _ => None,
    }
}

fn body_of(regex: &Regex) -> Option<&Regex> {
    match regex.kind() {
        RegexKind::Star(body) => Some(body),
        _ => None,
    }
}

fn joined(factors: &[Regex]) -> Regex {
    Regex::concat(factors.iter().cloned())
}

fn without(parts: &[Regex], index: usize) -> impl Iterator<Item = Regex> + '_ {
    parts[..index].iter().chain(&parts[index + 1..]).cloned()
}

fn replaced(parts: &[Regex], range: std::ops::Range<usize>, new: Regex) -> Vec<Regex> {
    [&parts[..range.start], &[new], &parts[range.end..]].concat()
}

/// The r for which the regex is rr*, r*r, or x(yx)*y with r = xy.
fn repeated(regex: &Regex) -> Option<Regex> {
    let factors = regex.factors();
    factors.iter().enumerate().find_map(|(index, factor)| {
        let (body, before, after) =
            (body_of(factor)?.factors(), &factors[..index], &factors[index + 1..]);
        (body.len() + 1 == factors.len() && body.starts_with(after) && body.ends_with(before))
            .then(|| joined(&[before, after].concat()))
    })
}

fn in_concat(factors: &[Regex]) -> Found {
    if factors.iter().any(Regex::is_empty) {
        return Some((Law::EmptyFactor, Regex::empty()));
    }
    if factors.iter().any(Regex::is_epsilon) {
        return Some((
            Law::EpsilonFactor,
            Regex::concat(factors.iter().filter(|factor| !factor.is_epsilon()).cloned()),
        ));
    }
    factors.iter().tuple_windows().enumerate().find_map(|(index, (left, right))| {
        let swallows = |star: &Regex, other: &Regex| {
            body_of(star).is_some() && other.is_nullable() && includes(star, other)
        };
        let found = if swallows(left, right) {
            (Law::NeighbourAbsorption, left.clone())
        } else if swallows(right, left) {
            (Law::NeighbourAbsorption, right.clone())
        } else {
            let (first, second) = (body_of(left)?, body_of(right)?);
            let either = |r: &Regex, s: &[Regex]| Regex::star(Regex::union([r.clone(), joined(s)]));
            let after =
                second.factors().strip_suffix(std::slice::from_ref(left)).map(|s| either(first, s));
            (
                Law::Denesting,
                after.or_else(|| {
                    first
                        .factors()
                        .strip_prefix(std::slice::from_ref(right))
                        .map(|s| either(second, s))
                })?,
            )
        };
        Some((found.0, Regex::concat(replaced(factors, index..index + 2, found.1))))
    })
}

fn in_union(alternatives: &[Regex]) -> Found {
    if alternatives.iter().any(Regex::is_empty) {
        return Some((
            Law::EmptyAlternative,
            Regex::union(alternatives.iter().filter(|term| !term.is_empty()).cloned()),
        ));
    }
    if !alternatives.iter().all_unique() {
        return Some((Law::Idempotence, Regex::union(alternatives.iter().unique().cloned())));
    }
    if alternatives.iter().any(Regex::is_nullable)
        && let Some((index, body)) =
            alternatives.iter().enumerate().find_map(|(index, term)| Some((index, repeated(term)?)))
    {
        let terms = replaced(alternatives, index..index + 1, Regex::star(body));
        return Some((
            Law::Unrolling,
            Regex::union(terms.into_iter().filter(|term| !term.is_epsilon())),
        ));
    }
    let is_absorbed = |&index: &usize| {
        let is_plain = |term: &Regex| matches!(term.kind(), RegexKind::Symbol(_));
        !alternatives.iter().all(is_plain)
            && includes(&Regex::union(without(alternatives, index)), &alternatives[index])
    };
    let index = (0..alternatives.len())
        .filter(|_| alternatives.len() <= WIDEST_COMPARED)
        .find(is_absorbed)?;
    Some((Law::Absorption, Regex::union(without(alternatives, index))))
}

/// Takes out the common start or end that saves the most letters. An end wins a tie.
fn factored(alternatives: &[Regex], aim: Aim) -> Found {
    let split = |term: usize, law: Law, length: usize| {
        let factors = alternatives[term].factors();
        let (head, tail) =
            factors.split_at(if law == Law::LeftFactor { length } else { factors.len() - length });
        if law == Law::LeftFactor {
            (joined(head), joined(tail))
        } else {
            (joined(tail), joined(head))
        }
    };
    let mut best: Option<(usize, Law, Vec<usize>, usize)> = None;
    for law in [Law::RightFactor, Law::LeftFactor] {
        let nth = |term: usize, depth: usize| {
            let factors = alternatives[term].factors();
            factors.get(if law == Law::LeftFactor {
                depth
            } else {
                factors.len().checked_sub(depth + 1)?
            })
        };
        let groups = (0..alternatives.len()).into_group_map_by(|&term| nth(term, 0));
        for group in groups.into_values().filter(|group| group.len() > 1).sorted() {
            let shared = (0..).map_while(|depth| {
                nth(group[0], depth)
                    .filter(|&factor| group.iter().all(|&term| nth(term, depth) == Some(factor)))
            });
            let (length, letters) = shared
                .fold((0, 0), |(length, letters), factor| (length + 1, letters + factor.letters()));
            let saving = letters * (group.len() - 1);
            let rests = || group.iter().map(|&term| split(term, law, length).1);
            let leaves_epsilon = || {
                rests().any(|rest| rest.is_epsilon())
                    && !rests().any(|rest| repeated(&rest).is_some())
            };
            if saving > best.as_ref().map_or(0, |best| best.0)
                && (aim == Aim::FewestLetters || saving > 1 || !leaves_epsilon())
            {
                best = Some((saving, law, group, length));
            }
        }
    }
    let Some((_, law, group, length)) = best else { return factored_union(alternatives) };
    let (common, rests) = (
        split(group[0], law, length).0,
        Regex::union(group.iter().map(|&term| split(term, law, length).1)),
    );
    let merged =
        Regex::concat(if law == Law::LeftFactor { [common, rests] } else { [rests, common] });
    let kept = |(index, term): (usize, &Regex)| match group.binary_search(&index) {
        Ok(0) => Some(merged.clone()),
        Ok(_) => None,
        Err(_) => Some(term.clone()),
    };
    Some((law, Regex::union(alternatives.iter().enumerate().filter_map(kept))))
}

/// a|b|(a|b)c = (a|b)(ε|c): the common factor is a union that has lost its brackets.
fn factored_union(alternatives: &[Regex]) -> Found {
    let candidates =
        alternatives.iter().take(WIDEST_COMPARED).filter(|term| term.factors().len() > 1);
    candidates.cartesian_product([Law::LeftFactor, Law::RightFactor]).find_map(|(term, law)| {
        let (common, rest) = if law == Law::LeftFactor {
            term.factors().split_first()?
        } else {
            term.factors().split_last()?
        };
        if common.alternatives().len() < 2
            || common.letters() == 0
            || !common.alternatives().iter().all(|part| alternatives.contains(part))
        {
            return None;
        }
        let optional = Regex::union([Regex::epsilon(), joined(rest)]);
        let merged = Regex::concat(if law == Law::LeftFactor {
            [common.clone(), optional]
        } else {
            [optional, common.clone()]
        });
        let others = alternatives
            .iter()
            .filter(|other| *other != term && !common.alternatives().contains(other));
        Some((law, Regex::union(others.cloned().chain([merged]))))
    })
}

fn in_star(body: &Regex) -> Found {
    if body.is_empty() || body.is_epsilon() {
        return Some((Law::TrivialStar, Regex::epsilon()));
    }
    let terms = body.alternatives();
    let with = |index: usize, term: Regex| {
        Regex::star(Regex::union(replaced(terms, index..index + 1, term)))
    };
    for (index, term) in terms.iter().enumerate() {
        let inner = body_of(term).cloned().or_else(|| repeated(term));
        let all_nullable = || {
            (term.factors().len() > 1 && term.is_nullable()).then(|| {
                Regex::union(
                    term.factors().iter().map(|factor| body_of(factor).unwrap_or(factor).clone()),
                )
            })
        };
        if let Some(inner) = inner
            .or_else(all_nullable)
            .filter(|inner| (inner.letters(), inner.size()) < (term.letters(), term.size()))
        {
            return Some((Law::InnerStar, with(index, inner)));
        }
    }
    if terms.len() > WIDEST_COMPARED {
        return None;
    }
    terms.iter().enumerate().find_map(|(index, term)| {
        let others = Regex::star(Regex::union(without(terms, index)));
        if terms.len() > 1
            && !matches!(term.kind(), RegexKind::Symbol(_))
            && includes(&others, term)
        {
            return Some((Law::StarAbsorption, others));
        }
        // (r|sr*)* = (r|s)*: an optional factor goes if the star still has every word of the term.
        let factors = term.factors();
        let ends = [0, factors.len() - 1]
            .into_iter()
            .filter(|&end| factors.len() > 1 && factors[end].is_nullable());
        let shorter = ends
            .map(|end| with(index, Regex::concat(without(factors, end))))
            .find(|shorter| includes(shorter, term));
        shorter.map(|shorter| (Law::StarAbsorption, shorter))
    })
}
