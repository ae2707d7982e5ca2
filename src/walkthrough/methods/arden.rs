//! Solving the automaton's system of equations with Arden's lemma.
//!
//! The edges out of a state are its equation, so solving for a variable and substituting it is
//! the same computation as eliminating the state.

use super::eliminate::{Elimination, ORDER};
use super::prelude::*;
use crate::algorithms::algebra::{iteration, product};
use crate::algorithms::eliminate::{Event, Graph, Neighbourhood};

pub static METHOD: Method = Method {
    name: "arden",
    topic: Topic::AutomatonToRegex,
    title: || msg!("arden-title"),
    gives: Some(Form::Regex),
    settings: &[ORDER],
    build: Build::Automaton(build),
};

/// A variable is solved, or put into the equation of `into`.
struct Move {
    /// The events done after it.
    done: usize,
    into: Option<StateId>,
    /// The equation that it leaves.
    terms: Vec<(StateId, Regex)>,
}

struct Arden {
    run: Elimination,
    moves: Vec<Move>,
}

fn build(nfa: Nfa, context: &Context) -> Built {
    let run = Elimination::new(nfa, true, context)?;
    let (mut graph, mut moves) = (Graph::new(&run.nfa), Vec::<Move>::new());
    for (index, event) in run.events.iter().enumerate() {
        match event {
            Event::Chosen(around) => {
                graph.detach(around.state);
                let turns = around.own_loop.clone().map_or_else(Regex::epsilon, iteration);
                let terms = around
                    .outgoing
                    .iter()
                    .map(|(to, label)| (*to, product([turns.clone(), label.clone()])))
                    .collect();
                moves.push(Move { done: index + 1, into: None, terms });
            }
            Event::Bypassed { from, to, new, .. } => {
                graph.set(*from, *to, new.clone());
                if !matches!(run.events.get(index + 1), Some(Event::Bypassed { from: next, .. }) if next == from)
                {
                    moves.push(Move {
                        done: index + 1,
                        into: Some(*from),
                        terms: graph.row(*from),
                    });
                }
            }
        }
    }
    Ok(Box::new(Arden { run, moves }))
}

impl Arden {
    fn variable(&self, state: StateId) -> String {
        if state.index() == self.run.nfa.len() {
            "L".into()
        } else {
            format!("X[{}]", self.run.name(state))
        }
    }

    /// A term that leads to the new end is a constant.
    fn right_side(&self, terms: &[(StateId, Regex)]) -> String {
        let syntax = self.run.syntax;
        let term = |(to, label): &(StateId, Regex)| match to.index() > self.run.nfa.len() {
            true => quote(label, syntax),
            false if label.is_epsilon() => self.variable(*to),
            false => format!("{}·{}", factor(label, syntax), self.variable(*to)),
        };
        if terms.is_empty() {
            "∅".into()
        } else {
            terms.iter().map(term).join(&format!(" {} ", syntax.bar()))
        }
    }

