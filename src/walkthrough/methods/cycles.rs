//! The direct way to a regex: cycles under a star, then the paths that do not come back.

use super::prelude::*;
use crate::algorithms::cycles::{self, Event, Goal};
use crate::algorithms::trim;
use crate::notation::regex::Written;

pub static METHOD: Method = Method {
    name: "cycles",
    topic: Topic::AutomatonToRegex,
    title: || msg!("cycles-title"),
    gives: Some(Form::Regex),
    settings: &[],
    build: Build::Automaton(build),
};

struct Cycles {
    nfa: Nfa,
    was_trimmed: bool,
    syntax: Syntax,
    events: Vec<Event>,
    marked: Regex,
    result: Regex,
}

fn build(given: Nfa, context: &Context) -> Built {
    let nfa = trim::trimmed(&given);
    let (marked, events) =
        Trace::of(context.budget, |trace| cycles::marked_regex(&nfa, context.budget, trace))?;
    let result = cycles::without_marks(&nfa, &marked);
    Ok(Box::new(Cycles {
        was_trimmed: nfa.len() < given.len(),
        nfa,
        syntax: context.syntax(),
        events,
        marked,
        result,
    }))
}

impl Cycles {
    fn triple(&self, arc: Transition) -> String {
        format!(
            "⟨{},{},{}⟩",
            self.nfa.name(arc.from),
            self.nfa.label_name(arc.label),
            self.nfa.name(arc.to)
        )
    }

    fn with_marks(&self, regex: &Regex) -> Text {
        let written = Written::decorated(regex, self.syntax, &mut |arc, _| {
            self.triple(cycles::arc_of(&self.nfa, arc))
        });
        Text::shortened(&written.text, 4 * QUOTED)
    }

    /// What an event is about, and its regex.
    fn subject<'a>(&self, event: &'a Event) -> (Text, StateId, &'a [StateId], &'a Regex) {
        match event {
            Event::Cycles { state, avoided, cycles } => {
                (msg!("cycles-of", state = self.nfa.name(*state)), *state, avoided, cycles)
            }
            Event::Paths { state, avoided, goal, paths } => {
                let what = match goal {
                    Goal::Acceptance => msg!("cycles-to-end", state = self.nfa.name(*state)),
                    Goal::Return(to) => {
                        msg!("cycles-back", state = self.nfa.name(*state), to = self.nfa.name(*to))
                    }
                };
                (what, *state, avoided, paths)
            }
        }
    }

    fn panels(&self, done: usize, current: Option<&Event>) -> Vec<Panel<'_>> {
        let (state, avoided) = current
            .map(|event| self.subject(event))
            .map_or((None, &[][..]), |(_, state, avoided, _)| (Some(state), avoided));
        let view = AutomatonView::new(&self.nfa)
            .mark_states(state, Mark::Read)
            .mark_states(avoided.iter().copied(), Mark::Gone);
        let row = move |index: usize| {
            let (what, _, avoided, regex) = self.subject(&self.events[index]);
            let regex = quote(&cycles::without_marks(&self.nfa, regex), self.syntax);
            Row::new([Cell::new(what), Cell::new(self.nfa.names().set(avoided)), Cell::new(regex)])
                .marked(Mark::New.when(index + 1 == done))
        };
        let table = Table::new(
            [msg!("heading-paths"), msg!("heading-avoiding"), msg!("heading-regex")],
            done,
            row,
        )
        .focused(done.checked_sub(1));
        vec![given_automaton(view), Panel::work(msg!("cycles-panel"), table)]
    }

    fn event_step(&self, index: usize) -> Step<'_> {
        let event = &self.events[index];
        let (what, state, avoided, regex) = self.subject(event);
        let what = if avoided.is_empty() {
            what
        } else {
            msg!("cycles-avoiding", paths = what, states = self.nfa.names().set(avoided))
        };
        let why = match event {
            Event::Cycles { .. } => msg!("cycles-why-cycles", state = self.nfa.name(state)),
            Event::Paths { .. } => msg!("cycles-why-paths", state = self.nfa.name(state)),
        };
        let text = [Text::join([what.clone(), self.with_marks(regex)], ": "), why];
        Step::new(msg!("cycles-stage", state = self.nfa.name(state)), text, move || {
            self.panels(index + 1, Some(event))
        })
        .asking(
            msg!("cycles-ask", paths = what),
            Answer::Regex(cycles::without_marks(&self.nfa, regex)),
        )
    }
}

impl Steps for Cycles {
    fn len(&self) -> usize {
        self.events.len() + 2
    }

    fn step(&self, index: usize) -> Step<'_> {
        if index == 0 {
            let triples = Text::shortened(
                &self.nfa.transitions().iter().map(|&arc| self.triple(arc)).join(" "),
                4 * QUOTED,
            );
            let text = self
                .was_trimmed
                .then(|| msg!("cycles-trimmed"))
                .into_iter()
                .chain([msg!("cycles-start", triples = triples)]);
            Step::new(msg!("stage-start"), text, || self.panels(0, None))
        } else if index <= self.events.len() {
            self.event_step(index - 1)
        } else {
            let text = [
                msg!("cycles-marked", regex = self.with_marks(&self.marked)),
                msg!("cycles-done", regex = quote(&self.result, self.syntax)),
            ];
            Step::new(msg!("stage-result"), text, || {
                vec![
                    given_automaton(AutomatonView::new(&self.nfa)),
                    Panel::work(Form::Regex, regex_lines(&self.result, self.syntax)),
                ]
            })
        }
    }

    fn stage_starts(&self) -> Vec<usize> {
        self.events
            .iter()
            .positions(|event| matches!(event, Event::Cycles { .. }))
            .map(|index| index + 1)
            .collect()
    }

    fn outcome(&self) -> Outcome {
        Outcome::Language(Language::Regex(self.result.clone(), self.nfa.alphabet().clone()))
    }
}
