//! Bits of text and panels that several methods share.

use std::ops::Range;

use itertools::Itertools;

use super::{AutomatonView, Cell, Mark, Panel, Span, Table};
use crate::i18n::{Text, msg, shortened};
use crate::model::{Arrow, Branch, Dfa, Form, Nfa, Regex, Transition, Word};
use crate::notation::{Syntax, mermaid, regex, terms};

/// The longest regex or list that a sentence quotes in full; its panel has the rest.
pub const QUOTED: usize = 120;

/// `1 ─a→ 2`
pub fn arrow(nfa: &Nfa, transition: Transition) -> String {
    let Transition { from, label, to } = transition;
    format!("{} ─{}→ {}", nfa.name(from), nfa.label_name(label), nfa.name(to))
}

pub fn arrows(nfa: &Nfa, transitions: impl IntoIterator<Item = Transition>) -> String {
    transitions.into_iter().map(|transition| arrow(nfa, transition)).join(", ")
}

/// `0 ─a→ 1 ─b→ 2`, ending in `✗` where the automaton has no move.
pub fn run_path(dfa: &Dfa, word: &Word) -> String {
    let states = dfa.path(word);
    let targets = states[1..].iter().map(|&state| dfa.name(state)).chain(["✗".into()]);
    let moves = word.symbols().iter().zip(targets).map(|(symbol, to)| format!(" ─{symbol}→ {to}"));
    format!("{}{}", dfa.name(dfa.initial()), moves.format(""))
}

pub fn sized_title(form: Form, states: usize) -> Text {
    msg!("panel-automaton", form = form, states = terms::states(states))
}

pub fn given_automaton(view: AutomatonView) -> Panel {
    Panel::given(sized_title(view.nfa().form(), view.nfa().len()), view)
}

/// One line of text with a part of it marked.
pub fn highlighted(text: &str, part: Range<usize>, mark: Mark) -> Table<'static> {
    let spans = vec![
        Span::new(&text[..part.start], Mark::None),
        Span::new(&text[part.clone()], mark),
        Span::new(&text[part.end..], Mark::None),
    ];
    Table::lines([Cell::of(spans)]).focused(0)
}

/// A regex for a sentence or a cell. A huge one is cut in the middle.
pub fn quote(regex: &Regex, syntax: Syntax) -> String {
    const MOST: usize = 600;
    // Writing out a huge regex at every step would cost more than the method itself.
    if regex.size() > 20 * MOST {
        let mut part = regex;
        while let Some(first) = part.children().first().filter(|_| part.size() > MOST) {
            part = first;
        }
        return format!("…{}…", quote(part, syntax));
    }
    shortened(&regex::write(regex, syntax), MOST).into_owned()
}

/// As [`quote`], in brackets if it could not stand in a concatenation without them.
pub fn factor(regex: &Regex, syntax: Syntax) -> String {
    if regex.alternatives().len() > 1 {
        format!("({})", quote(regex, syntax))
    } else {
        quote(regex, syntax)
    }
}

pub fn regex_lines(regex: &Regex, syntax: Syntax) -> Table<'static> {
    Table::lines([Cell::new(regex::write(regex, syntax))])
}

pub fn subscript(number: usize) -> String {
    number
        .to_string()
        .chars()
        .filter_map(|digit| "₀₁₂₃₄₅₆₇₈₉".chars().nth(digit.to_digit(10)? as usize))
        .collect()
}

/// The steps at which a run of equal keys starts, when the first key belongs to step `first`.
pub fn starts_of_runs<K: PartialEq>(keys: impl IntoIterator<Item = K>, first: usize) -> Vec<usize> {
    keys.into_iter()
        .enumerate()
        .dedup_by(|a, b| a.1 == b.1)
        .map(|(index, _)| first + index)
        .collect()
}

/// As it is written in Mermaid, but with "yes" and "no" in the reader's language.
pub fn arrow_label(arrow: &Arrow) -> Text {
    let answer = match arrow.branch {
        Some(Branch::Yes) => msg!("yes"),
        Some(Branch::No) => msg!("no"),
        Some(Branch::Case(_)) | None => return mermaid::arrow_label(arrow).into(),
    };
    let letter = mermaid::arrow_label(&Arrow { branch: None, ..arrow.clone() });
    Text::join([answer].into_iter().chain((!letter.is_empty()).then(|| letter.into())), " ")
}
