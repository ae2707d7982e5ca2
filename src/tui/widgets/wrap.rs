//! Breaks styled text into lines, after spaces and also after commas, since sets have no spaces.

use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthChar;

pub type Run = (String, Style);

pub fn wrap(runs: &[Run], width: usize) -> Vec<Line<'static>> {
    let letters: Vec<(char, Style)> =
        runs.iter().flat_map(|(text, style)| text.chars().map(|letter| (letter, *style))).collect();
    let mut lines = Vec::new();
    for mut rest in letters.split(|&(letter, _)| letter == '\n') {
        loop {
            let (line, after) = rest.split_at(line_length(rest, width));
            let end = line
                .iter()
                .rposition(|&(letter, _)| letter != ' ' || after.is_empty())
                .map_or(0, |last| last + 1);
            let same_style = line[..end].chunk_by(|a, b| a.1 == b.1);
            lines.push(
                same_style
                    .map(|run| {
                        Span::styled(
                            run.iter().map(|&(letter, _)| letter).collect::<String>(),
                            run[0].1,
                        )
                    })
                    .collect(),
            );
            rest = &after[after.iter().take_while(|&&(letter, _)| letter == ' ').count()..];
            if rest.is_empty() {
                break;
            }
        }
    }
    lines
}

/// At least one character, so that wrapping always moves on.
fn line_length(letters: &[(char, Style)], width: usize) -> usize {
    let mut used = 0;
    let overflows = |&(letter, _): &(char, Style)| {
        used += letter.width().unwrap_or(0);
        used > width
    };
    let Some(fitting) = letters.iter().position(overflows) else { return letters.len() };
    let after = |mark: char, upto: usize| {
        letters[..upto].iter().rposition(|&(letter, _)| letter == mark).map(|at| at + 1)
    };
    let (space, comma) = (after(' ', fitting + 1), after(',', fitting));
    // A set stays whole if that wastes no more than a third of the line.
    space.filter(|&at| 3 * at >= 2 * fitting).or(space.max(comma)).unwrap_or(fitting).max(1)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lines(text: &str, width: usize) -> Vec<String> {
        wrap(&[(text.into(), Style::new())], width).iter().map(ToString::to_string).collect()
    }

    #[test]
    fn breaks_at_spaces_commas_and_at_last_anywhere() {
        assert_eq!(lines("one two three", 7), ["one two", "three"]);
        assert_eq!(lines("{10,11,12,13}", 8), ["{10,11,", "12,13}"]);
        assert_eq!(lines("abcdefg", 3), ["abc", "def", "g"]);
        assert_eq!(lines("a\n\n  b", 5), ["a", "", "  b"]);
        assert_eq!(lines("漢字", 1), ["漢", "字"]);
    }
}
