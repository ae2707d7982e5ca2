//! The subset construction, one cell of the DFA's table a step.

use super::prelude::*;
use crate::algorithms::subset::{self, Subsets, Target};

pub static METHOD: Method = Method {
    name: "subset",
    topic: Topic::Determinism,
    title: || msg!("subset-title"),
    gives: Some(Form::Dfa),
    settings: &[],
    build: Build::Automaton(build),
};

/// As many as fit on a line.
const QUEUE_SHOWN: usize = 20;

struct Subset {
    nfa: Nfa,
    dfa: Nfa,
    subsets: Subsets,
    cells: Vec<subset::Cell>,
}

pub fn build(nfa: Nfa, context: &Context) -> Built {
    let (built, cells) =
        Trace::of(context.budget, |trace| subset::determinize(&nfa, context.budget, trace))?;
    Ok(Box::new(Subset { nfa, dfa: built.dfa.to_nfa(), subsets: built.subsets, cells }))
}

impl Subset {
    fn set(&self, state: StateId) -> String {
        self.nfa.names().set(self.subsets.of(state))
    }

    fn table(&self, known: usize) -> AutomatonView<'_> {
        AutomatonView::new(&self.dfa)
            .first(known)
            .noted(msg!("heading-set"), |state| self.set(state))
    }

    fn queue(&self, waiting: std::ops::Range<usize>) -> Panel<'_> {
        Panel::aside(msg!("subset-queue"), Table::lines([Cell::new(self.waiting(waiting))]))
    }

    fn waiting(&self, waiting: std::ops::Range<usize>) -> Text {
        let mut names = waiting
            .clone()
            .take(QUEUE_SHOWN)
            .map(|state| self.dfa.name(StateId::new(state)))
            .join(", ");
        names.extend((waiting.len() > QUEUE_SHOWN).then_some(", …"));
        if waiting.is_empty() { msg!("subset-queue-empty") } else { names.into() }
    }

    fn why_accepting(&self, state: StateId) -> Option<Text> {
        let member =
            self.subsets.of(state).iter().find(|&&member| self.nfa.is_accepting(member))?;
        Some(msg!("subset-accepting", member = self.nfa.name(*member)))
    }

    fn bound(&self) -> String {
        match self.nfa.len() {
            m @ ..64 => format!("2^{m} − 1 = {}", (1_u64 << m) - 1),
            m => format!("2^{m} − 1"),
        }
    }

    fn start(&self) -> Step<'_> {
        let (start, names) = (StateId::new(0), self.nfa.names());
        let what = if self.nfa.has_epsilon() {
            msg!(
                "subset-start-closure",
                initial = names.set(self.nfa.initial()),
                set = self.set(start)
            )
        } else {
            msg!("subset-start", set = self.set(start))
        };
        let bound =
            msg!("subset-bound", states = terms::states(self.nfa.len()), bound = self.bound());
        let text = [Text::join([what].into_iter().chain(self.why_accepting(start)), " "), bound];
        Step::new(msg!("stage-start"), text, move || {
            let table = self.table(1).filled(|_, _| false).mark_states([start], Mark::New);
            vec![
                given_automaton(
                    AutomatonView::new(&self.nfa).reading(self.subsets.of(start), Label::Epsilon),
                ),
                self.queue(0..1),
                Panel::work(sized_title(Form::Dfa, 1), table),
            ]
        })
        .asking(msg!("subset-ask-start"), Answer::Set(names.list(self.subsets.of(start))))
    }

    fn cell<'a>(&'a self, cell: &'a subset::Cell) -> Step<'a> {
        let (names, label) = (self.nfa.names(), Label::Symbol(cell.symbol));
        let (source, symbol) = (self.set(cell.from), self.nfa.label_name(label));
        let mut text =
            vec![format!("move({source}, {symbol}) = {}", names.set(&cell.moved)).into()];
        let closure = cell.target.state().filter(|_| self.nfa.has_epsilon());
        text.extend(
            closure.map(|state| {
                msg!("closure-is", of = names.set(&cell.moved), set = self.set(state))
            }),
        );
        text.push(match cell.target {
            Target::Empty => msg!("subset-empty", symbol = symbol),
            Target::Known(state) => msg!("subset-known", state = self.dfa.name(state)),
            Target::New(state) => {
                let new = msg!("subset-new", state = self.dfa.name(state));
                Text::join([new].into_iter().chain(self.why_accepting(state)), " ")
            }
        });
        if cell.symbol.index() + 1 == self.nfa.alphabet().len()
            && cell.from.index() + 1 < cell.known
        {
            let queue =
                msg!("subset-row-done", queue = self.waiting(cell.from.index() + 1..cell.known));
            let verdict = text.pop();
            text.push(Text::join(verdict.into_iter().chain([queue]), " "));
        }
        let panels = move || {
            let new = cell.target.state().filter(|_| matches!(cell.target, Target::New(_)));
            let table = (self.table(cell.known))
                .filled(move |state, column| (state, column) <= (cell.from, label))
                .mark_states([cell.from], Mark::Read)
                .mark_cells([(cell.from, label)], Mark::New)
                .mark_states(new, Mark::New);
            vec![
                given_automaton(
                    AutomatonView::new(&self.nfa).reading(self.subsets.of(cell.from), label),
                ),
                self.queue(cell.from.index() + 1..cell.known),
                Panel::work(sized_title(Form::Dfa, cell.known), table),
            ]
        };
        let step = Step::new(msg!("stage-row", state = self.dfa.name(cell.from)), text, panels)
            .asking(
                msg!("ask-move", set = source, symbol = symbol),
                Answer::Set(names.list(&cell.moved)),
            );
        match closure {
            Some(state) => step.asking(
                msg!("ask-closure", set = names.set(&cell.moved)),
                Answer::Set(names.list(self.subsets.of(state))),
            ),
            None => step,
        }
    }

    fn result(&self) -> Step<'_> {
        let accepting = Text::shortened(&self.dfa.names().set(&self.dfa.accepting()), QUOTED);
        let text = [
            msg!("subset-done", states = terms::states(self.dfa.len()), bound = self.bound()),
            msg!("subset-done-accepting", accepting = accepting),
        ];
        Step::new(msg!("stage-result"), text, || {
            let table = self.table(self.dfa.len());
            vec![
                given_automaton(AutomatonView::new(&self.nfa)),
                Panel::work(sized_title(Form::Dfa, self.dfa.len()), table),
            ]
        })
    }
}

impl Steps for Subset {
    fn len(&self) -> usize {
        self.cells.len() + 2
    }

    fn step(&self, index: usize) -> Step<'_> {
        match index.checked_sub(1) {
            None => self.start(),
            Some(index) => {
                self.cells.get(index).map_or_else(|| self.result(), |cell| self.cell(cell))
            }
        }
    }

    fn stage_starts(&self) -> Vec<usize> {
        (1..self.len()).step_by(self.nfa.alphabet().len().max(1)).collect()
    }

    fn outcome(&self) -> Outcome {
        Outcome::Language(Language::Automaton(self.dfa.clone()))
    }
}
