//! Random regexes, automata and grammars over {a,b}.

use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use proptest::sample::select;

use super::oracle::{Expr, Machine};

pub fn regex() -> impl Strategy<Value = Expr> {
    let leaf = prop_oneof![
        12 => select(&["a", "b"][..]).prop_map(|letter| Expr::Word(letter.into())),
        2 => Just(Expr::Word(String::new())),
        1 => Just(Expr::Nothing),
    ];
    leaf.prop_recursive(5, 24, 2, |inner| {
        prop_oneof![
            3 => (inner.clone(), inner.clone()).prop_map(|(a, b)| Expr::Then(a.into(), b.into())),
            2 => (inner.clone(), inner.clone()).prop_map(|(a, b)| Expr::Or(a.into(), b.into())),
            2 => inner.prop_map(|body| Expr::Star(body.into())),
        ]
    })
}

/// With ε-moves, several initial states, and states that are unreachable or dead.
pub fn nfa(most_states: usize) -> impl Strategy<Value = Machine> {
    (1..=most_states).prop_flat_map(|states| {
        let label = select(&["a", "b", "a", "b", ""][..]).prop_map(String::from);
        (
            vec(0..states, 1..3),
            vec(any::<bool>(), states),
            vec((0..states, label, 0..states), 0..=3 * states),
        )
            .prop_map(|(initial, accepting, edges)| Machine { initial, accepting, edges })
    })
}

/// Partial, and not always connected.
pub fn dfa(most_states: usize) -> impl Strategy<Value = Machine> {
    (1..=most_states).prop_flat_map(|states| {
        (0..states, vec(any::<bool>(), states), vec(option::weighted(0.88, 0..states), 2 * states))
            .prop_map(|(start, accepting, cells)| {
                let edge = |(cell, to): (usize, Option<usize>)| {
                    Some((cell / 2, ["a", "b"][cell % 2].to_owned(), to?))
                };
                Machine {
                    initial: vec![start],
                    accepting,
                    edges: cells.into_iter().enumerate().filter_map(edge).collect(),
                }
            })
    })
}

/// The text of a right-linear or a left-linear grammar, with ε-rules and chain rules.
pub fn linear_grammar() -> impl Strategy<Value = String> {
    let alternative = ("[ab]{0,3}", select(&["S", "A", "B", ""][..]));
    (any::<bool>(), vec(vec(alternative, 1..4), 3)).prop_map(|(is_right, rules)| {
        let spell = |(word, name): &(String, &str)| match is_right {
            _ if word.is_empty() && name.is_empty() => "ε".to_owned(),
            true => format!("{word}{name}"),
            false => format!("{name}{word}"),
        };
        let line = |(left, rights): (&str, &Vec<_>)| {
            format!("{left} -> {}\n", rights.iter().map(spell).collect::<Vec<_>>().join(" | "))
        };
        ["S", "A", "B"].into_iter().zip(&rules).map(line).collect()
    })
}

/// A context-free grammar in three tiers. Each recurs on its own side, left or right, and may use
/// the tiers below anywhere, so there is no self-embedding. It has ε-rules and cycles of chain rules.
pub fn tiered_grammar() -> impl Strategy<Value = String> {
    const TIERS: [(&[&str], &str); 3] =
        [(&["S", "T"], "[abABC]{0,2}"), (&["A", "B"], "[abC]{0,2}"), (&["C"], "[ab]{0,2}")];
    let tier = |(names, body): (&'static [&'static str], &'static str)| {
        (any::<bool>(), vec(vec((body, option::weighted(0.55, select(names))), 1..4), names.len()))
            .prop_map(move |(is_right, rules)| {
                let spell = |(body, name): &(String, Option<&str>)| match name {
                    None if body.is_empty() => "ε".to_owned(),
                    Some(name) if !is_right => format!("{name}{body}"),
                    _ => format!("{body}{}", name.unwrap_or_default()),
                };
                names
                    .iter()
                    .zip(&rules)
                    .map(|(left, rights)| {
                        format!(
                            "{left} -> {}\n",
                            rights.iter().map(spell).collect::<Vec<_>>().join(" | ")
                        )
                    })
                    .collect::<String>()
            })
    };
    TIERS.map(tier).prop_map(|tiers| tiers.concat())
}

/// The text of a language in any of the forms.
pub fn any_text() -> impl Strategy<Value = String> {
    prop_oneof![
        regex().prop_map(|regex| regex.to_string()),
        nfa(4).prop_map(|nfa| nfa.to_string()),
        dfa(5).prop_map(|dfa| dfa.to_string()),
        linear_grammar(),
    ]
}

/// Names and symbols that mean something in one notation or another.
pub fn awkward_name() -> impl Strategy<Value = String> {
    const NAMES: &[&str] = &[
        "a",
        "q0",
        "0",
        "1",
        "я",
        "coin",
        "¬x1",
        "-",
        "*",
        "->",
        "→",
        "ε",
        "eps",
        "λ",
        "∅",
        "{}",
        "{1,2}",
        "1,2",
        "a b",
        " ",
        "\"",
        "\\",
        "\\\"",
        "*/",
        "|",
        ";",
        ",",
        "F",
        "Q",
        "δ",
        "state",
        "↓",
        "$a$",
        "`",
        "<b>",
        "&",
        "%",
        "_",
        "#",
        "//",
        "=1+1",
        "'",
        "(o)",
        "**a**",
        "start:",
        "e",
        "p",
        "s",
        "S",
        "Σ",
        ".",
        "+",
        "!",
        "²",
        "\t",
        "\n",
        "\u{1b}[2J",
        "\u{9b}",
        "漢",
        "--",
        "]]>",
        "@",
        "^",
        "~",
    ];
    select(NAMES).prop_map(String::from)
}

/// An automaton whose states and symbols all have awkward names.
pub fn awkward_nfa() -> impl Strategy<Value = crate::model::Nfa> {
    let names = |most| {
        proptest::collection::btree_set(awkward_name(), 1..=most)
            .prop_map(Vec::from_iter)
            .prop_shuffle()
    };
    (
        names(4),
        names(3),
        vec((0..4_usize, 0..4_usize, 0..4_usize), 0..10),
        any::<[bool; 4]>(),
        any::<bool>(),
    )
        .prop_map(|(states, symbols, edges, accepting, has_two_starts)| {
            let mut builder = crate::model::NfaBuilder::default();
            let ids: Vec<_> = states.iter().map(|name| builder.state(name)).collect();
            let labels: Vec<_> = symbols.iter().map(|name| builder.symbol(name)).collect();
            for (from, label, to) in edges {
                let label = labels.get(label).copied().unwrap_or(crate::model::Label::Epsilon);
                builder.connect(ids[from % ids.len()], label, ids[to % ids.len()]);
            }
            ids.iter()
                .zip(accepting)
                .filter(|(_, accepts)| *accepts)
                .for_each(|(&id, _)| builder.mark_accepting(id));
            ids.iter()
                .take(1 + usize::from(has_two_starts))
                .for_each(|&id| builder.mark_initial(id));
            builder.finish()
        })
}
