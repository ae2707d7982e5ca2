//! Where lectures come from: the program itself, the machine's shared folders, and the user's own.

use std::path::{Path, PathBuf};

use include_dir::{Dir, include_dir};
use itertools::Itertools;

use super::lecture::Lecture;
use crate::i18n::{Text, msg};
use crate::storage::{Folders, ron_files, stem};

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/exercises/lectures");
pub const FOLDER: &str = "lectures";

/// Each lecture goes by the name of its file.
#[derive(Default)]
pub struct Shelf {
    pub lectures: Vec<(String, Lecture)>,
    /// A broken lecture is reported, and hides no other.
    pub problems: Vec<Text>,
}

impl Shelf {
    pub fn load(folders: &Folders) -> Self {
        let built_in = BUILT_IN.files().sorted_by_key(|file| file.path()).map(|file| {
            let name = stem(file.path())
                .trim_start_matches(|letter: char| letter.is_ascii_digit() || letter == '-')
                .to_owned();
            (name.clone(), Lecture::parse(file.contents_utf8().unwrap_or_default(), &name))
        });
        let installed = folders
            .searched(FOLDER)
            .flat_map(|folder| ron_files(&folder))
            .map(|path: PathBuf| (stem(&path), Lecture::load(&path)));
        let mut shelf = Self::default();
        for (name, lecture) in built_in.chain(installed) {
            shelf.lectures.retain(|(other, _)| *other != name);
            match lecture {
                Ok(lecture) => shelf.lectures.push((name, lecture)),
                Err(problem) => shelf.problems.push(problem),
            }
        }
        shelf
    }

    /// The lecture of this name, or the one in this file.
    pub fn find(self, name: &str) -> Result<Lecture, Text> {
        let known = self.lectures.iter().map(|(name, _)| name).join(", ");
        match self.lectures.into_iter().find(|(other, _)| other == name) {
            Some((_, lecture)) => Ok(lecture),
            None if Path::new(name).is_file() => Lecture::load(Path::new(name)),
            None => Err(Text::join(
                [msg!("lecture-unknown", name = name, known = known)]
                    .into_iter()
                    .chain(self.problems),
                "\n",
            )),
        }
    }
}
