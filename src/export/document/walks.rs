//! Steps and panels as parts of a document.

use std::ops::RangeInclusive;

use itertools::Itertools;

use super::{Block, Document, Grid};
use crate::diagram::{Edge, Figure};
use crate::i18n::{Text, msg};
use crate::walkthrough::{Mark, Panel, Role, Scene, Step, Walk};

/// A few hundred pages.
const MOST_STEPS: usize = 10_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    EveryStep,
    /// The opening sentence and the result.
    Brief,
}

impl Document {
    pub fn walk(&mut self, walk: &Walk, detail: Detail) -> Result<(), Text> {
        if detail == Detail::EveryStep {
            return self.steps(walk, 0..=walk.last(), |_| None);
        }
        walk.step(0).text.iter().for_each(|line| self.prose(line));
        self.panels_of(&walk.step(walk.last()), Role::Work);
        Ok(())
    }

    /// Every step's sentences, each after the question that `asked` has for it. Panels appear at
    /// milestones, and each only once.
    pub fn steps(
        &mut self,
        walk: &Walk,
        range: RangeInclusive<usize>,
        asked: impl Fn(usize) -> Option<Text>,
    ) -> Result<(), Text> {
        if range.clone().count() > MOST_STEPS {
            return Err(msg!("document-too-long", steps = walk.len(), most = MOST_STEPS));
        }
        for index in range.clone() {
            let step = walk.step(index);
            let is_milestone = step.is_milestone || index == *range.end();
            if index == *range.start() || is_milestone {
                self.panels_of(&step, Role::Given);
            }
            asked(index).iter().for_each(|question| self.prose(question));
            self.blocks.push(Block::Step {
                number: index + 1,
                lines: step.text.iter().map(|line| self.line(line)).collect(),
            });
            if is_milestone {
                self.panels_of(&step, Role::Work);
            }
        }
        Ok(())
    }

    fn panels_of(&mut self, step: &Step, role: Role) {
        step.panels().iter().filter(|panel| panel.role == role).for_each(|panel| self.panel(panel));
    }

    pub fn panel(&mut self, panel: &Panel) {
        let (table, caption) = (panel.table(), self.heading(&panel.title));
        let cells = |index| {
            let row = table.row(index);
            let sign = (row.mark == Mark::Gone).then(|| self.line(&"✗ ".into()));
            let mut cells = row.cells.iter().map(|cell| self.line(&cell.text())).collect_vec();
            if let Some((first, sign)) = cells.first_mut().zip(sign) {
                first.insert_str(0, &sign);
            }
            cells
        };
        let (mut header, mut rows) = (
            table.header.iter().map(|text| self.line(text)).collect_vec(),
            (0..table.len).map(cells).collect_vec(),
        );
        let width = rows.iter().chain([&header]).map(Vec::len).max().unwrap_or(0);
        rows.iter_mut()
            .chain((!header.is_empty()).then_some(&mut header))
            .for_each(|row| row.resize(width, String::new()));
        if rows.is_empty() || width == 0 {
            return;
        }
        self.add_if_new(match header.is_empty() && width == 1 {
            true => Block::Listing { caption: caption.clone(), lines: rows.concat() },
            false => Block::Table {
                caption: caption.clone(),
                grid: Grid { header, rows, lead: table.lead },
            },
        });
        if let Some(figure) = panel.scene(self.locale).and_then(as_it_stands) {
            self.add_if_new(Block::Figure { caption, figure });
        }
    }

    /// One method's result is the next one's input, under another caption.
    fn add_if_new(&mut self, block: Block) {
        let repeats = |earlier: &Block| match (earlier, &block) {
            (Block::Table { grid: a, .. }, Block::Table { grid: b, .. }) => a == b,
            (Block::Listing { lines: a, .. }, Block::Listing { lines: b, .. }) => a == b,
            (Block::Figure { figure: a, .. }, Block::Figure { figure: b, .. }) => a == b,
            _ => false,
        };
        if !self.blocks[self.memory..].iter().any(repeats) {
            self.blocks.push(block);
        }
    }
}

/// The part of the figure that is there at this step. `None` where that is no picture worth printing.
fn as_it_stands(scene: Scene) -> Option<Figure> {
    let Scene { figure, nodes, edges, remark } = scene;
    let present = nodes.iter().positions(Option::is_some).collect_vec();
    let edge = |(edge, shown): (&Edge, Option<(String, Mark)>)| {
        Some(Edge {
            from: present.binary_search(&edge.from).ok()?,
            to: present.binary_search(&edge.to).ok()?,
            label: shown?.0,
        })
    };
    let figure = Figure {
        nodes: present.iter().map(|&node| figure.nodes[node].clone()).collect(),
        edges: figure.edges.iter().zip(edges).filter_map(edge).collect(),
        places: figure.places.filter(|_| present.len() == nodes.len()),
    };
    (remark.is_none() && !figure.edges.is_empty()).then_some(figure)
}
