//! Draws a step's panel: as a table, as a diagram, or as both where there is room.

use ratatui::layout::Rect;

use super::diagram;
use super::table::{Scroll, TableView};
use crate::export::steps::table_text;
use crate::i18n::Locale;
use crate::tui::canvas::Canvas;
use crate::walkthrough::{MOST_DRAWN, Orientation, Panel, Scene};

pub fn draw(canvas: &mut Canvas, area: Rect, panel: &Panel, as_diagram: bool, scroll: &mut Scroll) {
    if let Some(scene) = as_diagram.then(|| panel.scene(canvas.locale)).flatten() {
        return diagram::draw(canvas, area, &scene, scroll);
    }
    let table = panel.oriented_table(canvas.orientation);
    let view = TableView::new(&table, canvas.locale);
    view.draw(canvas, area, scroll);
    // Room is left for the rows still to come, so that the picture keeps its place.
    let coming = if canvas.orientation == Orientation::Rows {
        panel.final_len().saturating_sub(table.len)
    } else {
        0
    };
    if let Some(scene) =
        (panel.final_len() <= MOST_DRAWN).then(|| panel.scene(canvas.locale)).flatten()
    {
        beside_table(
            canvas,
            area,
            [view.width(), view.height(area.width, area.height) + coming as u16],
            &scene,
        );
    }
}

/// Draws the scene under a table of this size or to its right, if it fits. Returns whether it did.
pub fn beside_table(
    canvas: &mut Canvas,
    area: Rect,
    [width, height]: [u16; 2],
    scene: &Scene,
) -> bool {
    let below = Rect {
        y: area.y + height.min(area.height),
        height: area.height.saturating_sub(height),
        ..area
    };
    let indent = width.saturating_add(1).next_multiple_of(8).min(area.width);
    let places = [below, Rect { x: area.x + indent, width: area.width - indent, ..area }];
    places.iter().any(|place| place.width > 8 && place.height > 0)
        && diagram::draw_if_it_fits(canvas, &places, scene)
}

pub fn as_text(panel: &Panel, as_diagram: bool, locale: Locale) -> String {
    let picture = as_diagram.then(|| diagram::as_text(&panel.scene(locale)?, locale)).flatten();
    picture.unwrap_or_else(|| table_text(&panel.table(), locale))
}
