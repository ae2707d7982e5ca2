//! A flowchart to an automaton: its states, the paths between them, and letters for the conditions.

use super::prelude::*;
use crate::algorithms::complete;
use crate::algorithms::flowchart::{self, Path, Translation};
use crate::model::{Flowchart, NodeId, NodeKind};
use crate::notation::mermaid;

pub static METHOD: Method = Method {
    name: "flowchart",
    topic: Topic::Flowcharts,
    title: || msg!("flowchart-title"),
    gives: Some(Form::Nfa),
    settings: &[],
    build: Build::Flowchart(build),
};

struct FromChart {
    chart: Flowchart,
    translation: Translation,
    completed: complete::Completion,
}

fn build(chart: Flowchart, context: &Context) -> Built {
    let translation = flowchart::translate(&chart, context.budget)?;
    Ok(Box::new(FromChart {
        completed: complete::complete(&translation.nfa, context.budget)?,
        chart,
        translation,
    }))
}

/// The first `shown` nodes of a chart, with the arrows of those that have them so far.
pub fn chart_panel<'a>(
    chart: &'a Flowchart,
    shown: usize,
    has_arrows: impl Fn(NodeId) -> bool + Copy + 'a,
    marked: Vec<NodeId>,
    mark: Mark,
) -> Body<'a> {
    let (focus, on_path) = (marked.first().map(|id| id.0), marked.clone());
    let scene = move |locale| {
        let node = |id: NodeId| (id.0 < shown).then(|| mark.when(on_path.contains(&id)));
        let is_taken = |from, to| {
            if mark == Mark::New {
                on_path.contains(&from)
            } else {
                on_path.windows(2).contains(&&[from, to][..])
            }
        };
        let arrow = |from: NodeId, to: NodeId| {
            (has_arrows(from) && from.0.max(to.0) < shown).then(|| mark.when(is_taken(from, to)))
        };
        (chart.nodes.len() <= 2 * MOST_DRAWN)
            .then(|| Scene::of_growing_flowchart(chart, locale, node, arrow))
    };
    let row = move |index: usize| {
        let node = &chart.nodes[index];
        let text = match node.kind {
            NodeKind::Terminal => format!("({})", node.text),
            NodeKind::Operation => format!("[{}]", node.text),
            NodeKind::Decision => format!("<{}>", node.text),
        };
        let arrows = node.arrows.iter().filter(|_| has_arrows(NodeId(index)));
        let arrows = arrows.map(|arrow| {
            let label =
                (arrow.branch.is_some() || arrow.letter.is_some()).then(|| arrow_label(arrow));
            Text::join(
                label.into_iter().chain([format!("→ {}", chart.node(arrow.to).name).into()]),
                " ",
            )
        });
        let arrows = Text::join(arrows, ", ");
        Row::new([Cell::new(node.name.as_str()), Cell::new(text), Cell::new(arrows)])
            .marked(mark.when(marked.contains(&NodeId(index))))
    };
    Table::new([], shown, row).with_lead(1).focused(focus).illustrated(scene)
}

impl FromChart {
    fn nfa(&self) -> &Nfa {
        &self.translation.nfa
    }

