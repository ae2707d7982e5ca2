//! Numbered assignments of like difficulty, no two with the same language.

use std::collections::HashSet;

use itertools::Itertools;

use super::drill::{Drill, Level, Topic};
use super::pack::{self, Exercise, Pack};
use super::problem::Problem;
use crate::algorithms::convert;
use crate::i18n::{Authored, Text, msg};
use crate::model::{Budget, Shape};

/// After this many drills in a row without a new language, the topic is taken to have no more.
const PATIENCE: usize = 300;
/// How many languages are gathered for each variant, at most, to choose those of one size from.
const CHOICE: usize = 8;

struct Candidate {
    exercise: Exercise,
    language: (String, Shape),
    /// Another candidate differs from it only in its letters.
    is_relettered: bool,
}

pub struct Order {
    pub count: usize,
    /// Each variant has one task on each.
    pub topics: Vec<Topic>,
    pub level: Level,
    pub seed: u64,
}

impl Order {
    /// Their ids are `variant-01` and so on.
    pub fn packs(&self, budget: &Budget) -> Result<Vec<Pack>, Text> {
        let digits = self.count.to_string().len().max(2);
        let pack = |number: usize| Pack {
            version: pack::VERSION,
            id: format!("variant-{number:0digits$}"),
            title: Authored::of(&msg!("variant-title", number = number)),
            topic: None,
            exercises: Vec::new(),
        };
        let (mut packs, mut taken) = ((1..=self.count).map(pack).collect_vec(), HashSet::new());
        for (task, &topic) in self.topics.iter().enumerate() {
            for (pack, Candidate { exercise, language, .. }) in
                packs.iter_mut().zip(self.choose(topic, task, &taken, budget)?)
            {
                taken.insert(language);
                pack.exercises.push(Exercise {
                    id: format!("task{}", task + 1),
                    title: Authored::of(&topic.into()),
                    ..exercise
                });
            }
        }
        Ok(packs)
    }

    /// Exercises whose minimal DFAs have one size, or where there are too few, the sizes next to it.
    fn choose(
        &self,
        topic: Topic,
        task: usize,
        taken: &HashSet<(String, Shape)>,
        budget: &Budget,
    ) -> Result<Vec<Candidate>, Text> {
        let (mut found, mut languages, mut shapes, mut idle) =
            (Vec::new(), taken.clone(), HashSet::new(), 0);
        let commonest = |found: &[Candidate]| {
            let sizes = found
                .iter()
                .filter(|candidate| !candidate.is_relettered)
                .map(|candidate| candidate.language.1.len());
            sizes
                .counts()
                .into_iter()
                .max_by_key(|&(size, count)| (count, size))
                .unwrap_or_default()
        };
        // Each seed and task has its own stretch of drills, so that neighbouring seeds share none.
        let mut seed = self.seed.wrapping_mul(1 << 32).wrapping_add((task as u64) << 24);
        while idle < PATIENCE
            && found.len() < CHOICE * self.count
            && commonest(&found).1 < self.count
        {
            (seed, idle) = (seed.wrapping_add(1), idle + 1);
            let problem =
                Problem::new(Drill { topic, level: self.level, seed }.exercise()?, budget)?;
            let language = (
                problem.exercise.alphabet.clone(),
                convert::to_minimal(&problem.reference, budget)?.shape(),
            );
            if languages.insert(language.clone()) {
                found.push(Candidate {
                    is_relettered: !shapes.insert(language.1.clone()),
                    exercise: problem.exercise,
                    language,
                });
                idle = 0;
            }
        }
        if found.len() < self.count {
            return Err(msg!(
                "variants-too-few",
                topic = topic.name(),
                found = found.len(),
                wanted = self.count
            ));
        }
        let (size, _) = commonest(&found);
        found.sort_by_key(|candidate| {
            (
                candidate.language.1.len().abs_diff(size).max(usize::from(candidate.is_relettered)),
                candidate.is_relettered,
            )
        });
        found.truncate(self.count);
        Ok(found)
    }
}
