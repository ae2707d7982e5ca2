//! The config file: the theme, the language and the orientation of tables.

use serde::{Deserialize, Serialize};

use crate::i18n::Lang;
use crate::storage::Record;
use crate::walkthrough::Orientation;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Config {
    version: u32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub theme: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub language: Option<Lang>,
    #[serde(default)]
    pub orientation: Orientation,
}

impl Default for Config {
    fn default() -> Self {
        Self {
            version: Self::VERSION,
            theme: None,
            language: None,
            orientation: Orientation::default(),
        }
    }
}

impl Record for Config {
    const FILE: &str = "config.ron";
    const VERSION: u32 = 1;
}
