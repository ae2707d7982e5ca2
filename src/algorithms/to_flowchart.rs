//! A DFA to a flowchart: a box for each state, and decisions that choose among its transitions.
//!
//! Every path carries its letter, so the chart reads back as the same language.

use std::collections::BTreeSet;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::Trace;
use super::difference::over_one_alphabet;
use super::equivalence::explore;
use super::flowchart::{self, Translation};
use crate::model::{
    Arrow, Branch, Budget, Dfa, Flowchart, Halt, Letter, Node, NodeId, NodeKind, StateId,
};

/// The test for the end of the word, in the notation of automata theory.
const END_TEST: &str = "next = ⊣";

/// A state got its box and its decisions. The chart has this many nodes by then.
#[derive(Clone, Copy, Debug)]
pub struct Drawn {
    pub state: StateId,
    pub nodes: usize,
}

/// A way out of a box: the tests with their answers, its letter, and where it leads.
struct Exit {
    tests: Vec<(String, Branch)>,
    letter: Letter,
    to: NodeId,
}

/// Node i is the box of state i. `dfa` has no dead state, unless its language is empty.
/// The letters get their conditions back, and the boxes their outputs, from the chart that was their `origin`.
pub fn draw(
    dfa: &Dfa,
    origin: Option<&Flowchart>,
    budget: &Budget,
    trace: &mut Trace<Drawn>,
) -> Result<Flowchart, Halt> {
    let origin = origin.map(|chart| Origin::new(chart, dfa, budget)).transpose()?;
    let is_own = |state| {
        dfa.name(state).strip_prefix('q').is_some_and(|rest| {
            !rest.is_empty() && rest.bytes().all(|digit| digit.is_ascii_digit())
        })
    };
    let keeps_names = dfa.states().all(is_own);
    let is_end = |state| dfa.is_accepting(state) && dfa.moves(state).next().is_none();
    let node = |state: StateId| Node {
        name: if keeps_names { dfa.name(state).into() } else { format!("q{}", state.index()) },
        kind: if state == dfa.initial() || is_end(state) {
            NodeKind::Terminal
        } else {
            NodeKind::Operation
        },
        text: origin
            .as_ref()
            .and_then(|origin| origin.output(state))
            .unwrap_or_else(|| dfa.name(state).into()),
        arrows: Vec::new(),
    };
    let mut sheet = Sheet {
        nodes: dfa.states().map(node).collect(),
        decisions: FxHashMap::default(),
        end: None,
    };
    for state in dfa.states() {
        budget.check_cancelled()?;
        let exit = |(symbol, to): (_, StateId)| Exit {
            tests: Vec::new(),
            letter: Letter::Symbol(dfa.alphabet().symbol(symbol).clone()),
            to: NodeId(to.index()),
        };
        let mut exits = dfa.moves(state).map(exit).collect_vec();
        if dfa.is_accepting(state) && !is_end(state) {
            exits.insert(0, Exit { tests: Vec::new(), letter: Letter::Epsilon, to: sheet.end() });
        } else if exits.is_empty() && !is_end(state) {
            // A box without an arrow would be an end; for the empty language it must never finish.
            exits.push(Exit {
                tests: Vec::new(),
                letter: Letter::Epsilon,
                to: NodeId(state.index()),
            });
        }
        let restored = origin
            .as_ref()
            .and_then(|origin| origin.restore(&exits))
            .and_then(|exits| sheet.tree(&exits.iter().collect_vec(), 0));
        sheet.nodes[state.index()].arrows =
            Vec::from_iter(restored.or_else(|| sheet.ladder(exits)));
        trace.record(|| Drawn { state, nodes: sheet.nodes.len() })?;
    }
    Ok(Flowchart { nodes: sheet.nodes, start: NodeId(dfa.initial().index()) })
}

struct Sheet {
    nodes: Vec<Node>,
    /// Equal decisions are drawn once.
    decisions: FxHashMap<(String, Vec<Arrow>), NodeId>,
    end: Option<NodeId>,
}

impl Sheet {
    fn end(&mut self) -> NodeId {
        *self.end.get_or_insert_with(|| {
            self.nodes.push(Node {
                name: "stop".into(),
                kind: NodeKind::Terminal,
                text: "⊣".into(),
                arrows: Vec::new(),
            });
            NodeId(self.nodes.len() - 1)
        })
    }

