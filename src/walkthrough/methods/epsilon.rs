//! Removing ε-moves: first each state's closure, then its new row.

use super::prelude::*;
use crate::algorithms::epsilon::{self, Closure};

pub static METHOD: Method = Method {
    name: "epsilon",
    topic: Topic::Determinism,
    title: || msg!("epsilon-title"),
    gives: Some(Form::Nfa),
    settings: &[],
    build: Build::Automaton(build),
};

struct Epsilon {
    given: Nfa,
    closures: Vec<Closure>,
    result: Nfa,
}

fn build(given: Nfa, context: &Context) -> Built {
    let (result, closures) =
        Trace::of(context.budget, |trace| epsilon::remove(&given, context.budget, trace))?;
    Ok(Box::new(Epsilon { given, closures, result }))
}

impl Epsilon {
    fn closure(&self, state: StateId) -> String {
        self.given.names().set(&self.closures[state.index()])
    }

    fn closure_step(&self, state: StateId) -> Step<'_> {
        let (members, name) = (&self.closures[state.index()], self.given.name(state));
        let why = if members.len() == 1 {
            msg!("epsilon-alone", state = name.clone())
        } else {
            msg!("epsilon-reach", state = name.clone())
        };
        let panels = move || {
            let row = move |index| {
                let row = StateId::new(index);
                Row::new([Cell::new(self.given.name(row)), Cell::new(self.closure(row))])
                    .marked(Mark::New.when(row == state))
            };
            let table = Table::new(
                [msg!("heading-state"), msg!("heading-closure")],
                state.index() + 1,
                row,
            )
            .focused(state.index());
            vec![
                given_automaton(AutomatonView::new(&self.given).reading(members, Label::Epsilon)),
                Panel::work(msg!("epsilon-closures"), table),
            ]
        };
        let step = Step::new(
            msg!("epsilon-closures"),
            [msg!("closure-is", of = name.clone(), set = self.closure(state)), why],
            panels,
        )
        .asking(
            msg!("ask-closure", set = format!("{{{name}}}")),
            Answer::Set(self.given.names().list(members)),
        );
        if state.index() + 1 == self.given.len() { step.milestone() } else { step }
    }

    fn table<'a>(&'a self, view: AutomatonView<'a>) -> Panel<'a> {
        Panel::work(
            sized_title(Form::Nfa, self.result.len()),
            view.noted(msg!("heading-closure"), |state| self.closure(state)),
        )
    }

    fn row_step(&self, state: StateId) -> Step<'_> {
        let (members, labels) =
            (&self.closures[state.index()], self.result.alphabet().ids().map(Label::Symbol));
        let targets = move |label| self.result.targets(state, label).collect_vec();
        let moves = labels.clone().map(|label| {
            format!(
                "{} → {}",
                self.result.label_name(label),
                self.result.names().set(&targets(label))
            )
        });
        let mut text = vec![msg!(
            "epsilon-row",
            state = self.given.name(state),
            closure = self.closure(state),
            moves = Text::join(moves, ", ")
        )];
        let inherited = members
            .iter()
            .find(|&&member| self.given.is_accepting(member))
            .filter(|_| !self.given.is_accepting(state));
        text.extend(inherited.map(|&member| {
            msg!(
                "epsilon-accepting",
                state = self.given.name(state),
                member = self.given.name(member)
            )
        }));
        let cells = labels.clone().map(move |label| (state, label));
        let panels = move || {
            let view = AutomatonView::new(&self.result)
                .filled(move |row, _| row <= state)
                .mark_cells(cells.clone(), Mark::New);
            let sources = members
                .iter()
                .flat_map(|&member| self.given.row(member))
                .filter(|t| t.label != Label::Epsilon);
            let given = AutomatonView::new(&self.given)
                .mark_cells(sources.map(|t| (t.from, t.label)), Mark::Read);
            vec![
                given_automaton(given.mark_states(members.iter().copied(), Mark::Read)),
                self.table(view),
            ]
        };
        labels.fold(Step::new(msg!("epsilon-stage-rows"), text, panels), |step, label| {
            let prompt = msg!(
                "ask-targets",
                state = self.given.name(state),
                symbol = self.result.label_name(label)
            );
            step.asking(prompt, Answer::Set(self.result.names().list(&targets(label))))
        })
    }
}

impl Steps for Epsilon {
    fn len(&self) -> usize {
        2 * self.given.len() + 1
    }

    fn step(&self, index: usize) -> Step<'_> {
        match index / self.given.len() {
            0 => self.closure_step(StateId::new(index)),
            1 => self.row_step(StateId::new(index - self.given.len())),
            _ => Step::new(
                msg!("stage-result"),
                [msg!("epsilon-done", initial = self.result.names().set(self.result.initial()))],
                || {
                    vec![
                        given_automaton(AutomatonView::new(&self.given)),
                        self.table(AutomatonView::new(&self.result)),
                    ]
                },
            )
            .asking(
                msg!("ask-initial"),
                Answer::Set(self.result.names().list(self.result.initial())),
            ),
        }
    }

    fn stage_starts(&self) -> Vec<usize> {
        vec![self.given.len()]
    }

    fn outcome(&self) -> Outcome {
        Outcome::Language(Language::Automaton(self.result.clone()))
    }
}
