//! Marking a regex with states, and reading the triples off it.

use super::prelude::*;
use crate::algorithms::convert;
use crate::algorithms::difference::difference;
use crate::algorithms::glushkov::Position;
use crate::algorithms::marking::{self, Marked, Marking};
use crate::model::{Budget, Word};
use crate::notation::regex::Written;

pub static METHOD: Method = Method {
    name: "marking",
    topic: Topic::RegexToAutomaton,
    title: || msg!("marking-title"),
    gives: Some(Form::Nfa),
    settings: &[],
    build: Build::Regex(build),
};

/// Beyond this size a step does without its example of a wrongly accepted word.
const LARGEST_EXPLAINED: usize = 200;

struct MarkingSteps {
    plain: Written,
    marked: Written,
    marking: Marking,
    events: Vec<Marked>,
    /// The triples that each letter is the first to give.
    triples: Vec<Vec<Transition>>,
}

fn build(regex: Regex, alphabet: Alphabet, context: &Context) -> Built {
    let (marking, events) =
        Trace::of(context.budget, |trace| marking::mark(&regex, &alphabet, context.budget, trace))?;
    let mut marks = marking.marks[1..].iter();
    let marked = Written::decorated(&regex, context.syntax(), &mut |_, letter| {
        letter + &subscript(marks.next().map_or(0, |mark| mark.index()))
    });
    let Marking { positions, marks, .. } = &marking;
    let pairs = positions
        .follow
        .iter()
        .enumerate()
        .flat_map(|(before, follow)| follow.iter().map(move |&letter| (letter, marks[before])));
    let all = pairs.sorted().map(|(letter, from)| {
        (letter, Transition::on(from, positions.letter(letter), marks[letter]))
    });
    let mut triples = vec![Vec::new(); events.len()];
    all.unique_by(|&(_, triple)| triple)
        .for_each(|(letter, triple)| triples[letter - 1].push(triple));
    Ok(Box::new(MarkingSteps {
        plain: Written::new(&regex, context.syntax()),
        marked,
        marking,
        events,
        triples,
    }))
}

impl MarkingSteps {
    fn letter(&self, position: Position) -> &str {
        self.marking.nfa.alphabet().symbol(self.marking.positions.letter(position)).as_str()
    }

