//! The position automaton: number the letters, find first, last and follow, read off the table.

use super::prelude::*;
use crate::algorithms::glushkov::{self, Analysed, Position, Positions};
use crate::model::RegexKind;
use crate::notation::regex::Written;

pub static METHOD: Method = Method {
    name: "glushkov",
    topic: Topic::RegexToAutomaton,
    title: || msg!("glushkov-title"),
    gives: Some(Form::Nfa),
    settings: &[],
    build: Build::Regex(build),
};

struct Glushkov {
    written: Written,
    positions: Positions,
    parts: Vec<Analysed>,
    nfa: Nfa,
}

fn build(regex: Regex, alphabet: Alphabet, context: &Context) -> Built {
    let (positions, parts) = Trace::of(context.budget, |trace| {
        glushkov::positions(&regex, &alphabet, context.budget, trace)
    })?;
    let mut numbers = 1..;
    let written = Written::decorated(&regex, context.syntax(), &mut |_, letter| {
        letter + &subscript(numbers.next().unwrap_or(0))
    });
    let nfa = positions.automaton(&alphabet, regex.letters() + 1, StateId::new);
    Ok(Box::new(Glushkov { written, positions, parts, nfa }))
}

fn numbers(positions: &[Position]) -> Vec<String> {
    positions.iter().map(ToString::to_string).collect()
}

fn set(positions: &[Position]) -> Text {
    (&Answer::Set(numbers(positions))).into()
}

impl Glushkov {
    fn letter(&self, position: Position) -> &str {
        position
            .checked_sub(1)
            .map_or("", |index| &self.written.text[self.written.letters[index].clone()])
    }

    fn regex_panel(&self, part: std::ops::Range<usize>) -> Panel<'_> {
        Panel::given(Form::Regex, highlighted(&self.written.text, part, Mark::Read))
    }

    /// The follow sets as the first `done` subexpressions have left them.
    fn follow_panel(&self, done: usize) -> Panel<'_> {
        let follow = self.parts[..done]
            .iter()
            .flat_map(|part| part.followed.iter().copied())
            .into_group_map();
        let changed = self.parts[..done]
            .last()
            .map_or(Vec::new(), |part| part.followed.iter().map(|pair| pair.0).sorted().collect());
        let focus = changed.first().map(|position| position - 1);
        let row = move |index: usize| {
            let members =
                follow.get(&(index + 1)).into_iter().flatten().copied().sorted().collect_vec();
            Row::new([
                Cell::new(self.letter(index + 1)),
                Cell::new(set(&members))
                    .marked(Mark::New.when(changed.binary_search(&(index + 1)).is_ok())),
            ])
        };
        Panel::work(
            "follow",
            Table::new(
                [msg!("heading-position"), "follow".into()],
                self.positions.letters.len(),
                row,
            )
            .focused(focus),
        )
    }

    fn part_step(&self, index: usize) -> Step<'_> {
        let Analysed { part, node, sets, followed } = &self.parts[index];
        let span = self.written.spans[*node].clone();
        let name = Text::shortened(&self.written.text[span.clone()], QUOTED / 2);
        let rule = match part.kind() {
            RegexKind::Union(_) => msg!("glushkov-union", part = name.clone()),
            RegexKind::Star(_) => msg!("glushkov-star", part = name.clone()),
            _ => msg!("glushkov-concat", part = name.clone()),
        };
        let nullable =
            if sets.nullable { msg!("glushkov-nullable") } else { msg!("glushkov-not-nullable") };
        let text = [
            rule,
            msg!(
                "glushkov-sets",
                first = set(&sets.first),
                last = set(&sets.last),
                nullable = nullable
            ),
        ];
        let gains = followed.iter().copied().into_group_map().into_iter().sorted();
        let gains = gains.take(20).map(|(position, members)| {
            msg!("glushkov-gain", position = position, set = set(&members))
        });
        let gains = (!followed.is_empty()).then(|| Text::join(gains, "; "));
        let step =
            Step::new(msg!("glushkov-stage-sets"), text.into_iter().chain(gains), move || {
                vec![self.regex_panel(span.clone()), self.follow_panel(index + 1)]
            })
            .asking(
                msg!("glushkov-ask", set = "first", part = name.clone()),
                Answer::Set(numbers(&sets.first)),
            )
            .asking(
                msg!("glushkov-ask", set = "last", part = name),
                Answer::Set(numbers(&sets.last)),
            );
        if index + 1 == self.parts.len() { step.milestone() } else { step }
    }

    fn table<'a>(&'a self, view: AutomatonView<'a>) -> Panel<'a> {
        Panel::work(
            sized_title(Form::Nfa, self.nfa.len()),
            view.noted(msg!("heading-position"), |state| self.letter(state.index()).into()),
        )
    }

    fn row_step(&self, position: Position) -> Step<'_> {
        let (state, follow) = (StateId::new(position), &self.positions.follow[position]);
        let why = match position {
            _ if follow.is_empty() => msg!("glushkov-row-empty", position = position),
            0 => msg!("glushkov-row-first", set = set(follow)),
            _ => msg!("glushkov-row", position = position, set = set(follow)),
        };
        let row = self.nfa.row(state);
        let added = (!row.is_empty()).then(|| {
            msg!("new-transitions", count = row.len(), arrows = arrows(&self.nfa, row.to_vec()))
        });
        let panels = move || {
            let view = AutomatonView::new(&self.nfa)
                .filled(move |row, _| row <= state)
                .mark_states([state], Mark::Read);
            let span =
                position.checked_sub(1).map_or(0..0, |index| self.written.letters[index].clone());
            vec![
                self.regex_panel(span),
                self.table(view.mark_cells(row.iter().map(|t| (state, t.label)), Mark::New)),
            ]
        };
        Step::new(msg!("glushkov-stage-table"), [why].into_iter().chain(added), panels)
            .asking(msg!("glushkov-ask-row", state = position), Answer::Set(numbers(follow)))
    }
}

impl Steps for Glushkov {
    fn len(&self) -> usize {
        self.parts.len() + self.nfa.len() + 2
    }

    fn step(&self, index: usize) -> Step<'_> {
        if index == 0 {
            let text = [
                msg!("glushkov-start", regex = Text::shortened(&self.written.text, QUOTED)),
                msg!("glushkov-legend"),
            ];
            return Step::new(msg!("stage-start"), text, || {
                vec![self.regex_panel(0..0), self.follow_panel(0)]
            });
        }
        match (index - 1).checked_sub(self.parts.len()) {
            None => self.part_step(index - 1),
            Some(position) if position < self.nfa.len() => self.row_step(position),
            Some(_) => {
                let text = msg!(
                    "glushkov-done",
                    states = terms::states(self.nfa.len()),
                    accepting = self.nfa.names().set(&self.nfa.accepting())
                );
                Step::new(msg!("stage-result"), [text], || {
                    vec![self.regex_panel(0..0), self.table(AutomatonView::new(&self.nfa))]
                })
                .asking(
                    msg!("ask-accepting"),
                    Answer::Set(self.nfa.names().list(&self.nfa.accepting())),
                )
            }
        }
    }

    fn stage_starts(&self) -> Vec<usize> {
        vec![1, 1 + self.parts.len()]
    }

    fn outcome(&self) -> Outcome {
        Outcome::Language(Language::Automaton(self.nfa.clone()))
    }
}
