//! Circles and curved arrows. Each arrow takes the bend that keeps it clearest of what is drawn already.

use itertools::Itertools;

use super::drawing::{Arrow, Body, Drawing, Path, Vector, half_size};
use super::{Edge, Figure, places};

type Curve = [Vector; 4];

const RADIUS: f64 = 19.0;
const HALF_ROW: f64 = 52.0;
const SAMPLES: usize = 24;
/// How far a curve may swing out, in points. Positive is to the left of its direction.
const BENDS: [f64; 19] = [
    0.0, 20.0, -20.0, 36.0, -36.0, 55.0, -55.0, 78.0, -78.0, 104.0, -104.0, 134.0, -134.0, 170.0,
    -170.0, 215.0, -215.0, 270.0, -270.0,
];
const LOOP_DIRECTIONS: [Vector; 8] = [
    Vector(0.0, -1.0),
    Vector(0.0, 1.0),
    Vector(1.0, 0.0),
    Vector(1.0, -1.0),
    Vector(-1.0, -1.0),
    Vector(1.0, 1.0),
    Vector(-1.0, 1.0),
    Vector(-1.0, 0.0),
];

fn point(curve: &Curve, t: f64) -> Vector {
    let s = 1.0 - t;
    curve[0] * (s * s * s)
        + curve[1] * (3.0 * s * s * t)
        + curve[2] * (3.0 * s * t * t)
        + curve[3] * (t * t * t)
}

pub fn samples(curve: &Curve) -> Vec<Vector> {
    (0..=SAMPLES).map(|step| point(curve, step as f64 / SAMPLES as f64)).collect()
}

/// How far along `direction` the edge of a rectangle or an ellipse of this half-size is, roughly.
fn reach(half: Vector, direction: Vector) -> f64 {
    1.0 / Vector(direction.0 / half.0, direction.1 / half.1).length()
}

fn rim(body: &Body, direction: Vector) -> Vector {
    body.centre + direction.unit() * reach(body.half, direction.unit())
}

fn distance_to_segment(at: Vector, [a, b]: [Vector; 2]) -> f64 {
    let (along, from_a) = (b - a, at - a);
    let share = ((from_a.0 * along.0 + from_a.1 * along.1)
        / (along.0 * along.0 + along.1 * along.1).max(1e-9))
    .clamp(0.0, 1.0);
    (from_a - along * share).length()
}

fn cross([a, b]: [Vector; 2], [c, d]: [Vector; 2]) -> bool {
    let side = |from: Vector, to: Vector, at: Vector| {
        (to - from).0 * (at - from).1 > (to - from).1 * (at - from).0
    };
    side(a, b, c) != side(a, b, d) && side(c, d, a) != side(c, d, b)
}

struct Sheet {
    bodies: Vec<Body>,
    segments: Vec<[Vector; 2]>,
    /// Centres and half-sizes.
    labels: Vec<(Vector, Vector)>,
}

pub fn draw(figure: &Figure) -> Drawing {
    let places = places(figure);
    let half_of = |text: &str| Vector((half_size(text).0 + 9.0).max(RADIUS), RADIUS);
    let widest = figure.nodes.iter().map(|node| half_of(&node.text).0).fold(RADIUS, f64::max);
    let columns = places.iter().map(|place| place.column).sorted().dedup().collect_vec();
    let column_of = |node: usize| columns.partition_point(|&column| column < places[node].column);
    let mut gaps = vec![if figure.places.is_some() { 34.0 } else { 58.0 }; columns.len()];
    for edge in
        figure.edges.iter().filter(|edge| column_of(edge.from).abs_diff(column_of(edge.to)) <= 1)
    {
        let gap = &mut gaps[column_of(edge.from).min(column_of(edge.to))];
        *gap = f64::max(*gap, 2.0 * half_size(&edge.label).0 + 22.0);
    }
    let xs = gaps
        .iter()
        .scan(0.0, |x, gap| Some(std::mem::replace(x, *x + 2.0 * widest + gap)))
        .collect_vec();
    let half_row = if figure.places.is_some() { 0.75 * HALF_ROW } else { HALF_ROW };
    let body = |(index, node): (usize, &super::Node)| Body {
        node: node.clone(),
        centre: Vector(xs[column_of(index)], half_row * f64::from(places[index].row)),
        half: half_of(&node.text),
    };
    let mut sheet = Sheet {
        bodies: figure.nodes.iter().enumerate().map(body).collect(),
        segments: Vec::new(),
        labels: Vec::new(),
    };

    let mut arrows = Vec::new();
    for body in sheet.bodies.iter().filter(|body| body.node.is_initial) {
        let tip = rim(body, Vector(-1.0, 0.0));
        sheet.segments.push([tip - Vector(26.0, 0.0), tip]);
        arrows.push(Arrow { path: Path::Corners(vec![tip - Vector(26.0, 0.0), tip]), label: None });
    }
    // Neighbours first, then loops, and the long arrows find their way round both.
    let order = |edge: &&Edge| {
        if edge.from == edge.to { 3 } else { 2 * column_of(edge.from).abs_diff(column_of(edge.to)) }
    };
    let pairs: rustc_hash::FxHashSet<_> =
        figure.edges.iter().map(|edge| (edge.from, edge.to)).collect();
    for edge in figure.edges.iter().sorted_by_key(order) {
        arrows.extend(sheet.add(edge, pairs.contains(&(edge.to, edge.from))));
    }
    Drawing { bodies: sheet.bodies, arrows }
}

