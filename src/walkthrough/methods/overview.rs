//! The input at a glance: its transition table.

use super::prelude::*;
use crate::algorithms::convert;
use crate::model::Halt;

pub static METHOD: Method = Method {
    name: "overview",
    topic: Topic::Questions,
    title: || msg!("overview-title"),
    gives: None,
    settings: &[],
    build: Build::Anything(build),
};

/// This runs at every keystroke, on machines that a class shares.
const PREVIEW_STATES: usize = 50_000;

struct Overview {
    input: Language,
    shown: Nfa,
    form: Form,
}

fn build(input: Language, context: &Context) -> Built {
    let nfa = convert::to_nfa(&input, context.budget)?.into_owned();
    let (form, shown) = match input {
        Language::Automaton(_) => (nfa.form(), nfa),
        _ => match convert::to_minimal(&input, &context.budget.at_most(PREVIEW_STATES)) {
            Ok(minimal) => (Form::MinimalDfa, minimal.to_nfa()),
            Err(Halt::Exceeded { .. }) => (nfa.form(), nfa),
            Err(halt) => return Err(halt.into()),
        },
    };
    Ok(Box::new(Overview { input, shown, form }))
}

impl Steps for Overview {
    fn len(&self) -> usize {
        1
    }

    fn step(&self, _: usize) -> Step<'_> {
        let what = match (&self.input, self.form) {
            (Language::Automaton(_), _) => msg!("overview-automaton"),
            (_, Form::MinimalDfa) => msg!("overview-minimal"),
            _ => msg!("overview-too-large"),
        };
        Step::new(Text::default(), [what, msg!("overview-legend")], || {
            vec![Panel::work(
                sized_title(self.form, self.shown.len()),
                AutomatonView::new(&self.shown),
            )]
        })
    }

    fn stage_starts(&self) -> Vec<usize> {
        Vec::new()
    }

    fn outcome(&self) -> Outcome {
        Outcome::Language(self.input.clone())
    }
}
