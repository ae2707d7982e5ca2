//! Hopcroft's algorithm, one splitter and one symbol a step.

use super::prelude::*;
use super::preparation::{MISSING, Merged, Preparation};
use crate::algorithms::hopcroft::{self, Tried};
use crate::algorithms::minimize::Partition;

pub static METHOD: Method = Method {
    name: "hopcroft",
    topic: Topic::Minimality,
    title: || msg!("hopcroft-title"),
    gives: Some(Form::MinimalDfa),
    settings: &[MISSING],
    build: Build::Dfa(build),
};

const FIRST_TRY: usize = Preparation::STEPS + 1;

struct Hopcroft {
    prepared: Preparation,
    first: Partition,
    tries: Vec<Tried>,
    merged: Merged,
}

fn build(dfa: Dfa, context: &Context) -> Built {
    let prepared = Preparation::new(&dfa, context)?;
    let (partition, tries) =
        Trace::of(context.budget, |trace| hopcroft::classes(&prepared.dfa, context.budget, trace))?;
    Ok(Box::new(Hopcroft {
        first: Partition::by_acceptance(&prepared.dfa),
        merged: Merged::new(&prepared, partition),
        prepared,
        tries,
    }))
}

impl Hopcroft {
    fn set(&self, states: &[StateId]) -> String {
        self.prepared.table.names().set(states)
    }

    /// The blocks after `done` tries.
    fn panels(&self, done: usize) -> Vec<Panel<'_>> {
        let mut blocks = self.first.classes().map(|class| (class, true, Mark::None)).collect_vec();
        for (index, tried) in self.tries[..done].iter().enumerate() {
            let is_current = index + 1 == done;
            (blocks[tried.block].1, blocks[tried.block].2) = (false, Mark::Read.when(is_current));
            for split in &tried.splits {
                (blocks[split.block].0, blocks[split.block].2) =
                    (&split.kept, Mark::New.when(is_current));
                blocks.push((&split.moved, true, Mark::New.when(is_current)));
            }
        }
        let (len, focus) = (blocks.len(), blocks.iter().position(|block| block.2 != Mark::None));
        let row = move |index: usize| {
            let (members, waits, mark) = blocks[index];
            Row::new([
                Cell::new(format!("B{}", index + 1)),
                Cell::new(self.set(members)),
                Cell::new(&Answer::YesOrNo(waits)),
            ])
            .marked(mark)
        };
        let table = Table::new(
            [msg!("heading-block"), msg!("heading-states"), msg!("heading-waits")],
            len,
            row,
        )
        .focused(focus);
        let view = AutomatonView::new(&self.prepared.table);
        let view = match self.tries[..done].last() {
            Some(tried) => view.reading(&tried.sources, Label::Symbol(tried.symbol)),
            None => view,
        };
        vec![given_automaton(view), Panel::work(msg!("hopcroft-panel"), table)]
    }

    fn try_step(&self, index: usize) -> Step<'_> {
        let tried = &self.tries[index];
        let (splitter, symbol) =
            (self.set(&tried.splitter), self.prepared.dfa.alphabet().symbol(tried.symbol));
        let mut text = vec![msg!(
            "hopcroft-sources",
            splitter = splitter.as_str(),
            symbol = symbol,
            sources = self.set(&tried.sources)
        )];
        text.extend(tried.splits.is_empty().then(|| msg!("hopcroft-no-split")));
        text.extend(tried.splits.iter().map(|split| {
            msg!(
                "hopcroft-split",
                block = split.block + 1,
                kept = self.set(&split.kept),
                moved = self.set(&split.moved),
                new = split.new_block + 1
            )
        }));
        let step = Step::new(msg!("hopcroft-stage", block = tried.block + 1), text, move || {
            self.panels(index + 1)
        })
        .asking(
            msg!("hopcroft-ask", splitter = splitter, symbol = symbol),
            Answer::Set(self.prepared.table.names().list(&tried.sources)),
        );
        if index + 1 == self.tries.len() { step.milestone() } else { step }
    }
}

impl Steps for Hopcroft {
    fn len(&self) -> usize {
        FIRST_TRY + self.tries.len() + 1
    }

    fn step(&self, index: usize) -> Step<'_> {
        match index {
            ..Preparation::STEPS => self.prepared.step(index),
            Preparation::STEPS => {
                let blocks = self.first.classes().map(|class| self.set(class)).join(" ");
                Step::new(msg!("stage-start"), [msg!("hopcroft-start", blocks = blocks)], || {
                    self.panels(0)
                })
            }
            _ if index - FIRST_TRY < self.tries.len() => self.try_step(index - FIRST_TRY),
            _ => self.merged.step(&self.prepared),
        }
    }

    fn stage_starts(&self) -> Vec<usize> {
        [
            vec![Preparation::STEPS],
            starts_of_runs(self.tries.iter().map(|tried| tried.block), FIRST_TRY),
        ]
        .concat()
    }

    fn outcome(&self) -> Outcome {
        self.merged.outcome()
    }
}
