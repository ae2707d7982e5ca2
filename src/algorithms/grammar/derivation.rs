//! A leftmost derivation of a word, in any context-free grammar.

use rustc_hash::FxHashMap;

use crate::model::{Grammar, Item, NonterminalId, Rule, Word};

/// The chart takes time cubic in the word's length.
const MOST_WORK: usize = 5_000_000;
const MOST_FORMS: usize = 200;

/// How a nonterminal was first found to derive a part of the word: the rule, and where each item ends.
type Chart<'a> = FxHashMap<(NonterminalId, usize, usize), (&'a Rule, Vec<usize>)>;

/// The sentential forms. `None` if there is no derivation, or it is too long to find or to show.
pub fn leftmost(grammar: &Grammar, word: &Word) -> Option<Vec<Vec<Item>>> {
    let (symbols, mut chart, mut work) = (word.symbols(), Chart::default(), 0);
    for start in (0..=symbols.len()).rev() {
        let mut known = usize::MAX;
        while std::mem::replace(&mut known, chart.len()) != chart.len() {
            for rule in &grammar.rules {
                let mut ways = vec![vec![start]];
                for item in &rule.right {
                    work += ways.len() * (symbols.len() + 1 - start);
                    let reaches = |at: usize, end: usize| match item {
                        Item::Terminal(symbol) => end == at + 1 && symbols[at] == *symbol,
                        Item::Nonterminal(id) => chart.contains_key(&(*id, at, end)),
                    };
                    let extended = |end| {
                        ways.iter()
                            .find(|way| reaches(way[way.len() - 1], end))
                            .map(|way| [&way[..], &[end]].concat())
                    };
                    ways = (start..=symbols.len()).filter_map(extended).collect();
                }
                for way in ways {
                    chart.entry((rule.left, start, way[way.len() - 1])).or_insert((rule, way));
                }
                (work < MOST_WORK).then_some(())?;
            }
        }
    }
    let mut form = vec![(Item::Nonterminal(grammar.start), 0, symbols.len())];
    let mut forms = Vec::new();
    while forms.len() < MOST_FORMS {
        forms.push(form.iter().map(|(item, ..)| item.clone()).collect());
        let Some((at, key)) = form
            .iter()
            .enumerate()
            .find_map(|(at, (item, start, end))| Some((at, (item.nonterminal()?, *start, *end))))
        else {
            return Some(forms);
        };
        let (rule, bounds) = chart.get(&key)?;
        form.splice(
            at..=at,
            rule.right
                .iter()
                .zip(bounds.windows(2))
                .map(|(item, span)| (item.clone(), span[0], span[1])),
        );
    }
    None
}
