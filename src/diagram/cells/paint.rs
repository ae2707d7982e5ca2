//! A layout to characters.

use itertools::Itertools;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::geometry::Direction::{self, *};
use super::{Area, Layout, Point, Route};
use crate::diagram::{Figure, Node, Shape};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Owner {
    Node(usize),
    Edge(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pen {
    Unicode,
    Ascii,
}

/// How an edge is shown at one moment.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stroke {
    /// No wider than the label that was laid out.
    pub label: String,
    pub is_heavy: bool,
}

pub struct Picture {
    width: i32,
    /// The cell after a wide character is `None`.
    cells: Vec<(Option<char>, Option<Owner>)>,
    pen: Pen,
}

impl Layout {
    /// Draws the nodes for which `is_shown` holds, and the edges that have a stroke.
    pub fn paint(
        &self,
        figure: &Figure,
        is_shown: impl Fn(usize) -> bool,
        strokes: &[Option<Stroke>],
        pen: Pen,
    ) -> Picture {
        let mut picture = Picture {
            width: self.width,
            cells: vec![(Some(' '), None); (self.width * self.height) as usize],
            pen,
        };
        for (index, node) in figure.nodes.iter().enumerate().filter(|(index, _)| is_shown(*index)) {
            picture.node(node, self.nodes[index], Owner::Node(index));
            if node.is_initial && !figure.is_flowchart() {
                let entry = self.nodes[index].entry();
                picture.text(
                    entry,
                    &picture.glyphs("─►", "->").chars().skip(2 - entry.width as usize).join(""),
                    Owner::Node(index),
                );
            }
        }
        // Heavy lines last, and the vertical pieces of all lines over the horizontal ones.
        let shown = strokes
            .iter()
            .enumerate()
            .filter_map(|(index, stroke)| Some((index, stroke.as_ref()?)))
            .sorted_by_key(|(_, stroke)| stroke.is_heavy);
        for (is_vertical, (index, stroke)) in
            [false, true].into_iter().cartesian_product(shown.clone())
        {
            let ends =
                [figure.edges[index].from, figure.edges[index].to].map(|node| self.nodes[node]);
            picture.line(
                &self.routes[index],
                ends,
                stroke.is_heavy,
                is_vertical,
                Owner::Edge(index),
            );
        }
        for (index, stroke) in shown {
            picture.socket(
                &self.routes[index],
                self.nodes[figure.edges[index].from],
                figure.nodes[figure.edges[index].from].shape,
            );
            self.routes[index]
                .label
                .into_iter()
                .for_each(|area| picture.text(area, &stroke.label, Owner::Edge(index)));
        }
        picture
    }

    /// Everything, with its own labels.
    pub fn paint_all(&self, figure: &Figure, pen: Pen) -> Picture {
        let strokes = figure
            .edges
            .iter()
            .map(|edge| Some(Stroke { label: edge.label.clone(), is_heavy: false }))
            .collect_vec();
        self.paint(figure, |_| true, &strokes, pen)
    }
}

impl Picture {
    pub fn rows(&self) -> impl Iterator<Item = &[(Option<char>, Option<Owner>)]> {
        self.cells.chunks(self.width.max(1) as usize)
    }

    pub fn to_text(&self) -> String {
        self.rows()
            .map(|row| {
                row.iter().filter_map(|cell| cell.0).collect::<String>().trim_end().to_owned()
                    + "\n"
            })
            .collect()
    }

    fn glyphs(&self, unicode: &'static str, ascii: &'static str) -> &'static str {
        if self.pen == Pen::Ascii { ascii } else { unicode }
    }

    fn put(&mut self, at: Point, glyphs: &str, index: usize, owner: Option<Owner>) {
        let cell = &mut self.cells[(at.y * self.width + at.x) as usize];
        *cell = (glyphs.chars().nth(index), owner.or(cell.1));
    }

    /// Centred in the first row of `area`.
    fn text(&mut self, area: Area, text: &str, owner: Owner) {
        let mut x = area.x + (area.width - text.width() as i32).max(0) / 2;
        for (letter, width) in
            text.chars().map(|letter| (letter, letter.width().unwrap_or(0) as i32))
        {
            for half in (0..width).filter(|_| x + width <= area.right()) {
                self.cells[(area.y * self.width + x + half) as usize] =
                    ((half == 0).then_some(letter), Some(owner));
            }
            x += width;
        }
    }

    fn node(&mut self, node: &Node, area: Area, owner: Owner) {
        // The top, the middle and the bottom of the frame, each as left, fill and right.
        let frame = match node.shape {
            _ if area.height == 1 => "( )",
            Shape::State | Shape::Terminal => self.glyphs("╭─╮│ │╰─╯", ".-.| |'-'"),
            Shape::Accepting => self.glyphs("╔═╗║ ║╚═╝", "#=## ##=#"),
            Shape::Operation => self.glyphs("┌─┐│ │└─┘", "+-+| |+-+"),
            Shape::Decision => self.glyphs("/─\\< >\\─/", "/-\\< >\\-/"),
        };
        let third = |at: i32, start: i32, end: i32| {
            usize::from(at > start) + usize::from(at == end - 1 && at > start)
        };
        for at in area.points() {
            self.put(
                at,
                frame,
                3 * third(at.y, area.y, area.bottom()) + third(at.x, area.x, area.right()),
                Some(owner),
            );
        }
        if area.height == 1 && node.shape == Shape::Accepting {
            self.put(Point { x: area.x + 1, y: area.y }, "(", 0, None);
            self.put(Point { x: area.right() - 2, y: area.y }, ")", 0, None);
        }
        for (row, line) in (area.y + i32::from(area.height > 1)..).zip(node.text.lines()) {
            self.text(Area::row(area.x + 2, row, area.width - 4), line, owner);
        }
    }

    fn line(
        &mut self,
        route: &Route,
        [source, target]: [Area; 2],
        is_heavy: bool,
        is_vertical: bool,
        owner: Owner,
    ) {
        let pieces = if is_heavy {
            self.glyphs("━┃┏┓┗┛", "=|..''")
        } else {
            self.glyphs("─│╭╮╰╯", "-|..''")
        };
        for (index, &at) in route.cells.iter().enumerate() {
            let back = at.towards(
                index.checked_sub(1).map_or(source.nearest(at), |before| route.cells[before]),
            );
            let Some(&next) = route.cells.get(index + 1) else {
                self.put(
                    at,
                    self.glyphs("►▼◄▲", ">v<^"),
                    at.towards(target.nearest(at)) as usize,
                    Some(owner),
                );
                continue;
            };
            let joins =
                |a: Direction, b: Direction| [(a, b), (b, a)].contains(&(back, at.towards(next)));
            let piece = [
                (East, West),
                (North, South),
                (South, East),
                (South, West),
                (North, East),
                (North, West),
            ]
            .into_iter()
            .position(|(a, b)| joins(a, b));
            if let Some(piece) = piece.filter(|&piece| (piece == 1) == is_vertical) {
                self.put(at, pieces, piece, Some(owner));
            }
        }
    }

    /// Where a line leaves a box, its frame shows it.
    fn socket(&mut self, route: &Route, source: Area, shape: Shape) {
        let Some(&first) =
            route.cells.first().filter(|_| source.height > 1 && self.pen == Pen::Unicode)
        else {
            return;
        };
        let (at, sockets) =
            (source.nearest(first), if shape == Shape::Accepting { "╟╤╢╧" } else { "├┬┤┴" });
        if shape != Shape::Decision || !at.towards(first).is_horizontal() {
            self.put(at, sockets, at.towards(first) as usize, None);
        }
    }
}
