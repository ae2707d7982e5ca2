//! Recognisers in C99.

use itertools::Itertools;

use super::{Parts, Source, Style, fill, is_identifier, listed, literal};

/// Octal escapes end by themselves, and `\?` keeps a trigraph from forming.
fn string(text: &str) -> String {
    let octal =
        |letter: char| letter.to_string().bytes().map(|byte| format!("\\{byte:03o}")).join("");
    literal(text, '"', octal).replace("??", "?\\?").replace("??", "?\\?")
}

pub fn write(source: &Source, style: Style) -> Parts {
    let dfa = source.dfa;
    let has_plain_symbols = dfa.alphabet().ids().all(|symbol| is_identifier(source.symbol(symbol)));
    let constant = |symbol: crate::model::SymbolId| match has_plain_symbols {
        true => format!("SYMBOL_{}", source.symbol(symbol)),
        false => format!("SYMBOL_{}", symbol.index()),
    };
    let block = |state| {
        let mut text = format!(
            "\nstate_{}:{}\n    switch (next_symbol(&word)) {{\n",
            source.suffix(state),
            source.remark(state, " //", string)
        );
        for (to, symbols) in source.branches(state) {
            text += &symbols
                .into_iter()
                .map(|symbol| format!("    case {}:\n", constant(symbol)))
                .join("");
            text += &format!("        goto state_{};\n", source.suffix(to));
        }
        text += if dfa.is_accepting(state) { "    case END:\n        return true;\n" } else { "" };
        text + "    default:\n        return false;\n    }\n"
    };
    let row = |state| {
        // C has no arrays of length 0.
        let cells = Some(source.row(state, |to| to.map_or("NONE".into(), |to| to.to_string())))
            .filter(|cells| !cells.is_empty());
        format!("    {{{}}}, // {}\n", cells.unwrap_or("NONE".into()), string(&dfa.name(state)))
    };
    let (body, states) = match style {
        Style::Branches => {
            (include_str!("templates/branches.c.in"), dfa.states().map(block).collect())
        }
        Style::Table => (include_str!("templates/table.c.in"), dfa.states().map(row).collect()),
    };
    let reader = if source.is_spaced {
        include_str!("templates/spaced.c.in")
    } else {
        include_str!("templates/letters.c.in")
    };
    let template =
        [include_str!("templates/head.c.in"), reader, body, include_str!("templates/main.c.in")]
            .join("\n");
    let gaps =
        [
            ("SYMBOLS", listed(source.symbols(string).into_iter().chain(["NULL".into()]))),
            (
                "CONSTANTS",
                listed(["FOREIGN = -2".into(), "END = -1".into()].into_iter().chain(
                    dfa.alphabet().ids().map(constant).filter(|_| style == Style::Branches),
                )),
            ),
            (
                "START",
                if style == Style::Table {
                    dfa.initial().index().to_string()
                } else {
                    source.suffix(dfa.initial())
                },
            ),
            ("WIDTH", dfa.alphabet().len().max(1).to_string()),
            ("ACCEPTING", listed(dfa.states().map(|state| dfa.is_accepting(state).to_string()))),
        ];
    fill(&template, states, &gaps)
}
