//! CSV as spreadsheets read and write it.

use std::borrow::Cow;

use crate::i18n::printable;

/// No cell can be taken for a formula. Excel needs the byte-order mark to expect UTF-8.
pub fn write<Row: IntoIterator<Item = String>>(
    rows: impl IntoIterator<Item = Row>,
    separator: u8,
) -> String {
    let inert = |cell: String| {
        let guard = if cell.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
        format!("{guard}{}", printable(&cell))
    };
    let mut writer =
        csv::WriterBuilder::new().flexible(true).delimiter(separator).from_writer(Vec::new());
    // Writing to memory cannot fail.
    rows.into_iter().for_each(|row| drop(writer.write_record(row.into_iter().map(inert))));
    let text = String::from_utf8(writer.into_inner().unwrap_or_default()).unwrap_or_default();
    if text.is_ascii() { text } else { format!("\u{feff}{text}") }
}

/// Guards a cell that a spreadsheet would change by taking it for a number or a date: `007`, `1e5`, `1-2`.
pub fn as_text(cell: &str) -> String {
    let is_numeric = cell.starts_with(|letter: char| letter.is_ascii_digit())
        && cell.chars().all(|letter| letter.is_ascii_digit() || "eE.,-/:% ".contains(letter));
    let survives = cell.parse::<u32>().is_ok_and(|number| number.to_string() == cell);
    format!("{}{cell}", if is_numeric && !survives { "'" } else { "" })
}

/// A spreadsheet saves the name `"a b"` as `"""a b"""`. This undoes that, in backticks so that
/// the quotation marks stay. Padding keeps what follows in its place for error messages.
pub(super) fn undoubled(text: &str) -> Cow<'_, str> {
    if !text.contains("\"\"\"") && !text.contains("\"{") {
        return text.into();
    }
    let (mut plain, mut rest) = (String::new(), text);
    while !rest.is_empty() {
        let doubled = rest
            .strip_prefix('"')
            .filter(|inner| inner.starts_with("\"\"") || inner.starts_with('{'))
            .and_then(|inner| {
                let mut quotes = 0;
                let end = inner.find(|letter| {
                    quotes += usize::from(letter == '"');
                    letter == '\n' || quotes % 2 == 1 && ",;\r".contains(letter)
                });
                let inner = inner[..end.unwrap_or(inner.len())].strip_suffix('"')?;
                (inner.contains("\"\"") && !inner.replace("\"\"", "").contains('"'))
                    .then_some(inner)
            });
        let length = doubled.map_or_else(
            || rest.find([',', ';', '\n']).map_or(rest.len(), |at| at + 1),
            |inner| inner.len() + 2,
        );
        let field = doubled.map_or(rest[..length].into(), |inner| {
            Cow::Owned(format!("`{}`", inner.replace("\"\"", "\"")))
        });
        plain.push_str(&field);
        plain.extend(std::iter::repeat_n(' ', length - field.len()));
        rest = &rest[length..];
    }
    plain.into()
}
