//! A flowchart to an automaton: boxes are states, and paths through decisions are transitions.

use std::collections::BTreeMap;

use itertools::Itertools;

use crate::model::{
    Branch, Budget, Flowchart, Halt, Label, Letter, Limit, Nfa, NfaBuilder, NodeId, NodeKind,
    StateId, Symbol,
};

/// The answers on a path, in order. With none, the condition is T.
pub type Condition = Vec<(NodeId, Branch)>;

#[derive(Clone, Debug)]
pub struct Path {
    pub from: StateId,
    pub condition: Condition,
    pub letter: Letter,
    pub to: StateId,
}

#[derive(Clone, Debug)]
pub struct Translation {
    pub nfa: Nfa,
    /// The box of each state.
    pub boxes: Vec<NodeId>,
    pub paths: Vec<Path>,
}

impl Translation {
    /// Each letter with its condition, in alphabetical order.
    pub fn key(&self) -> Vec<(&Letter, &Condition)> {
        let order = |letter: &Letter| match letter {
            Letter::Symbol(symbol) => (symbol.as_str().len(), Some(symbol.clone())),
            Letter::Epsilon => (usize::MAX, None),
        };
        self.paths
            .iter()
            .map(|path| (&path.letter, &path.condition))
            .unique()
            .sorted_by_key(|(letter, _)| order(letter))
            .collect()
    }
}

pub fn translate(chart: &Flowchart, budget: &Budget) -> Result<Translation, Halt> {
    let is_box = |id: &NodeId| chart.node(*id).kind != NodeKind::Decision;
    // q2 comes before q10, and the order in which the text happens to mention them does not matter.
    let by_number = |id: &NodeId| {
        let name = &chart.node(*id).name;
        let stem = name.trim_end_matches(|letter: char| letter.is_ascii_digit());
        (stem.len() < name.len()).then(|| (stem.to_owned(), name.len(), name.clone()))
    };
    let mut boxes = chart.ids().filter(is_box).collect_vec();
    if boxes.iter().all(|id| by_number(id).is_some()) {
        boxes.sort_by_key(by_number);
    }
    let mut builder = NfaBuilder::default();
    let states: BTreeMap<NodeId, StateId> =
        boxes.iter().map(|&id| (id, builder.state(&chart.node(id).name))).collect();
    builder.mark_initial(states[&chart.start]);

    let (mut found, mut work) = (Vec::new(), 0);
    for &origin in &boxes {
        let mut pending = chart
            .node(origin)
            .arrows
            .iter()
            .map(|arrow| (Condition::new(), arrow.letter.clone(), arrow.to))
            .collect_vec();
        if pending.is_empty() {
            builder.mark_accepting(states[&origin]);
        }
        while let Some((condition, letter, node)) = pending.pop() {
            work += 64 + 16 * condition.len();
            budget.check(Limit::Work, work)?;
            if is_box(&node) {
                found.push((states[&origin], condition, letter, states[&node]));
                continue;
            }
            for arrow in chart.node(node).arrows.iter().sorted_by_key(|arrow| &arrow.branch).rev() {
                let longer = condition
                    .iter()
                    .cloned()
                    .chain(arrow.branch.clone().map(|branch| (node, branch)))
                    .collect();
                pending.push((longer, arrow.letter.clone().or(letter.clone()), arrow.to));
            }
        }
    }

    let written: rustc_hash::FxHashSet<_> =
        found.iter().filter_map(|(_, _, letter, _)| letter.clone()).collect();
    let suffixes = [String::new()].into_iter().chain((1..).map(|number: usize| number.to_string()));
    let unused = suffixes.flat_map(|suffix| {
        ('a'..='z').map(move |letter| Letter::Symbol(Symbol::new(&format!("{letter}{suffix}"))))
    });
    let unnamed =
        found.iter().filter(|(_, condition, letter, _)| letter.is_none() && !condition.is_empty());
    let letters: BTreeMap<Condition, Letter> = unnamed
        .map(|(_, condition, ..)| condition.clone())
        .sorted()
        .dedup()
        .zip(unused.filter(|letter| !written.contains(letter)))
        .collect();
    budget.check(Limit::Alphabet, letters.len())?;

    let mut paths = Vec::new();
    for (from, condition, letter, to) in found {
        let letter = letter
            .or_else(|| letters.get(&condition).cloned())
            .unwrap_or_else(|| Letter::Symbol('T'.into()));
        let label = if let Letter::Symbol(symbol) = &letter {
            builder.symbol(symbol.as_str())
        } else {
            Label::Epsilon
        };
        builder.connect(from, label, to);
        paths.push(Path { from, condition, letter, to });
    }
    Ok(Translation { nfa: builder.finish(), boxes, paths })
}
