//! An automaton to a linear grammar, one nonterminal a step.

use super::grammar::{rules_table, spell};
use super::prelude::*;
use crate::algorithms::grammar::from_automaton;
use crate::model::{Grammar, Linearity, Rule};

const SIDE: Setting = Setting {
    name: "side",
    label: || msg!("side-setting"),
    kind: SettingKind::OneOf(&[
        Choice { value: "right", label: || msg!("side-right") },
        Choice { value: "left", label: || msg!("side-left") },
    ]),
};

pub static METHOD: Method = Method {
    name: "to-grammar",
    topic: Topic::Grammars,
    title: || msg!("to-grammar-title"),
    gives: Some(Form::Grammar),
    settings: &[SIDE],
    build: Build::Automaton(build),
};

struct ToGrammar {
    nfa: Nfa,
    side: Linearity,
    grammar: Grammar,
    /// Where the rules of each left side end.
    ends: Vec<usize>,
}

fn build(nfa: Nfa, context: &Context) -> Built {
    let side = context.choose(&SIDE, [Linearity::Right, Linearity::Left]);
    let grammar = from_automaton::to_grammar(&nfa, side);
    let mut ends = starts_of_runs(grammar.rules.iter().map(|rule| rule.left), 0);
    ends.push(grammar.rules.len());
    Ok(Box::new(ToGrammar { nfa, side, grammar, ends }))
}

impl ToGrammar {
    fn panels(&self, fresh: std::ops::Range<usize>) -> Vec<Panel<'_>> {
        let state = self.grammar.rules[fresh.clone()]
            .first()
            .map(|rule| StateId::new(rule.left.index()))
            .filter(|state| state.index() < self.nfa.len());
        let rules = self.grammar.rules[..fresh.end]
            .iter()
            .enumerate()
            .map(|(index, rule)| (rule, Mark::New.when(fresh.contains(&index))));
        vec![
            given_automaton(AutomatonView::new(&self.nfa).mark_states(state, Mark::Read)),
            Panel::work(Form::Grammar, rules_table(&self.grammar, self.grammar.start, rules)),
        ]
    }

    fn why(&self, rules: &[Rule]) -> Vec<Text> {
        let Some(state) = Some(StateId::new(rules[0].left.index()))
            .filter(|state| state.index() < self.nfa.len())
        else {
            return vec![msg!("to-grammar-choice")];
        };
        let (state, has_epsilon_rule) =
            (self.nfa.name(state), rules.iter().any(|rule| rule.right.is_empty()));
        let (moves, mark) = match self.side {
            Linearity::Right => {
                (msg!("to-grammar-out", state = state), msg!("to-grammar-accepting"))
            }
            Linearity::Left => (msg!("to-grammar-in", state = state), msg!("to-grammar-initial")),
        };
        vec![Text::join([moves].into_iter().chain(has_epsilon_rule.then_some(mark)), " ")]
    }
}

impl Steps for ToGrammar {
    fn len(&self) -> usize {
        self.ends.len() + 1
    }

    fn step(&self, index: usize) -> Step<'_> {
        let (start, all) = (self.grammar.name(self.grammar.start), self.grammar.rules.len());
        if index == 0 {
            let text = if self.side == Linearity::Right {
                msg!("to-grammar-right", start = start)
            } else {
                msg!("to-grammar-left", start = start)
            };
            return Step::new(msg!("stage-start"), [text], || self.panels(0..0));
        }
        let Some(&end) = self.ends.get(index) else {
            return Step::new(
                msg!("stage-result"),
                [msg!("to-grammar-done", count = all, start = start)],
                move || self.panels(all..all),
            );
        };
        let fresh = self.ends[index - 1]..end;
        let rules = &self.grammar.rules[fresh.clone()];
        let (left, added) = (
            self.grammar.name(rules[0].left),
            rules.iter().map(|rule| spell(&self.grammar, rule)).join(", "),
        );
        Step::new(
            left.into(),
            self.why(rules).into_iter().chain([msg!("grammar-added", rules = added)]),
            move || self.panels(fresh.clone()),
        )
        .asking(
            msg!("to-grammar-ask", name = left),
            Answer::Alternatives(
                rules.iter().map(|rule| self.grammar.spell(&rule.right)).collect(),
            ),
        )
    }

    fn stage_starts(&self) -> Vec<usize> {
        vec![1]
    }

    fn outcome(&self) -> Outcome {
        Outcome::Language(Language::Grammar(self.grammar.clone()))
    }
}
