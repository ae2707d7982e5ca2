//! `kleene pack list|new|check|variants|handout`: tools for authors.

use std::path::PathBuf;

use clap::{ArgMatches, Command};
use itertools::Itertools;
use serde_json::json;

use super::arguments::Declare;
use super::handout;
use super::session::{Answer, Failure, Session, create, required};
use crate::i18n::{Locale, Text, msg};
use crate::notation::table;
use crate::storage::stem;
use crate::tutor::audit;
use crate::tutor::pack::{self, Exercise, Pack};

pub fn declare(locale: Locale) -> Command {
    let declare = Declare(locale);
    declare
        .command("pack", msg!("about-pack"), "kleene pack list")
        .subcommand_required(true)
        .subcommands([
            declare.command("list", msg!("about-pack-list"), "kleene pack list regexes").args([
                declare.positional("PACK", msg!("help-pack")).required(false),
                declare.json(),
            ]),
            declare
                .command("new", msg!("about-pack-new"), "kleene pack new homework.ron")
                .arg(declare.positional("FILE", msg!("help-pack-file"))),
            declare
                .command("check", msg!("about-pack-check"), "kleene pack check regexes")
                .arg(declare.positional("PACK", msg!("help-pack")).num_args(1..)),
        ])
        .subcommands(handout::declare(declare))
}

pub fn execute(matches: &ArgMatches, session: &Session) -> Result<Answer, Failure> {
    match matches.subcommand() {
        Some(("new", matches)) => new(required(matches, "FILE"), session),
        Some(("check", matches)) => check(matches, session),
        Some(("handout", matches)) => handout::handout(matches, session),
        Some(("variants", matches)) => handout::variants(matches, session),
        other => list(other.map_or(matches, |(_, matches)| matches), session),
    }
}

fn list(matches: &ArgMatches, session: &Session) -> Result<Answer, Failure> {
    let (library, name) = (session.library(), matches.get_one::<String>("PACK"));
    library.problems.iter().for_each(|problem| session.note(problem.clone()));
    let packs = match name {
        Some(name) => vec![library.find(name)?],
        None => library.packs,
    };
    let show = |text: Text| session.locale.show(&text);
    if matches.get_flag("json") {
        let exercise = |exercise: &Exercise| {
            let title = show((&exercise.title).into());
            json!({"id": exercise.id, "kind": exercise.kind.name(), "title": title})
        };
        let pack = |pack: &Pack| {
            let exercises = pack.exercises.iter().map(exercise).collect_vec();
            json!({"id": pack.id, "title": show((&pack.title).into()), "exercises": exercises})
        };
        session.emit_json(&packs.iter().map(pack).collect_vec())?;
    } else {
        let rows = |pack: &Pack| match name {
            Some(_) => pack
                .exercises
                .iter()
                .map(|exercise| {
                    [
                        exercise.id.as_str().into(),
                        exercise.kind.name().into(),
                        (&exercise.title).into(),
                    ]
                })
                .collect(),
            None => {
                vec![[pack.id.as_str().into(), pack.exercises.len().into(), (&pack.title).into()]]
            }
        };
        session.emit(&table::aligned(
            &packs.iter().flat_map(rows).map(|row| row.map(show).to_vec()).collect_vec(),
        ))?;
    }
    Ok(Answer::Yes)
}

/// `homework` stands for `homework.ron`.
fn pack_file(name: &str) -> PathBuf {
    if name.ends_with(".ron") { name.into() } else { format!("{name}.ron").into() }
}

fn new(name: &str, session: &Session) -> Result<Answer, Failure> {
    let path = pack_file(name);
    create(&path, &pack::template(&stem(&path)))?;
    session.say([msg!("pack-created", path = path.to_string_lossy())])?;
    Ok(Answer::Yes)
}

impl Session {
    /// A class must not be marked against a mistyped reference in silence.
    pub fn warn_of_contradictions(&self, pack: &Pack) {
        for exercise in &pack.exercises {
            if let Some(fault) = audit::contradictions(exercise, &self.budget).into_iter().next() {
                let address = format!("{}/{}", pack.id, exercise.id);
                self.note(msg!("pack-doubtful", address = address, problem = fault));
            }
        }
    }
}

fn check(matches: &ArgMatches, session: &Session) -> Result<Answer, Failure> {
    let (mut lines, mut is_sound) = (Vec::new(), true);
    for name in matches.get_many::<String>("PACK").into_iter().flatten() {
        let pack = session.pack(name)?;
        let faults = |exercise: &Exercise| {
            let address = format!("{}/{}", pack.id, exercise.id);
            audit::faults(exercise, &session.budget)
                .into_iter()
                .map(move |fault| msg!("in-source", source = address.as_str(), problem = fault))
        };
        let faults = pack.exercises.iter().flat_map(faults).collect_vec();
        is_sound &= faults.is_empty();
        lines.extend(
            faults
                .is_empty()
                .then(|| msg!("pack-sound", pack = pack.id.as_str(), count = pack.exercises.len())),
        );
        lines.extend(faults);
    }
    session.say(lines)?;
    Ok(is_sound.into())
}
