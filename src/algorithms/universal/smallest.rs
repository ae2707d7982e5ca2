//! An NFA with the fewest states: the smallest cover of # whose automaton accepts the whole language
//! (Kameda and Weiner), by branch and bound.

use fixedbitset::FixedBitSet;
use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::Universal;
use crate::model::{Budget, Halt, Limit, SymbolId};

pub struct Smallest {
    pub blocks: Vec<usize>,
    /// `false` when the effort ran out first.
    pub is_proved: bool,
}

/// A set of chosen blocks is one machine word.
const MOST_CHOSEN: usize = 64;

/// `effort` is counted in small steps, so the result is the same on every machine.
pub fn smallest(universal: &Universal, effort: usize, budget: &Budget) -> Result<Smallest, Halt> {
    let marks = universal.relation.marks();
    budget.check(Limit::Work, marks.len().saturating_mul(universal.blocks.len()) / 4)?;
    let set = |size, members: &mut dyn Iterator<Item = usize>| {
        let mut set = FixedBitSet::with_capacity(size);
        set.extend(members);
        set
    };
    let blocks = &universal.blocks;
    let covered_by = blocks
        .iter()
        .map(|block| {
            set(marks.len(), &mut marks.iter().positions(|&(row, column)| block.holds(row, column)))
        })
        .collect_vec();
    let holders = (0..marks.len())
        .map(|mark| {
            set(blocks.len(), &mut covered_by.iter().positions(|covered| covered.contains(mark)))
        })
        .collect_vec();
    let order = (0..marks.len()).sorted_by_key(|&mark| holders[mark].count_ones(..)).collect();
    let best = canonical_covers(universal)
        .into_iter()
        .map(|cover| irredundant(universal, cover))
        .min_by_key(Vec::len)
        .unwrap_or_default();

    let mut search =
        Search { universal, covered_by, holders, order, best, chosen: Vec::new(), effort, budget };
    let is_searchable = search.best.len() <= MOST_CHOSEN;
    if is_searchable {
        search.extend(
            &FixedBitSet::with_capacity(marks.len()),
            set(blocks.len(), &mut (0..blocks.len())),
        )?;
    }
    Ok(Smallest {
        is_proved: is_searchable && search.effort > 0,
        blocks: search.best.into_iter().sorted().collect(),
    })
}

/// The blocks that the states of the two minimal DFAs grow into. Either set accepts the language.
pub fn canonical_covers(universal: &Universal) -> [Vec<usize>; 2] {
    let (relation, blocks) = (&universal.relation, &universal.blocks);
    // Blocks with fewer rows come later, so the last that has a row is the smallest.
    let of_rows = (0..relation.forward.len())
        .filter_map(|row| blocks.iter().rposition(|block| block.rows.contains(row)));
    let of_columns = (0..relation.mirror.len())
        .filter_map(|column| blocks.iter().position(|block| block.columns.contains(column)));
    [of_rows.unique().collect(), of_columns.unique().collect()]
}

/// Drops blocks, from the first to the last, as long as the language stays whole.
pub fn irredundant(universal: &Universal, mut cover: Vec<usize>) -> Vec<usize> {
    for block in cover.clone().into_iter().filter(|_| cover.len() <= MOST_CHOSEN).collect_vec() {
        let others = cover.iter().copied().filter(|&other| other != block).collect_vec();
        if lost_word(universal, &others, &mut 100_000).is_some_and(|word| word.is_none()) {
            cover = others;
        }
    }
    cover
}

/// A word of the language that the chosen blocks reject, if there is one. `None` if the effort runs out.
fn lost_word(
    universal: &Universal,
    chosen: &[usize],
    effort: &mut usize,
) -> Option<Option<Vec<SymbolId>>> {
    let dfa = &universal.relation.forward;
    let mask = |test: &dyn Fn(usize) -> bool| {
        chosen
            .iter()
            .enumerate()
            .fold(0_u64, |mask, (bit, &block)| mask | u64::from(test(block)) << bit)
    };
    let row = |&block: &usize| {
        dfa.alphabet()
            .ids()
            .map(|symbol| mask(&|target| universal.targets(block, symbol).contains(target)))
            .collect_vec()
    };
    let (moves, accepting) =
        (chosen.iter().map(row).collect_vec(), mask(&|block| universal.is_accepting(block)));
    let mut found = vec![(
        (dfa.initial(), mask(&|block| universal.is_initial(block))),
        None::<(usize, SymbolId)>,
    )];
    let mut seen = FxHashSet::default();
    let mut visited = 0;
    while let Some(&((state, active), origin)) = found.get(visited) {
        *effort = effort.checked_sub(1 + chosen.len())?;
        if dfa.is_accepting(state) && active & accepting == 0 {
            let mut word = std::iter::successors(origin, |&(from, _)| found[from].1)
                .map(|(_, symbol)| symbol)
                .collect_vec();
            word.reverse();
            return Some(Some(word));
        }
        for (symbol, to) in dfa.moves(state) {
            let next = (0..chosen.len())
                .filter(|bit| active >> bit & 1 == 1)
                .fold(0, |next, bit| next | moves[bit][symbol.index()]);
            found.extend(seen.insert((to, next)).then_some(((to, next), Some((visited, symbol)))));
        }
        visited += 1;
    }
    Some(None)
}

