//! Hopcroft's minimisation, in O(n log n) for each symbol.

use std::ops::Range;

use itertools::Itertools;

use super::Trace;
use super::fingerprints::{self, Leaders};
use super::minimize::Partition;
use crate::model::{Budget, Dfa, Halt, Limit, Names, StateId, SymbolId};

/// A smaller DFA fits the processor's cache, and gains nothing from the short cut.
const SMALLEST_FINGERPRINTED: usize = 2_000;

/// One splitter was tried on one symbol. Blocks are numbered as they appear, the accepting one first.
#[derive(Clone, Debug)]
pub struct Tried {
    pub block: usize,
    /// Its members when it left the waiting list.
    pub splitter: Vec<StateId>,
    pub symbol: SymbolId,
    pub sources: Vec<StateId>,
    pub splits: Vec<Split>,
}

#[derive(Clone, Debug)]
pub struct Split {
    pub block: usize,
    pub kept: Vec<StateId>,
    pub new_block: usize,
    pub moved: Vec<StateId>,
}

/// The classes of equivalent states of a DFA that is prepared as for [`super::minimize::rounds`].
pub fn classes(dfa: &Dfa, budget: &Budget, trace: &mut Trace<Tried>) -> Result<Partition, Halt> {
    // The events list whole blocks, which the algorithm itself never has to look at.
    budget.check(Limit::Work, dfa.len().saturating_mul(dfa.len()) / 2)?;
    let blocks = refine(dfa, &Sources::new(dfa), &vec![true; dfa.len()], budget, trace)?;
    Ok(Partition::new((0..blocks.spans.len()).map(|block| sorted(blocks.members(block)))))
}

fn sorted(states: &[StateId]) -> Vec<StateId> {
    states.iter().copied().sorted_unstable().collect()
}

/// The minimal DFA without a dead state. States are numbered from 1 in breadth-first order, so
/// equal languages over one alphabet give equal automata.
pub fn minimal(dfa: &Dfa, budget: &Budget) -> Result<Dfa, Halt> {
    let short_cut = if dfa.len() >= SMALLEST_FINGERPRINTED {
        fingerprints::classes(dfa, budget)?
    } else {
        None
    };
    Ok(merged(dfa, &short_cut.map_or_else(|| leaders(dfa, budget), Ok)?))
}

fn leaders(dfa: &Dfa, budget: &Budget) -> Result<Leaders, Halt> {
    let sources = Sources::new(dfa);
    let alive = sources.alive(dfa);
    let blocks = refine(dfa, &sources, &alive, budget, &mut Trace::off())?;
    Ok(dfa
        .states()
        .map(|state| alive[state.index()].then(|| blocks.members(blocks.block_of(state))[0]))
        .collect())
}

pub(super) fn merged(dfa: &Dfa, leaders: &Leaders) -> Dfa {
    const UNSEEN: StateId = StateId::new(0);
    const BATCH: usize = 256;
    let mut minimal = Dfa::new(dfa.alphabet().clone(), Names::CountingFrom(1));
    let (mut order, mut new_ids) =
        (Vec::from_iter(leaders[dfa.initial().index()]), vec![UNSEEN; dfa.len()]);
    if order.is_empty() {
        minimal.add_state(false);
    }
    let (mut accepting, mut targets) = (Vec::new(), Vec::new());
    while minimal.len() < order.len() {
        // Fetched a batch at a time, the rows of a large DFA miss the cache together, not in turn.
        let batch = &order[minimal.len()..order.len().min(minimal.len() + BATCH)];
        accepting.extend(batch.iter().map(|&state| dfa.is_accepting(state)));
        batch.iter().for_each(|&state| targets.extend(dfa.row(state)));
        targets.iter_mut().for_each(|to| *to = to.and_then(|to| leaders[to.index()]));
        let mut targets = targets.drain(..);
        for is_accepting in accepting.drain(..) {
            let from = minimal.add_state(is_accepting);
            for (symbol, to) in dfa.alphabet().ids().zip(&mut targets) {
                let Some(to) = to else { continue };
                // Only the first state really has the id that marks the unseen ones.
                if new_ids[to.index()] == UNSEEN && to != order[0] {
                    new_ids[to.index()] = StateId::new(order.len());
                    order.push(to);
                }
                minimal.set_next(from, symbol, Some(new_ids[to.index()]));
            }
        }
    }
    minimal
}

/// Dead states belong to no block, so a move into one is the same as a missing move.
fn refine(
    dfa: &Dfa,
    sources: &Sources,
    alive: &[bool],
    budget: &Budget,
    trace: &mut Trace<Tried>,
) -> Result<Blocks, Halt> {
    let mut blocks = Blocks::by_acceptance(dfa, alive);
    // With missing moves neither first block can stand in for the other, so both must wait.
    let mut waiting: Vec<usize> = (0..blocks.spans.len()).rev().collect();
    let (mut splitter, mut touched) = (Vec::new(), Vec::new());
    while let Some(block) = waiting.pop() {
        budget.check_cancelled()?;
        splitter.clear();
        splitter.extend_from_slice(blocks.members(block));
        for symbol in dfa.alphabet().ids() {
            for &source in splitter.iter().flat_map(|&state| sources.on(state, symbol)) {
                blocks.mark(source, &mut touched);
            }
            // The new block is the smaller part. If the old one waits, both now do.
            let already_waiting = waiting.len();
            touched.retain(|&block| {
                blocks.split(block).inspect(|&new_block| waiting.push(new_block)).is_some()
            });
            trace.record(|| {
                let members = |block| sorted(blocks.members(block));
                let split = |(&block, &new_block)| Split {
                    block,
                    kept: members(block),
                    new_block,
                    moved: members(new_block),
                };
                let sources = splitter
                    .iter()
                    .flat_map(|&state| sources.on(state, symbol))
                    .copied()
                    .sorted()
                    .collect();
                let splits = touched.iter().zip(&waiting[already_waiting..]).map(split).collect();
                Tried { block, splitter: sorted(&splitter), symbol, sources, splits }
            })?;
            touched.clear();
        }
    }
    Ok(blocks)
}

