//! A document as Markdown. Diagrams are drawn in text, so that every viewer shows them.

use itertools::Itertools;

use super::{Block, Document, Grid};
use crate::export::picture;

fn escaped(text: &str) -> String {
    let mut plain = String::new();
    // A paragraph that starts with `1.` or `-` would become a list.
    let opening = text.trim_start_matches(|letter: char| letter.is_ascii_digit()).len();
    for (at, letter) in text.char_indices() {
        match letter {
            '<' => plain += "&lt;",
            '>' => plain += "&gt;",
            '&' => plain += "&amp;",
            _ if "\\`*_[]|#$~^".contains(letter)
                || at + opening == text.len()
                    && if at == 0 { "-+=" } else { ".)" }.contains(letter) =>
            {
                plain.extend(['\\', letter])
            }
            _ => plain.push(letter),
        }
    }
    plain
}

fn fenced(text: &str) -> String {
    let longest = text.split(|letter| letter != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}text\n{}\n{fence}", text.trim_end())
}

fn table(grid: &Grid) -> String {
    let row = |cells: &[String]| {
        format!("| {} |", cells.iter().map(|cell| escaped(cell.trim())).join(" | "))
    };
    let blank = vec![String::new(); grid.width()];
    let header = row(if grid.header.is_empty() { &blank } else { &grid.header });
    [header, "|---".repeat(grid.width()) + "|"]
        .into_iter()
        .chain(grid.rows.iter().map(|cells| row(cells)))
        .join("\n")
}

pub(super) fn write(document: &Document) -> String {
    let captioned =
        |caption: &str, body: String| format!("**{}**\n\n{body}", escaped(caption.trim()));
    let block = |block: &Block| {
        Some(match block {
            Block::Section(title) => format!("## {}", escaped(title)),
            Block::Stage(title) => format!("### {}", escaped(title)),
            Block::Paragraph(text) => escaped(text.trim()),
            Block::Step { number, lines } => format!(
                "**{number}.** {}",
                lines.iter().map(|line| escaped(line.trim())).join("  \n")
            ),
            Block::Table { caption, grid } => captioned(caption, table(grid)),
            Block::Listing { caption, lines } => captioned(caption, fenced(&lines.join("\n"))),
            Block::Figure { caption, figure } => {
                captioned(caption, fenced(&picture::in_cells(figure, document.locale).ok()?))
            }
        })
    };
    let head = [format!("# {}", escaped(&document.title))]
        .into_iter()
        .chain(document.byline.as_deref().map(escaped));
    head.chain(document.blocks.iter().filter_map(block)).join("\n\n") + "\n"
}
