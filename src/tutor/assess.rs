//! The verdict on an answer to an exercise of any kind.

use itertools::Itertools;
use serde_json::{Value, json};

use super::check::{self, Report};
use super::pack::Kind;
use super::problem::{Medium, Problem};
use super::repair::Repair;
use super::violation::{spare_states, violations};
use crate::algorithms::{convert, hopcroft};
use crate::i18n::{Text, msg};
use crate::model::{Budget, Form, Language, Word};
use crate::notation::{self, ReadError, ReadOptions, terms};

/// The most that a wrong sorting can earn, as for any other wrong answer.
const BEST_WRONG_SCORE: f64 = 0.9;

#[derive(Clone, Debug)]
pub struct Assessment {
    pub is_correct: bool,
    pub score: f64,
    /// It keeps to the alphabet and has the form that is asked for, whether it is right or not.
    pub is_admissible: bool,
    /// What every learner is told.
    pub verdict: Vec<Text>,
    pub witness: Option<Word>,
    /// How a typed answer was read.
    pub notes: Vec<Text>,
    /// For an answer that is a language.
    pub report: Option<Report>,
}

impl From<Report> for Assessment {
    fn from(report: Report) -> Self {
        let witness = report.mistake.as_ref().map(|mistake| mistake.difference.witness.clone());
        Self {
            is_correct: witness.is_none(),
            score: report.score,
            is_admissible: true,
            verdict: report.verdict(),
            witness,
            notes: Vec::new(),
            report: Some(report),
        }
    }
}

impl Assessment {
    fn plain(is_correct: bool, score: f64, verdict: Vec<Text>, witness: Option<Word>) -> Self {
        Self {
            is_correct,
            score,
            is_admissible: true,
            verdict,
            witness,
            notes: Vec::new(),
            report: None,
        }
    }

    pub fn diagnosis(&self) -> Vec<Text> {
        self.report.iter().flat_map(Report::diagnosis).collect()
    }

    pub fn repair(&self) -> Option<Text> {
        self.report.as_ref()?.repair()
    }

    /// All that can be said without giving a solution away.
    pub fn explanation(&self) -> Vec<Text> {
        [self.verdict.clone(), self.diagnosis()].concat().into_iter().chain(self.repair()).collect()
    }

    /// The machine-readable part of `kleene check --json`.
    pub fn to_json(&self) -> Value {
        let found = self
            .report
            .as_ref()
            .and_then(|report| Some((report.mistake.as_ref()?, &report.dfas[0])));
        let diagnosis = found.map(|(mistake, _)| match &mistake.diagnosis {
            Some(diagnosis) => json!(diagnosis),
            None => json!({"kind": "witnesses", "extra": mistake.witnesses.extra, "missed": mistake.witnesses.missed}),
        });
        let edits = found.and_then(|(mistake, dfa)| {
            Some(
                mistake
                    .repair
                    .as_ref()
                    .and_then(Repair::edits)?
                    .iter()
                    .map(|edit| edit.named(dfa))
                    .collect_vec(),
            )
        });
        json!({
            "correct": self.is_correct,
            "score": self.score,
            "witness": self.witness,
            "diagnosis": diagnosis,
            "repair": edits,
            "slip": found.and_then(|(mistake, _)| mistake.slip),
        })
    }
}

impl Problem {
    pub fn assess(
        &self,
        text: &str,
        options: &ReadOptions,
        budget: &Budget,
    ) -> Result<Assessment, ReadError> {
        match self.exercise.kind {
            Kind::Sort => self.assess_sorting(text, budget),
            Kind::Distinguish => self.assess_word(text, budget),
            _ => {
                let options =
                    ReadOptions { universe: Some(self.alphabet.clone()), ..options.clone() };
                let reading = notation::read(text, &options, budget)?;
                Ok(Assessment {
                    notes: reading.notes,
                    ..self.assess_language(reading.language, budget)?
                })
            }
        }
    }

    pub fn assess_language(
        &self,
        answer: Language,
        budget: &Budget,
    ) -> Result<Assessment, ReadError> {
        let report = check::against(answer, &self.reference, budget)?;
        let minimal = hopcroft::minimal(&report.dfas[0], budget)?;
        let mut verdict = violations(&report.answer, self, &minimal, budget)?;
        // A DFA for the wrong language learns more from its witness than from being called too large.
        let is_readable_dfa = report.answer.form() == Form::Dfa
            && report.answer.alphabet().union(&self.alphabet) == self.alphabet;
        if verdict.is_empty()
            || report.mistake.is_some() && is_readable_dfa && self.medium() == Medium::Dfa
        {
            let economy = match &report.answer {
                Language::Automaton(nfa)
                    if report.mistake.is_none() && self.medium() == Medium::Dfa =>
                {
                    Some(spare_states(nfa, &minimal))
                }
                _ => None,
            };
            let economy = economy.map(|spare| {
                if spare == 0 {
                    msg!("check-minimal")
                } else {
                    msg!("check-fewer", states = terms::states(minimal.len()))
                }
            });
            let mut assessment = Assessment::from(report);
            assessment.verdict.extend(economy);
            assessment.score = self.beyond_starter(assessment.score, budget)?;
            return Ok(assessment);
        }
        verdict.extend(report.mistake.is_none().then(|| msg!("check-language-right")));
        Ok(Assessment {
            is_correct: false,
            score: 0.0,
            is_admissible: false,
            verdict,
            ..report.into()
        })
    }

