//! A word through an automaton, one symbol a step.

use super::prelude::*;
use crate::algorithms::run::{self, Position, Verdict};
use crate::model::Word;

pub static METHOD: Method = Method {
    name: "run",
    topic: Topic::Questions,
    title: || msg!("run-title"),
    gives: None,
    settings: &[],
    build: Build::AutomatonAndWord(build),
};

struct Run {
    nfa: Nfa,
    is_deterministic: bool,
    word: Word,
    positions: Vec<Position>,
    verdict: Verdict,
}

fn build(nfa: Nfa, word: Word, context: &Context) -> Built {
    let (verdict, positions) =
        Trace::of(context.budget, |trace| run::run(&nfa, &word, context.budget, trace))?;
    Ok(Box::new(Run { is_deterministic: nfa.form() == Form::Dfa, nfa, word, positions, verdict }))
}

impl Run {
    fn active(&self, position: usize) -> String {
        match self.positions[position].active.as_slice() {
            &[only] if self.is_deterministic => self.nfa.name(only).into_owned(),
            states => self.nfa.names().set(states),
        }
    }

    fn panels<'a>(
        &'a self,
        position: usize,
        current: Option<usize>,
        view: AutomatonView<'a>,
    ) -> Vec<Panel<'a>> {
        let symbols = self.word.symbols();
        let gap = if self.nfa.alphabet().has_long_symbols() { " " } else { "" };
        let spell = |part: &[crate::model::Symbol]| {
            part.iter().map(|symbol| format!("{symbol}{gap}")).join("")
        };
        let (before, after) = current.map_or((symbols.len(), symbols.len()), |at| (at, at + 1));
        let spans = vec![
            Span::new(
                if symbols.is_empty() { "ε".into() } else { spell(&symbols[..before]) },
                Mark::None,
            ),
            Span::new(symbols[before..after].iter().join(""), Mark::Read),
            Span::new(
                format!("{}{}", if current.is_some() { gap } else { "" }, spell(&symbols[after..])),
                Mark::None,
            ),
        ];
        let states =
            if self.is_deterministic { msg!("heading-state") } else { msg!("heading-active") };
        let row = move |row: usize| {
            let symbol = row.checked_sub(1).map_or("", |at| symbols[at].as_str());
            Row::new([Cell::new(symbol), Cell::new(self.active(row))])
                .marked(Mark::New.when(row == position))
        };
        vec![
            given_automaton(view),
            Panel::work(
                msg!("run-protocol"),
                Table::new([msg!("heading-symbol"), states], position + 1, row).focused(position),
            ),
            Panel::aside(msg!("run-word"), Table::lines([Cell::of(spans)]).focused(0)),
        ]
    }

    fn start(&self) -> Step<'_> {
        let (start, names) = (&self.positions[0], self.nfa.names());
        let text = if self.is_deterministic {
            msg!("run-start-state", state = self.active(0))
        } else if self.nfa.has_epsilon() {
            msg!("run-start-closure", initial = names.set(&start.moved), set = self.active(0))
        } else {
            msg!("run-start-set", set = self.active(0))
        };
        let view = || AutomatonView::new(&self.nfa).reading(&start.active, Label::Epsilon);
        Step::new(msg!("stage-start"), [text], move || self.panels(0, None, view()))
            .asking(msg!("run-ask-start"), Answer::Set(names.list(&start.active)))
    }

    fn symbol(&self, position: usize) -> Step<'_> {
        let (before, after) = (&self.positions[position - 1], &self.positions[position]);
        let (symbol, names) = (&self.word.symbols()[position - 1], self.nfa.names());
        let from = self.active(position - 1);
        let mut text = vec![match (self.is_deterministic, after.active.is_empty()) {
            (true, false) => {
                msg!("run-move", from = from.as_str(), symbol = symbol, to = self.active(position))
            }
            (true, true) => msg!("run-no-move", from = from.as_str(), symbol = symbol),
            (false, _) => format!("move({from}, {symbol}) = {}", names.set(&after.moved)).into(),
        }];
        if !self.is_deterministic {
            let closure =
                || msg!("closure-is", of = names.set(&after.moved), set = self.active(position));
            text.extend((self.nfa.has_epsilon() && !after.active.is_empty()).then(closure));
            text.push(if after.active.is_empty() {
                msg!("run-none-active", symbol = symbol)
            } else {
                msg!("run-active")
            });
        }
        let panels = move || {
            let label = self.nfa.alphabet().id(symbol).map_or(Label::Epsilon, Label::Symbol);
            let view = AutomatonView::new(&self.nfa).reading(&before.active, label);
            self.panels(
                position,
                Some(position - 1),
                view.mark_states(after.active.iter().copied(), Mark::New),
            )
        };
        Step::new(
            msg!("run-stage", position = position, length = self.word.symbols().len()),
            text,
            panels,
        )
        .asking(
            msg!("run-ask", from = from, symbol = symbol),
            Answer::Set(names.list(&after.active)),
        )
    }

    fn result(&self) -> Step<'_> {
        let last = self.positions.len() - 1;
        let (active, word) =
            (&self.positions[last].active, Text::shortened(&self.word.to_string(), QUOTED));
        let foreign =
            self.word.symbols().iter().position(|symbol| !self.nfa.alphabet().contains(symbol));
        let text = match (foreign, active.iter().find(|&&state| self.nfa.is_accepting(state))) {
            (Some(at), _) => {
                msg!(
                    "run-foreign",
                    word = word,
                    symbol = &self.word.symbols()[at],
                    alphabet = self.nfa.alphabet().to_string()
                )
            }
            (None, Some(&state)) => msg!("run-accepted", word = word, state = self.nfa.name(state)),
            (None, None) if active.is_empty() => msg!("run-rejected-stuck", word = word),
            (None, None) if self.is_deterministic => {
                msg!("run-rejected-state", word = word, state = self.active(last))
            }
            (None, None) => msg!("run-rejected-set", word = word, set = self.active(last)),
        };
        let view = || AutomatonView::new(&self.nfa).mark_states(active.iter().copied(), Mark::Read);
        Step::new(msg!("stage-result"), [text], move || self.panels(last, foreign, view()))
            .asking(msg!("run-ask-verdict"), Answer::YesOrNo(self.verdict == Verdict::Accept))
    }
}

impl Steps for Run {
    fn len(&self) -> usize {
        self.positions.len() + 1
    }

    fn step(&self, index: usize) -> Step<'_> {
        match index {
            0 => self.start(),
            _ if index < self.positions.len() => self.symbol(index),
            _ => self.result(),
        }
    }

    fn stage_starts(&self) -> Vec<usize> {
        vec![1]
    }

    fn outcome(&self) -> Outcome {
        Outcome::Run(self.verdict)
    }
}
