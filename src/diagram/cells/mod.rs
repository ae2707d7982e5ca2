//! Diagrams in terminal cells.
//!
//! Every edge has a line of its own with its label on it, so lines never join. Where two cross,
//! the vertical one passes over a gap in the horizontal one.

mod board;
mod geometry;
mod paint;
mod router;
mod squeeze;
#[cfg(test)]
mod tests;

use itertools::Itertools;
use unicode_width::UnicodeWidthStr;

use self::board::Board;
use self::geometry::Direction;
pub use self::geometry::{Area, Point};
pub use self::paint::{Owner, Pen, Picture, Stroke};
use self::router::Wishes;
use super::places::{in_a_row, places};
use super::{Edge, Figure};
use crate::model::Place;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scale {
    /// States are boxes.
    Roomy,
    /// States are `( 1 )` and `((2))`.
    Compact,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Route {
    /// From the cell beside the source to the arrowhead.
    pub cells: Vec<Point>,
    pub label: Option<Area>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layout {
    pub width: i32,
    pub height: i32,
    pub nodes: Vec<Area>,
    pub routes: Vec<Route>,
}

/// A search step takes a few tens of nanoseconds.
pub struct Effort(pub usize);

/// Up to this many states, one row is tried as well as columns.
const ROW_TRIED_UP_TO: usize = 6;
const LOOSEST: i32 = 6;

impl Layout {
    /// `None` when the effort runs out.
    pub fn new(figure: &Figure, scale: Scale, effort: &mut Effort) -> Option<Self> {
        let mut candidates = vec![places(figure)];
        if figure.places.is_none()
            && !figure.is_flowchart()
            && figure.nodes.len() <= ROW_TRIED_UP_TO
        {
            candidates.push(in_a_row(figure));
        }
        let attempt = |places: Vec<Place>| {
            (0..=LOOSEST).find_map(|slack| Self::attempt(figure, &places, scale, slack, effort))
        };
        let best = candidates
            .into_iter()
            .dedup()
            .filter_map(attempt)
            .min_by_key(|(layout, cost)| cost + 60 * layout.height as u32);
        // A result found with the last of the effort might not be the one that more effort gives.
        best.filter(|_| effort.0 > 0).map(|(layout, _)| layout)
    }

    fn attempt(
        figure: &Figure,
        places: &[Place],
        scale: Scale,
        slack: i32,
        effort: &mut Effort,
    ) -> Option<(Self, u32)> {
        let nodes = arrange(figure, places, scale, slack);
        let mut board = Board::new(figure, &nodes, 6 + 3 * slack, effort)?;
        let mut routes = vec![Route::default(); figure.edges.len()];
        let distance = |&index: &usize| {
            let (from, to) = (places[figure.edges[index].from], places[figure.edges[index].to]);
            (
                2 * (from.column - to.column).abs() + (from.row - to.row).abs(),
                from.column > to.column,
            )
        };
        let middle = places.iter().map(|place| place.row).sum::<i32>() / places.len().max(1) as i32;
        let mut total = 0;
        for index in (0..figure.edges.len()).sorted_by_key(distance) {
            let edge = &figure.edges[index];
            let label = edge.label.width() as i32;
            let (route, cost) = if edge.from == edge.to {
                (board.own_loop(nodes[edge.from], label, places[edge.from].row > middle)?, 0)
            } else {
                router::route(
                    &mut board,
                    [nodes[edge.from], nodes[edge.to]],
                    label,
                    wishes(figure, places, &nodes, edge),
                    effort,
                )?
            };
            board.occupy(&route);
            routes[index] = route;
            total += cost;
        }
        Some((squeeze::squeezed(figure, nodes, routes), total))
    }
}

fn wishes(figure: &Figure, places: &[Place], nodes: &[Area], edge: &Edge) -> Wishes {
    let (from, to) = (places[edge.from], places[edge.to]);
    let is_forward = |edge: &&Edge| places[edge.to].column > places[edge.from].column;
    let forks =
        figure.edges.iter().filter(is_forward).filter(|other| other.from == edge.from).count() > 1;
    if figure.is_flowchart() {
        let side = if to.row > from.row { Direction::East } else { Direction::West };
        let exit = if forks && to.row != from.row { side } else { Direction::South };
        // A loop goes back round the outside.
        let between = || {
            (0..nodes.len())
                .filter(|&node| (to.column + 1..from.column).contains(&places[node].column))
                .map(|node| nodes[node])
        };
        return match is_forward(&edge) {
            true => Wishes {
                exit: Some(exit),
                arrival: Some(Direction::South),
                avoided: None,
                labels_early: true,
            },
            false => Wishes {
                avoided: between().reduce(Area::joined),
                labels_early: true,
                ..Wishes::default()
            },
        };
    }
    // Branches part above and below, and join from the side, as in a textbook.
    if is_forward(&edge) && to.row != from.row {
        let side = if to.row > from.row { Direction::South } else { Direction::North };
        return Wishes {
            exit: Some(if forks { side } else { Direction::East }),
            ..Wishes::default()
        };
    }
    if figure.places.is_none() || to.row != from.row || to.column.abs_diff(from.column) < 2 {
        return Wishes::default();
    }
    // A star's arrows go round its body: back over it, and past under it.
    let (mut inside, last) = (
        vec![if from.column < to.column { edge.from } else { edge.to }],
        from.column.max(to.column),
    );
    let mut next = 0;
    while let Some(&node) = inside.get(next) {
        let onward = figure
            .edges
            .iter()
            .filter(is_forward)
            .filter(|edge| edge.from == node && places[edge.to].column < last);
        inside.extend(onward.map(|edge| edge.to).filter(|to| !inside.contains(to)).collect_vec());
        next += 1;
    }
    let avoided = inside[1..]
        .iter()
        .map(|&node| nodes[node])
        .reduce(Area::joined)
        .map(|body| body.grown(2, 0));
    Wishes {
        exit: Some(if is_forward(&edge) { Direction::South } else { Direction::North }),
        avoided,
        ..Wishes::default()
    }
}

fn size(figure: &Figure, index: usize, scale: Scale, slack: i32) -> (i32, i32) {
    let text = &figure.nodes[index].text;
    let width = text.lines().map(str::width).max().unwrap_or(0) as i32 + 4;
    let is_box = scale == Scale::Roomy || figure.is_flowchart();
    let ends = figure
        .edges
        .iter()
        .map(|edge| i32::from((edge.from == index) != (edge.to == index)))
        .sum::<i32>();
    let own_loop = figure
        .edges
        .iter()
        .find(|edge| edge.from == index && edge.to == index)
        .map_or(0, |edge| edge.label.width() as i32);
    // Each line needs a place on the top or the bottom, and a gap beside it.
    let for_lines = (if ends > 2 { ends + 1 } else { 0 } + slack).max(if own_loop <= 5 {
        own_loop + 2
    } else {
        0
    }) + 2 * i32::from(is_box);
    let width = width + (for_lines - width + 1).max(0) / 2 * 2;
    (width, if is_box { text.lines().count().max(1) as i32 + 2 } else { 1 })
}

/// With room to spare, which is squeezed out once the lines are drawn.
fn arrange(figure: &Figure, places: &[Place], scale: Scale, slack: i32) -> Vec<Area> {
    let sizes = (0..places.len()).map(|index| size(figure, index, scale, slack)).collect_vec();
    let (widest, tallest) =
        sizes.iter().fold((1, 1), |most, size| (most.0.max(size.0), most.1.max(size.1)));
    let centred = |index: usize, x: i32, y: i32| Area {
        x: x - sizes[index].0 / 2,
        y: y - sizes[index].1 / 2,
        width: sizes[index].0,
        height: sizes[index].1,
    };
    if figure.is_flowchart() {
        let (across, down) = (widest / 2 + 4 + slack, tallest + 5 + 2 * slack);
        return places
            .iter()
            .enumerate()
            .map(|(index, place)| centred(index, place.row * across, place.column * down))
            .collect();
    }
    let columns = places.iter().map(|place| place.column).sorted().dedup().collect_vec();
    let column_of = |node: usize| columns.partition_point(|&column| column < places[node].column);
    let mut labels = vec![1; columns.len()];
    for edge in &figure.edges {
        let (first, last) = (
            column_of(edge.from).min(column_of(edge.to)),
            column_of(edge.from).max(column_of(edge.to)),
        );
        let share = (edge.label.width() / (last - first).max(1)) as i32;
        let gaps = if first == last { first.saturating_sub(1)..first + 1 } else { first..last };
        labels[gaps].iter_mut().for_each(|label| *label = share.max(*label));
    }
    let xs = labels
        .iter()
        .scan(0, |x, label| Some(std::mem::replace(x, *x + widest + label + 6 + 4 * slack)))
        .collect_vec();
    let half_row = tallest / 2 + 4 + slack;
    (0..places.len())
        .map(|index| centred(index, xs[column_of(index)], places[index].row * half_row))
        .collect()
}
