//! Entities, as XML, DOT and Mermaid write them.

/// Undoes entities that start with `mark`: `&lt;` and `&#949;`, or Mermaid's `#lt;` and `#949;`.
pub fn unescaped(text: &str, mark: char) -> String {
    const NAMED: [(&str, char); 8] = [
        ("quot", '"'),
        ("apos", '\''),
        ("amp", '&'),
        ("lt", '<'),
        ("gt", '>'),
        ("epsilon", 'ε'),
        ("lambda", 'λ'),
        ("empty", '∅'),
    ];
    let letter = |name: &str| {
        let digits = name.trim_start_matches('#');
        let code = digits
            .strip_prefix(['x', 'X'])
            .map_or(digits.parse(), |hex| u32::from_str_radix(hex, 16));
        NAMED
            .iter()
            .find(|(known, _)| *known == name)
            .map(|&(_, letter)| letter)
            .or(code.ok().and_then(char::from_u32))
    };
    let mut parts = text.split(mark);
    let mut plain = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let (first, rest) = part
            .split_once(';')
            .and_then(|(name, rest)| Some((letter(name)?, rest)))
            .unwrap_or((mark, part));
        plain.push(first);
        plain.push_str(rest);
    }
    plain
}
