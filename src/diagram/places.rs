//! Puts each node in a column by its distance from the start, and in a row near its neighbours.

use itertools::Itertools;

use super::Figure;
use crate::model::Place;

pub fn places(figure: &Figure) -> Vec<Place> {
    figure.places.clone().unwrap_or_else(|| layered(figure))
}

/// All the nodes in one row, in the order of their columns.
pub fn in_a_row(figure: &Figure) -> Vec<Place> {
    let mut places = vec![Place::default(); figure.nodes.len()];
    for (column, node) in layers(figure).into_iter().flatten().enumerate() {
        places[node].column = column as i32;
    }
    places
}

/// Breadth first from the initial nodes. What they do not reach starts new columns.
fn layers(figure: &Figure) -> Vec<Vec<usize>> {
    let successors = figure.edges.iter().map(|edge| (edge.from, edge.to)).into_group_map();
    let mut is_placed = vec![false; figure.nodes.len()];
    let mut layers = Vec::new();
    let mut candidates = figure.nodes.iter().positions(|node| node.is_initial).collect_vec();
    // After ε-moves are removed, several states of one chain are initial; they read best in their order.
    if candidates.iter().skip(1).all(|node| {
        figure
            .edges
            .iter()
            .any(|edge| edge.to == *node && edge.from != *node && candidates.contains(&edge.from))
    }) {
        candidates.truncate(1);
    }
    loop {
        candidates.retain(|&node| !std::mem::replace(&mut is_placed[node], true));
        if candidates.is_empty() {
            let Some(node) = is_placed.iter().position(|placed| !placed) else { return layers };
            candidates.push(node);
            continue;
        }
        let next =
            candidates.iter().filter_map(|node| successors.get(node)).flatten().copied().collect();
        layers.push(std::mem::replace(&mut candidates, next));
    }
}

fn layered(figure: &Figure) -> Vec<Place> {
    let sources = figure.edges.iter().map(|edge| (edge.to, edge.from)).into_group_map();
    let mut places: Vec<Option<Place>> = vec![None; figure.nodes.len()];
    for (column, layer) in layers(figure).into_iter().enumerate() {
        let wanted_row = |node: usize| {
            let rows = sources
                .get(&node)
                .into_iter()
                .flatten()
                .filter_map(|&source| places[source])
                .map(|place| place.row)
                .collect_vec();
            f64::from(rows.iter().sum::<i32>()) / rows.len().max(1) as f64
        };
        let wishes = layer
            .into_iter()
            .map(|node| (node, wanted_row(node)))
            .sorted_by(|a, b| a.1.total_cmp(&b.1))
            .collect_vec();
        for ((node, _), row) in wishes.iter().zip(spread(wishes.iter().map(|wish| wish.1))) {
            places[*node] = Some(Place { column: column as i32, row });
        }
    }
    places.into_iter().flatten().collect()
}

/// The rows nearest to the sorted `wishes` that are two apart. Nodes that collide move as a block.
fn spread(wishes: impl Iterator<Item = f64>) -> Vec<i32> {
    // The sum of where each member wants the block to start, and the number of members.
    let mut blocks: Vec<(f64, i32)> = Vec::new();
    let start = |(sum, count): (f64, i32)| (sum / f64::from(count)).round() as i32;
    for wish in wishes {
        let mut block = (wish, 1);
        while let Some(above) = blocks.pop_if(|above| start(*above) + 2 * above.1 > start(block)) {
            block = (above.0 + block.0 - f64::from(2 * above.1 * block.1), above.1 + block.1);
        }
        blocks.push(block);
    }
    blocks
        .into_iter()
        .flat_map(|block| (0..block.1).map(move |member| start(block) + 2 * member))
        .collect()
}
