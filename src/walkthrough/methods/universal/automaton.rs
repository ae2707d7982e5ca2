//! The initial and accepting blocks, and the transitions with both of their conditions.

use std::sync::Arc;

use crate::algorithms::universal::image;
use crate::model::SymbolId;
use crate::walkthrough::methods::prelude::*;
use crate::walkthrough::methods::sharp::Sharp;

pub struct Automaton {
    sharp: Arc<Sharp>,
    nfa: Nfa,
    all: Vec<usize>,
}

impl Automaton {
    pub fn new(sharp: Arc<Sharp>, nfa: Nfa) -> Self {
        Self { all: (0..sharp.universal.blocks.len()).collect(), sharp, nfa }
    }

    fn table<'a>(&'a self, view: AutomatonView<'a>) -> Panel<'a> {
        self.sharp.automaton_panel(msg!("universal-title"), &self.all, view)
    }

    fn marks(&self) -> Step<'_> {
        let (sharp, names) = (&self.sharp, self.nfa.names());
        let start = |nfa: &Nfa| nfa.names().list(nfa.initial()).concat();
        let text = match self.all.len() {
            0 => msg!("universal-empty"),
            _ => msg!(
                "universal-marks",
                row = start(&sharp.forward),
                initial = names.set(self.nfa.initial()),
                column = start(&sharp.mirror),
                accepting = names.set(&self.nfa.accepting())
            ),
        };
        Step::new(msg!("universal-stage-marks"), [text], || {
            vec![
                sharp.panel(None, Mark::None),
                self.table(AutomatonView::new(&self.nfa).filled(|_, _| false)),
            ]
        })
        .asking(msg!("ask-initial"), Answer::Set(names.list(self.nfa.initial())))
        .asking(msg!("ask-accepting"), Answer::Set(names.list(&self.nfa.accepting())))
    }

    fn moves(&self, from: usize, symbol: SymbolId) -> Step<'_> {
        let (sharp, universal) = (&self.sharp, &self.sharp.universal);
        let (block, name, cell) = (
            &universal.blocks[from],
            self.nfa.alphabet().symbol(symbol),
            (StateId::new(from), Label::Symbol(symbol)),
        );
        let (rows, targets) = (
            image(&universal.relation.forward, &block.rows, symbol),
            self.nfa.targets(cell.0, cell.1).collect_vec(),
        );
        let text = match &rows {
            None => msg!(
                "universal-no-move",
                block = from + 1,
                rows = &sharp.rows(&block.rows),
                symbol = name
            ),
            Some(moved) => msg!(
                "universal-move",
                block = from + 1,
                rows = &sharp.rows(&block.rows),
                symbol = name,
                moved = &sharp.rows(moved),
                columns = &sharp.columns(&block.columns),
                targets = self.nfa.names().set(&targets)
            ),
        };
        let panels = move || {
            let rows = rows.clone();
            let row = move |to: usize| {
                let (target, columns) = (
                    &universal.blocks[to],
                    image(&universal.relation.mirror, &universal.blocks[to].columns, symbol),
                );
                let holds = [
                    rows.as_ref().is_some_and(|rows| rows.is_subset(&target.rows)),
                    columns.as_ref().is_some_and(|columns| columns.is_subset(&block.columns)),
                ];
                let test = |holds: bool, set: Text| {
                    Cell::new(Text::join([if holds { "✓" } else { "✗" }.into(), set], " "))
                };
                let cells = [
                    Cell::new(to + 1),
                    test(holds[0], (&sharp.rows(&target.rows)).into()),
                    test(
                        holds[1],
                        columns.map_or("–".into(), |columns| (&sharp.columns(&columns)).into()),
                    ),
                ];
                Row::new(cells).marked(Mark::New.when(holds == [true; 2]))
            };
            let header = [
                msg!("heading-next"),
                format!("α{}·{name} ⊆ α", subscript(from + 1)).into(),
                format!("β·{name} ⊆ β{}", subscript(from + 1)).into(),
            ];
            let view = AutomatonView::new(&self.nfa)
                .filled(move |state, label| (state, label) <= cell)
                .mark_cells([cell], Mark::New);
            vec![
                Panel::given(msg!("universal-conditions"), Table::new(header, self.all.len(), row)),
                self.table(view),
                Panel {
                    role: crate::walkthrough::Role::Aside,
                    ..sharp.panel(Some(block.clone()), Mark::Read)
                },
            ]
        };
        Step::new(msg!("universal-stage-moves", block = from + 1), [text], panels).asking(
            msg!("ask-targets", state = from + 1, symbol = name),
            Answer::Set(self.nfa.names().list(&targets)),
        )
    }
}

impl Steps for Automaton {
    fn len(&self) -> usize {
        1 + self.all.len() * self.nfa.alphabet().len()
    }

    fn step(&self, index: usize) -> Step<'_> {
        let symbols = self.nfa.alphabet().len();
        index.checked_sub(1).map_or_else(
            || self.marks(),
            |cell| self.moves(cell / symbols, SymbolId::new(cell % symbols)),
        )
    }

    fn stage_starts(&self) -> Vec<usize> {
        (1..self.len()).step_by(self.nfa.alphabet().len().max(1)).collect()
    }

    fn outcome(&self) -> Outcome {
        Outcome::Language(Language::Automaton(self.nfa.clone()))
    }
}
