//! A worked solution in one language, before it becomes Markdown, HTML or LaTeX.

mod html;
mod latex;
mod markdown;
#[cfg(test)]
mod tests;
mod walks;

use std::path::Path;

pub use self::walks::Detail;
use crate::diagram::Figure;
use crate::i18n::{Locale, Text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Markup {
    Markdown,
    Html,
    Latex,
}

impl Markup {
    pub const NAMES: &[(&str, Self)] =
        &[("md", Self::Markdown), ("html", Self::Html), ("latex", Self::Latex)];

    pub fn extension(self) -> &'static str {
        match self {
            Self::Markdown => "md",
            Self::Html => "html",
            Self::Latex => "tex",
        }
    }

    /// The one that a file's name asks for.
    pub fn of_file(path: &Path) -> Option<Self> {
        let extension = path.extension()?;
        Self::NAMES
            .iter()
            .map(|&(_, markup)| markup)
            .find(|markup| extension.eq_ignore_ascii_case(markup.extension()))
    }
}

/// Every string here is plain text. The writers escape it.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Block {
    Section(String),
    Stage(String),
    Paragraph(String),
    Step {
        number: usize,
        lines: Vec<String>,
    },
    Table {
        caption: String,
        grid: Grid,
    },
    /// A regex, rules or a program: text in which spaces matter.
    Listing {
        caption: String,
        lines: Vec<String>,
    },
    Figure {
        caption: String,
        figure: Figure,
    },
}

/// All its rows are equally long. The header may be empty.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Grid {
    header: Vec<String>,
    rows: Vec<Vec<String>>,
    /// How many columns on the left name the row.
    lead: usize,
}

impl Grid {
    fn width(&self) -> usize {
        self.rows.first().unwrap_or(&self.header).len()
    }
}

pub struct Document {
    locale: Locale,
    title: String,
    byline: Option<String>,
    blocks: Vec<Block>,
    /// Where the blocks start that a new panel is not to repeat.
    memory: usize,
}

impl Document {
    pub fn new(title: &Text, locale: Locale) -> Self {
        let mut document =
            Self { locale, title: String::new(), byline: None, blocks: Vec::new(), memory: 0 };
        document.retitle(title);
        document
    }

    pub fn retitle(&mut self, title: &Text) {
        self.title = self.heading(title);
    }

    pub fn sign(&mut self, byline: &Text) {
        self.byline = Some(self.line(byline));
    }

    /// Only Markdown is read as it stands, so only there does an ASCII locale change the wording.
    pub fn locale_for(markup: Markup, locale: Locale) -> Locale {
        Locale { is_ascii: locale.is_ascii && markup == Markup::Markdown, ..locale }
    }

    fn line(&self, text: &Text) -> String {
        self.locale.show(text).replace('\n', " ")
    }

    fn heading(&self, text: &Text) -> String {
        self.locale.title(text).replace('\n', " ")
    }

    pub fn section(&mut self, title: &Text) {
        self.blocks.push(Block::Section(self.heading(title)));
    }

    /// A section that can be read alone: it shows again what earlier ones have shown.
    pub fn fresh_section(&mut self, title: &Text) {
        self.memory = self.blocks.len();
        self.section(title);
    }

    pub fn stage(&mut self, title: &Text) {
        self.blocks.push(Block::Stage(self.heading(title)));
    }

    pub fn prose(&mut self, text: &Text) {
        let shown = self.locale.show(text);
        self.blocks.extend(
            shown
                .lines()
                .filter(|line| !line.trim().is_empty())
                .map(|line| Block::Paragraph(line.into())),
        );
    }

    pub fn listing(&mut self, caption: &Text, text: &str) {
        let lines =
            text.lines().map(|line| self.locale.show(&line.replace('\t', "    ").into())).collect();
        self.blocks.push(Block::Listing { caption: self.heading(caption), lines });
    }

    pub fn write(&self, markup: Markup) -> String {
        match markup {
            Markup::Markdown => markdown::write(self),
            Markup::Html => html::write(self),
            Markup::Latex => latex::write(self),
        }
    }
}
