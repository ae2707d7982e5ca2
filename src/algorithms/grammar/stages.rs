//! The course's way from a grammar without self-embedding to rules of the form A → aB and A → ε.
//! Every single change keeps the language.

use std::collections::VecDeque;

use indexmap::{IndexMap, IndexSet};
use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::analysis::{self, Rounds};
use crate::algorithms::Trace;
use crate::algorithms::components::components;
use crate::model::{Budget, Grammar, Halt, Item, Limit, NonterminalId, Rule};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Useless,
    SelfEmbedding,
    EpsilonRules,
    ChainRules,
    LeftRecursion,
    TerminalFirst,
    Tails,
    Split,
}

#[derive(Clone, Debug)]
pub enum Reason {
    /// The stage has nothing to do.
    Nothing,
    Generating(Rounds),
    Reachable(Rounds),
    /// The derivation that ends the attempt.
    Embedded(Vec<Vec<Item>>),
    Nullable(Rounds),
    /// A nonterminal's rules get their variants without nullable symbols.
    Variants(NonterminalId),
    /// The ε-rules go. If the language has ε, the start symbol, perhaps a new one, keeps its own.
    EpsilonRulesDropped {
        keeps_empty_word: bool,
    },
    Chain {
        nonterminal: NonterminalId,
        reached: Vec<NonterminalId>,
    },
    /// The alternatives of `inner` replace it at the start of rules of `nonterminal`.
    Substituted {
        nonterminal: NonterminalId,
        inner: Vec<NonterminalId>,
    },
    DirectRecursion {
        nonterminal: NonterminalId,
        helper: NonterminalId,
    },
    /// Each tail with its name.
    Named {
        nonterminal: NonterminalId,
        tails: Vec<(Vec<Item>, NonterminalId)>,
    },
    Split(NonterminalId),
}

#[derive(Clone, Debug)]
pub struct Change {
    pub stage: Stage,
    pub reason: Reason,
    pub removed: Vec<Rule>,
    pub added: Vec<Rule>,
    /// The start symbol afterwards.
    pub start: NonterminalId,
}

pub struct Outcome {
    /// Its names include all that any change used.
    pub grammar: Grammar,
    pub is_self_embedding: bool,
}

pub fn transform(
    grammar: &Grammar,
    budget: &Budget,
    trace: &mut Trace<Change>,
) -> Result<Outcome, Halt> {
    let mut shop = Workshop::new(grammar, budget, trace);
    shop.remove_useless(true)?;
    shop.stage = Stage::SelfEmbedding;
    if let Some(forms) = analysis::self_embedding(&shop.grammar()) {
        shop.change(Reason::Embedded(forms), Vec::new(), Vec::new())?;
        return Ok(Outcome { grammar: shop.grammar(), is_self_embedding: true });
    }
    shop.change(Reason::Nothing, Vec::new(), Vec::new())?;
    type Work = fn(&mut Workshop) -> Result<(), Halt>;
    let stages: [(Stage, Work); 6] = [
        (Stage::EpsilonRules, |shop| shop.remove_epsilon_rules()),
        (Stage::ChainRules, |shop| shop.remove_chain_rules()),
        (Stage::LeftRecursion, |shop| shop.remove_left_recursion()),
        (Stage::TerminalFirst, |shop| shop.put_terminals_first()),
        (Stage::Tails, |shop| shop.name_tails()),
        (Stage::Split, |shop| shop.split_rules()),
    ];
    for (stage, work) in stages {
        let before = shop.changes;
        shop.stage = stage;
        work(&mut shop)?;
        if shop.changes == before {
            shop.change(Reason::Nothing, Vec::new(), Vec::new())?;
        }
        shop.remove_useless(false)?;
    }
    Ok(Outcome { grammar: shop.grammar(), is_self_embedding: false })
}

type Right = Vec<Item>;

fn head(right: &[Item]) -> Option<NonterminalId> {
    right.first()?.nonterminal()
}

struct Workshop<'a> {
    /// Its rules are kept in `rights`.
    frame: Grammar,
    taken: FxHashSet<String>,
    rights: Vec<IndexSet<Right>>,
    stage: Stage,
    changes: usize,
    /// Items in all the rules ever made.
    size: usize,
    numbered: usize,
    budget: &'a Budget,
    trace: &'a mut Trace<Change>,
}

