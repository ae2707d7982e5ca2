//! What a learner has done. Each change is merged into the file as it is on disk at that moment.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::drill::{Level, Topic};
use crate::i18n::Text;
use crate::storage::{Folders, Record, Saving, Store, StoreError};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Progress {
    version: u32,
    /// By address, so that reordering a pack is safe.
    #[serde(default)]
    pub exercises: BTreeMap<String, Entry>,
    /// The topics that were missed, the oldest first.
    #[serde(default)]
    pub review: Vec<(Topic, Level)>,
    #[serde(default)]
    pub drills_solved: usize,
    /// The address at which to go on.
    #[serde(default)]
    pub current: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Entry {
    pub draft: String,
    pub is_text: bool,
    pub is_skipped: bool,
    pub saw_solution: bool,
    /// The answer that solved it. Later drafts leave it alone.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub solved_with: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    New,
    Started,
    Skipped,
    Solved,
}

#[derive(Clone, Debug)]
pub enum Change {
    Visit,
    Draft {
        text: String,
        is_text: bool,
    },
    Solve(String),
    Skip,
    SeeSolution,
    Reset,
    Miss(Topic, Level),
    /// A drill leaves no entry behind. One that was solved unaided clears its topic from the review.
    FinishDrill {
        cleared: Option<(Topic, Level)>,
    },
}

impl Default for Progress {
    fn default() -> Self {
        Self {
            version: Self::VERSION,
            exercises: BTreeMap::new(),
            review: Vec::new(),
            drills_solved: 0,
            current: String::new(),
        }
    }
}

impl Record for Progress {
    const FILE: &str = "progress.ron";
    const VERSION: u32 = 1;
}

impl Progress {
    pub fn status(&self, address: &str) -> Status {
        match self.exercises.get(address) {
            Some(Entry { solved_with: Some(_), .. }) => Status::Solved,
            Some(Entry { is_skipped: true, .. }) => Status::Skipped,
            Some(_) => Status::Started,
            None => Status::New,
        }
    }

    fn entry(&mut self, address: &str) -> &mut Entry {
        self.exercises.entry(address.to_owned()).or_default()
    }

    fn apply(&mut self, address: &str, change: Change) {
        address.clone_into(&mut self.current);
        match change {
            Change::Visit => {}
            Change::Draft { text, is_text } => {
                let entry = self.entry(address);
                (entry.draft, entry.is_text, entry.is_skipped) = (text, is_text, false);
            }
            Change::Solve(answer) => self.entry(address).solved_with = Some(answer),
            Change::Skip => self.entry(address).is_skipped = true,
            Change::SeeSolution => self.entry(address).saw_solution = true,
            Change::Reset => drop(self.exercises.remove(address)),
            Change::Miss(topic, level) => {
                // It goes to the back, so that a review moves on to the other topics first.
                self.review.retain(|due| *due != (topic, level));
                self.review.push((topic, level));
            }
            Change::FinishDrill { cleared } => {
                self.exercises.remove(address);
                self.drills_solved += 1;
                self.review.retain(|due| {
                    cleared.is_none_or(|(topic, level)| due.0 != topic || due.1 > level)
                });
            }
        }
    }
}

/// Progress, with its file. Changes that could not be saved stay in memory, and are tried again with the next.
pub struct Journal {
    pub progress: Progress,
    store: Store<Progress>,
    unsaved: Vec<(String, Change)>,
    /// Writes all of `unsaved`, to which nothing is added until it ends.
    saving: Option<Saving<Progress>>,
    has_warned: bool,
}

impl Journal {
    pub fn open(folders: &Folders) -> (Self, Option<Text>) {
        let store = Store::in_folder(folders.data.as_deref());
        let (progress, problem) = store.load().map_or_else(
            |error| (Progress::default(), Some(error.into())),
            |progress| (progress, None),
        );
        (
            Self {
                progress,
                store,
                unsaved: Vec::new(),
                saving: None,
                has_warned: problem.is_some(),
            },
            problem,
        )
    }

    /// Returns once the changes are on disk, or with a warning when saving starts to fail.
    pub fn record(
        &mut self,
        address: &str,
        changes: impl IntoIterator<Item = Change>,
    ) -> Option<Text> {
        let earlier = self.finish_saving();
        self.note(address, changes);
        if self.unsaved.is_empty() {
            return earlier;
        }
        let saved = self.store.update(self.replay());
        self.settle(saved).or(earlier)
    }

    /// As `record`, but `finish_saving` tells how it went.
    pub fn start_recording(&mut self, address: &str, change: Change) -> Option<Text> {
        let earlier = self.finish_saving();
        self.note(address, [change]);
        self.saving = Some(self.store.start_update(self.replay()));
        earlier
    }

    pub fn saving(&self) -> Option<&Saving<Progress>> {
        self.saving.as_ref()
    }

    pub fn finish_saving(&mut self) -> Option<Text> {
        let saved = self.saving.take()?.wait();
        self.settle(saved)
    }

    fn note(&mut self, address: &str, changes: impl IntoIterator<Item = Change>) {
        for change in changes {
            self.progress.apply(address, change.clone());
            self.unsaved.push((address.to_owned(), change));
        }
    }

    fn replay(&self) -> impl FnOnce(&mut Progress) + Clone + use<> {
        let unsaved = self.unsaved.clone();
        |progress| {
            unsaved.into_iter().for_each(|(address, change)| progress.apply(&address, change))
        }
    }

    fn settle(&mut self, saved: Result<Progress, StoreError>) -> Option<Text> {
        match saved {
            Ok(progress) => {
                (self.progress, self.unsaved, self.has_warned) = (progress, Vec::new(), false);
                None
            }
            Err(error) => (!std::mem::replace(&mut self.has_warned, true)).then(|| error.into()),
        }
    }
}

/// The one file that a student hands in: each answer by its exercise's address.
#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Answers {
    version: u32,
    pub answers: BTreeMap<String, String>,
}

impl Answers {
    pub const VERSION: u32 = 1;

    pub fn of(progress: &Progress) -> Self {
        let answer = |(address, entry): (&String, &Entry)| {
            (address.clone(), entry.solved_with.clone().unwrap_or_else(|| entry.draft.clone()))
        };
        Self {
            version: Self::VERSION,
            answers: progress
                .exercises
                .iter()
                .map(answer)
                .filter(|(_, answer)| !answer.is_empty())
                .collect(),
        }
    }
}
