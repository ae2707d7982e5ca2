//! A document for pdfLaTeX. It needs TikZ and the standard tools, and for Russian babel's files.

use itertools::Itertools;

use super::{Block, Document, Grid};
use crate::diagram::tikz::{self, escaped};
use crate::export::picture;
use crate::i18n::Lang;

const PREAMBLE: &str = include_str!("preamble.tex");
/// The characters of a table's font that fit in a line, and those that a column's margins take.
const LINE: usize = 86;
const MARGINS: usize = 2;
/// A column is not squeezed below this to spare the table from being cut in parts.
const NARROWEST: usize = 14;
/// A table of more lines may go on to the next page.
const TALLEST_UNBROKEN: usize = 24;

/// Regexes and sets have no spaces, so a long run may break after an operator, or failing that anywhere.
fn breakable(text: &str, longest: usize, spell: fn(char) -> String) -> String {
    let run = |run: &str| {
        let (is_long, mut unbroken) = (run.chars().count() > longest, 0);
        let letter = |letter: char| {
            unbroken += 1;
            let breaks = is_long && (",|+)".contains(letter) || unbroken >= longest);
            unbroken *= usize::from(!breaks);
            spell(letter) + if breaks { "\\allowbreak{}" } else { "" }
        };
        run.chars().map(letter).join("")
    };
    text.split(' ').map(run).join(&spell(' '))
}

fn prose_letter(letter: char) -> String {
    escaped(&letter.to_string())
}

/// A program is to be copied from the page, so its signs stay those of the keyboard.
fn code_letter(letter: char) -> String {
    match letter {
        ' ' => "\\ ".into(),
        '\\' => "\\textbackslash{}".into(),
        '\'' => "\\textquotesingle{}".into(),
        '<' | '>' | '|' | '*' | ',' => format!("{letter}\\kern0pt{{}}"),
        _ => prose_letter(letter),
    }
}

fn prose(text: &str) -> String {
    breakable(text, 30, prose_letter)
}

/// A table that is wider than the page is cut into parts, each with the columns that name the rows.
fn table(caption: &str, grid: &Grid) -> String {
    let lines = || grid.rows.iter().chain([&grid.header]);
    let widths = (0..grid.width())
        .map(|column| {
            lines().filter_map(|row| Some(row.get(column)?.chars().count())).max().unwrap_or(0)
        })
        .collect_vec();
    let room = |columns: &[usize], cap: usize| {
        columns.iter().map(|&column| widths[column].min(cap) + MARGINS).sum::<usize>()
    };
    let lead = (0..grid.lead.min(widths.len())).collect_vec();
    let mut parts = vec![lead.clone()];
    for column in lead.len()..widths.len() {
        match parts
            .last_mut()
            .filter(|part| room(part, NARROWEST) + room(&[column], NARROWEST) <= LINE)
        {
            Some(part) => part.push(column),
            None => parts.push([&lead[..], &[column]].concat()),
        }
    }
    let part = |columns: &Vec<usize>| {
        let cap =
            (NARROWEST..=LINE).rev().find(|&cap| room(columns, cap) <= LINE).unwrap_or(NARROWEST);
        let kind = |&column: &usize| match widths[column] > cap {
            true => format!(
                ">{{\\raggedright\\arraybackslash}}p{{{:.3}\\linewidth}}",
                cap as f64 / LINE as f64
            ),
            false => "l".into(),
        };
        let row = |cells: &Vec<String>| {
            columns
                .iter()
                .map(|&column| breakable(&cells[column], cap * 2 / 3, prose_letter))
                .join(" & ")
                + " \\\\ \\hline"
        };
        let header =
            if grid.header.is_empty() { String::new() } else { row(&grid.header) + "\\hline\n" };
        let (kinds, rows) =
            (columns.iter().map(kind).join("|"), grid.rows.iter().map(row).join("\n"));
        let height = grid.rows.len()
            * columns.iter().map(|&column| widths[column].div_ceil(cap)).max().unwrap_or(1);
        match height <= TALLEST_UNBROKEN {
            true => format!(
                "\\showtable{{{caption}}}{{\\begin{{tabular}}{{|{kinds}|}}\n\\hline\n{header}{rows}\n\\end{{tabular}}}}"
            ),
            false => format!(
                "\\captionline{{{caption}}}\n{{\\small\\begin{{longtable}}{{|{kinds}|}}\n\\hline\n{header}\\endhead\n{rows}\n\\end{{longtable}}}}"
            ),
        }
    };
    parts.iter().map(part).join("\n")
}

pub(super) fn write(document: &Document) -> String {
    let block = |block: &Block| {
        Some(match block {
            Block::Section(title) => format!("\\section{{{}}}", escaped(title)),
            Block::Stage(title) => format!("\\subsection{{{}}}", escaped(title)),
            Block::Paragraph(text) => prose(text),
            Block::Step { number, lines } => format!(
                "\\step{{{number}}}{{{}}}",
                lines.iter().filter(|line| !line.is_empty()).map(|line| prose(line)).join("\\\\\n")
            ),
            Block::Table { caption, grid } => table(&prose(caption), grid),
            Block::Listing { caption, lines } => format!(
                "\\captionline{{{}}}\n{}",
                prose(caption),
                lines
                    .iter()
                    .map(|line| format!("\\codeline{{{}}}", breakable(line, 40, code_letter)))
                    .join("\n"),
            ),
            Block::Figure { caption, figure } => format!(
                "\\begin{{lrbox}}{{\\diagram}}\n{}\\end{{lrbox}}\n\\showdiagram{{{}}}",
                tikz::write(&picture::in_curves(figure).ok()?),
                prose(caption)
            ),
        })
    };
    let byline =
        document.byline.iter().map(|byline| format!("\\medskip\n{}\n", prose(byline))).join("");
    let title = format!(
        "\\begin{{center}}\n{{\\LARGE\\bfseries {}\\par}}\n{byline}\\end{{center}}",
        prose(&document.title)
    );
    let body = [title].into_iter().chain(document.blocks.iter().filter_map(block)).join("\n\n");
    // Cyrillic fonts are a package of their own, which an English document should not need.
    let fonts = match document.locale.lang {
        Lang::Ru => "\\usepackage[T2A]{fontenc}\n\\usepackage[russian]{babel}",
        Lang::En if body.contains(|letter| matches!(letter, 'Ё'..='ў' | '№')) => {
            "\\usepackage[T2A]{fontenc}"
        }
        Lang::En => "\\usepackage[T1]{fontenc}",
    };
    format!(
        "\\documentclass[11pt,a4paper]{{article}}\n\\usepackage[utf8]{{inputenc}}\n{fonts}\n{PREAMBLE}\\begin{{document}}\n\n{body}\n\n\\end{{document}}\n"
    )
}