struct Search<'a> {
    universal: &'a Universal,
    /// The marks in each block, and the blocks that hold each mark.
    covered_by: Vec<FixedBitSet>,
    holders: Vec<FixedBitSet>,
    /// The marks, those in the fewest blocks first.
    order: Vec<usize>,
    best: Vec<usize>,
    chosen: Vec<usize>,
    effort: usize,
    budget: &'a Budget,
}

impl Search<'_> {
    /// Looks for a better result among the chosen blocks and some of the `allowed` ones.
    fn extend(&mut self, covered: &FixedBitSet, mut allowed: FixedBitSet) -> Result<(), Halt> {
        self.budget.report(self.best.len())?;
        self.effort = self.effort.saturating_sub(self.order.len() * (1 + allowed.len() / 256));
        let Some((needed, candidates)) =
            self.next_choice(covered, &allowed).filter(|_| self.effort > 0)
        else {
            return Ok(());
        };
        let gain =
            |&block: &usize| std::cmp::Reverse(self.covered_by[block].difference_count(covered));
        for block in candidates.ones().sorted_by_cached_key(gain) {
            if self.chosen.len() + needed >= self.best.len() || self.effort == 0 {
                break;
            }
            // Once a block's turn is over, every result that has it has been seen.
            allowed.remove(block);
            self.chosen.push(block);
            self.extend(&(covered | &self.covered_by[block]), allowed.clone())?;
            self.chosen.pop();
        }
        Ok(())
    }

    /// How many more blocks are needed at least, and a set of blocks of which one must be taken.
    fn next_choice(
        &mut self,
        covered: &FixedBitSet,
        allowed: &FixedBitSet,
    ) -> Option<(usize, FixedBitSet)> {
        // Marks that share no allowed block need one each.
        let (mut free, mut needed, mut narrowest) = (allowed.clone(), 0, None);
        for &mark in self.order.iter().filter(|&&mark| !covered.contains(mark)) {
            let count = self.holders[mark].intersection_count(allowed);
            if self.holders[mark].intersection_count(&free) == count {
                free.difference_with(&self.holders[mark]);
                needed += 1;
            }
            if count == 0 || self.chosen.len() + needed >= self.best.len() {
                return None;
            }
            narrowest = narrowest.into_iter().chain([(count, mark)]).min();
        }
        if let Some((_, mark)) = narrowest {
            return Some((needed, &self.holders[mark] & allowed));
        }
        match lost_word(self.universal, &self.chosen, &mut self.effort) {
            Some(Some(word)) if self.chosen.len() + 1 < self.best.len() => {
                return Some((1, &self.on_paths_of(&word, allowed) & allowed));
            }
            Some(Some(_)) => {}
            Some(None) => self.best.clone_from(&self.chosen),
            None => self.effort = 0,
        }
        None
    }

    /// The blocks on the accepting paths of `word` through chosen and allowed blocks.
    fn on_paths_of(&mut self, word: &[SymbolId], allowed: &FixedBitSet) -> FixedBitSet {
        let universal = self.universal;
        self.effort = self.effort.saturating_sub(word.len() * allowed.len());
        let usable = allowed.ones().chain(self.chosen.iter().copied()).collect_vec();
        let mut layers =
            vec![usable.iter().copied().filter(|&block| universal.is_initial(block)).collect_vec()];
        for (read, &symbol) in word.iter().enumerate() {
            layers.push(
                usable
                    .iter()
                    .copied()
                    .filter(|&to| {
                        layers[read]
                            .iter()
                            .any(|&from| universal.targets(from, symbol).contains(to))
                    })
                    .collect(),
            );
        }
        layers[word.len()].retain(|&block| universal.is_accepting(block));
        for (read, &symbol) in word.iter().enumerate().rev() {
            let later = layers[read + 1].clone();
            layers[read].retain(|&from| {
                later.iter().any(|&to| universal.targets(from, symbol).contains(to))
            });
        }
        layers.into_iter().flatten().collect()
    }
}
