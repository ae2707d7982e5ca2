//! A terminal's screen as an SVG picture.

use itertools::Itertools;
use vt100::{Cell, Color, Screen};

const WIDTH: u16 = 9;
const HEIGHT: u16 = 18;
const PALETTE: [&str; 16] = [
    "#16181d", "#d55", "#5b5", "#cb5", "#68d", "#c6c", "#5bb", "#c8ccd4", "#7b828e", "#f77",
    "#7e8", "#fd6", "#8af", "#e8e", "#6de", "#fff",
];

/// Its ink, its paper, and whether it is bold.
fn style(cell: &Cell) -> (&'static str, &'static str, bool) {
    let colour = |colour, usual| match colour {
        Color::Idx(index) => PALETTE[usize::from(index)],
        _ => PALETTE[usual],
    };
    let (ink, paper) = (colour(cell.fgcolor(), 7), colour(cell.bgcolor(), 0));
    if cell.inverse() { (paper, ink, cell.bold()) } else { (ink, paper, cell.bold()) }
}

pub fn svg(screen: &Screen) -> String {
    let (rows, columns) = (u16::from(screen.size().0), u16::from(screen.size().1));
    let mut shapes = Vec::new();
    for row in 0..rows {
        let cells = (0..columns).map(|column| (column * WIDTH, screen.cell(row, column).unwrap()));
        for ((ink, paper, is_bold), run) in &cells.chunk_by(|(_, cell)| style(cell)) {
            let (run, y) = (run.collect_vec(), row * HEIGHT);
            if paper != PALETTE[0] {
                let (x, width) = (run[0].0, run.len() * usize::from(WIDTH));
                shapes.push(format!(
                    r#"<rect x="{x}" y="{y}" width="{width}" height="{HEIGHT}" fill="{paper}"/>"#
                ));
            }
            // Each letter has its own place, so that columns hold in any font.
            let letters = run.iter().filter(|(_, cell)| !cell.contents().trim().is_empty());
            let letters = letters.map(|(x, cell)| {
                let letter = cell.contents().replace('&', "&amp;").replace('<', "&lt;");
                format!(r#"<tspan x="{x}">{letter}</tspan>"#)
            });
            let (letters, weight) =
                (letters.collect::<String>(), if is_bold { "bold" } else { "normal" });
            shapes.extend((!letters.is_empty()).then(|| {
                format!(
                    r#"<text y="{}" fill="{ink}" font-weight="{weight}">{letters}</text>"#,
                    y + 14
                )
            }));
        }
    }
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{}" height="{}" font-size="15" font-family="DejaVu Sans Mono, Menlo, Consolas, monospace">
<rect width="100%" height="100%" fill="{}"/>
{}
</svg>
"#,
        columns * WIDTH,
        rows * HEIGHT,
        PALETTE[0],
        shapes.join("\n")
    )
}
