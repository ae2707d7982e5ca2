//! `kleene grade PACK FOLDER`

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use clap::{ArgMatches, Command, value_parser};
use itertools::Itertools;

use super::arguments::Declare;
use super::session::{Answer, Failure, Session, required, save};
use crate::i18n::{Locale, Text, msg};
use crate::model::unused_name;
use crate::notation::terms::unwritable;
use crate::storage::ron_files;
use crate::tutor::grading::{self, Class, Grader, Grades, common_mistakes, gradebook, letters};
use crate::tutor::pack::Pack;

const SUMMARY_FILE: &str = "summary";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Format {
    Csv,
    Json,
}

pub fn declare(locale: Locale) -> Command {
    let declare = Declare(locale);
    declare
        .command(
            "grade",
            msg!("about-grade"),
            "kleene grade homework.ron submissions -o grades.csv --feedback feedback",
        )
        .args([
            declare.positional("PACK", msg!("help-grade-pack")),
            declare.positional("FOLDER", msg!("help-grade-folder")),
            declare.choice(
                "format",
                "FORMAT",
                msg!("help-format"),
                &[("csv", Format::Csv), ("json", Format::Json)],
            ),
            declare.output(),
            declare
                .option("feedback", "FOLDER", msg!("help-feedback"))
                .value_parser(value_parser!(PathBuf)),
            declare.flag("semicolons", msg!("help-semicolons")),
        ])
}

/// A pack, or the variants in a folder.
fn packs(name: &str, session: &Session) -> Result<Vec<Pack>, Text> {
    let folders = [Path::new(name).join("packs"), name.into()];
    match (
        session.pack(name),
        folders.iter().map(|folder| ron_files(folder)).find(|files| !files.is_empty()),
    ) {
        (Err(_), Some(files)) => files.iter().map(|path| Pack::load(path)).collect(),
        (pack, _) => Ok(vec![pack?]),
    }
}

pub fn execute(matches: &ArgMatches, session: &Session) -> Result<Answer, Failure> {
    let max_states =
        if matches.contains_id("max-states") { session.max_states() } else { grading::MOST_STATES };
    let packs = packs(required(matches, "PACK"), session)?;
    packs.iter().for_each(|pack| session.warn_of_contradictions(pack));
    let grader = Grader::new(packs, session.options.clone(), session.encoding, max_states)?;
    let class = Class::find(Path::new(required(matches, "FOLDER")))?;
    let (done, all) = (Arc::new(AtomicUsize::new(0)), class.students.len());
    let watched = done.clone();
    session.progress.describe(move || {
        Some(msg!("grade-progress", done = watched.load(Ordering::Relaxed), all = all))
    });
    let grades = grader.grade(&class, &done);

    let of_students = grades.iter().flat_map(|grades| {
        grades.unmatched.iter().map(|file| format!("{}/{file}", grades.student))
    });
    let unmatched = class
        .strays
        .iter()
        .map(|path| path.to_string_lossy().into_owned())
        .chain(of_students)
        .collect_vec();
    let mistakes = common_mistakes(&grades);
    // A gradebook is a file for another program, and keeps its letters whatever the terminal can show.
    let locale = Locale { is_ascii: matches.get_flag("ascii"), ..session.locale };
    let of_file = matches
        .get_one::<PathBuf>("output")
        .is_some_and(|path| path.extension().is_some_and(|extension| extension == "json"));
    match matches.get_one("format").copied().unwrap_or(if of_file {
        Format::Json
    } else {
        Format::Csv
    }) {
        Format::Csv => {
            session.emit(&gradebook::csv(&grades, matches.get_flag("semicolons"), locale))?
        }
        Format::Json => {
            session.emit_json(&gradebook::json(&grades, &unmatched, &mistakes, locale))?
        }
    }
    let summary = letters::summary(&grades, &unmatched, &mistakes);
    if let Some(folder) = matches.get_one::<PathBuf>("feedback") {
        let strangers = write_feedback(folder, &grades, &summary, locale)?;
        let totals = gradebook::totals(&grades, matches.get_flag("semicolons"));
        save(&folder.join("totals.csv"), totals.as_bytes())?;
        if !strangers.is_empty() {
            let files = Text::shortened(&strangers.join(", "), 200);
            session.note(msg!(
                "grade-old-letters",
                folder = folder.to_string_lossy(),
                files = files
            ));
        }
    }
    session.tell(&summary);
    Ok(Answer::Yes)
}

/// Returns the letters that were in the folder, and are to nobody in this class.
fn write_feedback(
    folder: &Path,
    class: &[Grades],
    summary: &Text,
    locale: Locale,
) -> Result<Vec<String>, Text> {
    fs::create_dir_all(folder).map_err(|error| unwritable(folder, &error))?;
    let mut names = HashSet::new();
    for (name, text) in [(SUMMARY_FILE, locale.show(summary))].into_iter().chain(
        class.iter().map(|grades| (grades.student.as_str(), letters::letter(grades, locale))),
    ) {
        let name = unused_name(name, |name| names.contains(name));
        save(&folder.join(format!("{name}.txt")), (text + "\n").as_bytes())?;
        names.insert(name);
    }
    let files = fs::read_dir(folder).into_iter().flatten().flatten();
    let files = files.map(|file| file.file_name().to_string_lossy().into_owned());
    Ok(files
        .filter(|file| file.strip_suffix(".txt").is_some_and(|name| !names.contains(name)))
        .sorted()
        .collect())
}