impl<'a> Workshop<'a> {
    fn new(grammar: &Grammar, budget: &'a Budget, trace: &'a mut Trace<Change>) -> Self {
        let mut rights = vec![IndexSet::new(); grammar.names.len()];
        for rule in &grammar.rules {
            rights[rule.left.index()].insert(rule.right.clone());
        }
        let (frame, taken) = (
            Grammar { rules: Vec::new(), ..grammar.clone() },
            grammar.names.iter().cloned().collect(),
        );
        Self {
            frame,
            taken,
            rights,
            stage: Stage::Useless,
            changes: 0,
            size: 0,
            numbered: 0,
            budget,
            trace,
        }
    }

    fn ids(&self) -> impl Iterator<Item = NonterminalId> + use<> {
        (0..self.rights.len()).map(NonterminalId::new)
    }

    fn rules(&self, left: NonterminalId) -> impl Iterator<Item = Rule> + '_ {
        self.rights[left.index()].iter().map(move |right| Rule { left, right: right.clone() })
    }

    fn grammar(&self) -> Grammar {
        Grammar { rules: self.ids().flat_map(|id| self.rules(id)).collect(), ..self.frame.clone() }
    }

    fn add_name(&mut self, name: String) -> NonterminalId {
        self.taken.insert(name.clone());
        self.frame.names.push(name);
        self.rights.push(IndexSet::new());
        NonterminalId::new(self.rights.len() - 1)
    }

    fn primed(&mut self, id: NonterminalId) -> NonterminalId {
        let mut name = self.frame.name(id).to_owned();
        while self.taken.contains(&name) {
            name.insert(name.len() - usize::from(name.ends_with('>')), '\'');
        }
        self.add_name(name)
    }

    fn numbered(&mut self) -> NonterminalId {
        loop {
            self.numbered += 1;
            let name = format!("N{}", self.numbered);
            if !self.taken.contains(&name) {
                return self.add_name(name);
            }
        }
    }

    fn rule(&mut self, left: NonterminalId, parts: &[&[Item]]) -> Result<Rule, Halt> {
        let right = parts.concat();
        self.size += 1 + right.len();
        self.budget.check(Limit::GrammarSize, self.size)?;
        Ok(Rule { left, right })
    }

    fn change(
        &mut self,
        reason: Reason,
        removed: Vec<Rule>,
        mut added: Vec<Rule>,
    ) -> Result<(), Halt> {
        for (left, gone) in removed.iter().into_group_map_by(|rule| rule.left) {
            let gone: FxHashSet<&Right> = gone.into_iter().map(|rule| &rule.right).collect();
            self.rights[left.index()].retain(|right| !gone.contains(right));
        }
        added.retain(|rule| self.rights[rule.left.index()].insert(rule.right.clone()));
        self.changes += 1;
        self.trace.record(|| Change {
            stage: self.stage,
            reason,
            removed,
            added,
            start: self.frame.start,
        })
    }

    /// Later stages tidy up after themselves, and say so only if something goes.
    fn remove_useless(&mut self, is_own_stage: bool) -> Result<(), Halt> {
        for of_generating in [true, false] {
            let grammar = self.grammar();
            let rounds = if of_generating {
                analysis::generating(&grammar)
            } else {
                analysis::reachable(&grammar)
            };
            let is_member = analysis::membership(&grammar, &rounds);
            let is_useless = |rule: &Rule| {
                rule.nonterminals().chain([rule.left]).any(|id| !is_member[id.index()])
            };
            let removed = grammar.rules.into_iter().filter(is_useless).collect_vec();
            if is_own_stage || !removed.is_empty() {
                self.change(
                    if of_generating {
                        Reason::Generating(rounds)
                    } else {
                        Reason::Reachable(rounds)
                    },
                    removed,
                    Vec::new(),
                )?;
            }
        }
        Ok(())
    }

    fn remove_epsilon_rules(&mut self) -> Result<(), Halt> {
        let grammar = self.grammar();
        let rounds = analysis::nullable(&grammar);
        if rounds.is_empty() {
            return Ok(());
        }
        let is_nullable = analysis::membership(&grammar, &rounds);
        self.change(Reason::Nullable(rounds), Vec::new(), Vec::new())?;
        for left in self.ids() {
            let mut added = Vec::new();
            for rule in self.rules(left).collect_vec() {
                let mut variants = IndexSet::from([Right::new()]);
                for item in rule.right.chunks(1) {
                    let longer: IndexSet<Right> = variants
                        .iter()
                        .map(|start| self.rule(left, &[start, item]).map(|rule| rule.right))
                        .try_collect()?;
                    let is_optional = head(item).is_some_and(|id| is_nullable[id.index()]);
                    variants = longer
                        .into_iter()
                        .chain(variants.into_iter().filter(|_| is_optional))
                        .collect();
                }
                let is_new =
                    |right: &Right| !right.is_empty() && !self.rights[left.index()].contains(right);
                added.extend(variants.into_iter().filter(is_new).map(|right| Rule { left, right }));
            }
            if !added.is_empty() {
                self.change(Reason::Variants(left), Vec::new(), added)?;
            }
        }
        let removed = grammar.rules.iter().filter(|rule| rule.right.is_empty()).cloned().collect();
        let (old_start, mut added) = (grammar.start, Vec::new());
        let keeps_empty_word = is_nullable[old_start.index()];
        if keeps_empty_word
            && grammar.rules.iter().flat_map(Rule::nonterminals).contains(&old_start)
        {
            self.frame.start = self.primed(old_start);
            added.push(Rule { left: self.frame.start, right: vec![Item::Nonterminal(old_start)] });
        }
        added.extend(keeps_empty_word.then(|| Rule { left: self.frame.start, right: Vec::new() }));
        self.change(Reason::EpsilonRulesDropped { keeps_empty_word }, removed, added)
    }

    fn remove_chain_rules(&mut self) -> Result<(), Halt> {
        let target = |right: &Right| head(right).filter(|_| right.len() == 1);
        let chains = self
            .rights
            .iter()
            .map(|rights| rights.iter().filter_map(target).map(NonterminalId::index).collect_vec())
            .collect_vec();
        for nonterminal in self.ids().filter(|id| !chains[id.index()].is_empty()) {
            let reached = analysis::spread(&chains, vec![nonterminal.index()]).concat();
            let inherited = reached
                .iter()
                .flat_map(|id| &self.rights[id.index()])
                .filter(|right| target(right).is_none())
                .cloned()
                .collect_vec();
            let added =
                inherited.iter().map(|right| self.rule(nonterminal, &[right])).try_collect()?;
            let removed =
                self.rules(nonterminal).filter(|rule| target(&rule.right).is_some()).collect();
            self.change(Reason::Chain { nonterminal, reached }, removed, added)?;
        }
        Ok(())
    }

    /// The components of "a rule of A starts with B".
    fn corner_components(&self) -> Vec<usize> {
        components(
            &self
                .rights
                .iter()
                .map(|rights| {
                    rights
                        .iter()
                        .filter_map(|right| head(right))
                        .map(NonterminalId::index)
                        .collect()
                })
                .collect_vec(),
        )
    }

    fn substitute(
        &mut self,
        nonterminal: NonterminalId,
        is_replaced: impl Fn(NonterminalId) -> bool,
    ) -> Result<(), Halt> {
        let removed = self
            .rules(nonterminal)
            .filter(|rule| head(&rule.right).is_some_and(&is_replaced))
            .collect_vec();
        let (mut added, mut inner) = (Vec::new(), IndexSet::new());
        for (id, rest) in
            removed.iter().filter_map(|rule| Some((head(&rule.right)?, &rule.right[1..])))
        {
            inner.insert(id);
            for start in self.rights[id.index()].clone() {
                added.push(self.rule(nonterminal, &[&start, rest])?);
            }
        }
        if removed.is_empty() {
            Ok(())
        } else {
            self.change(
                Reason::Substituted { nonterminal, inner: inner.into_iter().collect() },
                removed,
                added,
            )
        }
    }

    /// Paull's method, within each set of mutually left-recursive nonterminals.
    fn remove_left_recursion(&mut self) -> Result<(), Halt> {
        let component = self.corner_components();
        let mut done: FxHashMap<usize, Vec<NonterminalId>> = FxHashMap::default();
        for nonterminal in self.ids() {
            let earlier = done.entry(component[nonterminal.index()]).or_default();
            for &id in earlier.iter() {
                self.substitute(nonterminal, |first| first == id)?;
            }
            earlier.push(nonterminal);
            let (removed, others): (Vec<_>, Vec<_>) =
                self.rules(nonterminal).partition(|rule| head(&rule.right) == Some(nonterminal));
            if removed.is_empty() {
                continue;
            }
            let helper = self.primed(nonterminal);
            let more = [Item::Nonterminal(helper)];
            let mut added: Vec<Rule> = others
                .iter()
                .map(|rule| self.rule(nonterminal, &[&rule.right, &more]))
                .try_collect()?;
            for rule in &removed {
                added.extend([
                    self.rule(helper, &[&rule.right[1..]])?,
                    self.rule(helper, &[&rule.right[1..], &more])?,
                ]);
            }
            self.change(Reason::DirectRecursion { nonterminal, helper }, removed, added)?;
        }
        Ok(())
    }

    /// Without left recursion there is an order in which each substitution brings only terminals first.
    fn put_terminals_first(&mut self) -> Result<(), Halt> {
        let component = self.corner_components();
        self.ids()
            .sorted_by_key(|id| component[id.index()])
            .try_for_each(|nonterminal| self.substitute(nonterminal, |_| true))
    }

    /// Tails are spelled in the nonterminals of before. Without self-embedding their length is
    /// then bounded, so they are finitely many.
    fn name_tails(&mut self) -> Result<(), Halt> {
        let before = self.rights.clone();
        let mut names: IndexMap<Right, NonterminalId> = IndexMap::new();
        let (mut queue, mut seen) = (VecDeque::from([self.frame.start]), FxHashSet::default());
        while let Some(nonterminal) = queue.pop_front() {
            if !seen.insert(nonterminal) {
                continue;
            }
            let (mut removed, mut added, mut tails) = (Vec::new(), Vec::new(), Vec::new());
            for rule in self.rules(nonterminal).collect_vec() {
                let Some((at, first)) = rule
                    .right
                    .iter()
                    .enumerate()
                    .find_map(|(at, item)| Some((at, item.nonterminal()?)))
                else {
                    continue;
                };
                let (letters, tail) = rule.right.split_at(at);
                if tail.len() == 1 {
                    queue.push_back(first);
                    continue;
                }
                let known = names.get(tail).copied();
                let name = known.unwrap_or_else(|| self.numbered());
                added.push(self.rule(nonterminal, &[letters, &[Item::Nonterminal(name)]])?);
                for start in before[first.index()].iter().filter(|_| known.is_none()) {
                    added.push(self.rule(name, &[start, &tail[1..]])?);
                }
                names.insert(tail.to_vec(), name);
                queue.push_back(name);
                tails.push((tail.to_vec(), name));
                removed.push(rule);
            }
            if !removed.is_empty() {
                let tails = tails.into_iter().unique_by(|(_, name)| *name).collect();
                self.change(Reason::Named { nonterminal, tails }, removed, added)?;
            }
        }
        Ok(())
    }

    fn split_rules(&mut self) -> Result<(), Halt> {
        let is_final_form =
            |right: &[Item]| matches!(right, [] | [Item::Terminal(_), Item::Nonterminal(_)]);
        let mut names: FxHashMap<Right, NonterminalId> = FxHashMap::default();
        for nonterminal in self.ids() {
            let removed =
                self.rules(nonterminal).filter(|rule| !is_final_form(&rule.right)).collect_vec();
            let mut added = Vec::new();
            for rule in &removed {
                // From the end, so that equal ends of rules share their nonterminals.
                let mut right = rule.right.clone();
                let mut end = right
                    .pop_if(|item| item.nonterminal().is_some())
                    .map_or_else(Vec::new, |item| vec![item]);
                while let Some(letter) = right.pop() {
                    let name = match (head(&end), names.get(&end)) {
                        (Some(id), _) | (None, Some(&id)) => id,
                        (None, None) => {
                            let id = self.numbered();
                            added.push(self.rule(id, &[&end])?);
                            names.insert(end, id);
                            id
                        }
                    };
                    end = vec![letter, Item::Nonterminal(name)];
                }
                added.push(self.rule(nonterminal, &[&end])?);
            }
            if !removed.is_empty() {
                added.sort_by_key(|rule| rule.left);
                self.change(Reason::Split(nonterminal), removed, added)?;
            }
        }
        Ok(())
    }
}
