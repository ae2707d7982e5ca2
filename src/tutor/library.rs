//! Where packs come from: the program itself, the machine's shared folders, and the user's own.

use std::path::Path;

use include_dir::{Dir, include_dir};
use itertools::Itertools;

use super::drill::Drill;
use super::pack::{Exercise, Pack};
use crate::i18n::{Text, msg};
use crate::storage::{Folders, ron_files};

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/exercises");

#[derive(Default)]
pub struct Library {
    /// The built-in ones in the order of the course, which the numbers in their file names give.
    pub packs: Vec<Pack>,
    /// A broken pack is reported, and hides no other.
    pub problems: Vec<Text>,
}

impl Library {
    pub fn load(folders: &Folders) -> Self {
        let built_in = BUILT_IN.files().sorted_by_key(|file| file.path());
        let built_in = built_in.map(|file| {
            Pack::parse(file.contents_utf8().unwrap_or_default(), &file.path().to_string_lossy())
        });
        let installed = folders.searched("packs").flat_map(|folder| ron_files(&folder));
        let mut library = Self::default();
        for pack in built_in.chain(installed.map(|path| Pack::load(&path))) {
            match pack {
                Ok(pack) => drop(library.add(pack)),
                Err(problem) => library.problems.push(problem),
            }
        }
        library
    }

    /// It takes the place of a pack with the same id. Returns its index.
    pub fn add(&mut self, pack: Pack) -> usize {
        let index =
            self.packs.iter().position(|other| other.id == pack.id).unwrap_or(self.packs.len());
        self.packs.splice(index..self.packs.len().min(index + 1), [pack]);
        index
    }

    /// The pack in this file, or the one with this id.
    pub fn find(&self, name: &str) -> Result<Pack, Text> {
        match self.packs.iter().find(|pack| pack.id == name) {
            Some(pack) => Ok(pack.clone()),
            None if Path::new(name).is_file() => Pack::load(Path::new(name)),
            None => {
                let unknown = msg!(
                    "pack-unknown",
                    name = name,
                    known = self.packs.iter().map(|pack| &pack.id).join(", ")
                );
                Err(Text::join([unknown].into_iter().chain(self.problems.clone()), "\n"))
            }
        }
    }

    /// `address` is `PACK/ID`, or that of a drill.
    pub fn find_exercise(&self, address: &str) -> Result<Exercise, Text> {
        if let Some(drill) = Drill::from_address(address) {
            return drill.exercise();
        }
        let (pack, id) =
            address.rsplit_once('/').ok_or_else(|| msg!("exercise-address", address = address))?;
        let exercises = self.find(pack)?.exercises;
        let known = exercises.iter().map(|exercise| exercise.id.as_str()).join(", ");
        exercises
            .into_iter()
            .find(|exercise| exercise.id == id)
            .ok_or_else(|| msg!("exercise-unknown", pack = pack, id = id, known = known))
    }
}
