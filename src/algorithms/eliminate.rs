//! An automaton to a regex, by removing its states one at a time.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;

use super::Trace;
use super::algebra::{iteration, of_label, product, sum};
use crate::model::{Budget, Halt, Limit, Nfa, Regex, StateId};

/// An automaton whose edges carry regexes. After its states come a new start and a new end.
#[derive(Clone)]
pub struct Graph {
    outgoing: Vec<BTreeMap<StateId, Regex>>,
    incoming: Vec<BTreeSet<StateId>>,
}

#[derive(Clone, Debug)]
pub enum Event {
    /// A state is about to go.
    Chosen(Neighbourhood),
    /// A path through it became (part of) the label of an edge.
    Bypassed { from: StateId, to: StateId, old: Option<Regex>, new: Regex },
}

#[derive(Clone, Debug)]
pub struct Neighbourhood {
    pub state: StateId,
    pub incoming: Vec<(StateId, Regex)>,
    pub own_loop: Option<Regex>,
    pub outgoing: Vec<(StateId, Regex)>,
}

impl Graph {
    pub fn new(nfa: &Nfa) -> Self {
        let mut graph = Self {
            outgoing: vec![BTreeMap::new(); nfa.len() + 2],
            incoming: vec![BTreeSet::new(); nfa.len() + 2],
        };
        for from in nfa.states() {
            for (to, labels) in
                nfa.row(from).iter().map(|t| (t.to, of_label(nfa, t.label))).into_group_map()
            {
                graph.set(from, to, sum(labels));
            }
        }
        nfa.initial().iter().for_each(|&state| graph.set(graph.start(), state, Regex::epsilon()));
        nfa.accepting()
            .into_iter()
            .for_each(|state| graph.set(state, graph.end(), Regex::epsilon()));
        graph
    }

    pub fn start(&self) -> StateId {
        StateId::new(self.outgoing.len() - 2)
    }

    pub fn end(&self) -> StateId {
        StateId::new(self.outgoing.len() - 1)
    }

    pub fn edges(&self) -> impl Iterator<Item = (StateId, StateId, &Regex)> {
        StateId::all(self.outgoing.len())
            .zip(&self.outgoing)
            .flat_map(|(from, row)| row.iter().map(move |(&to, label)| (from, to, label)))
    }

    pub fn row(&self, from: StateId) -> Vec<(StateId, Regex)> {
        self.outgoing[from.index()].iter().map(|(&to, label)| (to, label.clone())).collect()
    }

    pub fn set(&mut self, from: StateId, to: StateId, label: Regex) {
        self.outgoing[from.index()].insert(to, label);
        self.incoming[to.index()].insert(from);
    }

    /// Takes the state's edges out of the graph.
    pub fn detach(&mut self, state: StateId) -> Neighbourhood {
        let mut outgoing = std::mem::take(&mut self.outgoing[state.index()]);
        let own_loop = outgoing.remove(&state);
        for to in outgoing.keys() {
            self.incoming[to.index()].remove(&state);
        }
        let sources = std::mem::take(&mut self.incoming[state.index()]);
        let incoming = sources
            .into_iter()
            .filter_map(|from| Some((from, self.outgoing[from.index()].remove(&state)?)))
            .collect();
        Neighbourhood { state, incoming, own_loop, outgoing: outgoing.into_iter().collect() }
    }

    /// How many letters the labels gain when the state is removed (the weight of Delgado and Morais).
    pub fn weight(&self, state: StateId) -> isize {
        let row = &self.outgoing[state.index()];
        let tally =
            |(count, letters), label: &Regex| (count + 1, letters + label.letters() as isize);
        let (outs, out_letters) =
            row.iter().filter(|(to, _)| **to != state).map(|(_, label)| label).fold((0, 0), tally);
        let sources = self.incoming[state.index()].iter().filter(|&&from| from != state);
        let (ins, in_letters) =
            sources.map(|from| &self.outgoing[from.index()][&state]).fold((0, 0), tally);
        let loop_letters = row.get(&state).map_or(0, |label| label.letters() as isize);
        in_letters * (outs - 1) + out_letters * (ins - 1) + loop_letters * (ins * outs - 1)
    }

    /// Removes a state, and returns its neighbours. `tidy` may shorten each new label.
    pub fn remove(
        &mut self,
        state: StateId,
        mut tidy: impl FnMut(Regex) -> Result<Regex, Halt>,
        trace: &mut Trace<Event>,
    ) -> Result<Vec<StateId>, Halt> {
        let around = self.detach(state);
        trace.record(|| Event::Chosen(around.clone()))?;
        let turns = around.own_loop.map_or_else(Regex::epsilon, iteration);
        for ((from, first), (to, last)) in
            around.incoming.iter().cartesian_product(&around.outgoing)
        {
            let old = self.outgoing[from.index()].get(to).cloned();
            let new = tidy(sum(old.clone().into_iter().chain([product([
                first.clone(),
                turns.clone(),
                last.clone(),
            ])])))?;
            trace.record(|| Event::Bypassed { from: *from, to: *to, old, new: new.clone() })?;
            self.set(*from, *to, new);
        }
        Ok(around
            .incoming
            .into_iter()
            .chain(around.outgoing)
            .map(|(neighbour, _)| neighbour)
            .collect())
    }

    /// The label from the start to the end.
    pub fn result(&self) -> Regex {
        self.outgoing[self.start().index()].get(&self.end()).cloned().unwrap_or_else(Regex::empty)
    }
}

/// Removes the states of `order` first, and then always the one that adds the fewest letters.
pub fn eliminate(
    nfa: &Nfa,
    order: &[StateId],
    budget: &Budget,
    trace: &mut Trace<Event>,
) -> Result<Regex, Halt> {
    let mut graph = Graph::new(nfa);
    let mut work = 0;
    let mut checked = |label: Regex| {
        // A node takes the room of about sixteen table cells.
        work += 32 + label.children().len();
        budget.check(Limit::Work, work)?;
        label.within(budget)
    };
    // Among equals the shortest labels go first, so that a long chain is joined in halves.
    let priority = |graph: &Graph, state: StateId| {
        let sources =
            graph.incoming[state.index()].iter().map(|from| &graph.outgoing[from.index()][&state]);
        (
            graph.weight(state),
            sources
                .chain(graph.outgoing[state.index()].values())
                .map(Regex::letters)
                .sum::<usize>(),
            state,
        )
    };
    let mut keys: Vec<_> = nfa.states().map(|state| priority(&graph, state)).collect();
    let mut waiting: BTreeSet<_> = keys.iter().copied().collect();
    let mut chosen = order.iter().copied();
    while let Some(state) = chosen.next().or_else(|| waiting.first().map(|&(.., state)| state)) {
        waiting.remove(&keys[state.index()]);
        for neighbour in graph.remove(state, &mut checked, trace)? {
            // Weighing a hub again after each of its many neighbours would take quadratic time.
            let is_hub = graph.incoming[neighbour.index()].len()
                + graph.outgoing[neighbour.index()].len()
                > 256;
            if let Some(key) =
                keys.get_mut(neighbour.index()).filter(|key| !is_hub && waiting.remove(key))
            {
                *key = priority(&graph, neighbour);
                waiting.insert(*key);
            }
        }
    }
    Ok(graph.result())
}
