//! One roll of the dice for each topic. `None` is a roll that came out trivial or too large.

use std::ops::RangeInclusive;

use itertools::Itertools;

use super::dice::Dice;
use super::{Level, Topic, property};
use crate::algorithms::operations::{Binary, Unary};
use crate::algorithms::{convert, facts, trim};
use crate::i18n::{Authored, Text, msg};
use crate::model::{
    Alphabet, Budget, Dfa, Label, Language, Names, Nfa, StateId, Symbol, SymbolId, Transition,
};
use crate::notation::{self, ReadOptions};
use crate::tutor::pack::{Exercise, Kind};
use crate::tutor::problem::Problem;

/// What a recipe decides. The rest of the exercise follows from it.
struct Sketch {
    kind: Kind,
    statement: Text,
    given: Vec<Language>,
    reference: Language,
    hint: Text,
}

struct Kitchen<'a> {
    letters: &'static [char],
    alphabet: Alphabet,
    level: Level,
    dice: &'a mut Dice,
    budget: &'a Budget,
}

pub fn roll(topic: Topic, level: Level, dice: &mut Dice, budget: &Budget) -> Option<Exercise> {
    let letters: &[char] = if topic == Topic::Flowchart {
        &['a', 'b', 'c', 'd']
    } else {
        dice.pick(&[&['a', 'b'], &['0', '1']])
    };
    let mut kitchen = Kitchen {
        letters,
        alphabet: letters.iter().copied().map(Symbol::from).collect(),
        level,
        dice,
        budget,
    };
    let Sketch { kind, statement, given, reference, hint } = match topic {
        Topic::Dfa => kitchen.described(Kind::Dfa, level.pick([3..=4, 4..=6, 6..=9])),
        Topic::Regex => kitchen.described(Kind::Regex, level.pick([2..=4, 4..=5, 5..=7])),
        Topic::Nfa => kitchen.small_nfa(),
        Topic::Determinise => kitchen.determinise(),
        Topic::Minimise => kitchen.minimise(),
        Topic::ToRegex => kitchen.back_to_regex(),
        Topic::Grammar => kitchen.grammar(),
        Topic::Operations => kitchen.operation(),
        Topic::Flowchart => kitchen.flowchart(),
        Topic::Universal => kitchen.smallest_nfa(),
    }?;
    let minimal = kitchen.minimal(&reference, 2..=20)?;
    let complement = convert::determinized(
        &Unary::Complement.apply(&Language::Automaton(minimal.to_nfa()), budget).ok()?,
        budget,
    )
    .ok()?;
    let examples = |dfa: &Dfa| {
        facts::first_words(dfa, 7)
            .iter()
            .step_by(2)
            .map(|word| word.symbols().iter().join(""))
            .collect_vec()
    };
    let write = |language: &Language| notation::write(language, None, false);
    let mut exercise = Exercise {
        id: "drill".into(),
        kind,
        alphabet: minimal.alphabet().symbols().iter().join(""),
        title: Authored::of(&Text::join([Text::from(topic), level.into()], ", ")),
        statement: Authored::of(&statement),
        given: given.first().map(write),
        second: given.get(1).map(write),
        reference: Some(write(&reference)),
        accepts: examples(&minimal),
        rejects: examples(&complement),
        hint: Authored::of(&hint),
        explanation: Authored::of(&msg!(
            "drill-explanation",
            states = notation::terms::states(minimal.len())
        )),
        ..Exercise::default()
    };
    exercise.solution = Some(Problem::new(exercise.clone(), budget).ok()?.solution(budget).ok()?);
    (facts::size(&minimal) == facts::Size::Infinite && exercise.rejects.len() > 2)
        .then_some(exercise)
}

