//! Brzozowski's derivatives, one cell of the table a step.

use super::prelude::*;
use crate::algorithms::derivatives::{self, Derived, Term};
use crate::algorithms::subset::Target;
use crate::model::RegexKind;

pub static METHOD: Method = Method {
    name: "derivatives",
    topic: Topic::RegexToAutomaton,
    title: || msg!("derivatives-title"),
    gives: Some(Form::Dfa),
    settings: &[],
    build: Build::Regex(build),
};

struct Derivatives {
    syntax: Syntax,
    dfa: Nfa,
    regexes: Vec<Regex>,
    cells: Vec<Derived>,
}

fn build(regex: Regex, alphabet: Alphabet, context: &Context) -> Built {
    let (built, cells) = Trace::of(context.budget, |trace| {
        derivatives::derivatives(&regex, &alphabet, context.budget, trace)
    })?;
    Ok(Box::new(Derivatives {
        syntax: context.syntax(),
        dfa: built.dfa.to_nfa(),
        regexes: built.regexes,
        cells,
    }))
}

impl Derivatives {
    fn regex(&self, state: StateId) -> String {
        quote(&self.regexes[state.index()], self.syntax)
    }

    fn panels<'a>(&'a self, view: AutomatonView<'a>) -> Vec<Panel<'a>> {
        vec![Panel::work(
            sized_title(Form::Dfa, view.len()),
            view.noted(msg!("heading-regex"), |state| self.regex(state)),
        )]
    }

    fn why_accepting(&self, state: StateId) -> Option<Text> {
        self.dfa.is_accepting(state).then(|| msg!("derivatives-accepting"))
    }

    fn cell<'a>(&'a self, cell: &'a Derived) -> Step<'a> {
        let (label, syntax) = (Label::Symbol(cell.symbol), self.syntax);
        let (symbol, source) = (self.dfa.label_name(label), &self.regexes[cell.from.index()]);
        let summands = |head: &dyn Fn(&Term) -> String| {
            let summand = |term: &Term| {
                if term.rest.is_epsilon() {
                    head(term)
                } else {
                    format!("{}·{}", head(term), factor(&term.rest, syntax))
                }
            };
            cell.terms.iter().map(summand).join(&format!(" {} ", syntax.bar()))
        };
        let result = cell
            .target
            .state()
            .map_or_else(Regex::empty, |state| self.regexes[state.index()].clone());
        let derivative = |regex: &Regex| format!("D{symbol}({})", quote(regex, syntax));
        let forms = [
            derivative(source),
            summands(&|term| derivative(&term.part)),
            summands(&|term| factor(&term.derivative, syntax)),
            quote(&result, syntax),
        ];
        let rule = match source.kind() {
            RegexKind::Union(_) => msg!("derivatives-union"),
            RegexKind::Star(_) => msg!("derivatives-star"),
            RegexKind::Concat(_) if cell.terms.len() > 1 => msg!("derivatives-concat-nullable"),
            RegexKind::Concat(_) => msg!("derivatives-concat"),
            _ => msg!("derivatives-letter"),
        };
        let verdict = match cell.target {
            Target::Empty => vec![msg!("derivatives-empty")],
            Target::Known(state) => vec![msg!("derivatives-known", state = self.dfa.name(state))],
            Target::New(state) => [msg!("derivatives-new", state = self.dfa.name(state))]
                .into_iter()
                .chain(self.why_accepting(state))
                .collect(),
        };
        let text = [rule, forms.into_iter().dedup().join(" = ").into(), Text::join(verdict, " ")];
        let panels = move || {
            let view = (AutomatonView::new(&self.dfa)
                .first(cell.known)
                .filled(move |state, column| (state, column) <= (cell.from, label)))
            .mark_cells([(cell.from, label)], Mark::New)
            .mark_states([cell.from], Mark::Read);
            self.panels(view.mark_states(
                cell.target.state().filter(|_| matches!(cell.target, Target::New(_))),
                Mark::New,
            ))
        };
        Step::new(msg!("stage-row", state = self.dfa.name(cell.from)), text, panels).asking(
            msg!("derivatives-ask", regex = self.regex(cell.from), symbol = symbol),
            Answer::Regex(result),
        )
    }
}

impl Steps for Derivatives {
    fn len(&self) -> usize {
        self.cells.len() + 2
    }

    fn step(&self, index: usize) -> Step<'_> {
        let start = StateId::new(0);
        if index == 0 {
            let first = Text::join(
                [msg!("derivatives-start", regex = self.regex(start))]
                    .into_iter()
                    .chain(self.why_accepting(start)),
                " ",
            );
            let view = move || {
                AutomatonView::new(&self.dfa)
                    .first(1)
                    .filled(|_, _| false)
                    .mark_states([start], Mark::New)
            };
            return Step::new(msg!("stage-start"), [msg!("derivatives-idea"), first], move || {
                self.panels(view())
            })
            .asking(msg!("derivatives-ask-start"), Answer::YesOrNo(self.dfa.is_accepting(start)));
        }
        self.cells.get(index - 1).map_or_else(
            || {
                Step::new(
                    msg!("stage-result"),
                    [msg!("derivatives-done", states = terms::states(self.dfa.len()))],
                    || self.panels(AutomatonView::new(&self.dfa)),
                )
            },
            |cell| self.cell(cell),
        )
    }

    fn stage_starts(&self) -> Vec<usize> {
        starts_of_runs(self.cells.iter().map(|cell| cell.from), 1)
    }

    fn outcome(&self) -> Outcome {
        Outcome::Language(Language::Automaton(self.dfa.clone()))
    }
}
