//! A check's findings, in words.

use super::check::{Mistake, Report, Violation};
use super::diagnosis::Diagnosis;
use super::repair::{Edit, MOST_EDITS, Repair};
use crate::algorithms::difference::Side;
use crate::i18n::{Text, msg};
use crate::model::{Form, Word};
use crate::notation::terms;
use crate::walkthrough::run_path;

impl From<&Violation> for Text {
    fn from(violation: &Violation) -> Self {
        match violation {
            Violation::ForeignSymbol { symbol, alphabet } => {
                let problem =
                    msg!("violation-foreign", symbol = symbol, alphabet = alphabet.to_string());
                let epsilon = matches!(symbol.as_str(), "e" | "е" | "E")
                    .then(|| msg!("violation-meant-epsilon"));
                Text::join([problem].into_iter().chain(epsilon), " ")
            }
            Violation::NotAnAutomaton(form) => msg!("violation-not-automaton", form = *form),
            Violation::NoInitialState => msg!("violation-no-initial"),
            Violation::SeveralInitialStates(states) => {
                msg!("violation-initials", states = states.as_str())
            }
            Violation::EpsilonMove { state } => msg!("violation-epsilon", state = state.as_str()),
            Violation::SeveralTargets { state, symbol, targets } => {
                msg!(
                    "violation-choice",
                    state = state.as_str(),
                    symbol = symbol,
                    targets = targets.as_str()
                )
            }
        }
    }
}

fn spoken(word: &Word) -> Text {
    if word.symbols().is_empty() { msg!("word-empty") } else { msg!("word-named", word = word) }
}

impl Report {
    /// What every learner is told: the verdict, and for a wrong language the witness with its run.
    pub fn verdict(&self) -> Vec<Text> {
        let mut lines: Vec<Text> = self.violations.iter().map(Text::from).collect();
        match &self.mistake {
            Some(mistake) if self.violations.is_empty() => lines.extend(self.witness(mistake)),
            Some(_) => {}
            None if self.violations.is_empty() => lines.push(msg!("check-correct")),
            None => lines.push(msg!("check-language-right")),
        }
        lines
    }

    fn witness(&self, mistake: &Mistake) -> Vec<Text> {
        let word = &mistake.difference.witness;
        let mut lines = vec![match mistake.difference.accepted_by {
            Side::First => msg!("witness-extra", word = spoken(word)),
            Side::Second => msg!("witness-missed", word = spoken(word)),
        }];
        if self.answer.form() == Form::Dfa {
            lines.push(self.run(word));
        }
        lines
    }

    /// The run of `word` through the learner's DFA, and how it ends.
    pub fn run(&self, word: &Word) -> Text {
        let answer = &self.dfas[0];
        let ending = match answer.state_after(word) {
            Some(state) if answer.is_accepting(state) => {
                msg!("run-ends-accepting", state = answer.name(state))
            }
            Some(state) => msg!("run-ends-rejecting", state = answer.name(state)),
            None => msg!("run-ends-stuck"),
        };
        let path = (!word.symbols().is_empty()).then(|| run_path(answer, word).into());
        Text::join(path.into_iter().chain([ending]), "\n")
    }

    pub fn diagnosis(&self) -> Option<Text> {
        let reference = &self.dfas[1];
        Some(match self.mistake.as_ref()?.diagnosis.as_ref()? {
            Diagnosis::Merged { state, words: [first, second], suffix } => {
                let first_is_inside = reference.accepts(&first.followed_by(suffix));
                let (inside, outside) =
                    if first_is_inside { (first, second) } else { (second, first) };
                let continued = |word: &Word| {
                    if suffix.symbols().is_empty() {
                        word.to_string()
                    } else {
                        format!("{word}·{suffix}")
                    }
                };
                msg!(
                    "diagnosis-merged",
                    first = first,
                    second = second,
                    state = state.as_str(),
                    inside = continued(inside),
                    outside = continued(outside),
                )
            }
            Diagnosis::Acceptance { state, word } if reference.accepts(word) => {
                msg!("diagnosis-should-accept", word = spoken(word), state = state.as_str())
            }
            Diagnosis::Acceptance { state, word } => {
                msg!("diagnosis-should-reject", word = spoken(word), state = state.as_str())
            }
            Diagnosis::Missing { state, symbol, word, suffix } => {
                let whole =
                    word.followed_by(&Word::from_iter([symbol.clone()])).followed_by(suffix);
                msg!(
                    "diagnosis-missing",
                    word = spoken(word),
                    state = state.as_str(),
                    symbol = symbol,
                    whole = &whole
                )
            }
        })
    }

    pub fn repair(&self) -> Option<Text> {
        let describe = |edit: &Edit| match edit.named(&self.dfas[0]) {
            Edit::Transition { state, symbol, to: Some(to) } => {
                msg!("edit-transition", state = state, symbol = &symbol, to = to)
            }
            Edit::Transition { state, symbol, to: None } => {
                msg!("edit-remove", state = state, symbol = &symbol)
            }
            Edit::Accepting { state, value: true } => msg!("edit-accept", state = state),
            Edit::Accepting { state, value: false } => msg!("edit-reject", state = state),
            Edit::Initial { state } => msg!("edit-initial", state = state),
        };
        match self.mistake.as_ref()?.repair.as_ref()? {
            Repair::Edits(edits) => Some(msg!(
                "repair-edits",
                count = edits.len(),
                edits = Text::join(edits.iter().map(describe), "; ")
            )),
            Repair::TooFewStates { needed } => Some(msg!(
                "repair-too-few",
                has = terms::states(self.dfas[0].len()),
                needed = *needed
            )),
            Repair::Distant => Some(msg!("repair-distant", most = MOST_EDITS)),
            Repair::Unknown => None,
        }
    }
}
