//! Covering # with chosen blocks, and what their automaton accepts.

use super::prelude::*;
use super::sharp::Sharp;
use crate::algorithms::convert;
use crate::algorithms::difference::difference;
use crate::algorithms::universal::{smallest, states_of};
use crate::model::{Limit, Word};

const BLOCKS: Setting =
    Setting { name: "blocks", label: || msg!("cover-blocks"), kind: SettingKind::List };

pub static METHOD: Method = Method {
    name: "cover",
    topic: Topic::Universal,
    title: || msg!("cover-title"),
    gives: Some(Form::Nfa),
    settings: &[BLOCKS],
    build: Build::Automaton(build),
};

struct Cover {
    sharp: Sharp,
    chosen: Vec<usize>,
    /// Whether the search proved its cover smallest; `None` when the user chose.
    is_proved: Option<bool>,
    covering: Nfa,
    lost: Option<Word>,
}

fn build(given: Nfa, context: &Context) -> Built {
    let (sharp, budget) = (Sharp::new(&given, context)?, context.budget);
    let blocks = &sharp.universal.blocks;
    // A block goes by its number, or by its rows written together.
    let by_rows =
        blocks.iter().map(|block| sharp.forward.names().list(&states_of(&block.rows)).concat());
    let names = (1..=blocks.len()).map(|number| number.to_string()).chain(by_rows).collect_vec();
    let picked = context
        .list(&BLOCKS, &names)?
        .into_iter()
        .map(|name| name % blocks.len())
        .unique()
        .collect_vec();
    let (chosen, is_proved) = match picked.is_empty() {
        true => smallest::smallest(&sharp.universal, budget.most(Limit::Search), budget)
            .map(|found| (found.blocks, Some(found.is_proved)))?,
        false => (picked, None),
    };
    let covering = sharp.universal.covering(&chosen);
    let lost = difference(
        &convert::determinized(&covering, budget)?,
        &sharp.universal.relation.forward,
        budget,
    )?
    .map(|found| found.witness);
    Ok(Box::new(Cover { sharp, chosen, is_proved, covering, lost }))
}

impl Cover {
    fn is_covered(&self, count: usize, row: usize, column: usize) -> bool {
        self.chosen[..count]
            .iter()
            .any(|&block| self.sharp.universal.blocks[block].holds(row, column))
    }

    fn uncovered(&self, count: usize) -> Vec<String> {
        let marks = self.sharp.universal.relation.marks().into_iter();
        marks
            .filter(|&(row, column)| !self.is_covered(count, row, column))
            .map(|mark| self.sharp.mark_name(mark))
            .collect()
    }

    fn panels(&self, count: usize, current: Option<usize>) -> Vec<Panel<'_>> {
        let block = current.map(|index| &self.sharp.universal.blocks[self.chosen[index]]);
        let sign = move |row, column| if self.is_covered(count, row, column) { "·" } else { "#" };
        let table = self.sharp.table(sign, move |row, column| {
            Mark::New.when(block.is_some_and(|block| block.holds(row, column)))
        });
        let view = AutomatonView::new(&self.covering)
            .first(count)
            .drawn(move |t| t.to.index() < count)
            .mark_states(current.map(StateId::new), Mark::New);
        vec![
            Panel::work(msg!("cover-panel"), table),
            self.sharp.automaton_panel(msg!("cover-automaton"), &self.chosen, view),
        ]
    }

    fn remaining(&self, count: usize) -> Text {
        match self.uncovered(count).as_slice() {
            [] => msg!("cover-complete"),
            marks => msg!("cover-remaining", marks = Text::shortened(&marks.join(", "), QUOTED)),
        }
    }

    fn verdict(&self) -> Vec<Text> {
        let verdict = match (&self.lost, self.uncovered(self.chosen.len()).is_empty()) {
            (Some(word), true) => msg!("cover-fails", word = word),
            (Some(word), false) => Text::join(
                [self.remaining(self.chosen.len()), msg!("cover-loses", word = word)],
                " ",
            ),
            (None, _) => msg!("cover-accepts", states = terms::states(self.covering.len())),
        };
        [verdict]
            .into_iter()
            .chain(self.is_proved.map(|is_proved| {
                if is_proved { msg!("smallest-proved") } else { msg!("smallest-unproved") }
            }))
            .collect()
    }
}

impl Steps for Cover {
    fn len(&self) -> usize {
        self.chosen.len() + 2
    }

    fn step(&self, index: usize) -> Step<'_> {
        let all = self.chosen.len();
        if index == 0 {
            let text = [msg!("cover-start", count = self.sharp.universal.blocks.len())]
                .into_iter()
                .chain(self.is_proved.map(|_| msg!("cover-searched")));
            Step::new(msg!("stage-start"), text, || self.panels(0, None)).milestone()
        } else if index <= all {
            let block = self.chosen[index - 1];
            let rectangle = self.sharp.rectangle(&self.sharp.universal.blocks[block]);
            let text = [
                msg!("cover-block", block = block + 1, rectangle = rectangle.clone()),
                self.remaining(index),
            ];
            Step::new(msg!("hopcroft-panel"), text, move || self.panels(index, Some(index - 1)))
                .asking(
                    msg!("cover-ask", rectangle = rectangle),
                    Answer::Number(self.uncovered(index).len()),
                )
        } else {
            Step::new(msg!("stage-result"), self.verdict(), move || self.panels(all, None))
                .asking(msg!("cover-ask-verdict"), Answer::YesOrNo(self.lost.is_none()))
        }
    }

    fn stage_starts(&self) -> Vec<usize> {
        vec![1]
    }

    fn outcome(&self) -> Outcome {
        Outcome::Language(Language::Automaton(self.covering.clone()))
    }

    fn candidates(&self) -> Vec<(String, Text)> {
        self.sharp
            .universal
            .blocks
            .iter()
            .enumerate()
            .map(|(index, block)| ((index + 1).to_string(), self.sharp.rectangle(block)))
            .collect()
    }
}
