//! ASCII stand-ins for the symbols that messages use.

use super::Lang;

fn stand_in(symbol: char) -> Option<&'static str> {
    Some(match symbol {
        'ε' => "eps",
        '∅' => "{}",
        'Σ' => "Sigma",
        'α' => "alpha",
        'β' => "beta",
        'π' => "pi",
        'ρ' => "rho",
        'φ' => "phi",
        'λ' => "lambda",
        'δ' => "delta",
        '→' => "->",
        '←' => "<-",
        '↔' => "<->",
        '⇒' => "=>",
        '↑' | '▲' => "^",
        '↓' | '▼' | '✓' => "v",
        '›' | '►' | '⟩' => ">",
        '⊂' | '⟨' | '◄' => "<",
        '⊆' | '≤' => "<=",
        '∈' => "in",
        '∉' => "not in",
        '∩' | '∧' => "&",
        '∪' | '∨' => "|",
        '¬' => "!",
        '⊣' => "end",
        '⌈' => "ceil(",
        '⌉' => ")",
        '–' | '—' | '−' | '─' => "-",
        '“' | '”' | '«' | '»' => "\"",
        '’' | '′' => "'",
        '…' => "...",
        '×' | '✗' => "x",
        '·' | '░' => ".",
        '•' => "*",
        '█' => "#",
        '№' => "N",
        '\u{a0}' => " ",
        _ => return None,
    })
}

/// Russian keeps its letters, without which it would be no use.
pub fn plain(text: &str, lang: Lang) -> String {
    let (mut plain, mut after_subscript) = (String::new(), false);
    for letter in text.chars() {
        let subscript = ('₀'..='₉').position(|digit| digit == letter);
        match (subscript, stand_in(letter)) {
            (Some(digit), _) => {
                plain += &format!("{}{digit}", if after_subscript { "" } else { "_" })
            }
            (_, Some(stand_in)) => plain += stand_in,
            _ if lang.keeps_in_ascii(letter) => plain.push(letter),
            _ => plain.extend(letter.escape_unicode()),
        }
        after_subscript = subscript.is_some();
    }
    plain
}

impl Lang {
    pub fn keeps_in_ascii(self, letter: char) -> bool {
        letter.is_ascii() || self == Self::Ru && ('\u{400}'..='\u{4ff}').contains(&letter)
    }
}

/// One ASCII character for a cell of the screen.
pub fn plain_cell(letter: char) -> char {
    match letter {
        '═' | '━' => '=',
        '│' | '║' | '┃' => '|',
        '→' => '>',
        '←' => '<',
        '…' => '~',
        _ => match stand_in(letter).map(str::as_bytes) {
            Some(&[only]) => only.into(),
            _ if ('─'..='╿').contains(&letter) => '+',
            _ => '?',
        },
    }
}
