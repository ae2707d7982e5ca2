//! A regex that a person would want to read: a search over starting automata and over orders of
//! elimination, with every label simplified as it is made. All its limits are counts, never times,
//! so the result is the same on every machine.

use itertools::Itertools;

use super::eliminate::{self, Graph};
use super::simplify::{Aim, Simplifier, polish};
use super::universal::{Universal, smallest};
use super::{Trace, convert, hopcroft, operations, prune, trim};
use crate::model::{Budget, Dfa, Halt, Label, Nfa, Regex, RegexKind, StateId, Transition};

/// Larger automata get one greedy elimination.
const LARGEST_SEARCHED: usize = 24;
const MOST_BLOCKS_SEARCHED: usize = 400;
const COVER_EFFORT: usize = 300_000;
/// Removals that one beam search may try.
const BEAM_EFFORT: usize = 420;
const WIDEST_BEAM: usize = 24;
/// The most promising starts are searched, until the cubes of their sizes add up to this.
const STARTS_EFFORT: usize = 2_600;

const POLISH_EFFORT: usize = 400_000;

/// Fewer letters, and then fewer operators.
fn length(regex: &Regex) -> (usize, usize) {
    (regex.letters(), regex.size())
}

/// A limit only rules one candidate out.
fn unless_too_large<T>(result: Result<T, Halt>) -> Result<Option<T>, Halt> {
    match result {
        Err(Halt::Exceeded { .. }) => Ok(None),
        other => other.map(Some),
    }
}

/// `own` is the user's regex, if the language came as one.
pub fn shortest(nfa: &Nfa, own: Option<&Regex>, budget: &Budget) -> Result<Regex, Halt> {
    let mut simplifier = Simplifier::new(Aim::FewestLetters, budget);
    let mut candidates = Vec::new();
    if let Some(own) = own {
        candidates.push(
            unless_too_large(simplifier.simplify(own, &mut Trace::off()))?.unwrap_or(own.clone()),
        );
    }
    let mut starts = starting_automata(nfa, budget)?;
    starts.extend(own.is_none().then(|| trim::trimmed(nfa)));
    let (small, large): (Vec<_>, Vec<_>) =
        starts.into_iter().partition(|start| start.len() <= LARGEST_SEARCHED);

    let graphs = small.iter().map(|start| (Graph::new(start), start.states().collect_vec()));
    let mut spent = 0;
    let is_affordable = |(_, states): &(Graph, Vec<StateId>)| {
        let before = spent;
        spent += states.len().pow(3);
        before < STARTS_EFFORT
    };
    for (graph, states) in graphs
        .sorted_by_cached_key(|(graph, states)| estimate(graph, states))
        .take_while(is_affordable)
    {
        candidates.extend(
            unless_too_large(beam_search(graph, states, &mut simplifier, budget))?.flatten(),
        );
    }
    for start in large
        .iter()
        .min_by_key(|start| start.transitions().len())
        .into_iter()
        .chain(small.first())
        .take(usize::from(candidates.is_empty()))
    {
        let regex = eliminate::eliminate(start, &[], budget, &mut Trace::off())?;
        candidates.push(
            unless_too_large(
                Simplifier::new(Aim::Readable, budget).simplify(&regex, &mut Trace::off()),
            )?
            .unwrap_or(regex),
        );
    }
    let (mut best, mut effort) = (Vec::new(), POLISH_EFFORT);
    for candidate in candidates.into_iter().sorted_by_key(length).dedup() {
        let polished = polish(&candidate, &mut effort);
        best.push(
            unless_too_large(simplifier.simplify(&polished, &mut Trace::off()))?
                .unwrap_or(polished),
        );
    }
    Ok(best.into_iter().min_by_key(length).map_or_else(Regex::empty, |best| alphabetised(&best)))
}

