//! A document as one HTML file, with no scripts and nothing to fetch.

use itertools::Itertools;

use super::{Block, Document, Grid};
use crate::diagram::svg;
use crate::export::picture;
use crate::i18n::for_markup as escaped;

const STYLE: &str = include_str!("page.css");

fn table(grid: &Grid) -> String {
    let row = |cells: &[String], lead: usize| {
        let cell = |(column, text): (usize, &String)| {
            let tag = if column < lead { "th" } else { "td" };
            // A long set may break after any comma.
            format!(
                "<{tag}>{}</{tag}>",
                if text.len() > 24 { escaped(text).replace(',', ",<wbr>") } else { escaped(text) }
            )
        };
        format!("<tr>{}</tr>\n", cells.iter().enumerate().map(cell).join(""))
    };
    let header = if grid.header.is_empty() {
        String::new()
    } else {
        format!("<thead>{}</thead>", row(&grid.header, usize::MAX))
    };
    format!(
        "<table>{header}\n{}</table>",
        grid.rows.iter().map(|cells| row(cells, grid.lead)).join("")
    )
}

pub(super) fn write(document: &Document) -> String {
    let caption = |text: &str| format!("<figcaption>{}</figcaption>", escaped(text));
    let block = |block: &Block| {
        Some(match block {
            Block::Section(title) => format!("<h2>{}</h2>", escaped(title)),
            Block::Stage(title) => format!("<h3>{}</h3>", escaped(title)),
            Block::Paragraph(text) => format!("<p>{}</p>", escaped(text)),
            Block::Step { number, lines } => format!(
                "<p class=\"step\"><b>{number}.</b> {}</p>",
                lines.iter().map(|line| escaped(line)).join("<br>")
            ),
            Block::Table { caption: text, grid } => {
                format!("<figure>{}{}</figure>", caption(text), table(grid))
            }
            Block::Listing { caption: text, lines } => format!(
                "<figure>{}<pre>\n{}</pre></figure>",
                caption(text),
                escaped(&lines.join("\n"))
            ),
            Block::Figure { caption: text, figure } => format!(
                "<figure class=\"diagram\">{}{}</figure>",
                svg::write(&picture::in_curves(figure).ok()?),
                caption(text)
            ),
        })
    };
    let (lang, title) = (document.locale.lang.code(), escaped(&document.title));
    let byline =
        document.byline.iter().map(|byline| format!("<p class=\"byline\">{}</p>", escaped(byline)));
    let body = byline.chain(document.blocks.iter().filter_map(block)).join("\n");
    format!(
        "<!DOCTYPE html>\n<html lang=\"{lang}\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{title}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>\n<h1>{title}</h1>\n{body}\n</body>\n</html>\n"
    )
}
