//! What was typed, kept on disk so that a dropped connection loses nothing.

use std::time::{Duration, Instant, SystemTime};

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use crate::i18n::Text;
use crate::storage::{Folders, POLL, Record, Saving, Store};

/// Typing in bursts is saved once a burst, and a long burst at least this often.
const DELAY: Duration = Duration::from_millis(500);
const MOST_KEPT: usize = 10;
/// A larger text came from a file, and would slow every start.
const LARGEST_KEPT: usize = 256 << 10;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    version: u32,
    /// The newest first.
    drafts: Vec<Draft>,
}

/// Each run of the program has one, so that two running copies keep both.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Draft {
    id: u64,
    pub text: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub second: String,
}

impl Draft {
    /// On one line.
    pub fn excerpt(&self, most: usize) -> Text {
        Text::shortened(
            &self.text.lines().map(|line| line.split_whitespace().join(" ")).join("; "),
            most,
        )
    }
}

impl Default for File {
    fn default() -> Self {
        Self { version: Self::VERSION, drafts: Vec::new() }
    }
}

impl Record for File {
    const FILE: &str = "drafts.ron";
    const VERSION: u32 = 1;
}

pub struct Drafts {
    store: Store<File>,
    id: u64,
    /// Those of earlier runs.
    pub earlier: Vec<Draft>,
    due: Option<Instant>,
    saving: Option<Saving<File>>,
    has_warned: bool,
}

impl Drafts {
    /// A file that cannot be read is reported when the first save fails.
    pub fn new(folders: &Folders) -> Self {
        let store = Store::<File>::in_folder(folders.data.as_deref());
        let id = SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| time.as_micros() as u64);
        Self {
            earlier: store.load().unwrap_or_default().drafts,
            store,
            id,
            due: None,
            saving: None,
            has_warned: false,
        }
    }

    pub fn touch(&mut self) {
        self.due.get_or_insert_with(|| Instant::now() + DELAY);
    }

    pub fn deadline(&self) -> Option<Instant> {
        self.saving.as_ref().map(|_| Instant::now() + POLL).or(self.due)
    }

    /// Starts the save that is due, and never waits. Returns a warning the first time that one fails.
    pub fn update(&mut self, now: Instant, texts: impl FnOnce() -> [String; 2]) -> Option<Text> {
        if self.saving.is_some() {
            let saved = self.saving.take_if(|saving| saving.is_done())?.wait();
            return saved
                .err()
                .filter(|_| !std::mem::replace(&mut self.has_warned, true))
                .map(Text::from);
        }
        self.due.take_if(|due| *due <= now)?;
        self.saving = self.change(texts()).map(|change| self.store.start_update(change));
        None
    }

    /// Returns when everything is on disk. It is too late for a warning.
    pub fn close(&mut self, texts: [String; 2]) {
        let _ = self.saving.take().map(Saving::wait);
        let change = self.due.take().and_then(|_| self.change(texts));
        let _ = change.map(|change| self.store.update(change));
    }

    fn change(
        &self,
        [text, second]: [String; 2],
    ) -> Option<impl FnOnce(&mut File) + Clone + use<>> {
        if text.trim().is_empty() || text.len() + second.len() > LARGEST_KEPT {
            return None;
        }
        let draft = Draft { id: self.id, text, second };
        Some(move |file: &mut File| {
            file.drafts.retain(|other| {
                other.id != draft.id
                    && (other.text.trim(), &other.second) != (draft.text.trim(), &draft.second)
            });
            file.drafts.truncate(MOST_KEPT - 1);
            file.drafts.insert(0, draft);
        })
    }
}
