//! Prints a regex with the fewest brackets.

use std::ops::Range;

use crate::model::{Regex, RegexKind, Symbol};
use crate::notation::Syntax;
use crate::notation::scan::{is_plain, quoted};

pub fn write(regex: &Regex, syntax: Syntax) -> String {
    Written::new(regex, syntax).text
}

/// A printed regex that knows where each of its nodes stands.
pub struct Written {
    pub text: String,
    /// Byte ranges, brackets included, of the nodes in post-order.
    pub spans: Vec<Range<usize>>,
}

impl Written {
    pub fn new(regex: &Regex, syntax: Syntax) -> Self {
        let mut written = Self { text: String::new(), spans: Vec::new() };
        written.node(regex, false, if syntax == Syntax::Textbook { '+' } else { '|' });
        written
    }

    fn node(&mut self, regex: &Regex, bracketed: bool, bar: char) {
        let start = self.text.len();
        self.text.extend(bracketed.then_some('('));
        match regex.kind() {
            RegexKind::Empty => self.text.push('∅'),
            RegexKind::Epsilon => self.text.push('ε'),
            RegexKind::Symbol(symbol) => self.symbol(symbol),
            RegexKind::Concat(factors) => {
                for factor in factors {
                    self.node(factor, factor.alternatives().len() > 1, bar);
                }
            }
            RegexKind::Union(alternatives) => {
                for (index, alternative) in alternatives.iter().enumerate() {
                    self.text.extend((index > 0).then_some(bar));
                    self.node(alternative, false, bar);
                }
            }
            RegexKind::Star(body) => {
                self.node(body, !body.children().is_empty(), bar);
                self.text.push('*');
            }
        }
        self.text.extend(bracketed.then_some(')'));
        self.spans.push(start..self.text.len());
    }

    fn symbol(&mut self, symbol: &Symbol) {
        let is_letter = |c: char| (c.is_alphabetic() || c.is_ascii_digit()) && c != 'Σ';
        match symbol.as_char().filter(|&letter| is_letter(letter) && is_plain(symbol.as_str())) {
            // The three symbols e, p and s must not come back as ε.
            Some('s') if self.text.ends_with("ep") => self.text.push_str(" s"),
            Some(letter) => self.text.push(letter),
            None => self.text.push_str(&quoted(symbol.as_str())),
        }
    }
}
