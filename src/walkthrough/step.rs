//! Steps, and the walk-through that makes them on demand.

use itertools::Itertools;

use super::phrases::quote;
use super::{Method, Panel};
use crate::algorithms::difference::Difference;
use crate::algorithms::run::Verdict;
use crate::algorithms::test_words::Test;
use crate::i18n::{Text, msg};
use crate::model::{Language, Regex};
use crate::notation::{Syntax, word};

pub struct Step<'a> {
    /// The part of the method that the step belongs to.
    pub stage: Text,
    /// What happens and why, a sentence or two on each line.
    pub text: Vec<Text>,
    /// What a student could work out before seeing the step.
    pub questions: Vec<Question>,
    /// A written solution shows the panels here, and at the last step.
    pub is_milestone: bool,
    /// Put off, since most steps of a printed walk-through never show theirs.
    panels: Box<dyn Fn() -> Vec<Panel<'a>> + 'a>,
}

impl<'a> Step<'a> {
    pub(super) fn new(
        stage: Text,
        text: impl IntoIterator<Item = Text>,
        panels: impl Fn() -> Vec<Panel<'a>> + 'a,
    ) -> Self {
        let text = text.into_iter().collect();
        Self { stage, text, questions: Vec::new(), is_milestone: false, panels: Box::new(panels) }
    }

    pub(super) fn asking(mut self, prompt: Text, answer: Answer) -> Self {
        self.questions.push(Question { prompt, answer });
        self
    }

    pub(super) fn milestone(self) -> Self {
        Self { is_milestone: true, ..self }
    }

    pub fn panels(&self) -> Vec<Panel<'a>> {
        (self.panels)()
    }
}

#[derive(Clone, Debug)]
pub struct Question {
    pub prompt: Text,
    pub answer: Answer,
}

/// An answer by its meaning, so that another spelling of it can be recognised.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// Names in any order.
    Set(Vec<String>),
    /// Sets in any order.
    Sets(Vec<Vec<String>>),
    /// Names in this order.
    Sequence(Vec<String>),
    /// The right sides of rules, in any order and with any spacing.
    Alternatives(Vec<String>),
    /// Any regex for this language.
    Regex(Regex),
    /// Any regex for this language that is no longer than this one.
    ShortRegex(Regex),
    YesOrNo(bool),
    Number(usize),
}

impl From<&Answer> for Text {
    fn from(answer: &Answer) -> Self {
        let set = |names: &Vec<String>| {
            if names.is_empty() { "∅".into() } else { format!("{{{}}}", word::write_list(names)) }
        };
        match answer {
            Answer::Set(names) => set(names).into(),
            Answer::Sets(sets) => sets.iter().map(set).join(" ").into(),
            Answer::Sequence(names) => format!("({})", names.join(",")).into(),
            Answer::Alternatives(rights) => rights.join(" | ").into(),
            Answer::Regex(regex) | Answer::ShortRegex(regex) => quote(regex, Syntax::Unix).into(),
            Answer::YesOrNo(true) => msg!("yes"),
            Answer::YesOrNo(false) => msg!("no"),
            Answer::Number(number) => (*number).into(),
        }
    }
}

/// What a method comes to.
#[derive(Clone, Debug)]
pub enum Outcome {
    Language(Language),
    Comparison(Option<Difference>),
    Run(Verdict),
    Program(String),
    Tests(Vec<Test>),
    /// The method cannot be carried through on this input; its last step says why.
    Impossible,
}

impl Outcome {
    /// Whether the method's answer is "no": different, rejected, or impossible.
    pub fn is_negative(&self) -> bool {
        match self {
            Self::Language(_) | Self::Program(_) | Self::Tests(_) => false,
            Self::Impossible => true,
            Self::Comparison(difference) => difference.is_some(),
            Self::Run(verdict) => *verdict != Verdict::Accept,
        }
    }
}

/// What each method implements. It keeps the events, and builds a step only when asked.
pub(super) trait Steps: Send {
    /// At least 1.
    fn len(&self) -> usize;
    fn step(&self, index: usize) -> Step<'_>;
    /// The steps with which stages start, in order. The first and the last step go without saying.
    fn stage_starts(&self) -> Vec<usize>;
    fn outcome(&self) -> Outcome;

    /// What a list setting of the method can name, each with a description.
    fn candidates(&self) -> Vec<(String, Text)> {
        Vec::new()
    }
}

/// One method, applied to one input.
pub struct Walk {
    pub method: &'static Method,
    /// How the input was converted for the method, if it was.
    pub(super) preface: Vec<Text>,
    pub(super) steps: Box<dyn Steps>,
    pub(super) stage_starts: Vec<usize>,
}

impl Walk {
    pub fn len(&self) -> usize {
        self.steps.len()
    }

    pub fn last(&self) -> usize {
        self.len() - 1
    }

    pub fn step(&self, index: usize) -> Step<'_> {
        let mut step = self.steps.step(index.min(self.last()));
        if index == 0 {
            step.text.splice(..0, self.preface.iter().cloned());
        }
        step.is_milestone |= index >= self.last();
        step
    }

    pub fn next_stage(&self, index: usize) -> usize {
        let next =
            self.stage_starts.get(self.stage_starts.partition_point(|&start| start <= index));
        next.map_or(self.last(), |&start| start.min(self.last()))
    }

    pub fn previous_stage(&self, index: usize) -> usize {
        self.stage_starts[..self.stage_starts.partition_point(|&start| start < index)]
            .last()
            .copied()
            .unwrap_or(0)
    }

    pub fn candidates(&self) -> Vec<(String, Text)> {
        self.steps.candidates()
    }

    pub fn outcome(&self) -> Outcome {
        self.steps.outcome()
    }
}