/// People write `a|b`, not `b|a`.
fn alphabetised(regex: &Regex) -> Regex {
    let children = regex.children().iter().map(alphabetised);
    match regex.kind() {
        RegexKind::Union(items)
            if items.iter().all(|item| item.letters() == 1 && item.size() == 1) =>
        {
            Regex::union(children.sorted())
        }
        RegexKind::Union(_) => Regex::union(children),
        RegexKind::Concat(_) => Regex::concat(children),
        RegexKind::Star(body) => Regex::star(alphabetised(body)),
        RegexKind::Empty | RegexKind::Epsilon | RegexKind::Symbol(_) => regex.clone(),
    }
}

/// The minimal DFA, the mirror's turned round, and small NFAs without their redundant edges.
fn starting_automata(nfa: &Nfa, budget: &Budget) -> Result<Vec<Nfa>, Halt> {
    let modest = &budget.at_most(2_000.max(nfa.len()));
    let minimal_of = |nfa: &Nfa| {
        unless_too_large(
            convert::determinized(nfa, modest).and_then(|dfa| hopcroft::minimal(&dfa, modest)),
        )
    };
    let (minimal, mirror) = (minimal_of(nfa)?, minimal_of(&operations::reverse(nfa))?);
    let mut starts = minimal
        .iter()
        .map(Dfa::to_nfa)
        .chain(mirror.iter().map(|mirror| trim::trimmed(&operations::reverse(&mirror.to_nfa()))))
        .collect_vec();
    let is_small = |minimal: &Dfa| {
        mirror.as_ref().is_some_and(|mirror| {
            minimal.len().min(mirror.len()) <= LARGEST_SEARCHED
                && minimal.len() * mirror.len() <= 4_000
        })
    };
    let Some(minimal) = minimal.filter(is_small) else { return Ok(starts) };
    let Some(universal) = unless_too_large(Universal::new(minimal.clone(), modest))?
        .filter(|universal| universal.blocks.len() <= MOST_BLOCKS_SEARCHED)
    else {
        return Ok(starts);
    };
    let smallest = unless_too_large(smallest::smallest(&universal, COVER_EFFORT, modest))?
        .map(|found| found.blocks);
    let all = (0..universal.blocks.len()).collect_vec();
    let mut others = smallest::canonical_covers(&universal).to_vec();
    if minimal.len() <= 6 && all.len() <= 40 {
        others.extend(
            [all.iter().rev().copied().collect(), all.clone()]
                .map(|blocks| smallest::irredundant(&universal, blocks)),
        );
        others.extend((all.len() <= 9).then_some(all));
    }
    for cover in smallest
        .into_iter()
        .chain(others)
        .filter(|cover| cover.len() <= LARGEST_SEARCHED)
        .map(|cover| cover.into_iter().sorted().collect_vec())
        .unique()
    {
        let covering = universal.covering(&cover);
        if minimal.len() <= 8 && covering.transitions().len() <= 100 {
            let linked = universal.linked(&cover);
            for (spares_loops, by_target, by_source) in
                [(true, 1, 0), (true, -1, 0), (false, 0, 1), (false, 0, -1)]
            {
                let priority = |t: &Transition| {
                    (
                        t.label == Label::Epsilon,
                        spares_loops && t.from == t.to,
                        by_target * t.to.index() as isize + by_source * t.from.index() as isize,
                    )
                };
                starts
                    .extend(unless_too_large(prune::pruned(&linked, &minimal, priority, modest))?);
            }
        }
        // Blocks are in order of size, so these keep the edges to the smallest blocks or to the largest.
        let orders = [
            (true, 1, 0),
            (true, -1, 0),
            (true, 0, 1),
            (true, 0, -1),
            (false, 1, 0),
            (false, -1, 0),
        ];
        for (spares_loops, by_target, by_source) in orders
            .into_iter()
            .take(if minimal.len() <= 8 { 6 } else { 2 })
            .filter(|_| covering.transitions().len() <= 200)
        {
            let priority = |t: &Transition| {
                (
                    spares_loops && t.from == t.to,
                    by_target * t.to.index() as isize + by_source * t.from.index() as isize,
                )
            };
            starts.extend(unless_too_large(prune::pruned(&covering, &minimal, priority, modest))?);
        }
    }
    Ok(starts
        .into_iter()
        .unique_by(|start| (start.transitions().to_vec(), start.initial().to_vec()))
        .collect())
}

