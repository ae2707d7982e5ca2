//! Finds the cheapest line from one node to another, with room for its label on the way (A*).

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use itertools::Itertools;

use super::board::{Board, Cell};
use super::geometry::{Area, Direction, Point};
use super::{Effort, Route};

/// A cell is about twice as tall as it is wide.
const ACROSS: u32 = 10;
const DOWN: u32 = 18;
const BEND: u32 = 45;
const CROSSING: u32 = 220;
/// For each cell that runs right beside another line.
const CROWDING: u32 = 14;
const UPRIGHT_LABEL: u32 = 25;
const OTHER_EXIT: u32 = 60;
const TRESPASS: u32 = 25;
const OFF_CENTRE: u32 = 11;

#[derive(Clone, Copy)]
struct State {
    at: Point,
    heading: Direction,
    is_labelled: bool,
}

/// What makes a line look conventional. None of it is binding.
#[derive(Default)]
pub struct Wishes {
    pub exit: Option<Direction>,
    pub arrival: Option<Direction>,
    pub avoided: Option<Area>,
    /// A flowchart's answer belongs next to its decision; other labels go to the middle of their line.
    pub labels_early: bool,
}

struct Search<'a> {
    arrival: Option<Direction>,
    avoided: Option<Area>,
    board: &'a mut Board,
    target: Area,
    label: i32,
    queue: BinaryHeap<Reverse<(u32, u32, u32)>>,
    touched: Vec<u32>,
}

pub fn route(
    board: &mut Board,
    [source, target]: [Area; 2],
    label: i32,
    wishes: Wishes,
    effort: &mut Effort,
) -> Option<(Route, u32)> {
    let Wishes { exit, arrival, avoided, labels_early } = wishes;
    let mut search = Search {
        arrival,
        avoided,
        board,
        target,
        label,
        queue: BinaryHeap::new(),
        touched: Vec::new(),
    };
    for (at, heading) in source.ports() {
        if search.board.get(at) == Cell::Halo {
            let cost = off_centre(source, at, heading)
                + search.crowding(at, heading)
                + if exit.is_some_and(|exit| exit != heading) { OTHER_EXIT } else { 0 };
            search.reach(State { at, heading, is_labelled: label == 0 }, cost, None);
        }
    }
    let found = search
        .run(labels_early, effort)
        .and_then(|(goal, cost)| Some((search.trace_back(goal, labels_early)?, cost)));
    for index in search.touched {
        search.board.visits[index as usize].0 = u32::MAX;
    }
    found
}

fn off_centre(node: Area, port: Point, out: Direction) -> u32 {
    if out.is_horizontal() {
        0
    } else {
        OFF_CENTRE * (2 * port.x + 1 - 2 * node.x - node.width).unsigned_abs() / 2
    }
}

