//! Opening and saving from inside Explore.

use std::path::{Path, PathBuf};

use super::{Awaiting, Explore};
use crate::export::steps::outcome_text;
use crate::i18n::{Text, msg};
use crate::model::Budget;
use crate::notation::source;
use crate::notation::terms::io_problem;
use crate::storage::write_atomically;
use crate::tui::dialog::{Dialog, Reply};
use crate::tui::keymap::Action;
use crate::tui::screen::Shell;
use crate::tui::widgets::picker::Entry;


#[derive(Clone)]
pub enum Errand {
    Open,
    Save(Saving),
    ConfirmOverwrite(Saving, PathBuf),
}

#[derive(Clone)]
pub struct Saving {
    contents: String,
    /// The input that the file becomes the home of; `None` for a result.
    input: Option<usize>,
}

/// `~/` is the home folder, as in a shell.
fn expanded(typed: &str) -> PathBuf {
    let home = directories::BaseDirs::new().map(|folders| folders.home_dir().to_owned());
    typed.strip_prefix("~/").zip(home).map_or_else(|| typed.into(), |(rest, home)| home.join(rest))
}

impl Explore {
    pub(super) fn ask_for_path(&mut self, action: Action, shell: &mut Shell) {
        let index = self.current_input();
        let input = &self.inputs[index];
        let (errand, suggestion) = match (action, self.stepper.walk()) {
            (Action::Open, _) => (Errand::Open, None),
            (Action::SaveResult, Some(walk)) => match outcome_text(&walk.outcome(), self.setup.options.syntax) {
                Some(contents) => (Errand::Save(Saving { contents, input: None }), None),
                None => return shell.warn(msg!("save-no-result")),
            },
            _ => (
                Errand::Save(Saving { contents: input.editor.text() + "\n", input: Some(index) }),
                input.path.clone(),
            ),
        };
        self.prompt(errand, &suggestion.unwrap_or_default().to_string_lossy(), None, shell);
    }

    fn prompt(&mut self, errand: Errand, typed: &str, problem: Option<Text>, shell: &mut Shell) {
        let title = match &errand {
            Errand::Open => msg!("open-title"),
            Errand::Save(Saving { input: None, .. }) => msg!("save-result-title"),
            _ => msg!("save-title"),
        };
        let dialog = Dialog::prompt(title, typed);
        shell.open(if let Some(problem) = problem { dialog.introduced(problem) } else { dialog });
        self.awaiting = Some(Awaiting::File(errand));
    }

    pub(super) fn file_reply(&mut self, errand: Errand, reply: Reply, shell: &mut Shell) {
        match (errand, reply) {
            (_, Reply::Typed(typed)) if typed.trim().is_empty() => {}
            (Errand::Open, Reply::Typed(typed)) => self.open(typed.trim(), shell),
            (Errand::Save(saving), Reply::Typed(typed)) => {
                let path = expanded(typed.trim());
                if !path.is_file() {
                    return self.save(saving, &path, shell);
                }
                let entries =
                    vec![Entry::new(msg!("overwrite-no")), Entry::new(msg!("overwrite-yes"))];
                shell.open(
                    Dialog::list(msg!("overwrite-title"), entries, 0)
                        .introduced(msg!("overwrite-intro", path = typed)),
                );
                self.awaiting = Some(Awaiting::File(Errand::ConfirmOverwrite(saving, path)));
            }
            (Errand::ConfirmOverwrite(saving, path), Reply::Picked(1)) => {
                self.save(saving, &path, shell)
            }
            (Errand::ConfirmOverwrite(saving, path), _) => {
                self.prompt(Errand::Save(saving), &path.to_string_lossy(), None, shell)
            }
            _ => {}
        }
    }

    fn open(&mut self, typed: &str, shell: &mut Shell) {
        let path = expanded(typed);
        // Reading a pipe or a terminal would block the interface for good.
        let loaded = if path.exists() && !path.is_file() && !path.is_dir() {
            Err(msg!("open-not-a-file", path = typed))
        } else {
            source::load(&path, self.setup.encoding, &Budget::default())
        };
        match loaded {
            Ok(text) => {
                let input = &mut self.inputs[self.current_input()];
                input.editor.replace(&text);
                input.path = Some(path);
                self.edited();
            }
            Err(problem) => self.prompt(Errand::Open, typed, Some(problem), shell),
        }
    }

    fn save(&mut self, saving: Saving, path: &Path, shell: &mut Shell) {
        let name = path.to_string_lossy();
        match write_atomically(path, saving.contents.as_bytes()) {
            Ok(()) => {
                shell.tell(msg!("saved", path = name));
                if let Some(index) = saving.input {
                    self.inputs[index].path = Some(path.to_owned());
                }
            }
            Err(error) => {
                let problem =
                    msg!("file-unwritable", path = name.clone(), problem = io_problem(&error));
                self.prompt(Errand::Save(saving), &name, Some(problem), shell);
            }
        }
    }
}
