//! A check's findings, in words.

use itertools::Itertools;

use super::check::Report;
use super::diagnosis::Diagnosis;
use super::repair::{Edit, MOST_EDITS, Repair};
use super::slip::Slip;
use crate::algorithms::grammar::derivation;
use crate::algorithms::run::accepting_path;
use crate::algorithms::{Trace, glushkov};
use crate::i18n::{Text, msg};
use crate::model::{Budget, Form, Language, StateId, Word};
use crate::notation::regex::Written;
use crate::notation::{Syntax, terms};
use crate::walkthrough::{run_path, subscript};

impl From<Slip> for Text {
    fn from(slip: Slip) -> Self {
        match slip {
            Slip::OnlyEmptyWord => msg!("slip-empty-word"),
            Slip::Complement => msg!("slip-complement"),
            Slip::Mirror => msg!("slip-mirror"),
            Slip::TooMuch => msg!("slip-too-much"),
            Slip::TooLittle => msg!("slip-too-little"),
        }
    }
}

fn spoken(word: &Word) -> Text {
    if word.symbols().is_empty() { msg!("word-empty") } else { msg!("word-named", word = word) }
}

impl Report {
    /// What every learner is told: the verdict, and for a wrong language the witness with its run.
    /// A DFA gets the first witness; any other answer gets one in each direction.
    pub fn verdict(&self) -> Vec<Text> {
        let Some(mistake) = &self.mistake else { return vec![msg!("check-correct")] };
        let (first, witnesses) = (&mistake.difference.witness, &mistake.witnesses);
        let other = witnesses
            .extra
            .iter()
            .chain(&witnesses.missed)
            .filter(|&word| word != first && self.answer.form() != Form::Dfa);
        let tell = |word: &Word| {
            let fault = if self.dfas[0].accepts(word) {
                msg!("witness-extra", word = spoken(word))
            } else {
                msg!("witness-missed", word = spoken(word))
            };
            [fault].into_iter().chain(self.evidence(word))
        };
        [first].into_iter().chain(other).flat_map(tell).collect()
    }

    /// Why the answer treats `word` as it does: a run, a match or a derivation.
    pub fn evidence(&self, word: &Word) -> Option<Text> {
        if self.answer.form() == Form::Dfa {
            return Some(self.run(word));
        } else if !self.dfas[0].accepts(word) {
            let read = self.dfas[0].path(word).len();
            let prefix = (read <= word.symbols().len())
                .then(|| word.symbols()[..read].iter().cloned().collect::<Word>());
            return prefix.map(|prefix| msg!("evidence-no-start", prefix = &prefix));
        }
        match &self.answer {
            Language::Automaton(nfa) => {
                let path = accepting_path(nfa, word)?;
                let moves = path
                    .iter()
                    .map(|step| format!(" ─{}→ {}", nfa.label_name(step.label), nfa.name(step.to)))
                    .join("");
                Some(msg!(
                    "evidence-run",
                    path = format!("{}{moves}", nfa.name(path.first()?.from))
                ))
            }
            Language::Regex(regex, alphabet) => {
                let nfa =
                    glushkov::positions(regex, alphabet, &Budget::default(), &mut Trace::off())
                        .ok()?
                        .automaton(alphabet, regex.letters() + 1, StateId::new);
                let mut numbers = 1..;
                let written = Written::decorated(regex, Syntax::Unix, &mut |_, letter| {
                    letter + &subscript(numbers.next().unwrap_or(0))
                });
                let letters = accepting_path(&nfa, word)?
                    .iter()
                    .map(|step| &written.text[written.letters[step.to.index() - 1].clone()])
                    .join("");
                (!letters.is_empty()).then(|| {
                    msg!(
                        "evidence-match",
                        regex = Text::shortened(&written.text, 200),
                        letters = letters
                    )
                })
            }
            Language::Grammar(grammar) => Some(
                derivation::leftmost(grammar, word)?
                    .iter()
                    .map(|form| grammar.spell(form))
                    .join(" ⇒ ")
                    .into(),
            ),
            Language::Flowchart(..) => None,
        }
    }

    /// The classic slip, if it is one, and for a DFA the proof in its own states.
    pub fn diagnosis(&self) -> Vec<Text> {
        self.mistake
            .as_ref()
            .and_then(|mistake| mistake.slip)
            .map(Text::from)
            .into_iter()
            .chain(self.proof())
            .collect()
    }

    /// The run of `word` through the learner's DFA, and how it ends.
    fn run(&self, word: &Word) -> Text {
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

    fn proof(&self) -> Option<Text> {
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
