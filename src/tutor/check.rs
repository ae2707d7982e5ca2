//! Checks an answer against a reference, exactly.

use serde_json::{Value, json};

use super::diagnosis::{Diagnosis, diagnose};
use super::pack::{Exercise, Kind};
use super::repair::{Repair, repair};
use super::score::score;
use crate::algorithms::convert;
use crate::algorithms::difference::{Difference, difference, over_one_alphabet};
use crate::i18n::Text;
use crate::model::{Alphabet, Budget, Dfa, Form, Halt, Label, Language, Nfa, Symbol};

/// A way in which an answer is not what the exercise asks for, whatever its language.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Violation {
    ForeignSymbol { symbol: Symbol, alphabet: Alphabet },
    NotAnAutomaton(Form),
    NoInitialState,
    SeveralInitialStates(String),
    EpsilonMove { state: String },
    SeveralTargets { state: String, symbol: Symbol, targets: String },
}

/// How an answer's language is wrong.
#[derive(Clone, Debug)]
pub struct Mistake {
    /// The answer is the first side.
    pub difference: Difference,
    /// Only a DFA has these two.
    pub diagnosis: Option<Diagnosis>,
    pub repair: Option<Repair>,
}

#[derive(Clone, Debug)]
pub struct Report {
    pub answer: Language,
    /// The answer as a DFA and the minimal DFA of the reference, over one alphabet.
    pub dfas: [Dfa; 2],
    pub violations: Vec<Violation>,
    pub mistake: Option<Mistake>,
    pub score: f64,
}

impl Report {
    pub fn is_correct(&self) -> bool {
        self.violations.is_empty() && self.mistake.is_none()
    }

    /// The machine-readable part of `kleene check --json`.
    pub fn to_json(&self) -> Value {
        let mistake = self.mistake.as_ref();
        let edits = mistake.and_then(|mistake| mistake.repair.as_ref()?.edits());
        json!({
            "correct": self.is_correct(),
            "score": self.score,
            "witness": mistake.map(|mistake| &mistake.difference.witness),
            "diagnosis": mistake.and_then(|mistake| mistake.diagnosis.as_ref()),
            "repair": edits.map(|edits| edits.iter().map(|edit| edit.named(&self.dfas[0])).collect::<Vec<_>>()),
        })
    }
}

pub fn against(answer: Language, reference: &Language, budget: &Budget) -> Result<Report, Halt> {
    let is_dfa = answer.form() == Form::Dfa;
    let learner = if is_dfa {
        convert::to_dfa(&answer, budget)?
    } else {
        convert::to_minimal(&answer, budget)?
    };
    let dfas = over_one_alphabet(&learner, &convert::to_minimal(reference, budget)?, budget)?;
    let [learner, reference] = &dfas;
    let Some(difference) = difference(learner, reference, budget)? else {
        return Ok(Report { answer, dfas, violations: Vec::new(), mistake: None, score: 1.0 });
    };
    let repair = is_dfa.then(|| repair(learner, reference, budget)).transpose()?;
    let edits = repair.as_ref().and_then(Repair::edits).unwrap_or_default();
    let diagnosis = if is_dfa { diagnose(learner, reference, edits, budget)? } else { None };
    let score =
        score(learner, reference, repair.as_ref().and_then(Repair::edits).map(<[_]>::len), budget)?;
    Ok(Report {
        answer,
        dfas,
        violations: Vec::new(),
        mistake: Some(Mistake { difference, diagnosis, repair }),
        score,
    })
}

pub fn exercise(answer: Language, exercise: &Exercise, budget: &Budget) -> Result<Report, Text> {
    let reference = exercise.reference(budget)?;
    let alphabet = reference.alphabet();
    let foreign = answer.alphabet().symbols().iter().find(|symbol| !alphabet.contains(symbol));
    let mut violations = Vec::from_iter(foreign.map(|symbol| Violation::ForeignSymbol {
        symbol: symbol.clone(),
        alphabet: alphabet.clone(),
    }));
    violations.extend(match (exercise.kind, &answer) {
        (Kind::Dfa, Language::Automaton(nfa)) => nondeterminism(nfa),
        (Kind::Dfa, other) => Some(Violation::NotAnAutomaton(other.form())),
    });
    let report = against(answer, &reference, budget)?;
    let score = if violations.is_empty() { report.score } else { 0.0 };
    Ok(Report { violations, score, ..report })
}

fn nondeterminism(nfa: &Nfa) -> Option<Violation> {
    match nfa.initial() {
        [] => return Some(Violation::NoInitialState),
        [_] => {}
        several => return Some(Violation::SeveralInitialStates(nfa.names().set(several))),
    }
    let offender = nfa
        .transitions()
        .iter()
        .copied()
        .find(|t| t.label == Label::Epsilon)
        .or(nfa.first_choice())?;
    let state = nfa.name(offender.from).into_owned();
    Some(match offender.label {
        Label::Epsilon => Violation::EpsilonMove { state },
        Label::Symbol(symbol) => Violation::SeveralTargets {
            state,
            symbol: nfa.alphabet().symbol(symbol).clone(),
            targets: nfa
                .names()
                .set(&nfa.targets(offender.from, offender.label).collect::<Vec<_>>()),
        },
    })
}
