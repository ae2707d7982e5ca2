//! Prints a flowchart, and the conditions on its paths.

use itertools::Itertools;

use crate::algorithms::flowchart::{Condition, Translation};
use crate::i18n::is_unprintable;
use crate::model::{Arrow, Branch, Flowchart, Letter, Nfa, NodeId, NodeKind, StateId};
use crate::notation::bundles;
use crate::notation::scan::quoted_unless_plain;

pub fn write(chart: &Flowchart) -> String {
    let order = || {
        [chart.start]
            .into_iter()
            .chain(chart.ids().filter(|&id| id != chart.start))
            .map(|id| chart.node(id))
    };
    let mut text = String::from("flowchart TD\n");
    for node in order() {
        let (open, close) = match node.kind {
            NodeKind::Terminal => ("([", "])"),
            NodeKind::Operation => ("[", "]"),
            NodeKind::Decision => ("{", "}"),
        };
        text += &format!(
            "  {}{open}{}{close}\n",
            node.name,
            literal(if node.text.is_empty() { " " } else { &node.text })
        );
    }
    for (node, arrow) in order().flat_map(|node| node.arrows.iter().map(move |arrow| (node, arrow)))
    {
        let label = Some(arrow_label(arrow))
            .filter(|label| !label.is_empty())
            .map(|label| format!("-- {} ", literal(&label)));
        text += &format!(
            "  {} {}--> {}\n",
            node.name,
            label.unwrap_or_default(),
            chart.node(arrow.to).name
        );
    }
    text
}

fn literal(text: &str) -> String {
    format!("\"{}\"", entities(text))
}

/// Text in which nothing is markup.
fn entities(text: &str) -> String {
    let escaped = |letter: char| match letter {
        '"' | '#' | '&' | '<' | '>' | '`' | '%' | '$' | '\\' | ';' | '*' | ':' => {
            format!("#{};", u32::from(letter))
        }
        _ if is_unprintable(letter) => format!("#{};", u32::from(letter)),
        _ => letter.into(),
    };
    text.chars().map(escaped).join("").replace("#58;=", ":=")
}

pub fn letter(letter: &Letter) -> &str {
    match letter {
        Letter::Symbol(symbol) => symbol.as_str(),
        Letter::Epsilon => "ε",
    }
}

pub fn arrow_label(arrow: &Arrow) -> String {
    let answer = arrow.branch.as_ref().map(|branch| match branch {
        Branch::Yes => "yes".to_owned(),
        Branch::No => "no".to_owned(),
        Branch::Case(case) => case.clone(),
    });
    let letter = arrow.letter.as_ref().map(|letter| match letter {
        Letter::Symbol(symbol) => format!("[{}]", quoted_unless_plain(symbol.as_str())),
        Letter::Epsilon => "[ε]".to_owned(),
    });
    answer.into_iter().chain(letter).join(" ")
}

/// `¬x1∧x2`, or `T`.
pub fn condition(chart: &Flowchart, condition: &Condition) -> String {
    let literal = |(id, branch): &(NodeId, Branch)| match (&chart.node(*id).name, branch) {
        (name, Branch::Yes) => name.clone(),
        (name, Branch::No) => format!("¬{name}"),
        (name, Branch::Case(case)) => format!("{name}={case}"),
    };
    if condition.is_empty() { "T".into() } else { condition.iter().map(literal).join("∧") }
}

/// `a = ¬x1`, for each letter that is not its own condition.
pub fn key(chart: &Flowchart, translation: &Translation) -> Vec<String> {
    let entries =
        translation.key().into_iter().map(|(own, path)| (letter(own), condition(chart, path)));
    entries
        .filter(|(letter, condition)| letter != condition)
        .map(|(letter, condition)| format!("{letter} = {condition}"))
        .collect()
}

/// An automaton as a state diagram, which no reader can take for a flowchart.
pub fn write_automaton(nfa: &Nfa) -> String {
    let id = |state: StateId| format!("s{}", state.index());
    let mut lines = vec!["direction LR".to_owned()];
    lines.extend(
        nfa.states().map(|state| format!("state {} as {}", literal(&nfa.name(state)), id(state))),
    );
    lines.extend(nfa.initial().iter().map(|&state| format!("[*] --> {}", id(state))));
    lines.extend(
        bundles(nfa)
            .map(|(from, to, label)| format!("{} --> {}: {}", id(from), id(to), entities(&label))),
    );
    lines.extend(nfa.accepting().into_iter().map(|state| format!("{} --> [*]", id(state))));
    format!("stateDiagram-v2\n{}", lines.iter().map(|line| format!("  {line}\n")).join(""))
}