    /// The system after `count` moves. A solved variable keeps the equation that it was solved to.
    fn panels(&self, count: usize) -> Vec<Panel<'_>> {
        let run = &self.run;
        let solved = |step: &Move| run.around(step.done - 1).map(|around| around.state);
        let (current, graph) = (
            self.moves[..count].last(),
            run.graph(self.moves[..count].last().map_or(0, |step| step.done), false),
        );
        let solutions: rustc_hash::FxHashMap<_, _> = self.moves[..count]
            .iter()
            .filter(|step| step.into.is_none())
            .map(|step| (solved(step), &step.terms))
            .collect();
        let (source, written) =
            (current.and_then(solved), current.and_then(|step| step.into.or(solved(step))));
        let state_in = |row: usize| StateId::new(row.checked_sub(1).unwrap_or(run.nfa.len()));
        let row = move |row: usize| {
            let state = state_in(row);
            let mut terms = solutions
                .get(&Some(state))
                .map_or_else(|| graph.row(state), |terms| terms.to_vec());
            let is_substituted =
                current.and_then(|step| step.into).is_some_and(|into| state <= into);
            terms.retain(|term| Some(term.0) != source || !is_substituted);
            let mark = if Some(state) == written {
                Mark::New
            } else {
                Mark::Read.when(Some(state) == source)
            };
            Row::new([
                Cell::new(format!("{} =", self.variable(state))),
                Cell::new(self.right_side(&terms)),
            ])
            .marked(mark)
        };
        let focus = written.map(|state| (state.index() + 1) % (run.nfa.len() + 1));
        vec![
            given_automaton(AutomatonView::new(&run.nfa)),
            Panel::work(
                msg!("arden-panel"),
                Table::new([], run.nfa.len() + 1, row).with_lead(1).focused(focus),
            ),
        ]
    }

    fn move_step(&self, index: usize, around: &Neighbourhood) -> Step<'_> {
        let (step, variable) = (&self.moves[index], self.variable(around.state));
        let subject = step.into.map_or(variable.clone(), |into| self.variable(into));
        let why = match (step.into, &around.own_loop) {
            (Some(_), _) => {
                msg!("arden-substitute", variable = variable.as_str(), into = subject.as_str())
            }
            (None, None) => msg!("arden-no-loop", variable = variable.as_str()),
            (None, Some(label)) => {
                let lemma = msg!(
                    "arden-lemma",
                    variable = variable.as_str(),
                    factor = quote(label, self.run.syntax),
                    bar = self.run.syntax.bar()
                );
                Text::join(
                    [lemma].into_iter().chain(label.is_nullable().then(|| msg!("arden-least"))),
                    " ",
                )
            }
        };
        let text = [why, format!("{subject} = {}", self.right_side(&step.terms)).into()];
        let ask = |(to, label): &(StateId, Regex)| match to.index() > self.run.nfa.len() {
            true => (
                msg!(
                    "arden-ask-constant",
                    variable = variable.as_str(),
                    equation = subject.as_str()
                ),
                label.clone(),
            ),
            false => (
                msg!(
                    "arden-ask",
                    variable = variable.as_str(),
                    equation = subject.as_str(),
                    other = self.variable(*to)
                ),
                label.clone(),
            ),
        };
        let made = Step::new(variable.as_str().into(), text, move || self.panels(index + 1));
        let made = match step.into {
            None => made.asking(
                msg!("arden-ask-loop", variable = variable.as_str()),
                Answer::YesOrNo(around.own_loop.is_some()),
            ),
            Some(_) => made,
        };
        let changed =
            step.terms.iter().filter(|term| around.outgoing.iter().any(|edge| edge.0 == term.0));
        changed
            .map(ask)
            .fold(made, |made, (prompt, label)| made.asking(prompt, Answer::Regex(label)))
    }
}

impl Steps for Arden {
    fn len(&self) -> usize {
        self.moves.len() + 2
    }

    fn step(&self, index: usize) -> Step<'_> {
        let Some(index) = index.checked_sub(1) else {
            return Step::new(msg!("stage-start"), [msg!("arden-start")], || self.panels(0))
                .milestone();
        };
        match self.moves.get(index).and_then(|step| self.run.around(step.done - 1)) {
            Some(around) => self.move_step(index, around),
            None => Step::new(
                msg!("stage-result"),
                [msg!("arden-done", regex = quote(&self.run.result, self.run.syntax))],
                || {
                    vec![
                        given_automaton(AutomatonView::new(&self.run.nfa)),
                        self.run.result_panel(),
                    ]
                },
            ),
        }
    }

    fn stage_starts(&self) -> Vec<usize> {
        self.moves.iter().positions(|step| step.into.is_none()).map(|index| index + 1).collect()
    }

    fn outcome(&self) -> Outcome {
        self.run.outcome()
    }

    fn candidates(&self) -> Vec<(String, Text)> {
        self.run.candidates()
    }
}
