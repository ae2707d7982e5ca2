//! A diagram as it stands at one step. The figure is the finished one, so that nothing moves as it grows.

use itertools::Itertools;

use super::Mark;
use super::phrases::arrow_label;
use crate::diagram::{Edge, Figure, Node, Shape};
use crate::i18n::{Locale, Text};
use crate::model::{Flowchart, NodeId, NodeKind};

#[derive(Clone, Default)]
pub struct Scene {
    pub figure: Figure,
    /// `None` for what is not there yet.
    pub nodes: Vec<Option<Mark>>,
    /// With the part of the label that is known so far.
    pub edges: Vec<Option<(String, Mark)>>,
    /// Says that this is only a part of the whole.
    pub remark: Option<Text>,
}

impl Scene {
    /// The node that should be in view.
    pub fn focus(&self) -> Option<usize> {
        let edge = |wanted| {
            self.edges
                .iter()
                .position(|edge| edge.as_ref().is_some_and(|edge| edge.1 == wanted))
                .map(|edge| self.figure.edges[edge].to)
        };
        let node = |wanted| self.nodes.iter().position(|&node| node == Some(wanted));
        edge(Mark::New).or(node(Mark::New)).or(edge(Mark::Read)).or(node(Mark::Read))
    }

    pub fn add_node(&mut self, node: Node, mark: Option<Mark>) {
        self.figure.nodes.push(node);
        self.nodes.push(mark);
    }

    pub fn add_edge(&mut self, edge: Edge, shown: Option<(String, Mark)>) {
        self.figure.edges.push(edge);
        self.edges.push(shown);
    }

    pub fn of_flowchart(chart: &Flowchart, locale: Locale) -> Self {
        Self::of_growing_flowchart(chart, locale, |_| Some(Mark::None), |_, _| Some(Mark::None))
    }

    pub fn of_growing_flowchart(
        chart: &Flowchart,
        locale: Locale,
        node_mark: impl Fn(NodeId) -> Option<Mark>,
        arrow_mark: impl Fn(NodeId, NodeId) -> Option<Mark>,
    ) -> Self {
        let mut scene = Self::default();
        for (id, node) in chart.ids().zip(&chart.nodes) {
            let shape = match node.kind {
                NodeKind::Terminal => Shape::Terminal,
                NodeKind::Operation => Shape::Operation,
                NodeKind::Decision => Shape::Decision,
            };
            let text = if node.text.is_empty() || node.text == node.name {
                node.name.clone()
            } else {
                format!("{}: {}", node.name, node.text)
            };
            scene.add_node(
                Node {
                    text: folded(&locale.show(&Text::shortened(&text, 200))),
                    shape,
                    is_initial: id == chart.start,
                },
                node_mark(id),
            );
            for arrow in &node.arrows {
                let label = locale.show(&arrow_label(arrow));
                scene.add_edge(
                    Edge { from: id.0, to: arrow.to.0, label: label.clone() },
                    arrow_mark(id, arrow.to).map(|mark| (label, mark)),
                );
            }
        }
        scene
    }
}

/// In lines that suit a box.
fn folded(text: &str) -> String {
    const WIDTH: usize = 26;
    let join = |line: String, word: String| {
        if line.chars().count() + word.chars().count() < WIDTH {
            Ok(format!("{line} {word}"))
        } else {
            Err((line, word))
        }
    };
    text.split_whitespace().map(str::to_owned).coalesce(join).join("\n")
}
