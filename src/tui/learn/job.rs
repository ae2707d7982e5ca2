//! What the worker does with an answer.

use std::ops::Range;

use super::attempt::Submission;
use crate::i18n::{Text, msg};
use crate::model::{Budget, Form, Language};
use crate::notation::{self, ReadOptions, word};
use crate::tutor::check::{self, Report};
use crate::tutor::pack::Exercise;
use crate::walkthrough::{Request, Walk, registry};

pub enum Task {
    Check,
    /// Walk through the product of the answer and the reference.
    Compare,
    /// Run this word through both.
    Try(String),
}

pub struct Job {
    pub task: Task,
    pub submission: Submission,
    pub exercise: Exercise,
    pub options: ReadOptions,
}

pub enum Finding {
    /// `notes` say how a typed answer was read.
    Checked {
        report: Box<Report>,
        notes: Vec<Text>,
    },
    Compared(Walk),
    Tried(Vec<Text>),
    Failed {
        problem: Text,
        place: Option<Range<(usize, usize)>>,
    },
}

impl Job {
    pub fn run(self, budget: &Budget) -> Finding {
        let (answer, notes) = match &self.submission {
            Submission::Built(answer) => (answer.clone(), Vec::new()),
            Submission::Typed(text) => match notation::read(text, &self.options, budget) {
                Ok(reading) => (reading.language, reading.notes),
                Err(error) => {
                    return Finding::Failed {
                        problem: error.located(text),
                        place: error.positions(text),
                    };
                }
            },
        };
        self.examine(answer, notes, budget)
            .unwrap_or_else(|problem| Finding::Failed { problem, place: None })
    }

    fn examine(
        &self,
        answer: Language,
        notes: Vec<Text>,
        budget: &Budget,
    ) -> Result<Finding, Text> {
        let report = check::exercise(answer, &self.exercise, budget)?;
        let [learner, reference] = &report.dfas;
        Ok(match &self.task {
            Task::Check => Finding::Checked { report: Box::new(report), notes },
            Task::Compare => {
                let request = Request {
                    second: Some(Language::Automaton(reference.to_nfa())),
                    titles: Some([msg!("learn-yours"), msg!("check-reference")]),
                    ..Request::default()
                };
                Finding::Compared(registry::EQUIVALENCE.apply(report.answer, &request, budget)?)
            }
            Task::Try(typed) => {
                let word = word::read(typed, reference.alphabet());
                let mut lines = vec![
                    if reference.accepts(&word) {
                        msg!("tried-inside", word = &word)
                    } else {
                        msg!("tried-outside", word = &word)
                    },
                    if learner.accepts(&word) {
                        msg!("tried-accepted")
                    } else {
                        msg!("tried-rejected")
                    },
                ];
                lines.extend((report.answer.form() == Form::Dfa).then(|| report.run(&word)));
                Finding::Tried(lines)
            }
        })
    }
}