    /// What the starter of a mending task would earn as it is, is not the learner's.
    fn beyond_starter(&self, score: f64, budget: &Budget) -> Result<f64, ReadError> {
        let Some(text) = self
            .exercise
            .starter
            .as_ref()
            .filter(|_| self.exercise.kind == Kind::Mend && score < 1.0)
        else {
            return Ok(score);
        };
        let starter = self.read("starter", text, budget).map_err(ReadError::whole)?;
        let given = check::against(starter, &self.reference, budget)?.score;
        Ok(if score > given {
            (100.0 * (score - given) / (1.0 - given)).round() / 100.0
        } else {
            0.0
        })
    }

    /// What follows `Answer:` or `w =`.
    fn unlabelled<'a>(&self, text: &'a str) -> &'a str {
        let is_label_end =
            |letter: char| ":=".contains(letter) && !self.alphabet.contains(&letter.into());
        text.split_once(is_label_end).map_or(text, |(_, rest)| rest)
    }

    /// A word without a full stop, brackets and quotation marks.
    fn bare<'a>(&self, text: &'a str) -> &'a str {
        let is_decoration = |letter: char| {
            letter.is_whitespace()
                || "{}[].\"'`$«»“”".contains(letter) && !self.alphabet.contains(&letter.into())
        };
        let is_quoted_empty = ["\"\"", "''"].iter().any(|quotes| text.contains(quotes));
        Some(text.trim_matches(is_decoration))
            .filter(|bare| !bare.is_empty() || !is_quoted_empty)
            .unwrap_or("ε")
    }

    /// The answer lists the words that are in the language.
    fn assess_sorting(&self, text: &str, budget: &Budget) -> Result<Assessment, ReadError> {
        let (words, dfa, is_spaced) = (
            self.words(),
            convert::to_dfa(&self.reference, budget)?,
            self.alphabet.has_long_symbols(),
        );
        let items = self
            .unlabelled(text)
            .split(|letter: char| ",;\n".contains(letter) || letter.is_whitespace() && !is_spaced)
            .map(|item| self.bare(item));
        let ticked = items
            .filter(|item| !matches!(*item, "" | "-" | "∅"))
            .map(|item| self.word(item))
            .collect_vec();
        if let Some(stranger) = ticked.iter().find(|word| !words.contains(word)) {
            return Err(ReadError::whole(msg!(
                "sort-stranger",
                word = stranger,
                words = words.iter().join(", ")
            )));
        }
        let wrong =
            words.iter().filter(|word| ticked.contains(word) != dfa.accepts(word)).collect_vec();
        let Some(&first) = wrong.first() else {
            return Ok(Assessment::plain(true, 1.0, vec![msg!("sort-correct")], None));
        };
        let share = |inside: bool| {
            wrong.iter().filter(|word| dfa.accepts(word) == inside).count() as f64
                / words.iter().filter(|word| dfa.accepts(word) == inside).count().max(1) as f64
        };
        let score = (100.0 * BEST_WRONG_SCORE * (1.0 - share(true) - share(false)).max(0.0))
            .round()
            / 100.0;
        let first_fault = if dfa.accepts(first) {
            msg!("tried-inside", word = first)
        } else {
            msg!("tried-outside", word = first)
        };
        Ok(Assessment::plain(
            false,
            score,
            vec![msg!("sort-wrong", count = wrong.len()), first_fault],
            Some(first.clone()),
        ))
    }

    fn assess_word(&self, text: &str, budget: &Budget) -> Result<Assessment, ReadError> {
        let text = self.bare(self.unlabelled(text));
        let word = self.word(text);
        if let Some(symbol) = word.symbols().iter().find(|symbol| !self.alphabet.contains(symbol)) {
            let fault =
                msg!("violation-foreign", symbol = symbol, alphabet = self.alphabet.to_string());
            return Ok(Assessment {
                is_admissible: false,
                ..Assessment::plain(false, 0.0, vec![fault], None)
            });
        } else if text.is_empty() {
            return Err(ReadError::whole(msg!("distinguish-empty")));
        }
        let verdicts = [
            convert::to_dfa(&self.given[0], budget)?.accepts(&word),
            convert::to_dfa(&self.given[1], budget)?.accepts(&word),
        ];
        let verdict = match verdicts {
            [true, true] => msg!("distinguish-both", word = &word),
            [false, false] => msg!("distinguish-neither", word = &word),
            [true, false] => msg!("distinguish-first", word = &word),
            [false, true] => msg!("distinguish-second", word = &word),
        };
        Ok(Assessment::plain(
            verdicts[0] != verdicts[1],
            f64::from(u8::from(verdicts[0] != verdicts[1])),
            vec![verdict],
            None,
        ))
    }
}
