//! Whether one small regex's language lies within another's, by position automata in machine words.

use crate::model::{Regex, RegexKind, Symbol};

/// Bit 0 of a set of positions is the start.
pub const MOST_LETTERS: usize = 63;
const MOST_PAIRS: usize = 64;

/// `true` is certain. `false` may also mean that the regexes are too large to tell quickly.
pub fn includes(large: &Regex, small: &Regex) -> bool {
    if small == large || small.is_empty() {
        return true;
    }
    if small.is_nullable() && !large.is_nullable()
        || small.letters().max(large.letters()) > MOST_LETTERS
    {
        return false;
    }
    let (small, large) = (Automaton::of(small), Automaton::of(large));
    let mut pairs = vec![(1_u64, 1_u64)];
    let mut visited = 0;
    while let Some(&(inner, outer)) = pairs.get(visited) {
        visited += 1;
        if inner & small.last != 0 && outer & large.last == 0 || pairs.len() > MOST_PAIRS {
            return false;
        }
        let (inner, outer) = (small.after(inner), large.after(outer));
        for &(symbol, positions) in
            small.symbols.iter().filter(|(_, positions)| positions & inner != 0)
        {
            let next = (inner & positions, outer & large.positions_of(symbol));
            if next.1 == 0 {
                return false;
            }
            if !pairs.contains(&next) {
                pairs.push(next);
            }
        }
    }
    true
}

struct Automaton<'a> {
    follow: [u64; MOST_LETTERS + 1],
    letters: usize,
    symbols: Vec<(&'a Symbol, u64)>,
    last: u64,
}

fn members(mut set: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        lowest
    })
}

impl<'a> Automaton<'a> {
    fn of(regex: &'a Regex) -> Self {
        let mut automaton =
            Self { follow: [0; MOST_LETTERS + 1], letters: 0, symbols: Vec::new(), last: 0 };
        let (first, last) = automaton.visit(regex);
        automaton.follow[0] = first;
        automaton.last = last | u64::from(regex.is_nullable());
        automaton
    }

    fn after(&self, set: u64) -> u64 {
        members(set).fold(0, |next, position| next | self.follow[position])
    }

    fn positions_of(&self, symbol: &Symbol) -> u64 {
        self.symbols
            .iter()
            .find(|(known, _)| *known == symbol)
            .map_or(0, |&(_, positions)| positions)
    }

    /// Returns first and last.
    fn visit(&mut self, regex: &'a Regex) -> (u64, u64) {
        if let RegexKind::Symbol(symbol) = regex.kind() {
            self.letters += 1;
            let bit = 1 << self.letters;
            match self.symbols.iter_mut().find(|(known, _)| *known == symbol) {
                Some((_, positions)) => *positions |= bit,
                None => self.symbols.push((symbol, bit)),
            }
            return (bit, bit);
        }
        let is_concat = matches!(regex.kind(), RegexKind::Concat(_));
        let (mut first, mut last, mut is_at_start) = (0, 0, true);
        for part in regex.children() {
            let (part_first, part_last) = self.visit(part);
            first |= if is_at_start { part_first } else { 0 };
            if is_concat {
                members(last).for_each(|position| self.follow[position] |= part_first);
                is_at_start &= part.is_nullable();
                last = if part.is_nullable() { last } else { 0 };
            }
            last |= part_last;
        }
        if matches!(regex.kind(), RegexKind::Star(_)) {
            members(last).for_each(|position| self.follow[position] |= first);
        }
        (first, last)
    }
}