    /// `0a1`, with commas where the letter could be taken for part of a number.
    fn spell<'a>(&self, triples: impl IntoIterator<Item = &'a Transition>) -> Vec<String> {
        let nfa = &self.marking.nfa;
        let spell =
            |t: &Transition| match (nfa.name(t.from), nfa.label_name(t.label), nfa.name(t.to)) {
                (from, letter, to)
                    if letter.chars().exactly_one().is_ok_and(char::is_alphabetic) =>
                {
                    format!("{from}{letter}{to}")
                }
                (from, letter, to) => format!("({from},{letter},{to})"),
            };
        triples.into_iter().map(spell).collect()
    }

    /// The regex with the marks of its first `count` letters, and one letter highlighted.
    fn regex_table(&self, count: usize, current: Option<Position>, mark: Mark) -> Table<'static> {
        let end =
            |written: &Written| count.checked_sub(1).map_or(0, |last| written.letters[last].end);
        let start = subscript(0);
        let text = format!(
            "{start}{}{}",
            &self.marked.text[..end(&self.marked)],
            &self.plain.text[end(&self.plain)..]
        );
        let span = current.map_or(0..0, |position| self.marked.letters[position - 1].clone());
        highlighted(&text, span.start + start.len()..span.end + start.len(), mark)
    }

    /// A word that would be accepted wrongly if the two states were one.
    fn intruder(&self, kept: StateId, merged: StateId) -> Option<Word> {
        let (Marking { positions, marks, nfa }, budget) = (&self.marking, &Budget::new(2_000));
        if marks.len() > LARGEST_EXPLAINED {
            return None;
        }
        let shared = positions.automaton(nfa.alphabet(), nfa.len(), |position| {
            if marks[position] == merged { kept } else { marks[position] }
        });
        Some(
            difference(
                &convert::determinized(&shared, budget).ok()?,
                &convert::determinized(nfa, budget).ok()?,
                budget,
            )
            .ok()??
            .witness,
        )
    }

    fn mark_step(&self, position: Position) -> Step<'_> {
        let (letter, marks) = (self.letter(position), &self.marking.marks);
        let state = marks[position].index();
        let text = match self.events[position - 1] {
            Marked::New => vec![msg!("marking-new", letter = letter, state = state)],
            Marked::Shared(earlier)
                if self.marking.positions.follow[earlier].contains(&position) || earlier == 0 =>
            {
                vec![msg!("marking-loop", letter = letter, state = state)]
            }
            Marked::Shared(_) => vec![msg!("marking-shared", letter = letter, state = state)],
            Marked::Parted(earlier) => {
                let intruder = self
                    .intruder(marks[earlier], marks[position])
                    .map(|word| msg!("marking-intruder", word = &word));
                [msg!(
                    "marking-parted",
                    letter = letter,
                    state = state,
                    other = marks[earlier].index()
                )]
                .into_iter()
                .chain(intruder)
                .collect()
            }
        };
        let step = Step::new(msg!("marking-stage-marks"), text, move || {
            vec![Panel::work(
                msg!("marking-regex"),
                self.regex_table(position, Some(position), Mark::New),
            )]
        });
        step.asking(
            msg!("marking-ask", letter = letter, position = position),
            Answer::Number(state),
        )
    }

    fn table_panels(&self, count: usize, current: Option<Position>) -> Vec<Panel<'_>> {
        let read: rustc_hash::FxHashSet<Transition> =
            self.triples[..count].iter().flatten().copied().collect();
        let fresh = current.map_or(&[][..], |position| &self.triples[position - 1]);
        let view =
            AutomatonView::new(&self.marking.nfa).drawn(move |triple| read.contains(&triple));
        vec![
            Panel::given(
                msg!("marking-regex"),
                self.regex_table(self.events.len(), current, Mark::Read),
            ),
            Panel::work(
                sized_title(Form::Nfa, view.len()),
                view.mark_cells(fresh.iter().map(|t| (t.from, t.label)), Mark::New),
            ),
        ]
    }

    fn triple_step(&self, position: Position) -> Step<'_> {
        let (letter, triples) = (self.letter(position), self.spell(&self.triples[position - 1]));
        let text = match triples.len() {
            0 => msg!("marking-no-triple", letter = letter),
            _ => msg!("marking-triples", letter = letter, triples = triples.join(" ")),
        };
        let sources = (self.marking.positions.follow.iter())
            .positions(|follow| follow.binary_search(&position).is_ok());
        let step = Step::new(msg!("marking-stage-triples"), [text], move || {
            self.table_panels(position, Some(position))
        });
        if self.events.len() > LARGEST_EXPLAINED {
            return step;
        }
        let sources =
            sources.map(|before| self.marking.marks[before]).sorted().dedup().collect_vec();
        step.asking(
            msg!("marking-ask-before", letter = letter, position = position),
            Answer::Set(self.marking.nfa.names().list(&sources)),
        )
    }

    fn result(&self) -> Step<'_> {
        let nfa = &self.marking.nfa;
        let (letters, symbols) =
            (self.events.len(), self.marking.positions.letters.iter().unique().count());
        let triples =
            Text::shortened(&self.spell(self.triples.iter().flatten()).join(" "), 4 * QUOTED);
        let text = [
            msg!("marking-done", triples = triples, accepting = nfa.names().set(&nfa.accepting())),
            msg!(
                "marking-estimates",
                n = letters,
                s = symbols,
                bound = letters + 1,
                complete = (letters + 1).div_ceil(symbols.max(1))
            ),
            msg!("marking-actual", arrows = nfa.transitions().len() + 1, states = nfa.len()),
        ];
        Step::new(msg!("stage-result"), text, move || self.table_panels(letters, None))
            .asking(msg!("ask-accepting"), Answer::Set(nfa.names().list(&nfa.accepting())))
    }
}

impl Steps for MarkingSteps {
    fn len(&self) -> usize {
        2 * self.events.len() + 2
    }

    fn step(&self, index: usize) -> Step<'_> {
        let letters = self.events.len();
        match index {
            0 => Step::new(msg!("stage-start"), [msg!("marking-start")], || {
                vec![Panel::work(msg!("marking-regex"), self.regex_table(0, None, Mark::New))]
            }),
            _ if index <= letters => self.mark_step(index),
            _ if index <= 2 * letters => self.triple_step(index - letters),
            _ => self.result(),
        }
    }

    fn stage_starts(&self) -> Vec<usize> {
        vec![1, 1 + self.events.len()]
    }

    fn outcome(&self) -> Outcome {
        Outcome::Language(Language::Automaton(self.marking.nfa.clone()))
    }
}
