//! Telling which notation a text is in.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::scan::Piece;
use super::{att, dot, edges, grammar, jflap, mermaid};
use crate::i18n::{Text, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Notation {
    Regex,
    Table,
    Edges,
    Grammar,
    Flowchart,
    StateDiagram,
    Json,
    Jflap,
    Dot,
    Att,
}

impl Notation {
    pub const NAMES: &[(&str, Self)] = &[
        ("regex", Self::Regex),
        ("table", Self::Table),
        ("edges", Self::Edges),
        ("grammar", Self::Grammar),
        ("flowchart", Self::Flowchart),
        ("state-diagram", Self::StateDiagram),
        ("json", Self::Json),
        ("jff", Self::Jflap),
        ("dot", Self::Dot),
        ("att", Self::Att),
    ];

    /// Only AT&T text needs its extension: a file that says `0` would pass for a regex.
    pub fn of_file(path: &Path) -> Option<Self> {
        path.extension()
            .is_some_and(|extension| extension.eq_ignore_ascii_case("att"))
            .then_some(Self::Att)
    }

    pub fn detect(text: &str) -> Self {
        let whole = Piece::new(text).trimmed();
        let lines: Vec<Piece> = whole.content_lines().take(2).collect();
        let Some(&first) = lines.first() else { return Self::Regex };
        if jflap::recognises(whole) {
            Self::Jflap
        } else if dot::recognises(whole) {
            Self::Dot
        } else if att::recognises(whole) {
            Self::Att
        } else if mermaid::states::recognises(whole) {
            Self::StateDiagram
        } else if is_json(whole) {
            Self::Json
        } else if mermaid::recognises(whole) {
            Self::Flowchart
        } else if edges::recognises(first) {
            Self::Edges
        } else if grammar::recognises(first) {
            Self::Grammar
        } else if lines.len() > 1 {
            Self::Table
        } else {
            Self::Regex
        }
    }
}

/// An object's first key; `{"coin","push"}*` is a regex.
fn is_json(text: Piece) -> bool {
    let key = text.without_prefix(&["{"]).map(Piece::trimmed_start).filter(|key| key.is_quoted());
    key.and_then(|key| key.quotation().ok())
        .is_some_and(|(_, rest)| rest.trimmed_start().starts_with(':'))
}

impl From<Notation> for Text {
    fn from(notation: Notation) -> Self {
        match notation {
            Notation::Regex => msg!("form-regex"),
            Notation::Table => msg!("notation-table"),
            Notation::Edges => msg!("notation-edges"),
            Notation::Grammar => msg!("form-grammar"),
            Notation::Flowchart => msg!("form-flowchart"),
            Notation::StateDiagram => msg!("notation-state-diagram"),
            Notation::Json => "JSON".into(),
            Notation::Jflap => msg!("notation-jflap"),
            Notation::Dot => msg!("notation-dot"),
            Notation::Att => msg!("notation-att"),
        }
    }
}
