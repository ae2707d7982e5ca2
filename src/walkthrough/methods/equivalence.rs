//! The product of two automata, one line of the protocol a step.

use super::prelude::*;
use crate::algorithms::difference::Side;
use crate::algorithms::equivalence::{self, Comparison, Line, Pair};

pub static METHOD: Method = Method {
    name: "equivalence",
    topic: Topic::Questions,
    title: || msg!("equivalence-title"),
    gives: None,
    settings: &[],
    build: Build::TwoDfas(build),
};

struct Equivalence {
    dfas: [Dfa; 2],
    tables: [Nfa; 2],
    titles: [Text; 2],
    comparison: Comparison,
    lines: Vec<Line>,
}

fn build(dfas: [Dfa; 2], context: &Context) -> Built {
    let (comparison, lines) = Trace::of(context.budget, |trace| {
        equivalence::compare(dfas.each_ref(), context.budget, trace)
    })?;
    let tables = dfas.each_ref().map(Dfa::to_nfa);
    Ok(Box::new(Equivalence { dfas, tables, titles: context.titles(), comparison, lines }))
}

pub fn pair_names(dfas: &[Dfa; 2], pair: Pair) -> Vec<String> {
    dfas.iter()
        .zip(pair)
        .map(|(dfa, state)| state.map_or("–".into(), |state| dfa.name(state).into_owned()))
        .collect()
}

impl Equivalence {
    fn names(&self, pair: usize) -> Vec<String> {
        pair_names(&self.dfas, self.comparison.pairs.get(pair))
    }

    fn pair(&self, pair: usize) -> String {
        format!("({})", self.names(pair).join(","))
    }

    fn outputs(&self, pair: usize) -> [bool; 2] {
        equivalence::outputs(self.dfas.each_ref(), self.comparison.pairs.get(pair))
    }

    fn agreement(&self, pair: usize) -> Text {
        match self.outputs(pair) {
            [true, true] => msg!("equivalence-both-accept"),
            [false, false] => msg!("equivalence-both-reject"),
            _ => msg!("equivalence-disagree"),
        }
    }

    /// Row 0 is the pair of initial states.
    fn protocol_row(&self, row: usize) -> Row {
        let line = row.checked_sub(1).map(|index| self.lines[index]);
        let to = line.map_or(0, |line| line.to);
        let [first, second] = self.outputs(to).map(u8::from);
        Row::new([
            Cell::new(row + 1),
            Cell::new(line.map_or(String::new(), |line| self.pair(line.from))),
            Cell::new(line.map_or("", |line| self.dfas[0].alphabet().symbol(line.symbol).as_str())),
            Cell::new(format!("{first} {second}")).marked(Mark::New.when(first != second)),
            Cell::new(self.pair(to)),
            Cell::new(&Answer::YesOrNo(line.is_none_or(|line| line.is_new))),
        ])
    }

    fn panels(&self, rows: usize, current: Option<(usize, Option<Label>)>) -> Vec<Panel<'_>> {
        let automaton = |side: usize| {
            let state = current.and_then(|(pair, _)| self.comparison.pairs.get(pair)[side]);
            let cell = state.zip(current.and_then(|(_, label)| label));
            let view = AutomatonView::new(&self.tables[side])
                .mark_states(state, Mark::Read)
                .mark_cells(cell, Mark::Read);
            Panel::given(self.titles[side].clone(), view)
        };
        let header = [
            msg!("heading-step"),
            msg!("heading-pair"),
            msg!("heading-symbol"),
            msg!("heading-outputs"),
            msg!("heading-next"),
            msg!("heading-new"),
        ];
        let row = move |row| {
            self.protocol_row(row).marked(Mark::New.when(current.is_some() && row + 1 == rows))
        };
        let protocol = Table::new(header, rows, row).focused(rows - 1);
        vec![automaton(0), automaton(1), Panel::work(msg!("equivalence-protocol"), protocol)]
    }

    fn line(&self, index: usize) -> Step<'_> {
        let Line { from, symbol, to, is_new } = self.lines[index];
        let name = self.dfas[0].alphabet().symbol(symbol);
        let mut text = vec![msg!(
            "equivalence-move",
            from = self.pair(from),
            symbol = name,
            to = self.pair(to)
        )];
        let [first, second] = self.outputs(to);
        if is_new && self.comparison.pairs.get(to).contains(&None) {
            text.push(msg!("equivalence-stuck"));
        }
        text.push(match is_new {
            false => msg!("equivalence-known"),
            true if first == second => {
                Text::join([self.agreement(to), msg!("equivalence-new")], " ")
            }
            true => self.agreement(to),
        });
        let panels = move || self.panels(index + 2, Some((from, Some(Label::Symbol(symbol)))));
        Step::new(msg!("equivalence-stage-pair", pair = self.pair(from)), text, panels).asking(
            msg!("equivalence-ask", pair = self.pair(from), symbol = name),
            Answer::Sequence(self.names(to)),
        )
    }

    fn verdict(&self) -> Vec<Text> {
        let pairs = &self.comparison.pairs;
        let Some(difference) = &self.comparison.difference else {
            let renaming = equivalence::is_renaming(self.dfas.each_ref(), pairs).then(|| {
                let list = (0..pairs.len()).map(|pair| self.names(pair).join(" ↔ ")).join(", ");
                msg!("equivalence-renaming", renaming = list)
            });
            return [msg!("equivalence-same", count = pairs.len())]
                .into_iter()
                .chain(renaming)
                .collect();
        };
        let runs = [Side::First, Side::Second].into_iter().zip(&self.dfas).zip(&self.titles).map(
            |((side, dfa), title)| {
                let path = run_path(dfa, &difference.witness);
                if side == difference.accepted_by {
                    msg!("equivalence-run-accepts", title = title.clone(), path = path)
                } else {
                    msg!("equivalence-run-rejects", title = title.clone(), path = path)
                }
            },
        );
        [msg!("equivalence-different", word = &difference.witness)]
            .into_iter()
            .chain(runs)
            .collect()
    }
}

impl Steps for Equivalence {
    fn len(&self) -> usize {
        self.lines.len() + 2
    }

    fn step(&self, index: usize) -> Step<'_> {
        if index == 0 {
            let text = [Text::join(
                [msg!("equivalence-start", pair = self.pair(0)), self.agreement(0)],
                " ",
            )];
            Step::new(msg!("stage-start"), text, || self.panels(1, Some((0, None))))
                .asking(msg!("equivalence-ask-start"), Answer::Sequence(self.names(0)))
        } else if index <= self.lines.len() {
            self.line(index - 1)
        } else {
            Step::new(msg!("stage-result"), self.verdict(), || {
                self.panels(self.lines.len() + 1, None)
            })
            .asking(
                msg!("equivalence-ask-verdict"),
                Answer::YesOrNo(self.comparison.difference.is_none()),
            )
        }
    }

    fn stage_starts(&self) -> Vec<usize> {
        starts_of_runs(self.lines.iter().map(|line| line.from), 1)
    }

    fn outcome(&self) -> Outcome {
        Outcome::Comparison(self.comparison.difference.clone())
    }
}