impl Search<'_> {
    fn number(&self, state: State) -> u32 {
        (8 * self.board.index(state.at)
            + 2 * state.heading as usize
            + usize::from(state.is_labelled)) as u32
    }

    fn state(&self, number: u32) -> State {
        State {
            at: self.board.point(number as usize / 8),
            heading: Direction::ALL[number as usize % 8 / 2],
            is_labelled: number % 2 == 1,
        }
    }

    fn reach(&mut self, state: State, cost: u32, from: Option<u32>) {
        let number = self.number(state);
        let visit = &mut self.board.visits[number as usize];
        if cost < visit.0 {
            *visit = (cost, from.unwrap_or(number));
            self.touched.push(number);
            let goal = self.target.grown(1, 1).nearest(state.at);
            let (dx, dy) = (goal.x.abs_diff(state.at.x), goal.y.abs_diff(state.at.y));
            let remaining = ACROSS * dx + DOWN * dy + if dx > 0 && dy > 0 { BEND } else { 0 };
            self.queue.push(Reverse((cost + remaining, remaining, number)));
        }
    }

    fn crowding(&self, at: Point, heading: Direction) -> u32 {
        let parallel = if heading.is_horizontal() { Cell::Horizontal } else { Cell::Vertical };
        let lines = heading
            .sideways()
            .into_iter()
            .map(|side| self.board.get(at.moved(side, 1)))
            .filter(|&cell| cell == parallel || cell == Cell::Ink);
        lines.count() as u32 * if heading.is_horizontal() { CROWDING / 7 } else { 2 * CROWDING }
    }

    /// The cost of drawing a line into `at`, if one may be drawn there.
    fn entering(&self, at: Point, heading: Direction, is_labelled: bool) -> Option<u32> {
        let extra = match (self.board.get(at), heading.is_horizontal()) {
            (Cell::Free, _) => 0,
            (Cell::Vertical, true) | (Cell::Horizontal, false) => CROSSING,
            (Cell::Halo, _) if is_labelled && self.target.contains(at.moved(heading, 1)) => {
                let is_port = if heading.is_horizontal() {
                    at.y == self.target.centre().y
                } else {
                    self.target.height == 1 || self.target.grown(-1, 1).contains(at)
                };
                let other_side = if self.arrival.is_some_and(|arrival| arrival != heading) {
                    3 * OTHER_EXIT
                } else {
                    0
                };
                is_port.then(|| other_side + off_centre(self.target, at, heading))?
            }
            _ => return None,
        };
        let trespass =
            if self.avoided.is_some_and(|area| area.contains(at)) { TRESPASS } else { 0 };
        Some(
            extra
                + trespass
                + self.crowding(at, heading)
                + if heading.is_horizontal() { ACROSS } else { DOWN },
        )
    }

    /// The cells of a label that follows `at`.
    fn label_after(&self, at: Point, heading: Direction) -> Area {
        let first = at.moved(heading, 1);
        match heading {
            Direction::East => Area::row(first.x, first.y, self.label),
            Direction::West => Area::row(first.x - self.label + 1, first.y, self.label),
            Direction::North | Direction::South => {
                Area::row(first.x - (self.label - 1) / 2, first.y, self.label)
            }
        }
    }

    fn run(&mut self, labels_early: bool, effort: &mut Effort) -> Option<(u32, u32)> {
        while let Some(Reverse((estimate, remaining, number))) = self.queue.pop() {
            effort.0 = effort.0.checked_sub(1)?;
            let (state, (cost, from)) = (self.state(number), self.board.visits[number as usize]);
            let here = self.board.get(state.at);
            if estimate - remaining > cost {
                continue;
            } else if here == Cell::Halo && from != number {
                return Some((number, cost));
            }
            let turns = state.heading.sideways().into_iter().filter(|_| here == Cell::Free);
            for heading in [state.heading].into_iter().chain(turns) {
                let cost = cost
                    + if heading == state.heading { 0 } else { BEND }
                    + u32::from(labels_early && !state.is_labelled);
                let at = state.at.moved(heading, 1);
                if let Some(step) = self.entering(at, heading, state.is_labelled) {
                    self.reach(State { at, heading, ..state }, cost + step, Some(number));
                }
                if state.is_labelled || !matches!(here, Cell::Free | Cell::Halo) {
                    continue;
                }
                let (length, price, margin) = if heading.is_horizontal() {
                    (self.label, ACROSS * self.label as u32, 0)
                } else {
                    (1, DOWN + UPRIGHT_LABEL, 1)
                };
                let at = state.at.moved(heading, length + 1);
                let fits = matches!(self.board.get(at), Cell::Free | Cell::Halo)
                    && self.board.is_free(self.label_after(state.at, heading).grown(margin, 0));
                if let Some(step) = self.entering(at, heading, true).filter(|_| fits) {
                    self.reach(
                        State { at, heading, is_labelled: true },
                        cost + price + step,
                        Some(number),
                    );
                }
            }
        }
        None
    }

    /// `None` if the line runs into itself or its own label, which the search cannot see.
    fn trace_back(&self, goal: u32, labels_early: bool) -> Option<Route> {
        let numbers = std::iter::successors(Some(goal), |&number| {
            Some(self.board.visits[number as usize].1).filter(|&from| from != number)
        });
        let states = numbers.map(|number| self.state(number)).collect_vec();
        let mut route = Route { cells: vec![states.last()?.at], label: None };
        for (before, after) in states.iter().rev().tuple_windows() {
            if after.is_labelled && !before.is_labelled {
                route.label = Some(self.label_after(before.at, after.heading));
            }
            let length = (after.at.x - before.at.x).abs() + (after.at.y - before.at.y).abs();
            route.cells.extend((1..=length).map(|step| before.at.moved(after.heading, step)));
        }
        if !labels_early && route.label.is_some() {
            route.label = self.centred_label(&route.cells).or(route.label);
        }
        let on_label = |label: Area| {
            route.cells.iter().filter(|&&cell| label.grown(1, 0).contains(cell)).count() as i32
        };
        let is_clean =
            route.label.is_none_or(|label| [1, label.width + 2].contains(&on_label(label)));
        (route.cells.iter().all_unique() && is_clean).then_some(route)
    }

    /// The middle of the longest horizontal stretch that nothing crosses.
    fn centred_label(&self, cells: &[Point]) -> Option<Area> {
        let is_clear = |cell: &Point| matches!(self.board.get(*cell), Cell::Free | Cell::Halo);
        let stretch = cells
            .chunk_by(|a, b| a.y == b.y && is_clear(a) && is_clear(b))
            .max_by_key(|stretch| stretch.len())?;
        let (left, spare) =
            (stretch.iter().map(|cell| cell.x).min()?, stretch.len() as i32 - self.label);
        (spare >= 2).then(|| Area::row(left + spare / 2, stretch[0].y, self.label))
    }
}
