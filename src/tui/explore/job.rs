//! What the worker does after each change: reads the texts, then builds the walk-through.

use std::ops::Range;

use crate::i18n::Text;
use crate::model::{Budget, Form, Language};
use crate::notation::{self, Notation, ReadError, ReadOptions, Reading, word};
use crate::walkthrough::{Chain, Request, Walk};

pub struct Job {
    pub first: String,
    pub second: Option<String>,
    pub word: String,
    pub chain: Chain,
    pub previous_form: Option<Form>,
    pub options: ReadOptions,
}

/// How a text was read.
pub struct Understanding {
    pub notation: Notation,
    pub form: Form,
    pub account: Text,
    pub notes: Vec<Text>,
}

/// Why a text could not be read.
pub struct Misreading {
    pub problem: Text,
    /// Lines and columns.
    pub place: Option<Range<(usize, usize)>>,
}

impl Misreading {
    pub fn new(error: &ReadError, text: &str) -> Self {
        Self { problem: error.illustrated(text), place: error.positions(text) }
    }
}

pub enum Update {
    /// Sent first, so that an error shows at once however long the method takes.
    Read {
        readings: [Option<Result<Understanding, Misreading>>; 2],
        chain: Chain,
    },
    Walked(Result<Walk, Text>),
}

fn understanding(
    result: &Result<Reading, ReadError>,
    text: &str,
) -> Result<Understanding, Misreading> {
    let reading = result.as_ref().map_err(|error| Misreading::new(error, text))?;
    let (notation, form) = (reading.notation, reading.language.form());
    Ok(Understanding { notation, form, account: reading.account(), notes: reading.notes.clone() })
}

impl Job {
    pub fn run(mut self, budget: &Budget, report: &dyn Fn(Update)) {
        let first = notation::read(&self.first, &self.options, budget);
        if let Ok(reading) = &first
            && self.is_outdated_by(reading.language.form())
        {
            (self.chain, self.second) = (Chain::default(), None);
        }
        let second = self.second.as_ref().map(|text| notation::read(text, &self.options, budget));
        let second_understanding = second
            .as_ref()
            .zip(self.second.as_ref())
            .map(|(result, text)| understanding(result, text));
        report(Update::Read {
            readings: [Some(understanding(&first, &self.first)), second_understanding],
            chain: self.chain.clone(),
        });

        let (Ok(first), Ok(second)) = (first, second.transpose()) else { return };
        let request = |input: &Language| Request {
            second: second.as_ref().map(|reading| reading.language.clone()),
            word: word::read(&self.word, input.alphabet()),
            syntax: self.options.syntax,
            ..Request::default()
        };
        report(Update::Walked(self.chain.walk(first.language, request, budget)));
    }

    /// The conversions chosen for a regex make no sense for the table that replaced it.
    fn is_outdated_by(&self, form: Form) -> bool {
        let is_same_kind =
            |previous: Form| previous == form || previous.is_automaton() && form.is_automaton();
        let starts_with_conversion = self
            .chain
            .links()
            .first()
            .is_some_and(|link| link.method.gives.is_some() && !link.method.takes(form));
        starts_with_conversion && !self.previous_form.is_none_or(is_same_kind)
    }
}
