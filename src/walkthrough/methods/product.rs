//! Intersection and difference, by running two DFAs side by side.

use super::equivalence::pair_names;
use super::prelude::*;
use crate::algorithms::equivalence::{Line, Pairs};
use crate::algorithms::operations::{self, Keeps};

pub static INTERSECTION: Method = Method {
    name: "intersection",
    topic: Topic::Operations,
    title: || msg!("intersection-title"),
    gives: Some(Form::Dfa),
    settings: &[],
    build: Build::TwoDfas(|dfas, context| {
        build(dfas, operations::INTERSECTION, msg!("intersection-rule"), context)
    }),
};

pub static DIFFERENCE: Method = Method {
    name: "difference",
    topic: Topic::Operations,
    title: || msg!("difference-title"),
    gives: Some(Form::Dfa),
    settings: &[],
    build: Build::TwoDfas(|dfas, context| {
        build(dfas, operations::DIFFERENCE, msg!("difference-rule"), context)
    }),
};

struct Product {
    dfas: [Dfa; 2],
    tables: [Nfa; 2],
    titles: [Text; 2],
    /// Which pairs accept.
    rule: Text,
    result: Nfa,
    pairs: Pairs,
    /// Each with the number of pairs known after it.
    lines: Vec<(Line, usize)>,
}

fn build(dfas: [Dfa; 2], keeps: Keeps, rule: Text, context: &Context) -> Built {
    let ((result, pairs), lines) = Trace::of(context.budget, |trace| {
        operations::product(dfas.each_ref(), keeps, context.budget, trace)
    })?;
    let count = |known: &mut usize, line: Line| {
        *known += usize::from(line.is_new);
        Some((line, *known))
    };
    let (tables, lines) =
        (dfas.each_ref().map(Dfa::to_nfa), lines.into_iter().scan(1, count).collect());
    Ok(Box::new(Product {
        dfas,
        tables,
        titles: context.titles(),
        rule,
        result: result.to_nfa(),
        pairs,
        lines,
    }))
}

impl Product {
    fn pair(&self, index: usize) -> String {
        format!("({})", pair_names(&self.dfas, self.pairs.get(index)).join(","))
    }

    fn panels<'a>(
        &'a self,
        view: AutomatonView<'a>,
        current: Option<(usize, Label)>,
    ) -> Vec<Panel<'a>> {
        let given = |side: usize| {
            let cell = current.and_then(|(pair, label)| Some((self.pairs.get(pair)[side]?, label)));
            let view = AutomatonView::new(&self.tables[side])
                .mark_cells(cell, Mark::Read)
                .mark_states(cell.map(|cell| cell.0), Mark::Read);
            Panel::given(self.titles[side].clone(), view)
        };
        let view = view.noted(msg!("heading-pair"), |state| self.pair(state.index()));
        vec![given(0), given(1), Panel::work(sized_title(Form::Dfa, view.len()), view)]
    }
}

impl Steps for Product {
    fn len(&self) -> usize {
        self.lines.len() + 2
    }

    fn step(&self, index: usize) -> Step<'_> {
        let whole = || AutomatonView::new(&self.result);
        if index == 0 {
            let text = [msg!("product-start", pair = self.pair(0)), self.rule.clone()];
            return Step::new(msg!("stage-start"), text, move || {
                self.panels(whole().first(1).filled(|_, _| false), None)
            })
            .asking(
                msg!("equivalence-ask-start"),
                Answer::Sequence(pair_names(&self.dfas, self.pairs.get(0))),
            );
        }
        let Some(&(Line { from, symbol, to, is_new }, known)) = self.lines.get(index - 1) else {
            let accepting =
                Text::shortened(&self.result.names().set(&self.result.accepting()), QUOTED);
            let text = [msg!("product-done", accepting = accepting), self.rule.clone()];
            return Step::new(msg!("stage-result"), text, move || self.panels(whole(), None))
                .asking(
                    msg!("ask-accepting"),
                    Answer::Set(self.result.names().list(&self.result.accepting())),
                );
        };
        let (cell, name) =
            ((StateId::new(from), Label::Symbol(symbol)), self.result.alphabet().symbol(symbol));
        let state = self.result.name(StateId::new(to));
        let mut text = vec![msg!(
            "equivalence-move",
            from = self.pair(from),
            symbol = name,
            to = self.pair(to)
        )];
        text.extend(
            (is_new && self.pairs.get(to).contains(&None)).then(|| msg!("equivalence-stuck")),
        );
        text.push(if is_new {
            msg!("product-new", state = state)
        } else {
            msg!("product-known", state = state)
        });
        let panels = move || {
            let view = (whole().first(known).filled(move |state, label| (state, label) <= cell))
                .mark_cells([cell], Mark::New)
                .mark_states([cell.0], Mark::Read)
                .mark_states(is_new.then(|| StateId::new(to)), Mark::New);
            self.panels(view, Some((from, cell.1)))
        };
        Step::new(msg!("equivalence-stage-pair", pair = self.pair(from)), text, panels).asking(
            msg!("equivalence-ask", pair = self.pair(from), symbol = name),
            Answer::Sequence(pair_names(&self.dfas, self.pairs.get(to))),
        )
    }

    fn stage_starts(&self) -> Vec<usize> {
        starts_of_runs(self.lines.iter().map(|(line, _)| line.from), 1)
    }

    fn outcome(&self) -> Outcome {
        Outcome::Language(Language::Automaton(self.result.clone()))
    }
}
