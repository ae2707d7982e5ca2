//! Prints an automaton for Graphviz.

use itertools::Itertools;

use crate::model::{Nfa, unused_name};
use crate::notation::labels;

/// Graphviz reads backslashes and entities in every string. Control characters become entities.
fn string(text: &str) -> String {
    let spell = |letter: char| match letter {
        '"' | '\\' => format!("\\{letter}"),
        '&' => "&amp;".into(),
        _ if crate::i18n::is_unprintable(letter) => format!("&#{};", u32::from(letter)),
        _ => letter.into(),
    };
    format!("\"{}\"", text.chars().map(spell).join(""))
}

pub fn write(nfa: &Nfa) -> String {
    let name = |state| string(&nfa.name(state));
    let entry = unused_name("entry", |name| nfa.states().any(|state| nfa.name(state) == name));
    let mut lines =
        vec!["rankdir=LR".to_owned(), format!("alphabet={}", string(&labels::write_alphabet(nfa)))];
    lines.extend(nfa.states().map(|state| {
        format!(
            "{} [shape={}]",
            name(state),
            if nfa.is_accepting(state) { "doublecircle" } else { "circle" }
        )
    }));
    lines.push(format!("{entry} [shape=point]"));
    lines.extend(nfa.initial().iter().map(|&state| format!("{entry} -> {}", name(state))));
    lines.extend(labels::bundles(nfa).map(|(from, to, label)| {
        format!("{} -> {} [label={}]", name(from), name(to), string(&label))
    }));
    format!(
        "digraph automaton {{\n{}}}\n",
        lines.iter().map(|line| format!("  {line};\n")).join("")
    )
}
