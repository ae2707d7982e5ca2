//! Test words for the minimal DFA, one word a step.

use super::prelude::*;
use crate::algorithms::hopcroft;
use crate::algorithms::run::Verdict;
use crate::algorithms::test_words::{self, Cover, Test};

const COVER: Setting = Setting {
    name: "cover",
    label: || msg!("tests-cover"),
    kind: SettingKind::OneOf(&[
        Choice { value: "transitions", label: || msg!("tests-transitions") },
        Choice { value: "states", label: || msg!("tests-states") },
    ]),
};

pub static METHOD: Method = Method {
    name: "tests",
    topic: Topic::Programs,
    title: || msg!("tests-title"),
    gives: None,
    settings: &[COVER],
    build: Build::TidyDfa(build),
};

struct Tests {
    dfa: Dfa,
    table: Nfa,
    cover: Cover,
    tests: Vec<Test>,
}

fn build(given: Dfa, context: &Context) -> Built {
    let minimal = hopcroft::minimal(&given, context.budget)?;
    // A DFA that is minimal already keeps the names that the user knows.
    let dfa =
        if minimal.len() == given.len() && given.states().any(|state| given.is_accepting(state)) {
            given
        } else {
            minimal
        };
    let cover = context.choose(&COVER, [Cover::Transitions, Cover::States]);
    Ok(Box::new(Tests {
        tests: test_words::tests(&dfa, cover, context.budget)?,
        table: dfa.to_nfa(),
        dfa,
        cover,
    }))
}

impl Tests {
    fn panels(&self, done: usize) -> Vec<Panel<'_>> {
        let mut view = AutomatonView::new(&self.table);
        if let Some(Test { word, .. }) =
            self.tests[..done].last().filter(|test| test.outcome != Verdict::Foreign)
        {
            let path = self.dfa.path(word);
            let labels = word
                .symbols()
                .iter()
                .filter_map(|symbol| self.dfa.alphabet().id(symbol))
                .map(Label::Symbol);
            view = view
                .mark_states(path.last().copied(), Mark::Read)
                .mark_cells(path.into_iter().zip(labels), Mark::Read);
        }
        let row = move |index: usize| {
            let Test { word, outcome } = &self.tests[index];
            Row::new([Cell::new(index + 1), Cell::new(word), Cell::new(outcome.keyword())])
                .marked(Mark::New.when(index + 1 == done))
        };
        let table =
            Table::new([Text::default(), msg!("run-word"), msg!("heading-outcome")], done, row)
                .focused(done.checked_sub(1));
        vec![
            Panel::given(sized_title(Form::MinimalDfa, self.dfa.len()), view),
            Panel::work(msg!("tests-panel"), table),
        ]
    }
}

impl Steps for Tests {
    fn len(&self) -> usize {
        self.tests.len() + 1
    }

    fn step(&self, index: usize) -> Step<'_> {
        let Some(Test { word, outcome }) = self.tests[..index].last() else {
            let text = match self.cover {
                Cover::Transitions => {
                    msg!("tests-start-transitions", count = self.table.transitions().len())
                }
                Cover::States => msg!("tests-start-states", count = self.dfa.len()),
            };
            return Step::new(msg!("stage-start"), [text], || self.panels(0));
        };
        let short = Text::shortened(&word.to_string(), QUOTED);
        let Some(end) = self.dfa.state_after(word) else {
            return Step::new(
                msg!("stage-result"),
                [msg!("tests-foreign", word = short)],
                move || self.panels(index),
            );
        };
        let path = Text::shortened(&run_path(&self.dfa, word), 4 * QUOTED);
        let text = [
            msg!(
                "tests-word",
                word = short.clone(),
                state = self.dfa.name(end),
                outcome = outcome.keyword()
            ),
            path,
        ];
        Step::new(msg!("tests-panel"), text, move || self.panels(index))
            .asking(msg!("tests-ask", word = short), Answer::Set(vec![self.dfa.name(end).into()]))
    }

    fn stage_starts(&self) -> Vec<usize> {
        vec![1]
    }

    fn outcome(&self) -> Outcome {
        Outcome::Tests(self.tests.clone())
    }
}
