//! Draws a [`Scene`], and keeps the layouts, which are too dear to make at every frame.

use std::collections::VecDeque;
use std::rc::Rc;

use ratatui::layout::Rect;
use ratatui::style::{Modifier, Style};

use super::table::Scroll;
use crate::diagram::Figure;
use crate::diagram::cells::{Effort, Layout, Owner, Pen, Picture, Scale, Stroke};
use crate::i18n::{Locale, msg};
use crate::tui::canvas::Canvas;
use crate::tui::worker::{Waker, Worker};
use crate::walkthrough::{Mark, Scene};

/// A few milliseconds. What takes longer goes to the worker, so that typing never waits.
const QUICK_EFFORT: usize = 60_000;
const FULL_EFFORT: usize = 10_000_000;
const KEPT: usize = 8;

/// Roomy first, then compact. Empty when the figure is too tangled to draw.
type Layouts = Vec<Layout>;

fn lay_out(figure: &Figure, effort: usize) -> Option<Layouts> {
    let (scales, effort) = (
        if figure.is_flowchart() { &[Scale::Roomy][..] } else { &[Scale::Roomy, Scale::Compact] },
        &mut Effort(effort),
    );
    scales.iter().map(|&scale| Layout::new(figure, scale, effort)).collect()
}

pub struct Diagrams {
    known: VecDeque<(Figure, Rc<Layouts>)>,
    worker: Worker<(Figure, Layouts)>,
}

impl Diagrams {
    pub fn new(waker: &Waker) -> Self {
        Self { known: VecDeque::new(), worker: Worker::new(waker, 0) }
    }

    pub fn update(&mut self) {
        while let Some((figure, layouts)) = self.worker.next_update() {
            self.keep(figure, layouts);
        }
    }

    #[cfg(test)]
    pub fn is_busy(&self) -> bool {
        self.worker.activity().is_some()
    }

    fn keep(&mut self, figure: Figure, layouts: Layouts) -> Rc<Layouts> {
        let layouts = Rc::new(layouts);
        self.known.truncate(KEPT - 1);
        self.known.push_front((figure, layouts.clone()));
        layouts
    }

    /// `None` while it is being laid out.
    fn get(&mut self, figure: &Figure) -> Option<Rc<Layouts>> {
        if let Some((_, layouts)) = self.known.iter().find(|(known, _)| known == figure) {
            return Some(layouts.clone());
        }
        if self.worker.activity().is_some() {
            return None;
        }
        let quick = lay_out(figure, QUICK_EFFORT);
        if quick.is_none() {
            let figure = figure.clone();
            self.worker.start(move |_, report| {
                let layouts = lay_out(&figure, FULL_EFFORT).unwrap_or_default();
                report((figure, layouts));
            });
        }
        quick.map(|layouts| self.keep(figure.clone(), layouts))
    }
}

fn fits(layout: &Layout, area: Rect) -> bool {
    layout.width <= area.width.into() && layout.height <= area.height.into()
}

fn paint(scene: &Scene, layout: &Layout, locale: Locale) -> Picture {
    let stroke = |edge: &Option<(String, Mark)>| {
        edge.as_ref()
            .map(|(label, mark)| Stroke { label: label.clone(), is_heavy: *mark != Mark::None })
    };
    let strokes: Vec<_> = scene.edges.iter().map(stroke).collect();
    layout.paint(
        &scene.figure,
        |node| scene.nodes[node].is_some(),
        &strokes,
        if locale.is_ascii { Pen::Ascii } else { Pen::Unicode },
    )
}

pub fn as_text(scene: &Scene, locale: Locale) -> Option<String> {
    Some(
        paint(scene, &Layout::new(&scene.figure, Scale::Roomy, &mut Effort(FULL_EFFORT))?, locale)
            .to_text(),
    )
}

/// Draws the scene in the first of the `places` in which all of it fits. Returns whether it did.
pub fn draw_if_it_fits(canvas: &mut Canvas, places: &[Rect], scene: &Scene) -> bool {
    let Some(layouts) = canvas.diagrams.get(&scene.figure).filter(|_| scene.remark.is_none())
    else {
        return false;
    };
    let choice = layouts
        .iter()
        .find_map(|layout| Some((layout, *places.iter().find(|place| fits(layout, **place))?)));
    choice
        .map(|(layout, place)| blit(canvas, place, scene, layout, &mut Scroll::default()))
        .is_some()
}

/// Draws the scene in the inside of a pane, panning where it is too large.
pub fn draw(canvas: &mut Canvas, area: Rect, scene: &Scene, scroll: &mut Scroll) {
    let layouts = canvas.diagrams.get(&scene.figure);
    match layouts
        .as_ref()
        .map(|layouts| layouts.iter().find(|layout| fits(layout, area)).or(layouts.last()))
    {
        Some(Some(layout)) => blit(canvas, area, scene, layout, scroll),
        Some(None) => canvas.line(area, format!(" {}", canvas.show(&msg!("diagram-tangled")))),
        None => canvas.line(area, format!(" {}", canvas.show(&msg!("diagram-working")))),
    }
    if let Some(remark) = &scene.remark {
        canvas.footnote(Rect { width: area.width.saturating_sub(1), ..area }, &canvas.show(remark));
    }
}

fn blit(canvas: &mut Canvas, area: Rect, scene: &Scene, layout: &Layout, scroll: &mut Scroll) {
    let (view, whole) =
        ([i32::from(area.width), i32::from(area.height)], [layout.width, layout.height]);
    let focus = scene
        .focus()
        .or(scene.figure.nodes.iter().position(|node| node.is_initial))
        .map(|node| layout.nodes[node].grown(8, 2));
    let [left, top] =
        scroll.pan(whole, view, focus.map(|node| [node.x..node.right(), node.y..node.bottom()]));
    let picture = paint(scene, layout, canvas.locale);
    for (y, row) in (-top..).zip(picture.rows()).filter(|(y, _)| (0..view[1]).contains(y)) {
        for (x, (letter, owner)) in (-left..).zip(row).filter(|(x, _)| (0..view[0]).contains(x)) {
            let style = match owner {
                // Reversed, since a state has no heavy form to show its mark without colour.
                Some(Owner::Node(node))
                    if letter.is_some_and(char::is_alphanumeric)
                        && scene.nodes[*node] != Some(Mark::None) =>
                {
                    Style::new().add_modifier(Modifier::REVERSED | Modifier::BOLD)
                }
                Some(Owner::Node(node)) => {
                    canvas.theme.line(scene.nodes[*node].unwrap_or_default())
                }
                Some(Owner::Edge(edge)) => {
                    canvas.theme.line(scene.edges[*edge].as_ref().map_or(Mark::None, |edge| edge.1))
                }
                None => Style::new(),
            };
            canvas.buffer[(area.x + x as u16, area.y + y as u16)]
                .set_char(letter.unwrap_or(' '))
                .set_style(style);
        }
    }
    canvas.scroll_signs(
        area,
        [top > 0, top + view[1] < whole[1], left > 0, left + view[0] < whole[0]],
    );
}
