//! Telling which notation a text is in.

use super::scan::Piece;
use super::{ReadError, edges, grammar, mermaid};
use crate::i18n::{Text, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Regex,
    Table,
    Edges,
    Grammar,
    Flowchart,
    Json,
}

impl Notation {
    pub const NAMES: &[(&str, Self)] = &[
        ("regex", Self::Regex),
        ("table", Self::Table),
        ("edges", Self::Edges),
        ("grammar", Self::Grammar),
        ("flowchart", Self::Flowchart),
        ("json", Self::Json),
    ];

    pub fn detect(text: &str) -> Result<Self, ReadError> {
        let whole = Piece::new(text).trimmed();
        let lines: Vec<Piece> = whole.content_lines().take(2).collect();
        let Some(&first) = lines.first() else { return Ok(Self::Regex) };
        if let Some(format) = foreign_format(whole) {
            return Err(ReadError::whole(msg!("read-foreign-format", format = format)));
        }
        Ok(if is_json(whole) {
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
        })
    }
}

/// An object's first key; `{"coin","push"}*` is a regex.
fn is_json(text: Piece) -> bool {
    let key = text.without_prefix(&["{"]).map(Piece::trimmed_start).filter(|key| key.is_quoted());
    key.and_then(|key| key.quotation().ok())
        .is_some_and(|(_, rest)| rest.trimmed_start().starts_with(':'))
}

/// Formats that would otherwise be taken for a strange regex or table.
fn foreign_format(text: Piece) -> Option<&'static str> {
    let openings = [("<?xml", "XML"), ("<structure", "XML"), ("digraph ", "DOT")];
    openings.into_iter().find(|(opening, _)| text.starts_with(opening)).map(|(_, format)| format)
}

impl From<Notation> for Text {
    fn from(notation: Notation) -> Self {
        match notation {
            Notation::Regex => msg!("form-regex"),
            Notation::Table => msg!("notation-table"),
            Notation::Edges => msg!("notation-edges"),
            Notation::Grammar => msg!("form-grammar"),
            Notation::Flowchart => msg!("form-flowchart"),
            Notation::Json => "JSON".into(),
        }
    }
}
