//! Recognisers in Rust.

use itertools::Itertools;

use super::{Parts, Source, Style, fill, listed, literal};

fn escape(letter: char) -> String {
    letter.escape_unicode().to_string()
}

fn string(text: &str) -> String {
    literal(text, '"', escape)
}

pub fn write(source: &Source, style: Style) -> Parts {
    let dfa = source.dfa;
    let symbol =
        |text: &str| if source.is_spaced { string(text) } else { literal(text, '\'', escape) };
    let variant = |state| format!("State::S{}", source.suffix(state));
    let arm = |state| {
        let case = |(to, symbols): (_, Vec<_>)| {
            let pattern = symbols.into_iter().map(|id| symbol(source.symbol(id))).join(" | ");
            format!("                Some({pattern}) => {},\n", variant(to))
        };
        let end =
            if dfa.is_accepting(state) { "                None => return true,\n" } else { "" };
        let cases = source.branches(state).into_iter().map(case).join("");
        format!(
            "            {} => match symbols.next() {{\n{cases}{end}                _ => return false,\n            }},\n",
            variant(state)
        )
    };
    let row = |state| {
        format!(
            "    [{}], // {}\n",
            source.row(state, |to| format!("{to:?}")),
            string(&dfa.name(state))
        )
    };
    let (body, states) = match style {
        // With no transition at all, the loop would never go round, and the compiler would say so.
        Style::Branches if dfa.moves(dfa.initial()).next().is_none() => {
            (include_str!("templates/lone.rs.in"), vec![String::new()])
        }
        Style::Branches => {
            (include_str!("templates/branches.rs.in"), dfa.states().map(arm).collect())
        }
        Style::Table => (include_str!("templates/table.rs.in"), dfa.states().map(row).collect()),
    };
    let gaps = [
        ("TYPE", if source.is_spaced { "&str" } else { "char" }.into()),
        ("SYMBOLS", listed(source.symbols(symbol))),
        ("WIDTH", dfa.alphabet().len().to_string()),
        ("HEIGHT", dfa.len().to_string()),
        (
            "VARIANTS",
            dfa.states()
                .map(|state| {
                    format!("    S{},{}", source.suffix(state), source.remark(state, " //", string))
                })
                .join("\n"),
        ),
        (
            "START",
            if style == Style::Table {
                dfa.initial().index().to_string()
            } else {
                variant(dfa.initial())
            },
        ),
        ("ACCEPTING", listed(dfa.states().map(|state| dfa.is_accepting(state).to_string()))),
        ("SPLIT", if source.is_spaced { "split_whitespace()" } else { "chars()" }.into()),
    ];
    fill(
        &[include_str!("templates/head.rs.in"), body, include_str!("templates/main.rs.in")]
            .join("\n"),
        states,
        &gaps,
    )
}