    fn given(&self, marked: Vec<NodeId>) -> Panel<'_> {
        Panel::given(
            Form::Flowchart,
            chart_panel(&self.chart, self.chart.nodes.len(), |_| true, marked, Mark::Read),
        )
    }

    fn condition(&self, path: &Path) -> String {
        mermaid::condition(&self.chart, &path.condition)
    }

    /// The conditions of the first `done` paths, state by state.
    fn matrix(&self, done: usize, current: Option<&Path>) -> Panel<'_> {
        let (nfa, current) = (self.nfa(), current.map(|path| (path.from, path.to)));
        let columns =
            self.translation.paths.iter().map(|path| path.to).sorted().dedup().collect_vec();
        let header = [Text::default()]
            .into_iter()
            .chain(columns.iter().map(|&state| nfa.name(state).into()))
            .collect_vec();
        let row = move |index: usize| {
            let from = StateId::new(index);
            let own = self.translation.paths[..done]
                .iter()
                .filter(|path| path.from == from)
                .collect_vec();
            let cell = |&to: &StateId| {
                let conditions = own
                    .iter()
                    .filter(|path| path.to == to)
                    .map(|path| self.condition(path))
                    .join(" ∨ ");
                Cell::new(conditions).marked(Mark::New.when(current == Some((from, to))))
            };
            Row::new([Cell::new(nfa.name(from))].into_iter().chain(columns.iter().map(cell)))
        };
        Panel::work(
            msg!("flowchart-matrix"),
            Table::new(header, nfa.len(), row).focused(current.map(|(from, _)| from.index())),
        )
    }

    fn automaton<'a>(&'a self, view: AutomatonView<'a>) -> Vec<Panel<'a>> {
        let output = |state: StateId| {
            self.translation
                .boxes
                .get(state.index())
                .map(|&id| self.chart.node(id).text.clone())
                .unwrap_or_default()
        };
        let key = mermaid::key(&self.chart, &self.translation);
        vec![
            Panel::given(msg!("flowchart-key"), Table::lines(key.into_iter().map(Cell::new))),
            Panel::work(
                sized_title(view.nfa().form(), view.len()),
                view.noted(msg!("heading-output"), output),
            ),
        ]
    }

    fn path_step(&self, index: usize) -> Step<'_> {
        let (path, nfa) = (&self.translation.paths[index], self.nfa());
        let (from, to, condition) = (nfa.name(path.from), nfa.name(path.to), self.condition(path));
        let decisions = path.condition.iter().map(|(id, _)| *id);
        let tests = decisions
            .clone()
            .map(|id| format!("{}: {}", self.chart.node(id).name, self.chart.node(id).text))
            .join("; ");
        let text = match path.condition.len() {
            0 => msg!("flowchart-direct", from = from.clone(), to = to.clone()),
            _ => msg!(
                "flowchart-path",
                from = from.clone(),
                to = to.clone(),
                condition = condition.as_str(),
                tests = tests
            ),
        };
        let boxes = &self.translation.boxes;
        let nodes = [boxes[path.from.index()]]
            .into_iter()
            .chain(decisions)
            .chain([boxes[path.to.index()]])
            .collect_vec();
        let step = Step::new(msg!("stage-row", state = from.clone()), [text], move || {
            vec![self.given(nodes.clone()), self.matrix(index + 1, Some(path))]
        })
        .asking(
            msg!("flowchart-ask", from = from, condition = condition),
            Answer::Set(vec![to.into()]),
        );
        if index + 1 == self.translation.paths.len() { step.milestone() } else { step }
    }

    fn impossible_runs(&self) -> Step<'_> {
        let complete::Completion { nfa, error_state } = &self.completed;
        let missing = move || {
            nfa.transitions()
                .iter()
                .filter(move |t| Some(t.to) == *error_state && t.from != t.to)
                .map(|t| (t.from, t.label))
        };
        let text = error_state.map_or(msg!("prepare-complete"), |state| {
            msg!("flowchart-impossible", state = nfa.name(state), count = missing().count())
        });
        Step::new(msg!("flowchart-stage-impossible"), [text], move || {
            self.automaton(AutomatonView::new(nfa).mark_cells(missing(), Mark::New))
        })
    }
}

impl Steps for FromChart {
    fn len(&self) -> usize {
        self.translation.paths.len() + 3
    }

    fn step(&self, index: usize) -> Step<'_> {
        let nfa = self.nfa();
        if index == 0 {
            let states = nfa.states().collect_vec();
            let text = msg!(
                "flowchart-states",
                states = nfa.names().set(&states),
                start = self.chart.node(self.chart.start).name.as_str(),
                ends = nfa.names().set(&nfa.accepting())
            );
            Step::new(msg!("stage-start"), [text], || {
                vec![self.given(Vec::new()), self.matrix(0, None)]
            })
            .asking(msg!("flowchart-ask-states"), Answer::Set(nfa.names().list(&states)))
        } else if index <= self.translation.paths.len() {
            self.path_step(index - 1)
        } else if index + 2 == self.len() {
            let key = Some(mermaid::key(&self.chart, &self.translation).join(", "))
                .filter(|key| !key.is_empty());
            let text = key.map_or(msg!("flowchart-no-letters"), |key| {
                msg!("flowchart-letters", key = Text::shortened(&key, 4 * QUOTED))
            });
            Step::new(msg!("stage-result"), [text], || self.automaton(AutomatonView::new(nfa)))
                .milestone()
        } else {
            self.impossible_runs()
        }
    }

    fn stage_starts(&self) -> Vec<usize> {
        [
            starts_of_runs(self.translation.paths.iter().map(|path| path.from), 1),
            vec![self.len() - 2],
        ]
        .concat()
    }

    fn outcome(&self) -> Outcome {
        Outcome::Language(Language::Automaton(self.nfa().clone()))
    }
}