impl Sheet {
    /// The possible curves, each with how much less pleasing it is than the first.
    fn candidates(&self, edge: &Edge, has_opposite: bool) -> Vec<(Curve, f64)> {
        let (from, to) = (&self.bodies[edge.from], &self.bodies[edge.to]);
        if edge.from == edge.to {
            let own_loop = |(index, out): (usize, Vector)| {
                let [first, second] =
                    [0.42, -0.42].map(|side| (out.unit() + out.unit().left() * side).unit());
                (
                    [
                        rim(from, first),
                        rim(from, first) + first * 38.0,
                        rim(from, second) + second * 38.0,
                        rim(from, second),
                    ],
                    3.0 * index as f64,
                )
            };
            return LOOP_DIRECTIONS.into_iter().enumerate().map(own_loop).collect();
        }
        let chord = to.centre - from.centre;
        let curve = |bend: f64| {
            // A wide swing leaves more steeply, to clear the states next to its ends.
            let (swing, lead) =
                (chord.unit().left() * bend, chord * if bend.abs() > 50.0 { 0.16 } else { 0.33 });
            let (first, second) = (from.centre + lead + swing, to.centre - lead + swing);
            (
                [rim(from, first - from.centre), first, second, rim(to, second - to.centre)],
                0.22 * bend.abs() + if bend < 0.0 { 4.0 } else { 0.0 },
            )
        };
        BENDS.into_iter().filter(|&bend| bend != 0.0 || !has_opposite).map(curve).collect()
    }

    fn add(&mut self, edge: &Edge, has_opposite: bool) -> Option<Arrow> {
        let half = half_size(&edge.label);
        let option = |(curve, cost): (Curve, f64)| {
            let spots = [(0.5, 0.0), (0.38, 3.0), (0.62, 3.0), (0.26, 7.0), (0.74, 7.0)]
                .into_iter()
                .cartesian_product([1.0, -1.0]);
            let bulge = point(&curve, 0.5) - (curve[0] + curve[3]) * 0.5;
            let spot = |((t, cost), side): ((f64, f64), f64)| {
                let out = (point(&curve, t + 0.02) - point(&curve, t - 0.02)).unit().left() * side;
                let at =
                    point(&curve, t) + out * (3.0 + half.0 * out.0.abs() + half.1 * out.1.abs());
                let is_outside = if bulge.length() > 2.0 {
                    out.0 * bulge.0 + out.1 * bulge.1 > 0.0
                } else {
                    out.1 <= 0.0
                };
                (at, cost + if is_outside { 0.0 } else { 6.0 } + self.label_clash(at, half))
            };
            let (at, label_cost) = spots.map(spot).min_by(|a, b| a.1.total_cmp(&b.1))?;
            Some((curve, at, cost + label_cost + self.clash(edge, &samples(&curve))))
        };
        let (curve, at, _) = self
            .candidates(edge, has_opposite)
            .into_iter()
            .filter_map(option)
            .min_by(|a, b| a.2.total_cmp(&b.2))?;
        self.segments.extend(samples(&curve).into_iter().tuple_windows().map(|(a, b)| [a, b]));
        self.labels.push((at, half));
        Some(Arrow { path: Path::Curve(curve), label: Some((edge.label.clone(), at)) })
    }

    fn clash(&self, edge: &Edge, points: &[Vector]) -> f64 {
        let own = points.iter().tuple_windows().map(|(&a, &b)| [a, b]).collect_vec();
        let nearest = |at: Vector| {
            own.iter().map(|&segment| distance_to_segment(at, segment)).fold(f64::MAX, f64::min)
        };
        let (middle, radius) = (
            points[SAMPLES / 2],
            points.iter().map(|&at| (at - points[SAMPLES / 2]).length()).fold(0.0, f64::max) + 80.0,
        );
        let is_near = |at: Vector| (at - middle).length() < radius;
        let others =
            self.bodies.iter().enumerate().filter(|(index, body)| {
                ![edge.from, edge.to].contains(index) && is_near(body.centre)
            });
        let through_states: f64 = others
            .map(|(_, body)| 60.0 * (body.half.0 + 9.0 - nearest(body.centre)).max(0.0))
            .sum();
        let labels = self.labels.iter().filter(|label| is_near(label.0));
        let through_labels = labels
            .filter(|(at, half)| {
                [-0.7, 0.0, 0.7]
                    .into_iter()
                    .any(|side| nearest(*at + Vector(side * half.0, 0.0)) < half.1 + 1.0)
            })
            .count();
        let lines = self.segments.iter().filter(|segment| is_near(segment[0]));
        let along_lines: f64 = lines
            .map(|&other| {
                22.0 * own.iter().filter(|&&segment| cross(segment, other)).count() as f64
                    + 1.2 * (7.0 - nearest(other[1])).max(0.0)
            })
            .sum();
        through_states + 70.0 * through_labels as f64 + along_lines
    }

    fn label_clash(&self, at: Vector, half: Vector) -> f64 {
        let overlaps = |centre: Vector, other: Vector| {
            (centre.0 - at.0).abs() < half.0 + other.0 && (centre.1 - at.1).abs() < half.1 + other.1
        };
        let on_states = self.bodies.iter().filter(|body| overlaps(body.centre, body.half)).count();
        let on_labels = self
            .labels
            .iter()
            .filter(|(centre, other)| overlaps(*centre, *other + Vector(4.0, 0.0)))
            .count();
        let on_lines = self.segments.iter().any(|&[a, b]| {
            [0.0, 0.25, 0.5, 0.75].into_iter().any(|t| overlaps(a + (b - a) * t, Vector(3.0, 2.0)))
        });
        90.0 * (on_states + on_labels) as f64 + if on_lines { 50.0 } else { 0.0 }
    }
}
