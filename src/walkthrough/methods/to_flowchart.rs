//! A DFA to a flowchart, one state a step.

use super::flowchart::chart_panel;
use super::prelude::*;
use crate::algorithms::to_flowchart::{self, Drawn};
use crate::algorithms::{convert, trim};
use crate::model::{Flowchart, NodeId};

pub static METHOD: Method = Method {
    name: "to-flowchart",
    topic: Topic::Flowcharts,
    title: || msg!("to-flowchart-title"),
    gives: Some(Form::Flowchart),
    settings: &[],
    build: Build::TidyDfa(build),
};

struct ToChart {
    dfa: Nfa,
    has_origin: bool,
    chart: Flowchart,
    drawn: Vec<Drawn>,
}

fn build(given: Dfa, context: &Context) -> Built {
    let dfa = trim::trimmed(&given.to_nfa());
    let (tidy, origin) = (convert::determinized(&dfa, context.budget)?, context.origin.as_ref());
    let (chart, drawn) = Trace::of(context.budget, |trace| {
        to_flowchart::draw(&tidy, origin, context.budget, trace)
    })?;
    Ok(Box::new(ToChart { dfa, has_origin: origin.is_some(), chart, drawn }))
}

impl ToChart {
    fn nodes_after(&self, states: usize) -> usize {
        self.drawn[..states].last().map_or(self.dfa.len(), |drawn| drawn.nodes)
    }

    fn panels(&self, done: usize, current: Option<StateId>) -> Vec<Panel<'_>> {
        let fresh = current.into_iter().flat_map(|state| {
            [state.index()].into_iter().chain(self.nodes_after(done - 1)..self.nodes_after(done))
        });
        let has_arrows = move |id: NodeId| id.0 < done || id.0 >= self.dfa.len();
        let chart = chart_panel(
            &self.chart,
            self.nodes_after(done),
            has_arrows,
            fresh.map(NodeId).collect(),
            Mark::New,
        );
        vec![
            given_automaton(AutomatonView::new(&self.dfa).mark_states(current, Mark::Read)),
            Panel::work(Form::Flowchart, chart),
        ]
    }
}

impl Steps for ToChart {
    fn len(&self) -> usize {
        self.drawn.len() + 2
    }

    fn step(&self, index: usize) -> Step<'_> {
        if index == 0 {
            let text = [msg!("to-flowchart-start")]
                .into_iter()
                .chain(self.has_origin.then(|| msg!("to-flowchart-origin")));
            return Step::new(msg!("stage-start"), text, || self.panels(0, None));
        }
        let Some(&Drawn { state, .. }) = self.drawn.get(index - 1) else {
            return Step::new(msg!("stage-result"), [msg!("to-flowchart-done")], || {
                self.panels(self.drawn.len(), None)
            });
        };
        let (name, row, accepts) =
            (self.dfa.name(state), self.dfa.row(state), self.dfa.is_accepting(state));
        let why = match (row.len(), accepts) {
            (0, true) => msg!("to-flowchart-end", state = name.clone()),
            (0, false) => msg!("to-flowchart-endless", state = name.clone()),
            (1, false) => msg!(
                "to-flowchart-single",
                state = name.clone(),
                arrow = arrows(&self.dfa, row.to_vec())
            ),
            _ => msg!(
                "to-flowchart-choice",
                state = name.clone(),
                arrows = arrows(&self.dfa, row.to_vec())
            ),
        };
        let text = [why]
            .into_iter()
            .chain((accepts && !row.is_empty()).then(|| msg!("to-flowchart-may-end")));
        Step::new(msg!("stage-row", state = name.clone()), text, move || {
            self.panels(index, Some(state))
        })
        .asking(
            msg!("to-flowchart-ask", state = name),
            Answer::YesOrNo(row.len() + usize::from(accepts) > 1),
        )
    }

    fn stage_starts(&self) -> Vec<usize> {
        vec![1]
    }

    fn outcome(&self) -> Outcome {
        Outcome::Language(Language::Flowchart(self.chart.clone(), self.dfa.alphabet().clone()))
    }
}
