//! The steps of a construction that adds states and transitions in a few phases.

use rustc_hash::FxHashMap;

use super::prelude::*;

#[derive(Default)]
pub struct Phase {
    pub stage: Text,
    pub text: Vec<Text>,
    /// What it adds to the result. Whatever no phase adds is there from the start.
    pub states: Vec<StateId>,
    pub transitions: Vec<Transition>,
    /// States of the result that it is about.
    pub read: Vec<StateId>,
    pub question: Option<(Text, Answer)>,
}

impl Phase {
    pub fn new(stage: Text, text: Text) -> Self {
        Self { stage, text: vec![text], ..Self::default() }
    }

    /// Adds the transitions, and lists them under the text.
    pub fn adding(mut self, nfa: &Nfa, transitions: Vec<Transition>) -> Self {
        let list = Text::shortened(&arrows(nfa, transitions.iter().copied()), 4 * QUOTED);
        self.text.extend(
            (!transitions.is_empty())
                .then(|| msg!("new-transitions", count = transitions.len(), arrows = list)),
        );
        Self { transitions, ..self }
    }

    pub fn asking_for(self, prompt: Text, nfa: &Nfa, states: &[StateId]) -> Self {
        Self { question: Some((prompt, Answer::Set(nfa.names().list(states)))), ..self }
    }
}

/// What stands on the left of a phase, which it gets by its index.
pub type Given = Box<dyn Fn(usize) -> Table<'static> + Send>;

pub struct Assembly {
    automata: Vec<(Text, Nfa)>,
    other: Option<(Text, Given)>,
    result: Nfa,
    form: Form,
    phases: Vec<Phase>,
    state_phase: FxHashMap<StateId, usize>,
    transition_phase: FxHashMap<Transition, usize>,
}

impl Assembly {
    pub fn new(automata: Vec<(Text, Nfa)>, result: Nfa, phases: Vec<Phase>) -> Self {
        // Backwards, so that what two phases add belongs to the earlier.
        let numbered = || phases.iter().enumerate().rev();
        let state_phase = numbered()
            .flat_map(|(index, phase)| phase.states.iter().map(move |&state| (state, index)))
            .collect();
        let transition_phase = numbered()
            .flat_map(|(index, phase)| phase.transitions.iter().map(move |&t| (t, index)))
            .collect();
        Self {
            automata,
            other: None,
            form: result.form(),
            result,
            phases,
            state_phase,
            transition_phase,
        }
    }

    pub fn of_one(given: Nfa, result: Nfa, phases: Vec<Phase>) -> Self {
        Self::new(vec![(sized_title(given.form(), given.len()), given)], result, phases)
    }

    pub fn beside(self, title: Text, given: Given) -> Self {
        Self { other: Some((title, given)), ..self }
    }
}

impl Steps for Assembly {
    fn len(&self) -> usize {
        self.phases.len()
    }

    fn step(&self, index: usize) -> Step<'_> {
        let phase = &self.phases[index];
        let panels = move || {
            let view = AutomatonView::new(&self.result)
                .only(|state| self.state_phase.get(&state).is_none_or(|&added| added <= index))
                .drawn(move |transition| {
                    self.transition_phase.get(&transition).is_none_or(|&added| added <= index)
                })
                .mark_cells(phase.transitions.iter().map(|t| (t.from, t.label)), Mark::New)
                .mark_states(phase.read.iter().copied(), Mark::Read)
                .mark_states(phase.states.iter().copied(), Mark::New);
            let automata = self
                .automata
                .iter()
                .map(|(title, nfa)| Panel::given(title.clone(), AutomatonView::new(nfa)));
            let other =
                self.other.iter().map(|(title, given)| Panel::given(title.clone(), given(index)));
            automata
                .chain(other)
                .chain([Panel::work(sized_title(self.form, view.len()), view)])
                .collect()
        };
        let step = Step::new(phase.stage.clone(), phase.text.clone(), panels);
        phase
            .question
            .iter()
            .fold(step, |step, (prompt, answer)| step.asking(prompt.clone(), answer.clone()))
    }

    fn stage_starts(&self) -> Vec<usize> {
        (1..self.len())
            .filter(|&index| self.phases[index].stage != self.phases[index - 1].stage)
            .collect()
    }

    fn outcome(&self) -> Outcome {
        Outcome::Language(Language::Automaton(self.result.clone()))
    }
}