impl Kitchen<'_> {
    fn minimal(&self, language: &Language, states: RangeInclusive<usize>) -> Option<Dfa> {
        convert::to_minimal(language, self.budget)
            .ok()
            .filter(|minimal| states.contains(&minimal.len()))
    }

    fn read(&self, text: &str, alphabet: Option<Alphabet>) -> Option<Language> {
        Some(
            notation::read(text, &ReadOptions { alphabet, ..ReadOptions::default() }, self.budget)
                .ok()?
                .language,
        )
    }

    fn property(&mut self) -> Option<(property::Property, Language)> {
        let property = property::roll(self.letters, self.level, self.dice);
        let language = self.read(&property.regex, Some(self.alphabet.clone()))?;
        let language = if property.is_negated {
            Language::Automaton(Unary::Complement.apply(&language, self.budget).ok()?)
        } else {
            language
        };
        Some((property, language))
    }

    /// One property, or two of which neither makes the other needless.
    fn described(&mut self, kind: Kind, states: RangeInclusive<usize>) -> Option<Sketch> {
        let (first, mut language) = self.property()?;
        let (mut clause, mut memory) = (first.clause, first.memory);
        if self.level != Level::Easy {
            let ((second, other), is_union) = (self.property()?, self.dice.one_in(3));
            let both = Language::Automaton(
                if is_union { Binary::Union } else { Binary::Intersection }
                    .apply([&language, &other], self.budget)
                    .ok()?,
            );
            [&language, &other, &both]
                .into_iter()
                .map(|language| convert::to_minimal(language, self.budget))
                .array_combinations()
                .all(|[a, b]| a != b)
                .then_some(())?;
            clause = if is_union {
                msg!("property-or", first = clause, second = second.clause)
            } else {
                msg!("property-and", first = clause, second = second.clause)
            };
            (language, memory) =
                (both, Text::join([memory, second.memory].into_iter().dedup(), "; "));
        }
        let reference = Language::Automaton(self.minimal(&language, states)?.to_nfa());
        let (alphabet, is_regex) = (self.alphabet.to_string(), kind == Kind::Regex);
        (!is_regex
            || convert::to_regex(&reference, self.budget).ok()?.letters()
                <= self.level.pick([8, 12, 18]))
        .then_some(())?;
        let (statement, hint) = match kind {
            Kind::Regex => (
                msg!("drill-regex", alphabet = alphabet, clause = clause),
                msg!("drill-regex-hint"),
            ),
            Kind::Nfa(most) => (
                msg!("drill-nfa", alphabet = alphabet, clause = clause, most = most),
                msg!("drill-nfa-hint"),
            ),
            _ => (
                msg!("drill-dfa", alphabet = alphabet, clause = clause),
                msg!("drill-dfa-hint", memory = memory),
            ),
        };
        Some(Sketch { kind, statement, given: Vec::new(), reference, hint })
    }

    /// The bound is below the size of every DFA, so the answer has to guess.
    fn small_nfa(&mut self) -> Option<Sketch> {
        let (word, any): (String, _) = (
            (0..self.dice.within(1..=2)).map(|_| self.dice.pick(self.letters)).collect(),
            format!("[{}]", String::from_iter(self.letters)),
        );
        let sketch = if self.level == Level::Easy {
            let after = self.dice.within(1..=2);
            let clause = msg!("property-near-end", word = word.as_str(), count = after);
            let most = word.len() + after + 1;
            let statement = msg!(
                "drill-nfa",
                alphabet = self.alphabet.to_string(),
                clause = clause,
                most = most
            );
            Sketch {
                kind: Kind::Nfa(most),
                statement,
                given: Vec::new(),
                reference: self.read(&format!("{any}*{word}{any}^{{{after}}}"), None)?,
                hint: msg!("drill-nfa-hint"),
            }
        } else {
            let most = self.level.pick([4, 5, 6]);
            self.described(Kind::Nfa(most), most + 1..=16).filter(|sketch| {
                self.fewest_states(&sketch.reference)
                    .is_some_and(|fewest| (most - 1..=most).contains(&fewest))
            })?
        };
        let Kind::Nfa(most) = sketch.kind else { return None };
        self.minimal(&sketch.reference, most + 1..=16).map(|_| sketch)
    }

    fn fewest_states(&self, language: &Language) -> Option<usize> {
        convert::to_smallest_nfa(language, self.budget)
            .ok()
            .filter(|(_, is_proved)| *is_proved)
            .map(|(nfa, _)| nfa.len())
    }

    /// Every state is useful. Each cell has up to `most_targets`.
    fn automaton(
        &mut self,
        states: usize,
        most_targets: usize,
        epsilon_moves: usize,
    ) -> Option<Nfa> {
        let mut transitions = Vec::new();
        for (from, symbol) in StateId::all(states).cartesian_product(self.alphabet.ids()) {
            let count = if most_targets == 1 {
                usize::from(!self.dice.one_in(8))
            } else {
                self.dice.pick(&[0, 1, 1, 1, 2])
            };
            transitions.extend(
                (0..count)
                    .map(|_| Transition::on(from, symbol, StateId::new(self.dice.below(states))))
                    .collect_vec(),
            );
        }
        for _ in 0..epsilon_moves {
            let from = self.dice.below(states);
            transitions.push(Transition::empty(
                StateId::new(from),
                StateId::new((from + self.dice.within(1..=states - 1)) % states),
            ));
        }
        let accepting = (0..states).map(|_| self.dice.one_in(3)).collect();
        let nfa = Nfa::new(
            self.alphabet.clone(),
            Names::CountingFrom(0),
            vec![StateId::new(0)],
            accepting,
            transitions,
        );
        (trim::trimmed(&nfa).len() == states).then_some(nfa)
    }

    fn minimal_automaton(&mut self, states: usize) -> Option<Language> {
        Some(Language::Automaton(self.automaton(states, 1, 0)?))
            .filter(|dfa| self.minimal(dfa, states..=states).is_some())
    }

    fn conversion(kind: Kind, statement: Text, hint: Text, given: Language) -> Option<Sketch> {
        Some(Sketch { kind, statement, given: vec![given.clone()], reference: given, hint })
    }

    fn determinise(&mut self) -> Option<Sketch> {
        let nfa = self.automaton(self.level.pick([3, 4, 4]), 2, self.level.pick([0, 0, 2]))?;
        self.level
            .pick([4..=4, 5..=6, 5..=7])
            .contains(&convert::determinized(&nfa, self.budget).ok()?.len())
            .then_some(())?;
        Self::conversion(
            Kind::Method("subset".into()),
            msg!("drill-determinise"),
            msg!("drill-determinise-hint"),
            Language::Automaton(nfa),
        )
    }

    /// A minimal DFA in which some states have been split in two.
    fn minimise(&mut self) -> Option<Sketch> {
        let (states, copies) = self.level.pick([(3, 2), (4, 2), (5, 3)]);
        let core = self.minimal_automaton(states)?;
        let core = self.minimal(&core, states..=states)?;
        let mut originals = core.states().collect_vec();
        for _ in 0..copies {
            originals.insert(
                self.dice.within(1..=originals.len()),
                StateId::new(self.dice.below(states)),
            );
        }
        let mut dfa = Dfa::new(self.alphabet.clone(), Names::CountingFrom(0));
        for &original in &originals {
            let state = dfa.add_state(core.is_accepting(original));
            for (symbol, to) in core.moves(original) {
                dfa.set_next(
                    state,
                    symbol,
                    Some(StateId::new(
                        self.dice
                            .pick(&originals.iter().positions(|&other| other == to).collect_vec()),
                    )),
                );
            }
        }
        (trim::trimmed(&dfa.to_nfa()).len() + usize::from(self.level == Level::Hard)
            >= originals.len())
        .then_some(())?;
        Self::conversion(
            Kind::MinimalDfa,
            msg!("drill-minimise"),
            msg!("drill-minimise-hint"),
            Language::Automaton(dfa.to_nfa()),
        )
    }

    fn back_to_regex(&mut self) -> Option<Sketch> {
        let dfa = self.minimal_automaton(self.level.pick([2, 3, 4]))?;
        self.level
            .pick([3..=8, 6..=11, 10..=18])
            .contains(&convert::to_regex(&dfa, self.budget).ok()?.letters())
            .then_some(())?;
        Self::conversion(Kind::Regex, msg!("drill-to-regex"), msg!("drill-to-regex-hint"), dfa)
    }

    fn grammar(&mut self) -> Option<Sketch> {
        if self.level == Level::Easy {
            return Self::conversion(
                Kind::RightLinear,
                msg!("drill-to-grammar"),
                msg!("drill-to-grammar-hint"),
                self.minimal_automaton(3)?,
            );
        }
        let mut alternative = |names: &[&str], is_right: bool| {
            let word: String =
                (0..self.dice.within(1..=2)).map(|_| self.dice.pick(self.letters)).collect();
            if is_right {
                format!("{word}{}", self.dice.pick(names))
            } else {
                format!("{}{word}", self.dice.pick(names))
            }
        };
        let (is_right, mut rule) = (self.level == Level::Medium, |names: &[&str], is_right| {
            format!("{} | {}", alternative(names, is_right), alternative(names, is_right))
        });
        let text = format!(
            "S -> {}\nA -> {} | ε",
            rule(&["S", "A"], is_right),
            rule(&["S", "A", "A"], is_right)
        );
        let grammar = self.read(&text, Some(self.alphabet.clone()))?;
        self.minimal(&grammar, self.level.pick([0..=0, 3..=5, 4..=6]))?;
        Self::conversion(
            Kind::Dfa,
            msg!("drill-from-grammar"),
            msg!("drill-from-grammar-hint"),
            grammar,
        )
    }

    fn operation(&mut self) -> Option<Sketch> {
        let given =
            vec![self.minimal_automaton(2)?, self.minimal_automaton(self.level.pick([2, 3, 3]))?];
        let (operation, statement, hint) = match self.dice.below(self.level.pick([2, 3, 3])) {
            _ if self.level == Level::Hard => {
                (Binary::Concat, msg!("drill-concat"), msg!("drill-concat-hint"))
            }
            0 => (Binary::Union, msg!("drill-union"), msg!("drill-product-hint")),
            1 => (Binary::Intersection, msg!("drill-intersection"), msg!("drill-product-hint")),
            _ => (Binary::Difference, msg!("drill-difference"), msg!("drill-product-hint")),
        };
        let result =
            Language::Automaton(operation.apply([&given[0], &given[1]], self.budget).ok()?);
        let reference = Language::Automaton(
            self.minimal(&result, self.level.pick([3..=4, 5..=6, 5..=7]))?.to_nfa(),
        );
        Some(Sketch { kind: Kind::Dfa, statement, given, reference, hint })
    }

    /// Two tests, each with its own pair of letters, and boxes that each lead to one of the tests.
    fn flowchart(&mut self) -> Option<Sketch> {
        let states = self.level.pick([3, 4, 5]);
        let mut transitions = Vec::new();
        for from in StateId::all(states - 1) {
            let test = if from.index() < 2 { from.index() } else { self.dice.below(2) };
            let first = self.dice.below(states);
            let targets = [first, (first + self.dice.within(1..=states - 1)) % states];
            transitions.extend([0, 1].map(|answer| Transition {
                from,
                label: Label::Symbol(SymbolId::new(2 * test + answer)),
                to: StateId::new(targets[answer]),
            }));
        }
        let nfa = Nfa::new(
            self.alphabet.clone(),
            Names::CountingFrom(0),
            vec![StateId::new(0)],
            (0..states).map(|state| state + 1 == states).collect(),
            transitions,
        );
        let dfa = Some(Language::Automaton(nfa))
            .filter(|dfa| self.minimal(dfa, states..=states).is_some())?;
        let chart =
            Language::Flowchart(convert::to_chart(&dfa, self.budget).ok()?, self.alphabet.clone());
        let (kind, statement) = if self.level == Level::Easy {
            (Kind::Dfa, msg!("drill-flowchart-dfa"))
        } else {
            (Kind::Regex, msg!("drill-flowchart-regex"))
        };
        Self::conversion(kind, statement, msg!("drill-flowchart-hint"), chart)
    }

    fn smallest_nfa(&mut self) -> Option<Sketch> {
        let (fewest, states) = self.level.pick([(2, 3..=3), (3, 4..=5), (4, 5..=7)]);
        let nfa = Language::Automaton(self.automaton(fewest, 2, 0)?);
        let dfa = Language::Automaton(self.minimal(&nfa, states)?.to_nfa());
        (self.fewest_states(&dfa)? == fewest).then_some(())?;
        Self::conversion(
            Kind::Nfa(fewest),
            msg!("drill-smallest", most = fewest),
            msg!("drill-smallest-hint"),
            dfa,
        )
    }
}
