//! Spelling a [`Text`] out in one language.

use std::borrow::Cow;

use fluent_bundle::{FluentArgs, FluentValue};
use itertools::Itertools;

use serde::{Deserialize, Serialize};

use super::{Authored, Text, ascii, catalog};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Lang {
    #[default]
    En,
    Ru,
}

impl Lang {
    pub const ALL: [Self; 2] = [Self::En, Self::Ru];

    pub fn code(self) -> &'static str {
        match self {
            Self::En => "en",
            Self::Ru => "ru",
        }
    }

    pub fn from_code(code: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|lang| lang.code() == code)
    }

    pub fn from_environment() -> Self {
        locale_setting("LC_MESSAGES")
            .and_then(|value| Self::from_code(value.split(['_', '.', '-', '@']).next()?))
            .unwrap_or_default()
    }
}

/// The variables of a POSIX locale override one another in this order.
fn locale_setting(category: &str) -> Option<String> {
    ["LC_ALL", category, "LANG"]
        .into_iter()
        .find_map(|name| std::env::var(name).ok().filter(|value| !value.is_empty()))
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Locale {
    pub lang: Lang,
    pub is_ascii: bool,
}

impl Locale {
    #[cfg(test)]
    pub fn new(lang: Lang) -> Self {
        Self { lang, is_ascii: false }
    }

    /// Whether the locale's encoding is UTF-8; `None` when no locale is set.
    pub fn is_utf8_in_environment() -> Option<bool> {
        locale_setting("LC_CTYPE")
            .map(|value| value.to_lowercase().replace('-', "").contains("utf8"))
    }

    /// As `show`, with a capital letter. A Greek one, as in ε-NFA, is a symbol and stays as it is.
    pub fn title(self, text: &Text) -> String {
        let shown = self.spell(text);
        let mut letters = shown.chars();
        self.encode(match letters.next().filter(|first| !('α'..='ω').contains(first)) {
            Some(first) => first.to_uppercase().chain(letters).collect(),
            None => shown,
        })
    }

    fn encode(self, text: String) -> String {
        if self.is_ascii && !text.is_ascii() { ascii::plain(&text, self.lang) } else { text }
    }

    /// The result is safe to send to a terminal, whatever a user put into `text`.
    pub fn show(self, text: &Text) -> String {
        self.encode(self.spell(text))
    }

    fn spell(self, text: &Text) -> String {
        match text {
            Text::Plain(plain) => printable(plain).into_owned(),
            Text::Number(number) => number.to_string(),
            Text::Joined { parts, separator } => {
                parts.iter().map(|part| self.spell(part)).join(separator)
            }
            Text::Authored(Authored { en, ru }) => {
                let (wanted, other) = if self.lang == Lang::Ru { (ru, en) } else { (en, ru) };
                let prose = if wanted.trim().is_empty() { other } else { wanted };
                prose.trim().lines().map(|line| printable(line.trim())).join("\n")
            }
            Text::Message { id, args } => {
                let value = |text: &Text| match text {
                    Text::Number(number) => FluentValue::from(*number),
                    other => FluentValue::from(self.spell(other)),
                };
                let args: FluentArgs =
                    args.iter().map(|(name, text)| (*name, value(text))).collect();
                catalog::format(self.lang, id, &args)
            }
        }
    }
}

impl Authored {
    /// `text` in both languages, for a data file.
    pub fn of(text: &Text) -> Self {
        let [en, ru] = Lang::ALL.map(|lang| Locale { lang, is_ascii: false }.show(text));
        Self { en, ru }
    }
}

/// Control characters, and the invisible ones that reorder or break a line.
pub fn is_unprintable(letter: char) -> bool {
    letter.is_control() || matches!(letter, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Text for XML and HTML. The result is ASCII only if `text` is.
pub fn for_markup(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// `text` with its unprintable characters written as `\u{…}`.
pub fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(is_unprintable) {
        return text.into();
    }
    let spell = |letter: char| {
        if is_unprintable(letter) {
            letter.escape_unicode().to_string()
        } else {
            letter.to_string()
        }
    };
    text.chars().map(spell).collect::<String>().into()
}
