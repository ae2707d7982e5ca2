//! Where packs come from.

use std::path::Path;

use include_dir::{Dir, include_dir};
use itertools::Itertools;

use super::pack::{Exercise, Pack};
use crate::i18n::{Text, msg};
use crate::model::Budget;
use crate::notation::source;

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/exercises");

/// In the order of the course, which the numbers in their file names give.
pub fn built_in() -> Result<Vec<Pack>, Text> {
    let files = BUILT_IN.files().sorted_by_key(|file| file.path());
    files
        .map(|file| {
            Pack::parse(file.contents_utf8().unwrap_or_default(), &file.path().to_string_lossy())
        })
        .collect()
}

/// The built-in pack of this id, or the pack in this file.
pub fn find(name: &str) -> Result<Pack, Text> {
    let packs = built_in()?;
    let known = packs.iter().map(|pack| pack.id.as_str()).join(", ");
    match packs.into_iter().find(|pack| pack.id == name) {
        Some(pack) => Ok(pack),
        None if Path::new(name).is_file() => {
            Pack::parse(&source::load(Path::new(name), None, &Budget::default())?, name)
        }
        None => Err(msg!("pack-unknown", name = name, known = known)),
    }
}

/// `address` is `PACK/ID`.
pub fn find_exercise(address: &str) -> Result<Exercise, Text> {
    let (pack, id) =
        address.rsplit_once('/').ok_or_else(|| msg!("exercise-address", address = address))?;
    let exercises = find(pack)?.exercises;
    let known = exercises.iter().map(|exercise| exercise.id.as_str()).join(", ");
    let found = exercises.into_iter().find(|exercise| exercise.id == id);
    found.ok_or_else(|| msg!("exercise-unknown", pack = pack, id = id, known = known))
}
