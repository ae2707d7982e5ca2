//! The sets of nonterminals that the transformations rest on, and the test for self-embedding.

use std::collections::VecDeque;

use itertools::Itertools;

use crate::algorithms::components::components;
use crate::model::{Grammar, Item, NonterminalId, Rule};

/// The rounds in which a set grows: each has the nonterminals that join it then.
pub type Rounds = Vec<Vec<NonterminalId>>;

pub fn membership(grammar: &Grammar, rounds: &Rounds) -> Vec<bool> {
    let mut is_member = vec![false; grammar.names.len()];
    rounds.iter().flatten().for_each(|id| is_member[id.index()] = true);
    is_member
}

/// A left side joins when all the nonterminals of one of its `counted` rules have joined.
fn grow(grammar: &Grammar, counted: impl Fn(&Rule) -> bool) -> Rounds {
    let rules = grammar.rules.iter().filter(|rule| counted(rule)).collect_vec();
    let mut missing = rules.iter().map(|rule| rule.nonterminals().count()).collect_vec();
    let mut uses = vec![Vec::new(); grammar.names.len()];
    for (index, rule) in rules.iter().enumerate() {
        rule.nonterminals().for_each(|id| uses[id.index()].push(index));
    }
    let mut ready = missing.iter().positions(|&count| count == 0).collect_vec();
    let (mut has_joined, mut rounds) = (vec![false; grammar.names.len()], Rounds::new());
    loop {
        let lefts = ready.drain(..).map(|index| rules[index].left);
        let round = lefts
            .filter(|id| !std::mem::replace(&mut has_joined[id.index()], true))
            .sorted()
            .collect_vec();
        if round.is_empty() {
            return rounds;
        }
        for &index in round.iter().flat_map(|id| &uses[id.index()]) {
            missing[index] -= 1;
            ready.extend((missing[index] == 0).then_some(index));
        }
        rounds.push(round);
    }
}

/// Those that derive some word.
pub fn generating(grammar: &Grammar) -> Rounds {
    grow(grammar, |_| true)
}

/// Those that derive the empty word.
pub fn nullable(grammar: &Grammar) -> Rounds {
    grow(grammar, |rule| rule.nonterminals().count() == rule.right.len())
}

/// Breadth first from `starts`.
pub fn spread(successors: &[Vec<usize>], starts: Vec<usize>) -> Rounds {
    let mut seen = vec![false; successors.len()];
    let mut unseen = |nodes: Vec<usize>| {
        nodes
            .into_iter()
            .filter(|&node| !std::mem::replace(&mut seen[node], true))
            .sorted()
            .collect_vec()
    };
    let (mut round, mut rounds) = (unseen(starts), Rounds::new());
    while !round.is_empty() {
        rounds.push(round.iter().copied().map(NonterminalId::new).collect());
        round = unseen(round.iter().flat_map(|&node| &successors[node]).copied().collect());
    }
    rounds
}

/// For each nonterminal, those in its rules.
pub fn mentions(grammar: &Grammar) -> Vec<Vec<usize>> {
    let mut successors = vec![Vec::new(); grammar.names.len()];
    for rule in &grammar.rules {
        successors[rule.left.index()].extend(rule.nonterminals().map(NonterminalId::index));
    }
    successors
}

pub fn reachable(grammar: &Grammar) -> Rounds {
    spread(&mentions(grammar), vec![grammar.start.index()])
}

/// In a grammar without useless symbols: those that derive a word other than ε.
pub fn substantial(grammar: &Grammar) -> Vec<bool> {
    let mut users = vec![Vec::new(); grammar.names.len()];
    for rule in &grammar.rules {
        rule.nonterminals().for_each(|id| users[id.index()].push(rule.left.index()));
    }
    let with_terminal =
        grammar.rules.iter().filter(|rule| rule.nonterminals().count() < rule.right.len());
    membership(grammar, &spread(&users, with_terminal.map(|rule| rule.left.index()).collect()))
}

pub fn without_useless(grammar: &Grammar) -> Grammar {
    let mut useful = grammar.clone();
    let generates = membership(grammar, &generating(grammar));
    useful.rules.retain(|rule| rule.nonterminals().all(|id| generates[id.index()]));
    let is_reached = membership(grammar, &reachable(&useful));
    useful.rules.retain(|rule| is_reached[rule.left.index()]);
    useful
}

/// A nonterminal at a place in a rule, both by index.
type Occurrence = (usize, usize);

/// For a grammar without useless symbols: a derivation A ⇒* αAβ in which both α and β can give
/// non-empty words, as its sentential forms.
pub fn self_embedding(grammar: &Grammar) -> Option<Vec<Vec<Item>>> {
    let (component, is_substantial) = (components(&mentions(grammar)), substantial(grammar));
    let gives_letters =
        |item: &Item| item.nonterminal().is_none_or(|id| is_substantial[id.index()]);
    let mut recursive: Vec<Vec<(Occurrence, [bool; 2])>> = vec![Vec::new(); grammar.names.len()];
    let mut sides = vec![[false; 2]; grammar.names.len()];
    for (index, rule) in grammar.rules.iter().enumerate() {
        let own = component[rule.left.index()];
        let (first, last) =
            (rule.right.iter().position(gives_letters), rule.right.iter().rposition(gives_letters));
        for place in rule
            .right
            .iter()
            .positions(|item| item.nonterminal().is_some_and(|id| component[id.index()] == own))
        {
            let grows =
                [first.is_some_and(|first| first < place), last.is_some_and(|last| last > place)];
            recursive[rule.left.index()].push(((index, place), grows));
            sides[own] = [sides[own][0] || grows[0], sides[own][1] || grows[1]];
        }
    }
    let root = (0..grammar.names.len()).find(|&id| sides[component[id]] == [true; 2])?;

    // The shortest way round from the root on which both sides have grown.
    let mut came_by = rustc_hash::FxHashMap::default();
    let mut queue = VecDeque::from([(root, [false; 2])]);
    while let Some(node @ (id, grown)) = queue.pop_front() {
        for &((rule, place), grows) in &recursive[id] {
            let next = (
                grammar.rules[rule].right[place].nonterminal()?.index(),
                [grown[0] || grows[0], grown[1] || grows[1]],
            );
            if next != (root, [false; 2]) && !came_by.contains_key(&next) {
                came_by.insert(next, (node, (rule, place)));
                queue.push_back(next);
            }
        }
    }
    let way = std::iter::successors(came_by.get(&(root, [true; 2])), |(node, _)| came_by.get(node))
        .collect_vec();
    let (mut forms, mut at) = (Vec::new(), 0);
    let mut form = vec![Item::Nonterminal(NonterminalId::new(root))];
    for (done, &&(_, (rule, place))) in way.iter().rev().enumerate() {
        // A very long derivation is shown by its start and its end.
        forms.extend((done < 20).then(|| form.clone()));
        form.splice(at..=at, grammar.rules[rule].right.iter().cloned());
        at += place;
    }
    forms.push(form);
    Some(forms)
}
