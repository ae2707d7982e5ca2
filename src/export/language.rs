//! A language in one of the output formats.

use super::picture;
use crate::diagram::{svg, tikz};
use crate::i18n::{Locale, Text, msg};
use crate::model::{Form, Language};
use crate::notation::{ascii, dot, json, mermaid, terms, write};

/// The ways to print an automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Table,
    Json,
    Summary,
    Diagram,
    Dot,
    Mermaid,
    Svg,
    Tikz,
}

impl Format {
    pub const NAMES: &[(&str, Self)] = &[
        ("table", Self::Table),
        ("json", Self::Json),
        ("summary", Self::Summary),
        ("diagram", Self::Diagram),
        ("dot", Self::Dot),
        ("mermaid", Self::Mermaid),
        ("svg", Self::Svg),
        ("tikz", Self::Tikz),
    ];

    /// Whether something of this form can be printed so without becoming an automaton first.
    pub fn suits(self, form: Form) -> bool {
        form.is_automaton()
            || form == Form::Flowchart
                && matches!(self, Self::Diagram | Self::Mermaid | Self::Svg | Self::Tikz)
    }

    pub fn write(self, language: &Language, locale: Locale) -> Result<String, Text> {
        let curves = || {
            picture::in_curves(&picture::figure(language, Locale { is_ascii: false, ..locale })?)
        };
        let encoded = |text: String, encode: fn(&str) -> String| {
            if locale.is_ascii { encode(&text) } else { text }
        };
        Ok(match (self, language) {
            (Self::Table, Language::Automaton(_)) | (Self::Mermaid, Language::Flowchart(..)) => {
                write(language, None, locale.is_ascii)
            }
            (Self::Json, Language::Automaton(nfa)) => {
                encoded(json::line(&json::Automaton::from(nfa)), ascii::json)
            }
            (Self::Summary, Language::Automaton(nfa)) => locale.show(&terms::summary(nfa)) + "\n",
            (Self::Dot, Language::Automaton(nfa)) => encoded(dot::write(nfa), ascii::xml),
            (Self::Mermaid, Language::Automaton(nfa)) => {
                encoded(mermaid::write_automaton(nfa), ascii::mermaid)
            }
            (Self::Diagram, _) => picture::in_cells(&picture::figure(language, locale)?, locale)?,
            (Self::Svg, _) => encoded(svg::write(&curves()?), ascii::xml),
            (Self::Tikz, _) => tikz::write(&curves()?),
            _ => return Err(msg!("format-unsuitable", form = language.form())),
        })
    }
}