/// The transition table read backwards.
struct Sources {
    symbols: usize,
    starts: Vec<u32>,
    states: Vec<StateId>,
}

impl Sources {
    fn new(dfa: &Dfa) -> Self {
        let symbols = dfa.alphabet().len();
        let cell = |(symbol, to): (SymbolId, StateId)| to.index() * symbols + symbol.index();
        let mut starts = vec![0_u32; dfa.len() * symbols + 1];
        dfa.states().flat_map(|state| dfa.moves(state)).for_each(|step| starts[cell(step)] += 1);
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        let mut states = vec![StateId::new(0); total as usize];
        for from in dfa.states().rev() {
            for step in dfa.moves(from) {
                starts[cell(step)] -= 1;
                states[starts[cell(step)] as usize] = from;
            }
        }
        Self { symbols, starts, states }
    }

    fn in_cells(&self, first: usize, count: usize) -> &[StateId] {
        &self.states[self.starts[first] as usize..self.starts[first + count] as usize]
    }

    fn on(&self, target: StateId, symbol: SymbolId) -> &[StateId] {
        self.in_cells(target.index() * self.symbols + symbol.index(), 1)
    }

    fn alive(&self, dfa: &Dfa) -> Vec<bool> {
        let mut alive: Vec<bool> = dfa.states().map(|state| dfa.is_accepting(state)).collect();
        let mut pending: Vec<StateId> =
            dfa.states().filter(|&state| dfa.is_accepting(state)).collect();
        while let Some(state) = pending.pop() {
            for &source in self.in_cells(state.index() * self.symbols, self.symbols) {
                if !std::mem::replace(&mut alive[source.index()], true) {
                    pending.push(source);
                }
            }
        }
        alive
    }
}

/// A partition that splits a block in time proportional to its smaller part.
struct Blocks {
    /// Block by block, with a block's marked states first.
    states: Vec<StateId>,
    places: Vec<Place>,
    spans: Vec<Span>,
}

#[derive(Clone, Copy, Default)]
struct Place {
    block: u32,
    position: u32,
}

struct Span {
    range: Range<u32>,
    marked: u32,
}

impl Blocks {
    fn by_acceptance(dfa: &Dfa, alive: &[bool]) -> Self {
        let mut blocks = Self {
            states: Vec::new(),
            places: vec![Place::default(); dfa.len()],
            spans: Vec::new(),
        };
        for accepting in [true, false] {
            let start = blocks.states.len() as u32;
            for state in
                dfa.states().filter(|&s| alive[s.index()] && dfa.is_accepting(s) == accepting)
            {
                blocks.places[state.index()] = Place {
                    block: blocks.spans.len() as u32,
                    position: blocks.states.len() as u32,
                };
                blocks.states.push(state);
            }
            let range = start..blocks.states.len() as u32;
            if !range.is_empty() {
                blocks.spans.push(Span { range, marked: 0 });
            }
        }
        blocks
    }

    fn block_of(&self, state: StateId) -> usize {
        self.places[state.index()].block as usize
    }

    fn members(&self, block: usize) -> &[StateId] {
        let range = &self.spans[block].range;
        &self.states[range.start as usize..range.end as usize]
    }

    fn mark(&mut self, state: StateId, touched: &mut Vec<usize>) {
        let Place { block, position } = self.places[state.index()];
        let span = &mut self.spans[block as usize];
        if span.marked == 0 {
            touched.push(block as usize);
        }
        let first_unmarked = span.range.start + span.marked;
        span.marked += 1;
        self.states.swap(position as usize, first_unmarked as usize);
        self.places[self.states[position as usize].index()].position = position;
        self.places[state.index()].position = first_unmarked;
    }

    /// Parts the marked states from the others, and returns the new block, if there is one.
    fn split(&mut self, block: usize) -> Option<usize> {
        let new_block = self.spans.len();
        let span = &mut self.spans[block];
        let middle = span.range.start + std::mem::take(&mut span.marked);
        let (marked, unmarked) = (span.range.start..middle, middle..span.range.end);
        if unmarked.is_empty() {
            return None;
        }
        let (smaller, larger) =
            if marked.len() <= unmarked.len() { (marked, unmarked) } else { (unmarked, marked) };
        span.range = larger;
        for position in smaller.clone() {
            self.places[self.states[position as usize].index()].block = new_block as u32;
        }
        self.spans.push(Span { range: smaller, marked: 0 });
        Some(new_block)
    }
}
