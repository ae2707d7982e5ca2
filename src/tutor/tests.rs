use proptest::prelude::*;

use super::check::{self, Report, Violation};
use super::diagnosis::Diagnosis;
use super::library;
use super::pack::Pack;
use super::repair::{Edit, Repair};
use crate::model::{Budget, Dfa, Language, StateId, Symbol, SymbolId, Word};
use crate::testing::oracle::{self, Machine, Oracle, assert_same, first_difference};
use crate::testing::{self, english, generate, seeded};

const CONTAINS_AAA: &str = "(a|b)*aaa(a|b)*";

fn against(answer: &str, reference: &str) -> Report {
    check::against(testing::language(answer), &testing::language(reference), &Budget::default())
        .unwrap()
}

fn for_exercise(answer: &str) -> Report {
    check::exercise(
        testing::language(answer),
        &library::find_exercise("first-dfas/ends-with-b").unwrap(),
        &Budget::default(),
    )
    .unwrap()
}

fn spelled(word: &Word) -> String {
    word.symbols().iter().map(Symbol::as_str).collect()
}

#[test]
fn the_built_in_exercises_agree_with_their_solutions_and_examples() {
    let (packs, budget) = (library::built_in().unwrap(), &Budget::default());
    assert!(packs[0].exercises.len() >= 12);
    for exercise in packs.iter().flat_map(|pack| &pack.exercises) {
        let solution =
            exercise.read_field("solution", exercise.solution.as_ref().unwrap(), budget).unwrap();
        assert!(
            check::exercise(solution, exercise, budget).unwrap().is_correct(),
            "{}",
            exercise.id
        );
        let reference = oracle::of(&exercise.reference(budget).unwrap());
        assert!(exercise.accepts.iter().all(|word| reference.has(word)), "{}", exercise.id);
        assert!(!exercise.rejects.iter().any(|word| reference.has(word)), "{}", exercise.id);
        for prose in [&exercise.title, &exercise.statement, &exercise.hint, &exercise.explanation] {
            assert!(!prose.en.is_empty() && !prose.ru.is_empty(), "{}", exercise.id);
        }
    }
}

#[test]
fn a_broken_or_newer_pack_says_what_is_wrong() {
    let fault = |text: &str| english(&Pack::parse(text, "lab.ron").unwrap_err());
    assert!(fault("(version: 99, surprises: [])").contains("format version 99"));
    assert!(fault("(version: 1,\n  titel: (en: \"x\"))").starts_with("lab.ron: Line 2"));
    assert!(
        fault("(version: 1, id: \"x\", title: (en: \"x\"), exercises: [])")
            .contains("no exercises")
    );
}

#[test]
fn an_answer_that_is_no_dfa_over_the_alphabet_is_told_so() {
    let violation = |answer| for_exercise(answer).violations.remove(0);
    assert!(
        matches!(violation("a b\n-> 0 0 {0,1}\n* 1 - -"), Violation::SeveralTargets { targets, .. } if targets == "{0,1}")
    );
    assert!(
        matches!(violation("a b ε\n-> 0 0 1 -\n* 1 - - 0"), Violation::EpsilonMove { state } if state == "1")
    );
    assert!(matches!(violation("a b\n-> 0 0 1\n->* 1 0 1"), Violation::SeveralInitialStates(_)));
    assert!(
        matches!(violation("a b c\n-> 0 0 1 -\n* 1 0 1 -"), Violation::ForeignSymbol { symbol, .. } if symbol.as_str() == "c")
    );
    assert!(matches!(violation("(a|b)*b"), Violation::NotAnAutomaton(_)));
    let pasted = for_exercise("(a|b)*b");
    assert!(!pasted.is_correct() && pasted.score == 0.0);
}

#[test]
fn a_wrong_move_gets_its_witness_run_proof_and_repair() {
    let report = against("a b\n-> 0 1 0\n1 2 0\n2 3 1\n* 3 3 3", CONTAINS_AAA);
    let verdict: Vec<String> = report.verdict().iter().map(english).collect();
    assert_eq!(verdict[0], "The word aabaa is not in the language, but you accept it.");
    assert!(verdict[1].starts_with("0 ─a→ 1 ─a→ 2 ─b→ 1 ─a→ 2 ─a→ 3\n"));
    let json = report.to_json();
    assert_eq!(
        json["diagnosis"],
        serde_json::json!({"kind": "merged", "state": "1", "words": [["a"], ["a", "a", "b"]], "suffix": ["a", "a"]})
    );
    assert_eq!(
        json["repair"],
        serde_json::json!([{"edit": "transition", "state": "2", "symbol": "b", "to": "0"}])
    );
}