/// The letters that greedy elimination of `states` would end with, if nothing were simplified.
fn estimate(graph: &Graph, states: &[StateId]) -> usize {
    let nodes = states.iter().copied().chain([graph.start(), graph.end()]).collect_vec();
    let size = nodes.len();
    let mut letters: Vec<Option<usize>> = vec![None; size * size];
    for (from, to, label) in graph.edges() {
        if let (Ok(from), Ok(to)) = (nodes.binary_search(&from), nodes.binary_search(&to)) {
            letters[from * size + to] = Some(label.letters());
        }
    }
    let mut left = (0..size).collect_vec();
    while left.len() > 2 {
        let weight = |state: usize| {
            let tally = |cell: &dyn Fn(usize) -> usize| {
                left.iter()
                    .filter(|&&other| other != state)
                    .filter_map(|&other| letters[cell(other)])
                    .fold((0.0, 0.0), |(count, sum), letters| (count + 1.0, sum + letters as f64))
            };
            let ((ins, in_letters), (outs, out_letters)) =
                (tally(&|from| from * size + state), tally(&|to| state * size + to));
            (in_letters * (outs - 1.0)
                + out_letters * (ins - 1.0)
                + letters[state * size + state].unwrap_or(0) as f64 * (ins * outs - 1.0))
                as i64
        };
        let state = left.remove(
            left[..left.len() - 2].iter().position_min_by_key(|state| weight(*state)).unwrap_or(0),
        );
        let own = letters[state * size + state].unwrap_or(0);
        for (&from, &to) in left.iter().cartesian_product(&left) {
            if let (Some(first), Some(last)) =
                (letters[from * size + state], letters[state * size + to])
            {
                let cell = &mut letters[from * size + to];
                *cell = Some(
                    [first, own, last].into_iter().fold(cell.unwrap_or(0), usize::saturating_add),
                );
            }
        }
    }
    letters[(size - 2) * size + size - 1].unwrap_or(0)
}

fn beam_search(
    graph: Graph,
    states: Vec<StateId>,
    simplifier: &mut Simplifier,
    budget: &Budget,
) -> Result<Option<Regex>, Halt> {
    let rounds = states.len();
    let width = (2 * BEAM_EFFORT / rounds.pow(2).max(1)).clamp(1, WIDEST_BEAM);
    let mut beam = vec![(graph, states)];
    for _ in 0..rounds {
        let mut next = Vec::new();
        for ((graph, states), index) in beam.iter().cartesian_product(0..beam[0].1.len()) {
            let (mut graph, mut states) = (graph.clone(), states.clone());
            graph.remove(states.remove(index), |label| label.within(budget), &mut Trace::off())?;
            next.push((estimate(&graph, &states), graph, states));
        }
        // Simplifying is the dear part, so only the more promising removals get it.
        let mut simplified = Vec::new();
        for (_, mut graph, states) in
            next.into_iter().sorted_by_key(|entry| entry.0).take(3 * width)
        {
            for (from, to, label) in
                graph.edges().map(|(from, to, label)| (from, to, label.clone())).collect_vec()
            {
                graph.set(from, to, simplifier.simplify(&label, &mut Trace::off())?);
            }
            simplified.push((estimate(&graph, &states), graph, states));
        }
        let distinct = simplified
            .into_iter()
            .sorted_by_key(|entry| entry.0)
            .unique_by(|(estimate, _, states)| (*estimate, states.clone()));
        beam = distinct.take(width).map(|(_, graph, states)| (graph, states)).collect();
    }
    Ok(beam.into_iter().map(|(graph, _)| graph.result()).min_by_key(length))
}
