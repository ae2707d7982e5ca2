//! A whole automaton or flowchart as a picture.

use crate::diagram::cells::{Effort, Layout, Pen, Scale};
use crate::diagram::{self, Drawing, Figure};
use crate::i18n::{Locale, Text, msg};
use crate::model::{Language, Nfa, Place};
use crate::walkthrough::{AutomatonView, Scene};

/// Beyond this nobody could read the picture.
const MOST_NODES: usize = 150;
/// About a second.
const EFFORT: usize = 20_000_000;
/// Boxes are nicer, as long as the picture fits a wide terminal.
const WIDEST_ROOMY: i32 = 100;

fn too_large() -> Text {
    msg!("diagram-too-large", most = MOST_NODES)
}

pub fn figure(language: &Language, locale: Locale) -> Result<Figure, Text> {
    let scene = match language {
        Language::Automaton(nfa) => AutomatonView::new(nfa).scene(locale, MOST_NODES),
        Language::Flowchart(chart, _) if chart.nodes.len() <= MOST_NODES => {
            Scene::of_flowchart(chart, locale)
        }
        Language::Flowchart(..) => return Err(too_large()),
        other => return Err(msg!("format-unsuitable", form = other.form())),
    };
    scene.remark.map_or(Ok(scene.figure), |_| Err(too_large()))
}

/// Where the states stand in the picture. An automaton too large for one fills a square.
pub fn places_of(nfa: &Nfa) -> Vec<Place> {
    let side = nfa.len().isqrt().max(1);
    match nfa.len() <= MOST_NODES {
        true => {
            diagram::places(&AutomatonView::new(nfa).scene(Locale::default(), MOST_NODES).figure)
        }
        false => (0..nfa.len())
            .map(|state| Place { column: (state % side) as i32, row: 2 * (state / side) as i32 })
            .collect(),
    }
}

pub fn in_cells(figure: &Figure, locale: Locale) -> Result<String, Text> {
    let layout = |scale| Layout::new(figure, scale, &mut Effort(EFFORT));
    let layout = layout(Scale::Roomy)
        .filter(|roomy| roomy.width <= WIDEST_ROOMY)
        .or_else(|| layout(Scale::Compact))
        .ok_or_else(too_large)?;
    Ok(layout.paint_all(figure, if locale.is_ascii { Pen::Ascii } else { Pen::Unicode }).to_text())
}

pub fn in_curves(figure: &Figure) -> Result<Drawing, Text> {
    Drawing::new(figure, &mut Effort(EFFORT)).ok_or_else(too_large)
}
