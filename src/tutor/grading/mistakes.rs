//! The wrong answers that several students share, grouped by the language that they describe.

use std::cmp::Reverse;

use indexmap::IndexMap;
use itertools::Itertools;

use super::{Grades, Mark, rows};
use crate::algorithms::convert;
use crate::i18n::Text;
use crate::model::{Budget, Language, Word};
use crate::notation;

const MOST_LISTED: usize = 20;
/// The regex of a larger automaton says nothing to a reader.
const LARGEST_DESCRIBED: usize = 12;

pub struct CommonMistake {
    pub exercise: String,
    pub students: Vec<String>,
    pub witness: Option<Word>,
    /// A regex for what they wrote, however they wrote it.
    pub language: Option<String>,
    /// What the first of them is told.
    pub remark: Text,
}

/// The commonest first.
pub fn common_mistakes(class: &[Grades]) -> Vec<CommonMistake> {
    let mut groups: IndexMap<_, (&Mark, Vec<String>)> = IndexMap::new();
    for (grades, mark) in rows(class) {
        if let Some(minimal) = &mark.wrong_language {
            let key =
                (&grades.pack, &mark.exercise, minimal.alphabet().to_string(), minimal.shape());
            groups.entry(key).or_insert((mark, Vec::new())).1.push(grades.student.clone());
        }
    }
    let describe = |mark: &Mark| {
        let minimal =
            mark.wrong_language.as_ref().filter(|minimal| minimal.len() <= LARGEST_DESCRIBED)?;
        let regex =
            convert::to_regex(&Language::Automaton(minimal.to_nfa()), &Budget::default()).ok()?;
        Some(notation::regex::write(&regex, notation::Syntax::Unix))
    };
    let shared = groups
        .into_values()
        .filter(|(_, students)| students.len() > 1)
        .sorted_by_key(|(_, students)| Reverse(students.len()));
    shared
        .take(MOST_LISTED)
        .map(|(mark, students)| CommonMistake {
            exercise: mark.exercise.clone(),
            students,
            witness: mark.witness.clone(),
            language: describe(mark),
            remark: mark.remark.first().cloned().unwrap_or_default(),
        })
        .collect()
}
