//! The theme, the language and the orientation of tables: how they are chosen, and kept.

use super::config::Config;
use super::screen::{Setup, Shell};
use super::theme::{self, Theme};
use crate::i18n::{Lang, Locale, Text};
use crate::storage::{Folders, Store};
use crate::walkthrough::Orientation;

pub struct Appearance {
    pub locale: Locale,
    theme: Theme,
    /// For lectures, until the user names a theme.
    projector: Option<Theme>,
    pub is_projecting: bool,
    pub theme_name: String,
    pub orientation: Orientation,
    folders: Folders,
}

impl Appearance {
    /// A theme named on the command line must load. Trouble with the config file is only reported.
    pub fn new(setup: &Setup, shell: &mut Shell) -> Result<Self, Text> {
        let config = setup.config.clone().unwrap_or_else(|problem| {
            shell.warn(problem);
            Config::default()
        });
        let usual = if setup.is_colourless { theme::WITHOUT_COLOUR } else { theme::DEFAULT };
        let load =
            |name: &str| Theme::load(name, &setup.folders).map(|theme| (theme, name.to_owned()));
        let (theme, theme_name) =
            match (&setup.theme, config.theme.filter(|_| !setup.is_colourless)) {
                (Some(name), _) => load(name)?,
                (None, Some(name)) => load(&name).or_else(|problem| {
                    shell.warn(problem);
                    load(usual)
                })?,
                (None, None) => load(usual)?,
            };
        let projector = Theme::load(theme::FOR_PROJECTORS, &setup.folders)
            .ok()
            .filter(|_| setup.theme.is_none() && !setup.is_colourless);
        Ok(Self {
            locale: setup.locale,
            theme,
            projector,
            is_projecting: false,
            theme_name,
            orientation: config.orientation,
            folders: setup.folders.clone(),
        })
    }

    pub fn theme(&self) -> &Theme {
        self.projector.as_ref().filter(|_| self.is_projecting).unwrap_or(&self.theme)
    }

    pub fn theme_names(&self) -> Vec<String> {
        Theme::names(&self.folders)
    }

    fn remember(&self, change: impl FnOnce(&mut Config)) -> Result<(), Text> {
        Store::<Config>::in_folder(self.folders.config.as_deref()).update(change)?;
        Ok(())
    }

    pub fn set_theme(&mut self, name: &str) -> Result<(), Text> {
        (self.theme, self.theme_name) = (Theme::load(name, &self.folders)?, name.to_owned());
        self.projector = None;
        self.remember(|config| config.theme = Some(name.to_owned()))
    }

    pub fn switch_language(&mut self) -> Result<(), Text> {
        self.locale.lang = if self.locale.lang == Lang::En { Lang::Ru } else { Lang::En };
        self.remember(|config| config.language = Some(self.locale.lang))
    }

    pub fn switch_orientation(&mut self) -> Result<(), Text> {
        self.orientation = if self.orientation == Orientation::Rows {
            Orientation::Columns
        } else {
            Orientation::Rows
        };
        self.remember(|config| config.orientation = self.orientation)
    }
}