#[test]
fn the_diagnosis_is_of_the_kind_of_the_slip() {
    let diagnosis = |answer| against(answer, CONTAINS_AAA).to_json()["diagnosis"].clone();
    assert_eq!(
        diagnosis("a b\n-> 0 1 0\n1 2 0\n* 2 3 0\n* 3 3 3"),
        serde_json::json!({"kind": "acceptance", "state": "2", "word": ["a", "a"]})
    );
    assert_eq!(
        diagnosis("a b\n-> 0 1 0\n1 2 -\n2 3 0\n* 3 3 3"),
        serde_json::json!({"kind": "missing", "state": "1", "symbol": "b", "word": ["a"], "suffix": ["a", "a", "a"]})
    );
}

#[test]
fn too_few_states_cannot_be_repaired() {
    let report = against("a b\n-> 0 1 0\n1 2 0\n* 2 2 2", CONTAINS_AAA);
    assert_eq!(report.mistake.unwrap().repair, Some(Repair::TooFewStates { needed: 4 }));
}

#[test]
fn accepting_everything_or_nothing_earns_nothing() {
    for answer in ["(a|b)*", "∅", "a b\n->* 0 1 0\n* 1 0 1", "a b\n-> 0 1 0\n1 2 0\n2 3 0\n3 3 3"]
    {
        assert_eq!(against(answer, CONTAINS_AAA).score, 0.0, "{answer}");
    }
}

fn assert_is_proof(diagnosis: &Diagnosis, answer: &Machine, reference: &Machine) {
    let state_after = |word: &Word| {
        let step = |state, symbol: &Symbol| {
            answer
                .edges
                .iter()
                .find(|edge| edge.0 == state && edge.1 == symbol.as_str())
                .map(|edge| edge.2)
        };
        word.symbols().iter().try_fold(answer.initial[0], step).map(|state| state.to_string())
    };
    match diagnosis {
        Diagnosis::Merged { state, words, suffix } => {
            assert!(words.iter().all(|word| state_after(word).as_ref() == Some(state)));
            assert_ne!(
                reference.has(&spelled(&words[0].followed_by(suffix))),
                reference.has(&spelled(&words[1].followed_by(suffix)))
            );
        }
        Diagnosis::Acceptance { state, word } => {
            assert_eq!(state_after(word).as_ref(), Some(state));
            assert_ne!(
                answer.accepting[state.parse::<usize>().unwrap()],
                reference.has(&spelled(word))
            );
        }
        Diagnosis::Missing { state, symbol, word, suffix } => {
            assert_eq!(state_after(word).as_ref(), Some(state));
            assert_eq!(state_after(&word.followed_by(&Word::from_iter([symbol.clone()]))), None);
            assert!(reference.has(&format!("{}{symbol}{}", spelled(word), spelled(suffix))));
        }
    }
}

fn edit_of(dfa: &Dfa, (kind, first, second): (usize, usize, usize)) -> Edit {
    let (state, to) = (StateId::new(first % dfa.len()), second % (dfa.len() + 1));
    match kind {
        0 => Edit::Initial { state },
        1 => Edit::Accepting { state, value: !dfa.is_accepting(state) },
        _ => Edit::Transition {
            state,
            symbol: SymbolId::new(kind % 2),
            to: (to < dfa.len()).then(|| StateId::new(to)),
        },
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn every_wrong_dfa_gets_a_proof_and_less_than_full_marks(answer in generate::dfa(6), reference in generate::dfa(5)) {
        prop_assume!(first_difference(&answer, &reference, "ab", 6).is_some());
        let report = against(&answer.to_string(), &reference.to_string());
        prop_assert!((0.0..=0.9).contains(&report.score));
        assert_is_proof(&report.mistake.unwrap().diagnosis.unwrap(), &answer, &reference);
    }

    #[test]
    fn one_or_two_slips_are_undone_by_as_few_edits(reference in generate::dfa(7), slips in prop::collection::vec((0..6_usize, 0..99_usize, 0..99_usize), 1..=2)) {
        let mut dfa = testing::dfa(&reference.to_string());
        for &slip in &slips {
            edit_of(&dfa, slip).apply(&mut dfa);
        }
        let answer = Machine::from(&dfa.to_nfa());
        let report = check::against(Language::Automaton(dfa.to_nfa()), &testing::language(&reference.to_string()), &Budget::default()).unwrap();
        if let Some(mistake) = &report.mistake {
            assert_is_proof(mistake.diagnosis.as_ref().unwrap(), &answer, &reference);
            let edits = mistake.repair.as_ref().and_then(Repair::edits).unwrap();
            prop_assert!(edits.len() <= slips.len());
            for edit in edits {
                edit.apply(&mut dfa);
            }
        }
        assert_same(&Machine::from(&dfa.to_nfa()), &reference, "ab", 5);
    }
}
