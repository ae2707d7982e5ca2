//! Text for people. Code builds a [`Text`]; only a view, which knows the [`Locale`], spells it out.

mod catalog;
mod locale;
#[cfg(test)]
mod tests;
mod text;

pub use locale::{Lang, Locale, is_unprintable, printable};
pub(crate) use text::msg;
pub use text::{Authored, Text, shortened};
