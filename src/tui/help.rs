//! The help: the key map, and a crib of the notations.

use itertools::Itertools;

use super::dialog::Dialog;
use super::keymap::{Action, BINDINGS, Binding, Group};
use super::widgets::picker::Entry;
use crate::i18n::{Text, msg};
use crate::walkthrough::{Cell, Mark, Row, Span, Table};

pub fn dialog(groups: &[Group]) -> Dialog {
    let heading = |title: Text| {
        [Row::default(), Row::new([Cell::default(), Cell::of(vec![Span::new(title, Mark::Read)])])]
    };
    let entry = |left: Text, right: Text| Row::new([Cell::new(left), Cell::new(right)]);
    let mut rows = Vec::new();
    for &group in groups {
        rows.extend(heading(group.into()));
        let bindings = BINDINGS.iter().filter(|binding| binding.group == group);
        rows.extend(
            bindings.map(|binding| {
                entry(binding.keys.iter().join(" ").into(), (binding.description)())
            }),
        );
    }
    rows.push(entry("^".into(), msg!("help-caret")));
    rows.extend(heading(msg!("help-marks")));
    rows.extend([
        entry("→  *  –".into(), msg!("help-mark-states")),
        entry("►  +  ✗".into(), msg!("help-mark-rows")),
        entry("[ ]".into(), msg!("help-mark-cell")),
    ]);
    rows.extend(heading(msg!("help-notations")));
    rows.extend([
        entry("a(a|b)*b".into(), msg!("help-regex")),
        entry("eps  ()  {}".into(), msg!("help-epsilon")),
        entry("a^+  a?  a^3".into(), msg!("help-repeat")),
        entry(
            Text::join(["      a      b", "-> 0  {0,1}  0", " * 1  -      -"], "\n"),
            msg!("help-table"),
        ),
        entry(Text::join(["start: 0", "accept: 1", "0 -a,b-> 1"], "\n"), msg!("help-edges")),
        entry("S -> aS | b".into(), msg!("help-grammar")),
    ]);
    rows.remove(0);
    Dialog::page(msg!("help-title"), Table::new([], rows.len(), move |index| rows[index].clone()))
}

/// Every action with its keys, those that apply now first; and the actions in that order.
pub fn palette(available: &[Action]) -> (Dialog, Vec<Action>) {
    let bindings =
        BINDINGS.iter().sorted_by_key(|binding| !available.contains(&binding.action)).collect_vec();
    let entry = |binding: &&Binding| Entry {
        heading: Some(if available.contains(&binding.action) {
            binding.group.into()
        } else {
            msg!("palette-elsewhere")
        }),
        label: (binding.description)(),
        detail: binding.keys.iter().join(" ").into(),
    };
    (
        Dialog::list(msg!("palette-title"), bindings.iter().map(entry).collect(), 0),
        bindings.iter().map(|binding| binding.action).collect(),
    )
}
