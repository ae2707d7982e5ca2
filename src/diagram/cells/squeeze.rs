//! Takes out the rows and columns in which lines only run straight on.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::{Area, Layout, Point, Route};
use crate::diagram::Figure;

/// The rows or the columns that stay.
#[derive(Default)]
struct Kept(BTreeSet<i32>);

impl Kept {
    /// Only what lies between two things that are drawn is worth a blank.
    fn within(self, drawn: &Self) -> Vec<i32> {
        let (first, last) =
            (drawn.0.first().copied().unwrap_or(0), drawn.0.last().copied().unwrap_or(0));
        self.0.union(&drawn.0).copied().filter(|at| (first..=last).contains(at)).collect()
    }
}

pub fn squeezed(figure: &Figure, nodes: Vec<Area>, routes: Vec<Route>) -> Layout {
    let (mut drawn, mut spacing): ([Kept; 2], [Kept; 2]) = Default::default();
    let mut keep = |area: Area, dx: i32, dy: i32| {
        for (kept, area) in [(&mut drawn, area), (&mut spacing, area.grown(dx, dy))] {
            kept[0].0.extend(area.x..area.right());
            kept[1].0.extend(area.y..area.bottom());
        }
    };
    for (node, area) in figure.nodes.iter().zip(&nodes) {
        keep(*area, 1, i32::from(area.height > 1));
        if node.is_initial && !figure.is_flowchart() {
            keep(area.entry(), 1, 0);
        }
    }
    for route in &routes {
        let corners = route
            .cells
            .iter()
            .tuple_windows()
            .filter(|(a, _, c)| a.x != c.x && a.y != c.y)
            .map(|(_, corner, _)| corner);
        corners.for_each(|cell| keep(Area::row(cell.x, cell.y, 1), 1, 0));
        route
            .cells
            .first()
            .into_iter()
            .chain(route.cells.last())
            .for_each(|cell| keep(Area::row(cell.x, cell.y, 1), 0, 0));
        let is_roomy = nodes.iter().any(|node| node.height > 1);
        route.label.into_iter().for_each(|label| {
            let is_on_line = route.cells.contains(&Point { x: label.x - 1, y: label.y });
            keep(label, i32::from(is_roomy || !is_on_line), 0);
        });
    }
    let [columns, rows] = spacing;
    let (columns, rows) = (columns.within(&drawn[0]), rows.within(&drawn[1]));

    let moved = |point: Point| {
        Some(Point {
            x: columns.binary_search(&point.x).ok()? as i32,
            y: rows.binary_search(&point.y).ok()? as i32,
        })
    };
    let moved_area = |area: Area| {
        moved(Point { x: area.x, y: area.y }).map_or(area, |corner| Area {
            x: corner.x,
            y: corner.y,
            ..area
        })
    };
    let route = |route: Route| Route {
        cells: route.cells.into_iter().filter_map(moved).collect(),
        label: route.label.map(moved_area),
    };
    Layout {
        width: columns.len() as i32,
        height: rows.len() as i32,
        nodes: nodes.into_iter().map(moved_area).collect(),
        routes: routes.into_iter().map(route).collect(),
    }
}
