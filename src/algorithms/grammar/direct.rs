//! A grammar without self-embedding straight to an ε-NFA, after Nederhof.
//!
//! Each set of mutually recursive nonterminals is right-linear or left-linear in its own members,
//! so it is an automaton whose edges may call the sets below it. Every call gets its own copy.

use itertools::Itertools;

use super::analysis;
use crate::algorithms::components::components;
use crate::model::{
    Budget, Grammar, Halt, Item, Label, Limit, Names, Nfa, NonterminalId, Rule, StateId, Transition,
};

pub fn to_nfa(grammar: &Grammar, budget: &Budget) -> Result<Nfa, Halt> {
    let mut grammar = analysis::without_useless(grammar);
    if let Some(forms) = analysis::self_embedding(&grammar) {
        return Err(Halt::SelfEmbedding(forms.iter().map(|form| grammar.spell(form)).collect()));
    }
    // A nonterminal that derives only ε could hide which end of a rule recurs.
    let is_substantial = analysis::substantial(&grammar);
    for rule in &mut grammar.rules {
        rule.right.retain(|item| item.nonterminal().is_none_or(|id| is_substantial[id.index()]));
    }
    let component = components(&analysis::mentions(&grammar));
    let rules_of = grammar.rules.iter().into_group_map_by(|rule| component[rule.left.index()]);

    let mut builder =
        Builder { grammar: &grammar, states: 2, transitions: Vec::new(), calls: Vec::new() };
    builder.calls.push((StateId::new(0), grammar.start, StateId::new(1)));
    while let Some((from, called, to)) = builder.calls.pop() {
        budget.check(Limit::States, builder.states)?;
        budget.check(Limit::Work, 4 * (builder.transitions.len() + builder.calls.len()))?;
        let own = component[called.index()];
        let rules = rules_of.get(&own).map_or(&[][..], Vec::as_slice);
        builder.copy(from, called, to, rules, |item| {
            item.nonterminal().filter(|id| component[id.index()] == own)
        });
    }
    let accepting = (0..builder.states).map(|state| state == 1).collect();
    Ok(Nfa::new(
        grammar.alphabet.clone(),
        Names::CountingFrom(0),
        vec![StateId::new(0)],
        accepting,
        builder.transitions,
    ))
}

struct Builder<'a> {
    grammar: &'a Grammar,
    states: usize,
    transitions: Vec<Transition>,
    /// Edges that still have a nonterminal on them.
    calls: Vec<(StateId, NonterminalId, StateId)>,
}

impl Builder<'_> {
    fn state(&mut self) -> StateId {
        self.states += 1;
        StateId::new(self.states - 1)
    }

    fn copy(
        &mut self,
        from: StateId,
        called: NonterminalId,
        to: StateId,
        rules: &[&Rule],
        member: impl Fn(&Item) -> Option<NonterminalId>,
    ) {
        let is_left =
            rules.iter().any(|rule| rule.right.len() > 1 && member(&rule.right[0]).is_some());
        let members = rules.iter().map(|rule| rule.left).chain([called]).unique();
        let state_of: rustc_hash::FxHashMap<_, _> = members.map(|id| (id, self.state())).collect();
        for rule in rules {
            let end = if is_left { rule.right.split_first() } else { rule.right.split_last() };
            let recursion = end.and_then(|(item, rest)| Some((state_of[&member(item)?], rest)));
            let (other, items) =
                recursion.unwrap_or((if is_left { from } else { to }, &rule.right));
            let own = state_of[&rule.left];
            if is_left { self.path(other, items, own) } else { self.path(own, items, other) }
        }
        let own = state_of[&called];
        self.transitions.push(if is_left {
            Transition::empty(own, to)
        } else {
            Transition::empty(from, own)
        });
    }

    fn path(&mut self, mut from: StateId, items: &[Item], end: StateId) {
        self.transitions.extend(items.is_empty().then(|| Transition::empty(from, end)));
        for (index, item) in items.iter().enumerate() {
            let to = if index + 1 == items.len() { end } else { self.state() };
            match item {
                Item::Nonterminal(id) => self.calls.push((from, *id, to)),
                Item::Terminal(symbol) => {
                    self.transitions.extend(
                        self.grammar.alphabet.id(symbol).map(|id| Transition {
                            from,
                            label: Label::Symbol(id),
                            to,
                        }),
                    );
                }
            }
            from = to;
        }
    }
}
