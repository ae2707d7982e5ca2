//! One exercise while it is open: the answer, the latest finding, and the hints shown.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::attempt::{Attempt, Surface};
use super::course::Place;
use super::job::Finding;
use crate::i18n::{Text, msg};
use crate::model::Budget;
use crate::notation::source;
use crate::tutor::assess::Assessment;
use crate::tutor::problem::{Medium, Problem};
use crate::tutor::progress::{Change, Entry};

const SAVE_DELAY: Duration = Duration::from_millis(400);

pub struct Sitting {
    pub place: Place,
    pub address: String,
    pub problem: Arc<Problem>,
    pub attempt: Attempt,
    untouched: String,
    pub finding: Option<Finding>,
    /// The answer has changed since the finding.
    pub is_outdated: bool,
    pub hints_shown: usize,
    /// Once the last hint has been asked for.
    solution: Option<Text>,
    pub needed_help: bool,
    pub save_due: Option<Instant>,
}

fn lines(text: &str) -> Text {
    Text::join(text.lines(), "\n")
}

impl Sitting {
    pub fn new(place: Place, address: String, problem: Problem, saved: Option<&Entry>) -> Self {
        Self {
            place,
            address,
            attempt: Attempt::new(&problem, saved),
            untouched: Attempt::new(&problem, None).text(),
            problem: Arc::new(problem),
            finding: None,
            is_outdated: false,
            hints_shown: 0,
            solution: None,
            needed_help: saved.is_some_and(|entry| entry.saw_solution),
            save_due: None,
        }
    }

    pub fn assessment(&self) -> Option<&Assessment> {
        match &self.finding {
            Some(Finding::Checked { assessment, .. }) => Some(assessment),
            _ => None,
        }
    }

    pub fn is_solved_now(&self) -> bool {
        self.assessment().is_some_and(|assessment| assessment.is_correct) && !self.is_outdated
    }

    /// The first rung of the ladder is the witness, which takes a check.
    pub fn hint_needs_check(&self) -> bool {
        (self.finding.is_none() && self.hints_shown == 0 || self.is_outdated)
            && self.attempt.text() != self.untouched
    }

    /// Runs an edit of the answer, and notes whether it changed anything.
    pub fn edit(
        &mut self,
        edit: impl FnOnce(&mut Attempt) -> Result<(), Text>,
    ) -> Result<(), Text> {
        let before = (self.attempt.text(), self.attempt.surface);
        let result = edit(&mut self.attempt);
        if before != (self.attempt.text(), self.attempt.surface) {
            self.is_outdated |= before.1 == self.attempt.surface;
            self.save_due.get_or_insert_with(|| Instant::now() + SAVE_DELAY);
        }
        result
    }

    pub fn unsaved_draft(&mut self) -> Option<Change> {
        self.save_due.take().map(|_| Change::Draft {
            text: self.attempt.text(),
            is_text: self.attempt.surface == Surface::Text,
        })
    }

    /// After the witness: the diagnosis, the author's hint, the repair, and last the solution.
    pub fn ladder(&self) -> Vec<Text> {
        let (assessment, hint) = (self.assessment(), &self.problem.exercise.hint);
        let diagnosis = assessment
            .map(Assessment::diagnosis)
            .filter(|lines| !lines.is_empty())
            .map(|lines| Text::join(lines, " "));
        let rungs = [
            diagnosis,
            (!hint.is_empty()).then(|| hint.into()),
            assessment.and_then(Assessment::repair),
            Some(self.solution.clone().unwrap_or_default()),
        ];
        rungs.into_iter().flatten().collect()
    }

    /// Returns whether that showed the solution.
    pub fn climb(&mut self) -> Result<bool, Text> {
        let rungs = self.ladder().len();
        if self.hints_shown + 1 == rungs {
            self.solution = Some(Text::join(
                [msg!("learn-solution"), lines(&self.problem.solution(&Budget::default())?)],
                "\n",
            ));
        }
        self.hints_shown = (self.hints_shown + 1).min(rungs);
        Ok(self.hints_shown == rungs)
    }

    /// What follows the verdict on a right answer.
    pub fn afterword(&self) -> Vec<Text> {
        let exercise = &self.problem.exercise;
        let reference = exercise
            .reference
            .as_ref()
            .or(exercise.solution.as_ref())
            .filter(|_| !matches!(self.attempt.medium, Medium::Ticks | Medium::Word));
        let reference = reference.map(|text| {
            Text::join(
                [msg!("learn-reference"), lines(&source::dedented(text))],
                if text.trim().contains('\n') { "\n" } else { " " },
            )
        });
        (!exercise.explanation.is_empty())
            .then(|| Text::from(&exercise.explanation))
            .into_iter()
            .chain(reference)
            .collect()
    }
}
