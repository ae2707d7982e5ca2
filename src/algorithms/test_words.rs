//! Words that test a recogniser.

use std::collections::VecDeque;

use serde::Serialize;

use super::run::Verdict;
use crate::model::{Budget, Dfa, Halt, Limit, StateId, Symbol, SymbolId, Word};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cover {
    /// Every transition fires, in the fewest words and then the fewest symbols.
    Transitions,
    /// A run ends in every state.
    States,
}

#[derive(Clone, Debug, Serialize)]
pub struct Test {
    pub word: Word,
    pub outcome: Verdict,
}

/// Every state of `dfa` is reachable. The last test has a foreign symbol.
pub fn tests(dfa: &Dfa, cover: Cover, budget: &Budget) -> Result<Vec<Test>, Halt> {
    let words = match cover {
        Cover::Transitions => tours(dfa, budget)?,
        Cover::States => access_words(dfa, budget)?.into_iter().map(|(_, word)| word).collect(),
    };
    let test = |symbols| {
        let word = dfa.alphabet().word(symbols);
        Test { outcome: if dfa.accepts(&word) { Verdict::Accept } else { Verdict::Reject }, word }
    };
    let mut tests: Vec<Test> = words.into_iter().map(test).collect();
    // After an accepted word, the stranger catches a program that merely skips it.
    let accepted = super::minimize::way_out(dfa, dfa.initial()).unwrap_or_default();
    let stranger = "xyz#"
        .chars()
        .chain('\u{4e00}'..)
        .map(Symbol::from)
        .find(|symbol| !dfa.alphabet().contains(symbol));
    tests.push(Test {
        word: dfa.alphabet().word(accepted).followed_by(&stranger.into_iter().collect()),
        outcome: Verdict::Foreign,
    });
    Ok(tests)
}

/// Each reachable state with the first word that leads to it, in the order of those words.
pub fn access_words(dfa: &Dfa, budget: &Budget) -> Result<Vec<(StateId, Vec<SymbolId>)>, Halt> {
    let mut found = vec![(dfa.initial(), Vec::new())];
    let mut seen: Vec<bool> = dfa.states().map(|state| state == dfa.initial()).collect();
    let (mut visited, mut work) = (0, 0);
    while let Some((state, word)) = found.get(visited).cloned() {
        visited += 1;
        work += 8 * word.len();
        budget.check(Limit::Work, work)?;
        let unseen =
            dfa.moves(state).filter(|(_, to)| !std::mem::replace(&mut seen[to.index()], true));
        found.extend(unseen.map(|(symbol, to)| (to, [&word[..], &[symbol]].concat())));
    }
    Ok(found)
}

struct Road {
    from: usize,
    to: usize,
    /// `None` on the way into the depot and out of it.
    symbol: Option<SymbolId>,
    cost: i64,
    /// Every transition is taken once, and so is the way out of the depot.
    required: usize,
    extra: usize,
}

/// The route of a postman who may start afresh from a depot, at a price above any detour.
fn tours(dfa: &Dfa, budget: &Budget) -> Result<Vec<Vec<SymbolId>>, Halt> {
    let depot = dfa.len();
    let road =
        |from, to, symbol, cost, required| Road { from, to, symbol, cost, required, extra: 0 };
    let mut roads = vec![road(depot, dfa.initial().index(), None, 1 << 40, 1)];
    for state in dfa.states().map(StateId::index) {
        roads.extend(
            dfa.moves(StateId::new(state))
                .map(|(symbol, to)| road(state, to.index(), Some(symbol), 1, 1)),
        );
        roads.push(road(state, depot, None, 0, 0));
    }
    balance(&mut roads, depot + 1, budget)?;

    let mut exits = vec![Vec::new(); depot + 1];
    budget.check(Limit::Work, roads.iter().map(|road| 8 * (road.required + road.extra)).sum())?;
    for road in roads.iter().rev() {
        exits[road.from].extend(std::iter::repeat_n(road, road.required + road.extra));
    }
    // Hierholzer's algorithm gives the circuit backwards.
    let (mut trail, mut circuit): (Vec<&Road>, Vec<&Road>) = (Vec::new(), Vec::new());
    loop {
        match exits[trail.last().map_or(depot, |road| road.to)].pop() {
            Some(road) => trail.push(road),
            None if trail.is_empty() => break,
            None => circuit.extend(trail.pop()),
        }
    }
    circuit.reverse();
    let mut words: Vec<Vec<SymbolId>> = circuit
        .split_inclusive(|road| road.to == depot)
        .map(|tour| tour.iter().filter_map(|road| road.symbol).collect())
        .collect();
    words.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    Ok(words)
}

/// Adds the cheapest extra trips after which every node is left as often as it is entered:
/// a minimum-cost flow, by successive shortest paths.
fn balance(roads: &mut [Road], nodes: usize, budget: &Budget) -> Result<(), Halt> {
    let (mut surplus, mut touching) = (vec![0_i64; nodes], vec![Vec::new(); nodes]);
    for (index, road) in roads.iter().enumerate() {
        surplus[road.to] += road.required as i64;
        surplus[road.from] -= road.required as i64;
        touching[road.from].push((index, true));
        touching[road.to].push((index, false));
    }
    let mut work = 0;
    while surplus.iter().any(|&excess| excess > 0) {
        let mut distance: Vec<i64> =
            surplus.iter().map(|&excess| if excess > 0 { 0 } else { i64::MAX }).collect();
        let mut came_by: Vec<Option<(usize, usize, bool)>> = vec![None; nodes];
        let mut queue: VecDeque<usize> = (0..nodes).filter(|&node| surplus[node] > 0).collect();
        while let Some(node) = queue.pop_front() {
            work += touching[node].len();
            budget.check(Limit::Work, work / 4)?;
            for &(index, is_forward) in touching[node]
                .iter()
                .filter(|&&(index, is_forward)| is_forward || roads[index].extra > 0)
            {
                let road = &roads[index];
                let (next, cost) =
                    if is_forward { (road.to, road.cost) } else { (road.from, -road.cost) };
                if distance[node] + cost < distance[next] {
                    (distance[next], came_by[next]) =
                        (distance[node] + cost, Some((node, index, is_forward)));
                    queue.push_back(next);
                }
            }
        }
        // Trips along one tree of shortest paths keep the flow cheapest, so the tree serves many.
        for sink in 0..nodes {
            while surplus[sink] < 0 {
                let path: Vec<_> =
                    std::iter::successors(came_by[sink], |&(node, ..)| came_by[node]).collect();
                let source = path.last().map_or(sink, |&(node, ..)| node);
                if surplus[source] <= 0
                    || path
                        .iter()
                        .any(|&(_, index, is_forward)| !is_forward && roads[index].extra == 0)
                {
                    break;
                }
                for (_, index, is_forward) in path {
                    roads[index].extra =
                        if is_forward { roads[index].extra + 1 } else { roads[index].extra - 1 };
                }
                surplus[source] -= 1;
                surplus[sink] += 1;
            }
        }
    }
    Ok(())
}
