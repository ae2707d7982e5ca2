//! A language in one of the output formats.

use crate::i18n::{Locale, Text, msg};
use crate::model::{Form, Language};
use crate::notation::{Syntax, grammar, json, mermaid, regex, table, terms};

/// The ways to print an automaton.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Format {
    #[default]
    Table,
    Json,
    Summary,
    Mermaid,
}

impl Format {
    pub const NAMES: &[(&str, Self)] =
        &[("table", Self::Table), ("json", Self::Json), ("summary", Self::Summary), ("mermaid", Self::Mermaid)];

    /// Whether something of this form can be printed so without becoming an automaton first.
    pub fn suits(self, form: Form) -> bool {
        form.is_automaton() || self == Self::Mermaid && form == Form::Flowchart
    }

    pub fn write(self, language: &Language, locale: Locale) -> Result<String, Text> {
        Ok(match (self, language) {
            (Self::Table, Language::Automaton(nfa)) => table::write(nfa),
            (Self::Json, Language::Automaton(nfa)) => json::line(&json::Automaton::from(nfa)),
            (Self::Summary, Language::Automaton(nfa)) => locale.show(&terms::summary(nfa)) + "\n",
            (Self::Mermaid, Language::Flowchart(chart, _)) => mermaid::write(chart),
            _ => return Err(msg!("format-unsuitable", form = language.form())),
        })
    }
}

/// The language in the usual notation of its form, which reads back as the same language.
pub fn write(language: &Language, syntax: Option<Syntax>) -> String {
    match language {
        Language::Regex(regex, _) => regex::write(regex, syntax.unwrap_or(Syntax::Unix)) + "\n",
        Language::Automaton(nfa) => table::write(nfa),
        Language::Grammar(rules) => grammar::write(rules),
        Language::Flowchart(chart, _) => mermaid::write(chart),
    }
}
