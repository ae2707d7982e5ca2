//! A drawing as a TikZ picture, which needs only `\usepackage{tikz}`.

use itertools::Itertools;

use super::Shape;
use super::drawing::{Body, Drawing, Path, Vector};

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺ⁿ";

/// What pdfLaTeX has no text glyph for, as mathematics.
const MATHEMATICS: &[(char, &str)] = &[
    ('ε', "\\varepsilon"),
    ('∅', "\\emptyset"),
    ('→', "\\to"),
    ('←', "\\leftarrow"),
    ('↔', "\\leftrightarrow"),
    ('⇒', "\\Rightarrow"),
    ('↓', "\\downarrow"),
    ('¬', "\\neg"),
    ('∧', "\\land"),
    ('∨', "\\lor"),
    ('⊂', "\\subset"),
    ('⊆', "\\subseteq"),
    ('∈', "\\in"),
    ('∉', "\\notin"),
    ('∩', "\\cap"),
    ('∪', "\\cup"),
    ('×', "\\times"),
    ('✗', "\\times"),
    ('·', "\\cdot"),
    ('−', "-"),
    ('⊣', "\\dashv"),
    ('⟨', "\\langle"),
    ('⟩', "\\rangle"),
    ('⌈', "\\lceil"),
    ('⌉', "\\rceil"),
    ('Σ', "\\Sigma"),
    ('α', "\\alpha"),
    ('β', "\\beta"),
    ('γ', "\\gamma"),
    ('δ', "\\delta"),
    ('μ', "\\mu"),
    ('σ', "\\sigma"),
    ('ω', "\\omega"),
    ('λ', "\\lambda"),
    ('π', "\\pi"),
    ('ρ', "\\rho"),
    ('φ', "\\varphi"),
    ('›', "\\to"),
    ('─', "-"),
    ('•', "\\bullet"),
    ('✓', "\\surd"),
    ('≤', "\\le"),
    ('≥', "\\ge"),
    ('≠', "\\ne"),
    ('′', "'"),
    ('|', "|"),
    ('<', "<"),
    ('>', ">"),
    ('*', "\\ast"),
    ('\\', "\\backslash"),
];

/// Text for LaTeX. A letter that its Latin and Cyrillic fonts lack is written as its code.
pub fn escaped(text: &str) -> String {
    let spell = |letter: char| match letter {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{letter}"),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '"' => "\\textquotedbl{}".into(),
        // Braces keep these from joining a command before them, or forming a ligature.
        '[' | ']' | '-' | '`' => format!("{{{letter}}}"),
        _ if let Some(place) = SUPERSCRIPTS.chars().position(|raised| raised == letter) => {
            format!("\\textsuperscript{{{}}}", &"0123456789+n"[place..=place])
        }
        '₀'..='₉' => format!("\\textsubscript{{{}}}", u32::from(letter) - u32::from('₀')),
        _ => match MATHEMATICS.iter().find(|(known, _)| *known == letter) {
            Some((_, command)) => format!("\\ensuremath{{{{{command}}}}}"),
            None if letter.is_ascii()
                || matches!(
                    letter,
                    'À'..='Ï' | 'Ñ'..='Ö' | 'Ø'..='Ý' | 'ß'..='ï' | 'ñ'..='ö' | 'ø'..='ý' | 'А'..='я')
                || "ЁёІіЇїЄєЎў‘’–—…“”«»№".contains(letter) =>
            {
                letter.into()
            }
            None => format!("U+{:04X}", u32::from(letter)),
        },
    };
    text.chars().map(spell).collect()
}

pub fn write(drawing: &Drawing) -> String {
    let mut lines = vec![
        "\\begin{tikzpicture}[x=0.68pt, y=-0.68pt, >=stealth, semithick, inner sep=1pt]".to_owned(),
    ];
    for body in &drawing.bodies {
        lines.push(format!("  \\draw {};", outline(body)));
        lines.push(format!(
            "  \\node[align=center] at ({}) {{{}}};",
            body.centre,
            body.node.text.lines().map(escaped).join("\\\\")
        ));
    }
    for arrow in &drawing.arrows {
        let (path, backing) = match &arrow.path {
            Path::Curve([a, b, c, d]) => {
                (format!("({a}) .. controls ({b}) and ({c}) .. ({d})"), "")
            }
            Path::Corners(corners) => {
                (corners.iter().map(|corner| format!("({corner})")).join(" -- "), "[fill=white]")
            }
        };
        let label = arrow
            .label
            .as_ref()
            .map(|(text, at)| format!(" \\node{backing} at ({at}) {{{}}};", escaped(text)));
        lines.push(format!("  \\draw[->] {path};{}", label.unwrap_or_default()));
    }
    lines.join("\n") + "\n\\end{tikzpicture}\n"
}

fn outline(body: &Body) -> String {
    let (centre, Vector(rx, ry)) = (body.centre, body.half);
    let ring = |inset: f64| format!("({centre}) ellipse ({:.1} and {:.1})", rx - inset, ry - inset);
    let frame = format!("({}) rectangle ({})", centre - body.half, centre + body.half);
    match body.node.shape {
        Shape::State => ring(0.0),
        Shape::Accepting => format!("{} {}", ring(0.0), ring(3.5)),
        Shape::Terminal => format!("[rounded corners=10pt] {frame}"),
        Shape::Operation => frame,
        Shape::Decision => {
            body.hexagon().iter().map(|corner| format!("({corner}) -- ")).join("") + "cycle"
        }
    }
}