    fn decision(&mut self, text: String, arrows: Vec<Arrow>) -> Arrow {
        let name = format!("x{}", self.decisions.len() + 1);
        let to = *self.decisions.entry((text.clone(), arrows.clone())).or_insert_with(|| {
            self.nodes.push(Node { name, kind: NodeKind::Decision, text, arrows });
            NodeId(self.nodes.len() - 1)
        });
        Arrow { to, branch: None, letter: None }
    }

    /// Tests the letters one after another; the last needs no test.
    fn ladder(&mut self, mut exits: Vec<Exit>) -> Option<Arrow> {
        let last = exits.pop()?;
        let mut otherwise = Arrow { to: last.to, branch: None, letter: Some(last.letter) };
        for exit in exits.into_iter().rev() {
            let test = if let Letter::Symbol(symbol) = &exit.letter {
                format!("next = {symbol}")
            } else {
                END_TEST.into()
            };
            let yes = Arrow { to: exit.to, branch: Some(Branch::Yes), letter: Some(exit.letter) };
            otherwise =
                self.decision(test, vec![yes, Arrow { branch: Some(Branch::No), ..otherwise }]);
        }
        Some(otherwise)
    }

    /// The decisions of exits that [`is_tree`] has accepted, from their `depth`th test on.
    fn tree(&mut self, exits: &[&Exit], depth: usize) -> Option<Arrow> {
        let first = exits.first()?;
        let Some((test, _)) = first.tests.get(depth) else {
            return Some(Arrow { to: first.to, branch: None, letter: Some(first.letter.clone()) });
        };
        let branches = exits.chunk_by(|a, b| a.tests[depth] == b.tests[depth]);
        let arrow = |group: &[&Exit]| {
            Some(Arrow {
                branch: Some(group[0].tests[depth].1.clone()),
                ..self.tree(group, depth + 1)?
            })
        };
        let arrows = branches.map(arrow).collect::<Option<_>>()?;
        Some(self.decision(test.clone(), arrows))
    }
}

/// Whether sorted exits part from one another only by giving different answers to one test.
fn is_tree(exits: &[Exit]) -> bool {
    let parts_cleanly = |(a, b): (&Exit, &Exit)| {
        a.tests.iter().zip(&b.tests).find(|(a, b)| a != b).is_some_and(|(a, b)| a.0 == b.0)
    };
    exits.iter().tuple_windows().all(parts_cleanly)
        && exits.iter().all(|exit| exit.tests.len() < 100)
}

struct Origin<'a> {
    chart: &'a Flowchart,
    translation: Translation,
    /// For each state of the DFA, the boxes that the same words lead to.
    boxes: Vec<BTreeSet<NodeId>>,
}

impl<'a> Origin<'a> {
    fn new(chart: &'a Flowchart, dfa: &Dfa, budget: &Budget) -> Result<Self, Halt> {
        let translation = flowchart::translate(chart, budget)?;
        let mut boxes = vec![BTreeSet::new(); dfa.len()];
        if let Some(original) = Dfa::from_nfa(&translation.nfa, budget)? {
            let dfas = over_one_alphabet(dfa, &original, budget)?;
            let pairs = explore(
                dfas.each_ref(),
                |pair| !pair.contains(&None),
                |_| false,
                budget,
                &mut Trace::off(),
            )?;
            for (state, old) in
                (0..pairs.len()).filter_map(|pair| pairs.get(pair)[0].zip(pairs.get(pair)[1]))
            {
                boxes[state.index()].insert(translation.boxes[old.index()]);
            }
        }
        Ok(Self { chart, translation, boxes })
    }

    fn output(&self, state: StateId) -> Option<String> {
        let boxes = &self.boxes[state.index()];
        (!boxes.is_empty()).then(|| {
            boxes
                .iter()
                .map(|&id| &self.chart.node(id).text)
                .filter(|text| !text.is_empty())
                .join(" / ")
        })
    }

    fn restore(&self, exits: &[Exit]) -> Option<Vec<Exit>> {
        let restore = |exit: &Exit| {
            let paths = self.translation.paths.iter().filter(|path| path.letter == exit.letter);
            let condition = paths.map(|path| &path.condition).all_equal_value().ok()?;
            let tests = condition
                .iter()
                .map(|(id, branch)| (self.chart.node(*id).text.clone(), branch.clone()))
                .collect();
            Some(Exit { tests, letter: exit.letter.clone(), to: exit.to })
        };
        let mut exits: Vec<Exit> = exits.iter().map(restore).collect::<Option<_>>()?;
        exits.sort_by(|a, b| a.tests.cmp(&b.tests));
        is_tree(&exits).then_some(exits)
    }
}
