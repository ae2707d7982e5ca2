//! Asking for a path to open or to save to. Nothing is overwritten unasked.

use std::path::{Path, PathBuf};

use itertools::Itertools;

use super::dialog::{Dialog, Reply};
use super::screen::Shell;
use super::widgets::picker::Entry;
use crate::i18n::{Text, msg};
use crate::notation::terms::unwritable;
use crate::storage::write_atomically;

/// `~/` is the home folder, as in a shell.
pub fn expanded(typed: &str) -> PathBuf {
    let home = directories::BaseDirs::new().map(|folders| folders.home_dir().to_owned());
    typed
        .trim()
        .strip_prefix("~/")
        .zip(home)
        .map_or_else(|| typed.trim().into(), |(rest, home)| home.join(rest))
}

/// The typed path, lengthened as far as the names that it could start agree; and those names.
pub fn completed(typed: &str) -> (String, Vec<String>) {
    let (folder, start) = typed.split_at(typed.rfind('/').map_or(0, |slash| slash + 1));
    let entries = std::fs::read_dir(expanded(if folder.is_empty() { "." } else { folder }))
        .into_iter()
        .flatten()
        .flatten();
    let names = entries.filter_map(|entry| {
        Some(entry.file_name().into_string().ok()? + if entry.path().is_dir() { "/" } else { "" })
    });
    let names = names
        .filter(|name| {
            name.starts_with(start) && (start.starts_with('.') || !name.starts_with('.'))
        })
        .sorted()
        .collect_vec();
    let common = names.iter().cloned().reduce(|common, name| {
        common.chars().zip(name.chars()).take_while(|(a, b)| a == b).map(|(a, _)| a).collect()
    });
    (format!("{folder}{}", common.as_deref().unwrap_or(start)), names)
}

/// A pipe or a terminal would block the interface for good.
pub fn ordinary(path: &Path) -> Result<(), Text> {
    (!path.exists() || path.is_file() || path.is_dir())
        .then_some(())
        .ok_or_else(|| msg!("open-not-a-file", path = path.to_string_lossy()))
}

pub fn ask(title: Text, typed: &str, problem: Option<Text>, shell: &mut Shell) {
    let dialog = Dialog::path(title, typed);
    shell.open(if let Some(problem) = problem { dialog.introduced(problem) } else { dialog });
}

/// They may depend on the extension of the file's name.
type Contents = dyn Fn(&Path) -> Result<String, Text>;

/// A save that is under way, from the question for a path to the written file.
pub struct Saving {
    title: Text,
    contents: Box<Contents>,
    unconfirmed: Option<PathBuf>,
}

pub enum Saved {
    Asking(Saving),
    To(PathBuf),
    No,
}

impl Saving {
    pub fn start(
        title: Text,
        suggestion: &str,
        contents: impl Fn(&Path) -> Result<String, Text> + 'static,
        shell: &mut Shell,
    ) -> Self {
        shell.open(Dialog::path(title.clone(), suggestion).suggesting());
        Self { title, contents: Box::new(contents), unconfirmed: None }
    }

    pub fn reply(mut self, reply: Reply, shell: &mut Shell) -> Saved {
        let (path, is_wanted) = match (reply, self.unconfirmed.take()) {
            (Reply::Typed(typed), _) if expanded(&typed).is_file() => {
                let entries =
                    vec![Entry::new(msg!("overwrite-no")), Entry::new(msg!("overwrite-yes"))];
                shell.open(
                    Dialog::list(msg!("overwrite-title"), entries, 0)
                        .introduced(msg!("overwrite-intro", path = typed.as_str())),
                );
                return Saved::Asking(Self { unconfirmed: Some(expanded(&typed)), ..self });
            }
            (Reply::Typed(typed), _) if !typed.trim().is_empty() => (expanded(&typed), true),
            (Reply::Picked(choice), Some(path)) => (path, choice == 1),
            _ => return Saved::No,
        };
        let name = path.to_string_lossy().into_owned();
        let write = || {
            ordinary(&path)?;
            write_atomically(&path, (self.contents)(&path)?.as_bytes())
                .map_err(|error| unwritable(&path, &error))
        };
        match is_wanted.then(write) {
            Some(Ok(())) => {
                shell.tell(msg!("saved", path = name));
                Saved::To(path)
            }
            refusal => {
                ask(self.title.clone(), &name, refusal.and_then(Result::err), shell);
                Saved::Asking(self)
            }
        }
    }
}
