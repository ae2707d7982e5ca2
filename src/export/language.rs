//! A language in one of the output formats.

use crate::i18n::Locale;
use crate::model::{Language, Nfa};
use crate::notation::{Syntax, grammar, json, regex, table, terms};

/// The ways to print an automaton.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Format {
    #[default]
    Table,
    Json,
    Summary,
}

impl Format {
    pub const NAMES: &[(&str, Self)] =
        &[("table", Self::Table), ("json", Self::Json), ("summary", Self::Summary)];

    pub fn write(self, nfa: &Nfa, locale: Locale) -> String {
        match self {
            Self::Table => table::write(nfa),
            Self::Json => json::line(&json::Automaton::from(nfa)),
            Self::Summary => locale.show(&terms::summary(nfa)) + "\n",
        }
    }
}

/// The language in the usual notation of its form, which reads back as the same language.
pub fn write(language: &Language, syntax: Option<Syntax>) -> String {
    match language {
        Language::Regex(regex, _) => regex::write(regex, syntax.unwrap_or(Syntax::Unix)) + "\n",
        Language::Automaton(nfa) => table::write(nfa),
        Language::Grammar(rules) => grammar::write(rules),
    }
}
