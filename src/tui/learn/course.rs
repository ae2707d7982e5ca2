//! The packs and the drills as one course: where the learner is, and what comes next.

use std::time::SystemTime;

use itertools::Itertools;

use crate::i18n::{Text, msg};
use crate::model::Budget;
use crate::tui::widgets::picker::Entry;
use crate::tutor::drill::{Drill, Level, Topic};
use crate::tutor::library::Library;
use crate::tutor::problem::Problem;
use crate::tutor::progress::{Progress, Status};
use crate::walkthrough::{Mark, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Pack {
        pack: usize,
        index: usize,
    },
    /// `is_review` makes the next drill come from the review queue.
    Drill {
        drill: Drill,
        is_review: bool,
    },
}

pub struct Course(pub Library);

/// Short enough to read out to a neighbour.
pub fn fresh_seed() -> u64 {
    SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| time.as_micros() as u64 % 100_000)
}

fn review(progress: &Progress) -> Option<Place> {
    progress.review.first().map(|&(topic, level)| Place::Drill {
        drill: Drill { topic, level, seed: fresh_seed() },
        is_review: true,
    })
}

impl Course {
    fn places(&self) -> impl Iterator<Item = Place> + '_ {
        self.0.packs.iter().enumerate().flat_map(|(pack, found)| {
            (0..found.exercises.len()).map(move |index| Place::Pack { pack, index })
        })
    }

    pub fn address(&self, place: Place) -> String {
        match place {
            Place::Pack { pack, index } => {
                format!("{}/{}", self.0.packs[pack].id, self.0.packs[pack].exercises[index].id)
            }
            Place::Drill { drill, .. } => drill.address(),
        }
    }

    pub fn problem(&self, place: Place) -> Result<Problem, Text> {
        let exercise = match place {
            Place::Pack { pack, index } => self.0.packs[pack].exercises[index].clone(),
            Place::Drill { drill, .. } => drill.exercise()?,
        };
        Problem::new(exercise, &Budget::default())
    }

    /// Where the learner left off, within `pack` if one was asked for.
    pub fn start(&self, pack: Option<usize>, progress: &Progress) -> Place {
        let candidates = self
            .places()
            .filter(|place| {
                pack.is_none_or(
                    |wanted| matches!(place, Place::Pack { pack, .. } if *pack == wanted),
                )
            })
            .collect_vec();
        let last = candidates
            .iter()
            .position(|&place| self.address(place) == progress.current)
            .unwrap_or(0);
        let drill = Drill::from_address(&progress.current)
            .filter(|_| pack.is_none() && progress.status(&progress.current) == Status::Started);
        let unsolved = candidates[last..]
            .iter()
            .chain(&candidates)
            .find(|&&place| progress.status(&self.address(place)) != Status::Solved);
        drill.map_or(*unsolved.unwrap_or(&candidates[last]), |drill| Place::Drill {
            drill,
            is_review: false,
        })
    }

    pub fn after(&self, place: Place, by: isize, progress: &Progress) -> Result<Place, Text> {
        match place {
            Place::Drill { is_review: true, .. } => {
                review(progress).ok_or_else(|| msg!("review-done"))
            }
            Place::Drill { drill, .. } => Ok(Place::Drill {
                drill: Drill { seed: drill.seed.wrapping_add_signed(by as i64), ..drill },
                is_review: false,
            }),
            Place::Pack { .. } => {
                let index = self
                    .places()
                    .position(|other| other == place)
                    .and_then(|index| index.checked_add_signed(by));
                index
                    .and_then(|index| self.places().nth(index))
                    .ok_or_else(|| msg!("learn-no-more"))
            }
        }
    }

    /// The drills that a miss here brings back. A pack's first third is easy, and its last third hard.
    pub fn topic(&self, place: Place) -> Option<(Topic, Level)> {
        match place {
            Place::Pack { pack, index } => Some((
                self.0.packs[pack].topic?,
                Level::NAMES[3 * index / self.0.packs[pack].exercises.len()].1,
            )),
            Place::Drill { drill, .. } => Some((drill.topic, drill.level)),
        }
    }

    /// The review if one is due, every exercise with its status, and the drills.
    pub fn list(&self, progress: &Progress) -> Vec<(Place, Entry)> {
        let due = review(progress)
            .map(|place| (place, Entry::new(msg!("review-entry", count = progress.review.len()))));
        let exercises = self.places().filter_map(|place| {
            let Place::Pack { pack, index } = place else { return None };
            let (sign, status) = match progress.status(&self.address(place)) {
                Status::New => (" ", msg!("status-new")),
                Status::Started => ("…", msg!("status-started")),
                Status::Skipped => ("›", msg!("status-skipped")),
                Status::Solved => ("✓", msg!("status-solved")),
            };
            let (heading, exercise) =
                (Some((&self.0.packs[pack].title).into()), &self.0.packs[pack].exercises[index]);
            let label = Text::join(
                [format!("{sign} {:2}.", index + 1).into(), Text::from(&exercise.title)],
                " ",
            );
            Some((
                place,
                Entry {
                    heading,
                    label,
                    detail: Text::join([exercise.id.as_str().into(), status], " · "),
                },
            ))
        });
        let drills = Topic::NAMES.iter().cartesian_product(Level::NAMES).map(
            |(&(_, topic), &(_, level))| {
                let entry = Entry {
                    heading: Some(msg!("drills")),
                    label: Text::join([Text::from("     "), topic.into()], " "),
                    detail: level.into(),
                };
                (
                    Place::Drill {
                        drill: Drill { topic, level, seed: fresh_seed() },
                        is_review: false,
                    },
                    entry,
                )
            },
        );
        due.into_iter().chain(exercises).chain(drills).collect()
    }

    pub fn whereabouts(&self, place: Place, progress: &Progress) -> Vec<Span> {
        const BAR: usize = 10;
        let Place::Pack { pack, index } = place else {
            return vec![Span::new(
                msg!(
                    "drill-whereabouts",
                    address = self.address(place),
                    solved = progress.drills_solved
                ),
                Mark::None,
            )];
        };
        let total = self.0.packs[pack].exercises.len();
        let solved = (0..total)
            .filter(|&index| {
                progress.status(&self.address(Place::Pack { pack, index })) == Status::Solved
            })
            .count();
        let filled = (BAR * solved).div_ceil(total).min(if solved < total { BAR - 1 } else { BAR });
        let bar =
            format!(" {}/{total} {}{}", index + 1, "█".repeat(filled), "░".repeat(BAR - filled));
        vec![Span::new(&self.0.packs[pack].title, Mark::None), Span::new(bar, Mark::None)]
    }
}
