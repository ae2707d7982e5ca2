//! Prints a flowchart, and the conditions on its paths.

use itertools::Itertools;

use crate::algorithms::flowchart::{Condition, Translation};
use crate::i18n::is_unprintable;
use crate::model::{Arrow, Branch, Flowchart, Letter, NodeId, NodeKind};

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

pub(super) fn literal(text: &str) -> String {
    format!("\"{}\"", entities(text))
}

/// Text in which nothing is markup.
pub(super) fn entities(text: &str) -> String {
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
