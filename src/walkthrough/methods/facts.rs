//! The input at a glance: its transition table, and the facts of its language.

use super::flowchart::chart_panel;
use super::prelude::*;
use crate::algorithms::facts::{self, Size};
use crate::algorithms::{convert, hopcroft};
use crate::model::Halt;

pub static METHOD: Method = Method {
    name: "facts",
    topic: Topic::Questions,
    title: || msg!("facts-title"),
    gives: None,
    settings: &[],
    build: Build::Anything(build),
};

/// This runs at every keystroke, on machines that a class shares.
const PREVIEW_STATES: usize = 50_000;
const FIRST_WORDS: usize = 6;
const LONGEST_COUNTED: usize = 8;

struct Facts {
    input: Language,
    shown: Nfa,
    form: Form,
    facts: Vec<Text>,
}

fn build(input: Language, context: &Context) -> Built {
    let nfa = convert::to_nfa(&input, context.budget)?.into_owned();
    let budget = &context.budget.at_most(PREVIEW_STATES.max(nfa.len()));
    let minimal =
        match convert::determinized(&nfa, budget).and_then(|dfa| hopcroft::minimal(&dfa, budget)) {
            Ok(minimal) => Some(minimal),
            Err(Halt::Exceeded { .. }) => None,
            Err(halt) => return Err(halt.into()),
        };
    let mut facts = minimal.as_ref().map_or_else(|| vec![msg!("facts-unknown")], of_language);
    let (form, shown) = match (&input, minimal) {
        (Language::Regex(..) | Language::Grammar(_), Some(minimal)) => {
            (Form::MinimalDfa, minimal.to_nfa())
        }
        (_, minimal) => {
            facts.push(of_automaton(&nfa, minimal.as_ref()));
            (nfa.form(), nfa)
        }
    };
    Ok(Box::new(Facts { input, shown, form, facts }))
}

fn of_language(minimal: &Dfa) -> Vec<Text> {
    let words = facts::first_words(minimal, FIRST_WORDS);
    let (size, is_all) = match facts::size(minimal) {
        Size::Empty => return vec![msg!("facts-empty")],
        Size::Finite(Some(count)) => {
            (msg!("facts-finite", count = count.to_string()), count == words.len() as u128)
        }
        Size::Finite(None) => (msg!("facts-finite", count = "> 10^38"), false),
        Size::Infinite => (msg!("facts-infinite"), false),
    };
    let list = words
        .iter()
        .map(|word| Text::shortened(&word.to_string(), 24))
        .chain((!is_all).then(|| "…".into()));
    let counts = facts::counts(minimal, LONGEST_COUNTED).iter().join(", ");
    vec![
        size,
        msg!("facts-words", words = Text::join(list, ", ")),
        msg!("facts-counts", longest = LONGEST_COUNTED, counts = counts),
    ]
}

fn of_automaton(nfa: &Nfa, minimal: Option<&Dfa>) -> Text {
    let has_move = |state| {
        nfa.alphabet()
            .ids()
            .all(|symbol| nfa.targets(state, Label::Symbol(symbol)).next().is_some())
    };
    let (is_deterministic, is_complete) = (nfa.form() == Form::Dfa, nfa.states().all(has_move));
    let minimality = minimal.filter(|_| is_deterministic).map(|minimal| {
        let is_empty = !minimal.states().any(|state| minimal.is_accepting(state));
        let needs_dead_state = !is_empty
            && minimal
                .states()
                .any(|state| minimal.moves(state).count() < minimal.alphabet().len());
        match nfa.len() - minimal.len() {
            0 => msg!("facts-minimal"),
            1 if is_complete && needs_dead_state => msg!("facts-minimal-complete"),
            _ => msg!("facts-not-minimal", states = terms::states(minimal.len())),
        }
    });
    let properties = [
        if is_deterministic {
            msg!("facts-deterministic")
        } else {
            msg!("facts-not-deterministic")
        },
        if is_complete { msg!("facts-complete") } else { msg!("facts-not-complete") },
    ];
    msg!("facts-automaton", properties = Text::join(properties.into_iter().chain(minimality), ", "))
}

impl Steps for Facts {
    fn len(&self) -> usize {
        1
    }

    fn step(&self, _: usize) -> Step<'_> {
        let what = match (&self.input, self.form) {
            (Language::Automaton(_) | Language::Flowchart(..), _) => msg!("overview-automaton"),
            (_, Form::MinimalDfa) => msg!("overview-minimal"),
            _ => msg!("overview-too-large"),
        };
        Step::new(msg!("stage-result"), [what, msg!("overview-legend")], || {
            let chart = self.input.flowchart().map(|chart| {
                Panel::work(
                    Form::Flowchart,
                    chart_panel(chart, chart.nodes.len(), |_| true, Vec::new(), Mark::None),
                )
            });
            let panels = [
                Panel::given(
                    msg!("facts-panel"),
                    Table::lines(self.facts.iter().cloned().map(Cell::new)),
                ),
                Panel::work(
                    sized_title(self.form, self.shown.len()),
                    AutomatonView::new(&self.shown),
                ),
            ];
            panels.into_iter().chain(chart).collect()
        })
    }

    fn stage_starts(&self) -> Vec<usize> {
        Vec::new()
    }

    fn outcome(&self) -> Outcome {
        Outcome::Language(self.input.clone())
    }
}
