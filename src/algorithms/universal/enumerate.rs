//! The three published ways to find the blocks. Each goes through all subsets of one side of #.

use fixedbitset::FixedBitSet;
use itertools::Itertools;

use super::{Block, Relation};
use crate::algorithms::Trace;
use crate::model::{Budget, Halt, Limit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Algorithm {
    /// 1: the array U over the subsets of rows.
    Rows,
    /// 2: the same over the subsets of columns.
    Columns,
    /// 3: the lattice of subsets of rows, from the top.
    Lattice,
}

#[derive(Clone, Debug)]
pub struct Examined {
    pub subset: FixedBitSet,
    /// What is marked across all of it. In the lattice: the intersection of the marked sets above it.
    pub common: FixedBitSet,
    pub finding: Finding,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Finding {
    /// Nothing is common; in the lattice, nothing is marked above.
    Nothing,
    /// It grows into this larger set.
    Grows(FixedBitSet),
    /// In the lattice, a column itself.
    Column,
    Block,
}

impl Finding {
    pub fn is_block(&self) -> bool {
        matches!(self, Self::Column | Self::Block)
    }
}

/// Larger subsets come first, so that whatever a subset could grow into is known when its turn comes.
pub fn blocks(
    relation: &Relation,
    algorithm: Algorithm,
    budget: &Budget,
    trace: &mut Trace<Examined>,
) -> Result<Vec<Block>, Halt> {
    let size = if algorithm == Algorithm::Columns {
        relation.mirror.len()
    } else {
        relation.forward.len()
    };
    budget.check(Limit::Enumerated, size)?;
    let mut kept: Vec<(FixedBitSet, FixedBitSet)> = Vec::new();
    for members in (1..=size).rev().flat_map(|level| (0..size).combinations(level)) {
        let mut subset = FixedBitSet::with_capacity(size);
        subset.extend(members);
        let (common, finding) = if algorithm == Algorithm::Lattice {
            // All the marked sets above count. Only those one element larger, as published, would miss blocks.
            let above =
                kept.iter().map(|(larger, _)| larger).filter(|larger| subset.is_subset(larger));
            match above.cloned().reduce(|all, more| &all & &more).unwrap_or_default() {
                common if relation.columns.contains(&subset) => (common, Finding::Column),
                common if common.is_clear() => (common, Finding::Nothing),
                common if common == subset => (common, Finding::Block),
                common => (common.clone(), Finding::Grows(common)),
            }
        } else {
            let common = if algorithm == Algorithm::Rows {
                relation.common_columns(&subset)
            } else {
                relation.common_rows(&subset)
            };
            let larger = kept
                .iter()
                .find(|(_, same)| *same == common)
                .map(|(larger, _)| Finding::Grows(larger.clone()));
            (
                common.clone(),
                if common.is_clear() { Finding::Nothing } else { larger.unwrap_or(Finding::Block) },
            )
        };
        kept.extend(finding.is_block().then(|| (subset.clone(), common.clone())));
        trace.record(|| Examined { subset, common, finding })?;
    }
    let block = |(subset, common)| match algorithm {
        Algorithm::Rows => Block { rows: subset, columns: common },
        Algorithm::Columns => Block { rows: common, columns: subset },
        Algorithm::Lattice => Block { columns: relation.common_columns(&subset), rows: subset },
    };
    Ok(kept.into_iter().map(block).sorted_by_cached_key(Block::order).collect())
}
