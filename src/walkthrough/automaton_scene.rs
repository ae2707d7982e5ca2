//! The diagram of an [`AutomatonView`].

use indexmap::IndexSet;
use itertools::Itertools;

use super::{AutomatonView, Mark, Scene};
use crate::diagram::{Edge, Node, Shape};
use crate::i18n::{Locale, msg};
use crate::model::{Label, StateId, Transition};
use crate::notation::word;

const NEIGHBOURS: usize = 9;
/// Sources are found by a scan, which must not hold up a frame.
const MOST_SCANNED: usize = 200_000;

impl AutomatonView<'_> {
    /// With more than `most_states`, or too many arrows for that many, only the current state's neighbourhood.
    pub fn scene(&self, locale: Locale, most_states: usize) -> Scene {
        let nfa = self.nfa();
        let is_whole = nfa.len() <= most_states
            && nfa.transitions().iter().map(|t| (t.from, t.to)).unique().count()
                <= most_states.saturating_mul(4);
        let centre = self.focus().or(nfa.initial().first().copied()).unwrap_or(StateId::new(0));
        let states: IndexSet<StateId> =
            if is_whole { nfa.states().collect() } else { self.neighbourhood(centre) };

        let mut scene = Scene::default();
        for &state in &states {
            let shape = if nfa.is_accepting(state) { Shape::Accepting } else { Shape::State };
            let node = Node {
                text: locale.show(&nfa.name(state).into()),
                shape,
                is_initial: nfa.is_initial(state),
            };
            scene.add_node(node, self.shows(state).then(|| self.state_mark(state)));
        }
        let spell = |transitions: &[Transition]| {
            let symbol = |t: &Transition| {
                if t.label == Label::Epsilon {
                    "ε".into()
                } else {
                    word::write_list(&[nfa.label_name(t.label).into()])
                }
            };
            locale.show(&transitions.iter().map(symbol).join(",").into())
        };
        for (from, &state) in states.iter().enumerate() {
            let by_target = nfa
                .row(state)
                .iter()
                .filter_map(|t| Some((states.get_index_of(&t.to)?, *t)))
                .into_group_map();
            for (to, all) in by_target.into_iter().sorted_by_key(|(_, all)| all[0]) {
                let shown = all.iter().copied().filter(|&t| self.shows_transition(t)).collect_vec();
                let mark = shown
                    .iter()
                    .map(|t| self.cell_mark(t.from, t.label))
                    .find(|&mark| mark != Mark::None)
                    .unwrap_or_default();
                scene.add_edge(
                    Edge { from, to, label: spell(&all) },
                    (!shown.is_empty()).then(|| (spell(&shown), mark)),
                );
            }
        }
        scene.figure.places =
            nfa.places().map(|places| states.iter().map(|state| places[state.index()]).collect());
        scene.remark = (!is_whole).then(|| {
            msg!("diagram-part", state = nfa.name(centre), shown = states.len(), total = self.len())
        });
        scene
    }

    fn neighbourhood(&self, centre: StateId) -> IndexSet<StateId> {
        let nfa = self.nfa();
        let sources = nfa
            .transitions()
            .iter()
            .take(MOST_SCANNED)
            .filter(|t| t.to == centre && self.shows_transition(**t))
            .map(|t| t.from);
        let mut states: IndexSet<StateId> = sources
            .filter(|&source| source != centre)
            .unique()
            .take(NEIGHBOURS / 3)
            .chain([centre])
            .collect();
        let mut next = states.len() - 1;
        while let Some(&state) = states.get_index(next) {
            let targets = nfa
                .row(state)
                .iter()
                .filter(|t| self.shows_transition(**t))
                .map(|t| t.to)
                .filter(|to| !states.contains(to))
                .unique();
            let room = NEIGHBOURS.saturating_sub(states.len());
            states.extend(targets.take(room).collect_vec());
            next += 1;
        }
        states
    }
}
