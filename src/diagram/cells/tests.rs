//! Reads pictures back as a person would, by following the lines.

use std::collections::{BTreeSet, HashSet};

use proptest::prelude::*;

use super::geometry::Direction::{self, *};
use super::*;
use crate::i18n::Locale;
use crate::testing::oracle::Machine;
use crate::testing::{self, generate, seeded};
use crate::walkthrough::AutomatonView;

struct Reader {
    rows: Vec<Vec<char>>,
    /// The cells that belong to something understood.
    read: HashSet<Point>,
}

#[derive(Debug, Default, PartialEq)]
struct Found {
    initial: BTreeSet<usize>,
    accepting: BTreeSet<usize>,
    transitions: BTreeSet<(usize, String, usize)>,
}

fn is_label(letter: char) -> bool {
    "abε,".contains(letter)
}

impl Reader {
    fn at(&self, point: Point) -> char {
        *self.rows.get(point.y as usize).and_then(|row| row.get(point.x as usize)).unwrap_or(&' ')
    }

    /// The last cell of the run that starts at `from`.
    fn scan(&self, mut from: Point, way: Direction, goes_on: impl Fn(char) -> bool) -> Point {
        while goes_on(self.at(from.moved(way, 1))) {
            from = from.moved(way, 1);
        }
        from
    }

    /// Each state is a digit with a frame around it.
    fn states(&mut self) -> Vec<(usize, Area, bool)> {
        let all = Area {
            x: 0,
            y: 0,
            width: self.rows.iter().map(Vec::len).max().unwrap() as i32,
            height: self.rows.len() as i32,
        };
        let state = |at: Point| {
            let [left, right] =
                [West, East].map(|way| self.scan(at, way, |letter| letter == ' ').moved(way, 1));
            let is_compact = self.at(left) == '(';
            let doubled = i32::from(is_compact && self.at(left.moved(West, 1)) == '(');
            let area = Area::row(left.x, at.y, right.x - left.x + 1)
                .grown(doubled, i32::from(!is_compact));
            (
                self.at(at).to_digit(10).unwrap() as usize,
                area,
                doubled == 1 || "║╢".contains(self.at(left)),
            )
        };
        let states: Vec<_> =
            all.points().filter(|&at| self.at(at).is_ascii_digit()).map(state).collect();
        self.read.extend(states.iter().flat_map(|state| state.1.points()));
        states
    }

    fn label_at(&mut self, at: Point) -> String {
        let (left, right) = (self.scan(at, West, is_label), self.scan(at, East, is_label));
        let area = Area::row(left.x, at.y, right.x - left.x + 1);
        self.read.extend(area.points());
        area.points().map(|point| self.at(point)).collect()
    }

    /// Returns the label, and the cell at which the arrowhead points.
    fn follow(&mut self, mut at: Point, mut heading: Direction) -> (String, Point) {
        let (mut label, out) = (None, heading);
        let beyond_a_loop = at.moved(out, 2).moved(East, 1);
        loop {
            self.read.insert(at);
            heading = match (self.at(at), heading) {
                ('─', East | West) | ('│', _) => heading,
                ('╭', West) | ('╮', East) => South,
                ('╰', West) | ('╯', East) => North,
                ('╭', North) | ('╰', South) => East,
                ('╮', North) | ('╯', South) => West,
                ('►', East) | ('◄', West) | ('▲', North) | ('▼', South) => {
                    return (
                        label.unwrap_or_else(|| self.label_at(beyond_a_loop)),
                        at.moved(heading, 1),
                    );
                }
                (letter, _) if is_label(letter) => {
                    assert!(label.replace(self.label_at(at)).is_none(), "two labels at {at:?}");
                    at =
                        if heading.is_horizontal() { self.scan(at, heading, is_label) } else { at };
                    heading
                }
                other => panic!("the line breaks at {at:?}: {other:?}"),
            };
            at = at.moved(heading, 1);
        }
    }
}

fn read_back(text: &str) -> Found {
    let mut reader = Reader {
        rows: text.lines().map(|line| line.chars().collect()).collect(),
        read: HashSet::new(),
    };
    let (states, mut found) = (reader.states(), Found::default());
    for &(from, area, is_accepting) in &states {
        found.accepting.extend(is_accepting.then_some(from));
        for (port, out) in area.ports() {
            if reader.at(port) == if out.is_horizontal() { '─' } else { '│' } {
                let (label, end) = reader.follow(port, out);
                let to = states.iter().find(|state| state.1.contains(end)).unwrap().0;
                found
                    .transitions
                    .extend(label.split(',').map(|symbol| (from, symbol.replace('ε', ""), to)));
            }
        }
    }
    for &(state, area, _) in &states {
        let head = Point { x: area.x - 1, y: area.centre().y };
        if reader.at(head) == '►' && !reader.read.contains(&head) {
            found.initial.insert(state);
            reader.read.extend(area.entry().points());
        }
    }
    for (y, row) in reader.rows.iter().enumerate() {
        assert!(
            row.iter().enumerate().all(|(x, &letter)| letter == ' '
                || reader.read.contains(&Point { x: x as i32, y: y as i32 })),
            "stray ink in row {y}"
        );
    }
    found
}

fn figure(nfa: &crate::model::Nfa) -> Figure {
    AutomatonView::new(nfa).scene(Locale::default(), usize::MAX).figure
}

fn drawn(figure: &Figure, scale: Scale) -> String {
    Layout::new(figure, scale, &mut Effort(usize::MAX))
        .unwrap()
        .paint_all(figure, Pen::Unicode)
        .to_text()
}

fn machines() -> impl Strategy<Value = Machine> {
    prop_oneof![generate::nfa(10), generate::dfa(10)]
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn following_the_lines_recovers_the_automaton(machine in machines(), is_roomy: bool) {
        let text = drawn(
            &figure(&testing::nfa(&machine.to_string())),
            if is_roomy { Scale::Roomy } else { Scale::Compact },
        );
        let expected = Found {
            initial: machine.initial.iter().copied().collect(),
            accepting: machine.accepting.iter().positions(|&accepts| accepts).collect(),
            transitions: machine.edges.iter().cloned().collect(),
        };
        prop_assert_eq!(read_back(&text), expected, "\n{}", text);
    }
}

#[test]
fn even_an_edge_between_every_two_states_can_be_followed() {
    let edges =
        (0..7).cartesian_product(0..7).map(|(from, to)| (from, "a".to_owned(), to)).collect_vec();
    let machine = Machine { initial: vec![0], accepting: vec![false; 7], edges };
    let text = drawn(&figure(&testing::nfa(&machine.to_string())), Scale::Roomy);
    assert_eq!(read_back(&text).transitions, machine.edges.into_iter().collect());
}

#[test]
fn the_example_fits_in_60_by_14() {
    let figure = figure(&testing::minimal("a(a|b)*b(b|c)*c").to_nfa());
    let layout = Layout::new(&figure, Scale::Roomy, &mut Effort(usize::MAX)).unwrap();
    assert!(layout.width <= 60 && layout.height <= 14);
    assert!(layout.paint_all(&figure, Pen::Ascii).to_text().is_ascii());
    insta::assert_snapshot!(drawn(&figure, Scale::Roomy));
}

#[test]
fn a_thompson_automaton_looks_like_the_textbooks() {
    insta::assert_snapshot!(drawn(&figure(&testing::nfa("a(a|b)*b")), Scale::Compact));
}
