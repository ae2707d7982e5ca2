//! Recognisers in Python 3.

use itertools::Itertools;

use super::{Parts, Source, Style, fill, listed, literal};

fn string(text: &str) -> String {
    literal(text, '"', |letter| format!("\\u{:04x}", u32::from(letter)))
}

pub fn write(source: &Source, style: Style) -> Parts {
    let dfa = source.dfa;
    let name = |state| format!("state_{}", source.suffix(state));
    let function = |state| {
        let mut text = format!(
            "def {}(symbol: str) -> Optional[State]:{}\n",
            name(state),
            source.remark(state, "  #", string)
        );
        for (to, symbols) in source.branches(state) {
            let test = match symbols
                .into_iter()
                .map(|symbol| string(source.symbol(symbol)))
                .collect_vec()
                .as_slice()
            {
                [only] => format!("== {only}"),
                several => format!("in ({})", several.join(", ")),
            };
            text += &format!("    if symbol {test}:\n        return {}\n", name(to));
        }
        text + "    return None\n\n\n"
    };
    let row = |state| {
        format!(
            "    [{}],  # {}\n",
            source.row(state, |to| to.map_or("None".into(), |to| to.to_string())),
            string(&dfa.name(state))
        )
    };
    let (body, states, spell): (_, _, &dyn Fn(_) -> String) = match style {
        Style::Branches => {
            (include_str!("templates/branches.py.in"), dfa.states().map(function).collect(), &name)
        }
        Style::Table => {
            (include_str!("templates/table.py.in"), dfa.states().map(row).collect(), &|state| {
                state.index().to_string()
            })
        }
    };
    let gaps = [
        ("SYMBOLS", listed(source.symbols(string))),
        ("START", spell(dfa.initial())),
        ("ACCEPTING", listed(dfa.states().filter(|&state| dfa.is_accepting(state)).map(spell))),
        (
            "SPLIT",
            if source.is_spaced { "line.split()" } else { "list(line.rstrip(\"\\r\\n\"))" }.into(),
        ),
    ];
    fill(&[body, include_str!("templates/main.py.in")].join("\n\n"), states, &gaps)
}
