//! A drawing as SVG. It has no ids and no styles outside itself, so several can share a page.

use std::fmt;

use itertools::Itertools;

use super::Shape;
use super::drawing::{Arrow, Body, Drawing, FONT_SIZE, Path, Vector, half_size};

use crate::i18n::for_markup as escaped;

impl fmt::Display for Vector {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.1},{:.1}", self.0 + 0.0, self.1 + 0.0)
    }
}

pub fn write(drawing: &Drawing) -> String {
    let [corner, far] = drawing.bounds();
    let (Vector(x, y), Vector(width, height)) = (corner, far - corner);
    let is_flowchart = drawing
        .bodies
        .iter()
        .any(|body| !matches!(body.node.shape, Shape::State | Shape::Accepting));
    let lines = drawing.arrows.iter().map(arrow).chain(drawing.bodies.iter().map(outline)).join("");
    let names = drawing.bodies.iter().map(|body| text(&body.node.text, body.centre));
    let labels =
        drawing.arrows.iter().filter_map(|arrow| arrow.label.as_ref()).map(|(label, at)| {
            // A flowchart's labels stand on their lines.
            let (half, corner) =
                (half_size(label) + Vector(2.0, 0.0), *at - half_size(label) - Vector(2.0, 0.0));
            let backing = format!(
                "<rect x=\"{:.1}\" y=\"{:.1}\" width=\"{:.1}\" height=\"{:.1}\" fill=\"white\"/>\n",
                corner.0,
                corner.1,
                2.0 * half.0,
                2.0 * half.1
            );
            if is_flowchart { backing + &text(label, *at) } else { text(label, *at) }
        });
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"{x:.1} {y:.1} {width:.1} {height:.1}\" width=\"{width:.0}\" height=\"{height:.0}\">\n\
         <rect x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width:.1}\" height=\"{height:.1}\" fill=\"white\"/>\n\
         <g fill=\"none\" stroke=\"black\" stroke-width=\"1.3\">\n{lines}</g>\n\
         <g font-family=\"sans-serif\" font-size=\"{FONT_SIZE}\" text-anchor=\"middle\" fill=\"black\">\n{}</g>\n</svg>\n",
        names.chain(labels).join("")
    )
}

fn text(text: &str, centre: Vector) -> String {
    let top = centre.1 + FONT_SIZE * (0.35 - 0.57 * (text.lines().count() as f64 - 1.0));
    let line = |(index, line)| {
        format!(
            "<text x=\"{:.1}\" y=\"{:.1}\">{}</text>\n",
            centre.0,
            top + 1.14 * FONT_SIZE * index as f64,
            escaped(line)
        )
    };
    text.lines().enumerate().map(line).collect()
}

fn outline(body: &Body) -> String {
    let (Vector(x, y), Vector(rx, ry)) = (body.centre, body.half);
    let ring = |inset: f64| match rx == ry {
        true => format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{:.1}\"/>\n", rx - inset),
        false => format!(
            "<ellipse cx=\"{x:.1}\" cy=\"{y:.1}\" rx=\"{:.1}\" ry=\"{:.1}\"/>\n",
            rx - inset,
            ry - inset
        ),
    };
    let frame = |rounding: f64| {
        format!(
            "<rect x=\"{:.1}\" y=\"{:.1}\" width=\"{:.1}\" height=\"{:.1}\" rx=\"{rounding:.1}\"/>\n",
            x - rx,
            y - ry,
            2.0 * rx,
            2.0 * ry
        )
    };
    match body.node.shape {
        Shape::State => ring(0.0),
        Shape::Accepting => ring(0.0) + &ring(3.5),
        Shape::Terminal => frame(ry.min(rx).min(17.0)),
        Shape::Operation => frame(0.0),
        Shape::Decision => format!("<polygon points=\"{}\"/>\n", body.hexagon().iter().join(" ")),
    }
}

fn arrow(arrow: &Arrow) -> String {
    let (data, points) = match &arrow.path {
        Path::Curve(curve) => {
            (format!("M{} C{}", curve[0], curve[1..].iter().join(" ")), curve.as_slice())
        }
        Path::Corners(corners) => (format!("M{}", corners.iter().join(" L")), corners.as_slice()),
    };
    let [.., before, tip] = *points else { return String::new() };
    let (back, side) = ((before - tip).unit() * 9.0, (before - tip).unit().left() * 3.4);
    format!(
        "<path d=\"{data}\"/>\n<polygon points=\"{tip} {} {}\" fill=\"black\" stroke=\"none\"/>\n",
        tip + back + side,
        tip + back - side
    )
}
