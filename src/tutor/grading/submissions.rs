//! Finding each student's answers in a folder, as people really hand them in.

use std::fs;
use std::path::{Path, PathBuf};

use itertools::Itertools;

use crate::i18n::{Text, msg};
use crate::notation::terms::io_problem;
use crate::storage::stem;

/// An unpacked archive adds a level or two.
const DEEPEST: usize = 4;

pub struct Student {
    pub name: String,
    pub files: Vec<PathBuf>,
}

pub struct Class {
    pub students: Vec<Student>,
    /// Files that belong to no student.
    pub strays: Vec<PathBuf>,
}

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into()
}

/// Without what file managers and editors leave behind.
fn entries(folder: &Path) -> std::io::Result<Vec<PathBuf>> {
    let is_litter = |name: &str| {
        name.starts_with('.')
            || name.ends_with('~')
            || ["__MACOSX", "Thumbs.db", "desktop.ini"].contains(&name)
    };
    Ok(fs::read_dir(folder)?
        .flatten()
        .map(|entry| entry.path())
        .filter(|path| !is_litter(&file_name(path)))
        .sorted()
        .collect())
}

/// A folder that cannot be entered stands for itself, so that it is reported.
fn files_in(path: PathBuf, depth: usize) -> Vec<PathBuf> {
    match entries(&path).ok().filter(|_| depth < DEEPEST && (depth == 0 || !path.is_symlink())) {
        Some(inside) => inside.into_iter().flat_map(|path| files_in(path, depth + 1)).collect(),
        None => vec![path],
    }
}

/// The file that Learn exports.
pub fn is_export(path: &Path) -> bool {
    file_name(path).to_lowercase().trim_end_matches(".txt").ends_with(".ron")
}

/// Unlike `task1.old.txt`, `task1 (2).txt` and `task1.bak`, which count only where nothing else does.
pub fn is_plainly_named(path: &Path) -> bool {
    const EXTENSIONS: [&str; 15] = [
        "txt", "jff", "jflap", "xml", "dot", "gv", "att", "csv", "tsv", "json", "md", "mmd", "tex",
        "re", "regex",
    ];
    let name = file_name(path).to_lowercase();
    !name.contains('(') && name.split('.').skip(1).all(|extension| EXTENSIONS.contains(&extension))
}

/// Whether the file is named after this exercise. `Task_1.jff.txt` is named after `task1`.
pub fn is_named(path: &Path, id: &str) -> bool {
    let name = file_name(path);
    let plain = |text: &str| text.to_lowercase().replace(['-', '_', ' '], "");
    name.split(['.', '(']).next().is_some_and(|stem| plain(stem) == plain(id))
}

impl Class {
    pub fn find(folder: &Path) -> Result<Self, Text> {
        let found = entries(folder).map_err(|error| {
            msg!("file-unreadable", path = folder.to_string_lossy(), problem = io_problem(&error))
        })?;
        let (own, strays): (Vec<_>, Vec<_>) =
            found.into_iter().partition(|path| path.is_dir() || is_export(path));
        let name = |path: &PathBuf| {
            if path.is_dir() { file_name(path) } else { stem(path).trim_end_matches(".ron").into() }
        };
        let by_name = own.into_iter().into_group_map_by(name).into_iter().sorted();
        let students = by_name
            .map(|(name, paths)| Student {
                name,
                files: paths.into_iter().flat_map(|path| files_in(path, 0)).collect(),
            })
            .collect_vec();
        (!students.is_empty())
            .then_some(Self { students, strays })
            .ok_or_else(|| msg!("grade-nobody", folder = folder.to_string_lossy()))
    }
}
