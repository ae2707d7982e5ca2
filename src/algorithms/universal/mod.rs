//! Conway's universal automaton, after Dolgov and Melnikov, and the smallest NFA inside it.

pub mod enumerate;
mod relation;
pub mod smallest;
#[cfg(test)]
mod tests;

use fixedbitset::FixedBitSet;
use indexmap::IndexSet;
use itertools::Itertools;

pub use self::relation::{Block, Relation, states_of};
use crate::model::{Budget, Dfa, Halt, Limit, Names, Nfa, StateId, SymbolId, Transition};

pub struct Universal {
    pub relation: Relation,
    /// Those with more rows first.
    pub blocks: Vec<Block>,
    /// For each block and symbol, the blocks that it goes to.
    targets: Vec<Vec<FixedBitSet>>,
}

impl Universal {
    /// The blocks' row sets are the intersections of columns, so no subsets are enumerated.
    pub fn new(minimal: Dfa, budget: &Budget) -> Result<Self, Halt> {
        let relation = Relation::new(minimal, budget)?;
        let mut found: IndexSet<FixedBitSet> = IndexSet::new();
        for column in &relation.columns {
            let shared =
                found.iter().map(|rows| rows & column).chain([column.clone()]).collect_vec();
            found.extend(shared.into_iter().filter(|rows| !rows.is_clear()));
            budget.check(Limit::Blocks, found.len())?;
            budget.check(Limit::Work, found.len() * relation.columns.len())?;
        }
        let blocks = found
            .into_iter()
            .map(|rows| relation.block_of(rows))
            .sorted_by_cached_key(Block::order)
            .collect_vec();

        let mut holding = vec![FixedBitSet::with_capacity(blocks.len()); relation.forward.len()];
        for (index, block) in blocks.iter().enumerate() {
            block.rows.ones().for_each(|row| holding[row].insert(index));
        }
        budget.check(Limit::Work, blocks.len().pow(2) * relation.forward.alphabet().len() / 32)?;
        // The second condition, on the columns, follows from the first because blocks cannot grow.
        let targets = |block: &Block, symbol| {
            let image = image(&relation.forward, &block.rows, symbol).unwrap_or_default();
            image
                .ones()
                .map(|row| holding[row].clone())
                .reduce(|all, more| &all & &more)
                .unwrap_or_default()
        };
        let targets = blocks
            .iter()
            .map(|block| {
                relation.forward.alphabet().ids().map(|symbol| targets(block, symbol)).collect()
            })
            .collect();
        Ok(Self { relation, blocks, targets })
    }

    pub fn targets(&self, block: usize, symbol: SymbolId) -> &FixedBitSet {
        &self.targets[block][symbol.index()]
    }

    pub fn is_initial(&self, block: usize) -> bool {
        self.blocks[block].rows.contains(self.relation.forward.initial().index())
    }

    pub fn is_accepting(&self, block: usize) -> bool {
        self.blocks[block].columns.contains(self.relation.mirror.initial().index())
    }

    pub fn automaton(&self, budget: &Budget) -> Result<Nfa, Halt> {
        budget.check(
            Limit::Work,
            4 * self.targets.iter().flatten().map(|targets| targets.count_ones(..)).sum::<usize>(),
        )?;
        Ok(self.covering(&(0..self.blocks.len()).collect_vec()))
    }

    /// The covering automaton with an ε-move from each block into those that hold all its rows.
    /// Such a move adds no word, and can stand in for moves that cost a letter.
    pub fn linked(&self, chosen: &[usize]) -> Nfa {
        let (covering, rows) =
            (self.covering(chosen), |state: StateId| &self.blocks[chosen[state.index()]].rows);
        let links = StateId::all(chosen.len())
            .cartesian_product(StateId::all(chosen.len()))
            .filter(|&(from, to)| from != to && rows(from).is_subset(rows(to)));
        Nfa::new(
            covering.alphabet().clone(),
            covering.names().clone(),
            covering.initial().to_vec(),
            covering.states().map(|state| covering.is_accepting(state)).collect(),
            links
                .map(|(from, to)| Transition::empty(from, to))
                .chain(covering.transitions().iter().copied())
                .collect(),
        )
    }

    /// The universal automaton restricted to some blocks, which keep their numbers as names.
    /// If none of them is initial, a lone state 0 stands in, since every notation needs a start.
    pub fn covering(&self, chosen: &[usize]) -> Nfa {
        let (alphabet, numbered) = (self.relation.forward.alphabet(), || {
            StateId::all(chosen.len()).zip(chosen.iter().copied())
        });
        let mut transitions = Vec::new();
        for ((from, block), symbol) in numbered().cartesian_product(alphabet.ids()) {
            let targets =
                numbered().filter(|&(_, target)| self.targets(block, symbol).contains(target));
            transitions.extend(targets.map(|(to, _)| Transition::on(from, symbol, to)));
        }
        let mut initial = numbered()
            .filter(|&(_, block)| self.is_initial(block))
            .map(|(state, _)| state)
            .collect_vec();
        let lone = initial.is_empty().then_some(0);
        initial.extend(lone.map(|_| StateId::new(chosen.len())));
        let names: Names = chosen
            .iter()
            .map(|block| block + 1)
            .chain(lone)
            .map(|number| number.to_string())
            .collect();
        let accepting = chosen
            .iter()
            .map(|&block| self.is_accepting(block))
            .chain(lone.map(|_| false))
            .collect();
        Nfa::new(alphabet.clone(), names, initial, accepting, transitions)
    }
}

/// Where the states go on `symbol`; `None` if one of them has no move.
pub fn image(dfa: &Dfa, states: &FixedBitSet, symbol: SymbolId) -> Option<FixedBitSet> {
    let mut image = FixedBitSet::with_capacity(dfa.len());
    for state in states_of(states) {
        image.insert(dfa.next(state, symbol)?.index());
    }
    Some(image)
}
