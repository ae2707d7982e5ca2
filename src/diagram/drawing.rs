//! A picture as shapes and curves, in points with y downwards. SVG and TikZ are two spellings of it.

use std::ops::{Add, Mul, Sub};

use unicode_width::UnicodeWidthStr;

use super::cells::{Effort, Layout, Point, Scale};
use super::{Figure, Node, curves};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Vector(pub f64, pub f64);

impl Add for Vector {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1)
    }
}

impl Sub for Vector {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + other * -1.0
    }
}

impl Mul<f64> for Vector {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self(self.0 * factor, self.1 * factor)
    }
}

impl Vector {
    pub fn length(self) -> f64 {
        (self.0 * self.0 + self.1 * self.1).sqrt()
    }

    pub fn unit(self) -> Self {
        self * (1.0 / self.length().max(1e-9))
    }

    /// A quarter turn to the left of someone who walks along the vector.
    pub fn left(self) -> Self {
        Self(self.1, -self.0)
    }
}

pub const FONT_SIZE: f64 = 15.0;

/// Half the width and half the height of a line of text.
pub fn half_size(text: &str) -> Vector {
    Vector(0.3 * FONT_SIZE * text.width() as f64, 0.55 * FONT_SIZE)
}

pub struct Body {
    pub node: Node,
    pub centre: Vector,
    pub half: Vector,
}

pub enum Path {
    /// A cubic Bézier curve.
    Curve([Vector; 4]),
    Corners(Vec<Vector>),
}

pub struct Arrow {
    pub path: Path,
    /// The text, and its centre.
    pub label: Option<(String, Vector)>,
}

pub struct Drawing {
    pub bodies: Vec<Body>,
    pub arrows: Vec<Arrow>,
}

impl Drawing {
    /// `None` for a flowchart that is too large to route.
    pub fn new(figure: &Figure, effort: &mut Effort) -> Option<Self> {
        if figure.is_flowchart() {
            Some(Self::of_cells(figure, &Layout::new(figure, Scale::Roomy, effort)?))
        } else {
            Some(curves::draw(figure))
        }
    }

    /// A flowchart's lines are square anyway, so it keeps its layout in cells.
    fn of_cells(figure: &Figure, layout: &Layout) -> Self {
        const CELL: Vector = Vector(9.5, 17.0);
        let centre = |x: i32, y: i32, width: i32, height: i32| {
            Vector(
                CELL.0 * (f64::from(x) + f64::from(width) / 2.0),
                CELL.1 * (f64::from(y) + f64::from(height) / 2.0),
            )
        };
        let middle = |cell: &Point| centre(cell.x, cell.y, 1, 1);
        let body = |(node, area): (&Node, &super::cells::Area)| Body {
            node: node.clone(),
            centre: centre(area.x, area.y, area.width, area.height),
            half: Vector(
                CELL.0 * f64::from(area.width - 1) / 2.0,
                CELL.1 * f64::from(area.height - 1) / 2.0,
            ),
        };
        let arrow = |(edge, route): (&super::Edge, &super::cells::Route)| {
            let ends = [(edge.from, route.cells.first()), (edge.to, route.cells.last())]
                .map(|(node, cell)| cell.map(|&cell| layout.nodes[node].nearest(cell)));
            let cells: Vec<Point> =
                ends[0].into_iter().chain(route.cells.iter().copied()).chain(ends[1]).collect();
            let is_corner = |&index: &usize| {
                index == 0
                    || cells.get(index + 1).is_none_or(|next| {
                        next.x != cells[index - 1].x && next.y != cells[index - 1].y
                    })
            };
            let label =
                route.label.map(|area| (edge.label.clone(), centre(area.x, area.y, area.width, 1)));
            Arrow {
                path: Path::Corners(
                    (0..cells.len()).filter(is_corner).map(|index| middle(&cells[index])).collect(),
                ),
                label,
            }
        };
        Self {
            bodies: figure.nodes.iter().zip(&layout.nodes).map(body).collect(),
            arrows: figure.edges.iter().zip(&layout.routes).map(arrow).collect(),
        }
    }

    /// The top left and the bottom right corner.
    pub fn bounds(&self) -> [Vector; 2] {
        let mut points: Vec<Vector> = self
            .bodies
            .iter()
            .flat_map(|body| [body.centre - body.half, body.centre + body.half])
            .collect();
        for arrow in &self.arrows {
            match &arrow.path {
                Path::Curve(curve) => points.extend(curves::samples(curve)),
                Path::Corners(corners) => points.extend(corners),
            }
            points.extend(
                arrow
                    .label
                    .iter()
                    .flat_map(|(text, at)| [*at - half_size(text), *at + half_size(text)]),
            );
        }
        let corner = |pick: fn(f64, f64) -> f64| {
            points
                .iter()
                .copied()
                .reduce(|a, b| Vector(pick(a.0, b.0), pick(a.1, b.1)))
                .unwrap_or_default()
        };
        [corner(f64::min) - Vector(8.0, 8.0), corner(f64::max) + Vector(8.0, 8.0)]
    }
}

impl Body {
    /// The outline of a decision: a box with pointed ends, which holds long text better than a rhombus.
    pub fn hexagon(&self) -> [Vector; 6] {
        let (Vector(x, y), inner) = (self.half, self.half.0 - 11.0);
        [
            Vector(-x, 0.0),
            Vector(-inner, -y),
            Vector(inner, -y),
            Vector(x, 0.0),
            Vector(inner, y),
            Vector(-inner, y),
        ]
        .map(|corner| self.centre + corner)
    }
}
