//! The cells that nodes and lines have taken so far.

use super::geometry::{Area, Direction, Point};
use super::{Effort, Route};
use crate::diagram::Figure;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cell {
    Free,
    /// Beside a node. Only that node's own lines come here, and straight.
    Halo,
    /// A plain piece of line, which another may cross at a right angle.
    Horizontal,
    Vertical,
    /// A corner, an end, a crossing or a label.
    Ink,
    Blocked,
}

pub struct Board {
    pub area: Area,
    cells: Vec<Cell>,
    /// The router's working memory, kept from one edge to the next.
    pub visits: Vec<(u32, u32)>,
}

impl Board {
    pub fn new(figure: &Figure, nodes: &[Area], margin: i32, effort: &mut Effort) -> Option<Self> {
        let longest_label = figure
            .edges
            .iter()
            .map(|edge| unicode_width::UnicodeWidthStr::width(edge.label.as_str()))
            .max()
            .unwrap_or(0);
        let area = nodes
            .iter()
            .copied()
            .reduce(Area::joined)?
            .grown(margin + longest_label as i32 / 2, margin);
        let size = area.width as usize * area.height as usize;
        effort.0 = effort.0.saturating_sub(size);
        let mut board = Self {
            area,
            cells: vec![Cell::Free; if effort.0 > 0 { size } else { return None }],
            visits: vec![(u32::MAX, 0); 8 * size],
        };
        for (node, area) in figure.nodes.iter().zip(nodes) {
            board.fill(area.grown(1, 1), Cell::Halo);
            board.fill(*area, Cell::Blocked);
            if node.is_initial && !figure.is_flowchart() {
                board.fill(
                    Area { x: area.entry().x - 1, width: area.entry().width + 1, ..area.entry() },
                    Cell::Blocked,
                );
            }
        }
        Some(board)
    }

    pub fn index(&self, point: Point) -> usize {
        ((point.y - self.area.y) * self.area.width + point.x - self.area.x) as usize
    }

    pub fn point(&self, index: usize) -> Point {
        Point {
            x: self.area.x + index as i32 % self.area.width,
            y: self.area.y + index as i32 / self.area.width,
        }
    }

    pub fn get(&self, point: Point) -> Cell {
        if self.area.contains(point) { self.cells[self.index(point)] } else { Cell::Blocked }
    }

    fn fill(&mut self, area: Area, cell: Cell) {
        for point in area.points().filter(|point| self.area.contains(*point)) {
            let index = self.index(point);
            self.cells[index] = cell;
        }
    }

    pub fn is_free(&self, area: Area) -> bool {
        area.points().all(|point| self.get(point) == Cell::Free)
    }

    pub fn occupy(&mut self, route: &Route) {
        for (index, &point) in route.cells.iter().enumerate() {
            let neighbours = index
                .checked_sub(1)
                .map(|before| route.cells[before])
                .zip(route.cells.get(index + 1));
            let cell = match neighbours.filter(|_| self.get(point) == Cell::Free) {
                Some((before, after)) if before.y == after.y => Cell::Horizontal,
                Some((before, after)) if before.x == after.x => Cell::Vertical,
                _ => Cell::Ink,
            };
            self.fill(Area::row(point.x, point.y, 1), cell);
        }
        // With the cell on either side, so that no other line touches the text.
        if let Some(label) = route.label {
            self.fill(label.grown(1, 0), Cell::Ink);
        }
    }

    /// A loop has a fixed shape, above its node or below. A label too long for it stands beyond it.
    pub fn own_loop(&self, node: Area, label: i32, prefers_below: bool) -> Option<Route> {
        let corner = i32::from(node.height > 1);
        let (is_inline, span) = if label + 2 <= node.width - 2 * corner {
            (true, label.max(1) + 2)
        } else {
            (false, 3)
        };
        let sides = if prefers_below {
            [Direction::South, Direction::North]
        } else {
            [Direction::North, Direction::South]
        };
        sides.into_iter().find_map(|out| {
            let start = Point {
                x: node.x + (node.width - span) / 2,
                y: if out == Direction::North { node.y - 1 } else { node.bottom() },
            };
            let far = Area::row(start.x, start.moved(out, 1).y, span);
            let text = if is_inline {
                Area::row(far.x + 1, far.y, label)
            } else {
                Area::row(far.x + 1 - label / 2, start.moved(out, 2).y, label)
            };
            let cells = [start]
                .into_iter()
                .chain(far.points())
                .chain([start.moved(Direction::East, span - 1)])
                .collect();
            (self.is_free(far) && self.is_free(text.grown(1, 0)))
                .then(|| Route { cells, label: (label > 0).then_some(text) })
        })
    }
}
