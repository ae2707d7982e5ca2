//! The format of exercise packs.

use itertools::Itertools;
use serde::Deserialize;

use crate::i18n::{Authored, Text, msg};
use crate::model::{Alphabet, Budget, Language};
use crate::notation::{self, ReadOptions, terms, word};
use crate::storage::versioned;

pub const VERSION: u32 = 1;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Pack {
    #[serde(rename = "version")]
    _version: u32,
    pub id: String,
    pub title: Authored,
    pub exercises: Vec<Exercise>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    Dfa,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Exercise {
    pub id: String,
    pub kind: Kind,
    pub alphabet: String,
    pub title: Authored,
    pub statement: Authored,
    /// The language, in any notation.
    pub reference: String,
    #[serde(default)]
    pub accepts: Vec<String>,
    #[serde(default)]
    pub rejects: Vec<String>,
    #[serde(default)]
    pub hint: Authored,
    #[serde(default)]
    pub explanation: Authored,
    /// A second answer in another notation, which guards the reference against slips.
    #[serde(default)]
    pub solution: Option<String>,
}

impl Pack {
    /// `file` names the pack in errors.
    pub fn parse(text: &str, file: &str) -> Result<Self, Text> {
        let pack: Self =
            versioned::parse(text, VERSION).map_err(|fault| terms::file_fault(file, fault))?;
        if pack.exercises.is_empty() {
            return Err(msg!("pack-empty", file = file));
        }
        if let Some(id) =
            pack.exercises.iter().map(|exercise| exercise.id.as_str()).duplicates().next()
        {
            return Err(msg!("pack-repeated-id", file = file, id = id));
        }
        Ok(pack)
    }
}

impl Exercise {
    pub fn alphabet(&self) -> Result<Alphabet, Text> {
        word::read_alphabet(&self.alphabet).map_err(|error| self.fault("alphabet", error.problem))
    }

    pub fn reference(&self, budget: &Budget) -> Result<Language, Text> {
        self.read_field("reference", &self.reference, budget)
    }

    pub fn read_field(&self, field: &str, text: &str, budget: &Budget) -> Result<Language, Text> {
        let options = ReadOptions { alphabet: Some(self.alphabet()?), ..ReadOptions::default() };
        let reading = notation::read(text, &options, budget)
            .map_err(|error| self.fault(field, error.located(text)))?;
        Ok(reading.language)
    }

    fn fault(&self, field: &str, problem: Text) -> Text {
        msg!("exercise-broken", id = self.id.as_str(), field = field, problem = problem)
    }
}
