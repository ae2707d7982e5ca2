//! `kleene grade PACK FOLDER`

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use clap::{ArgMatches, Command, value_parser};
use itertools::Itertools;
use serde_json::{Value, json};

use super::arguments::Declare;
use super::session::{Answer, Failure, Session, required, save};
use crate::i18n::{Locale, Text, msg};
use crate::model::unused_name;
use crate::notation::spreadsheet;
use crate::notation::terms::unwritable;
use crate::storage::ron_files;
use crate::tutor::grading::{
    self, Class, CommonMistake, Grader, Grades, Mark, Verdict, common_mistakes,
};
use crate::tutor::pack::Pack;

const COLUMNS: [&str; 6] = ["student", "exercise", "verdict", "score", "witness", "remark"];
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
    let grader = Grader::new(
        packs(required(matches, "PACK"), session)?,
        session.options.clone(),
        session.encoding,
        max_states,
    )?;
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
        Format::Csv => session.emit(&csv(&grades, matches.get_flag("semicolons"), locale))?,
        Format::Json => session.emit_json(&json(&grades, &unmatched, &mistakes, locale))?,
    }
    let summary = summary(&grades, &unmatched, &mistakes);
    if let Some(folder) = matches.get_one::<PathBuf>("feedback") {
        write_feedback(folder, &grades, &summary, locale)?;
    }
    session.tell(&summary);
    Ok(Answer::Yes)
}

fn remark(mark: &Mark, locale: Locale) -> String {
    locale.show(&Text::join(mark.remark.clone(), " ")).replace('\n', " ")
}

fn rows(class: &[Grades]) -> impl Iterator<Item = (&Grades, &Mark)> {
    class.iter().flat_map(|grades| grades.marks.iter().map(move |mark| (grades, mark)))
}

fn csv(class: &[Grades], has_semicolons: bool, locale: Locale) -> String {
    let row = |(grades, mark): (&Grades, &Mark)| {
        let witness =
            mark.witness.as_ref().map(|word| locale.show(&word.into())).unwrap_or_default();
        let score = mark.score.to_string().replace('.', if has_semicolons { "," } else { "." });
        [
            spreadsheet::as_text(&grades.student),
            spreadsheet::as_text(&mark.exercise),
            mark.verdict.keyword().into(),
            score,
            spreadsheet::as_text(&witness),
            remark(mark, locale),
        ]
    };
    spreadsheet::write(
        [COLUMNS.map(String::from)].into_iter().chain(rows(class).map(row)),
        if has_semicolons { b';' } else { b',' },
    )
}

fn json(
    class: &[Grades],
    unmatched: &[String],
    mistakes: &[CommonMistake],
    locale: Locale,
) -> Value {
    let row = |(grades, mark): (&Grades, &Mark)| {
        json!({
            "student": grades.student, "pack": grades.pack, "exercise": mark.exercise, "verdict": mark.verdict.keyword(),
            "score": mark.score, "witness": mark.witness, "remark": remark(mark, locale),
            "feedback": mark.remark.iter().chain(&mark.advice).map(|line| locale.show(line)).collect_vec(),
        })
    };
    let mistake = |mistake: &CommonMistake| json!({"exercise": mistake.exercise, "count": mistake.students.len(), "students": mistake.students, "language": mistake.language, "witness": mistake.witness});
    json!({"rows": rows(class).map(row).collect_vec(), "unmatched": unmatched, "common_mistakes": mistakes.iter().map(mistake).collect_vec()})
}

fn summary(class: &[Grades], unmatched: &[String], mistakes: &[CommonMistake]) -> Text {
    let count = |verdict| rows(class).filter(|(_, mark)| mark.verdict == verdict).count();
    let totals = msg!(
        "grade-totals",
        students = class.len(),
        correct = count(Verdict::Correct),
        wrong = count(Verdict::Wrong),
        broken = count(Verdict::Broken),
        missing = count(Verdict::Missing)
    );
    let mistake = |mistake: &CommonMistake| {
        let students = Text::shortened(&mistake.students.join(", "), 60);
        let head = msg!(
            "grade-mistake",
            exercise = mistake.exercise.as_str(),
            count = mistake.students.len(),
            students = students
        );
        let language = mistake
            .language
            .as_ref()
            .map(|regex| msg!("grade-mistake-language", regex = Text::shortened(regex, 200)));
        Text::join(
            [Text::join(["  ".into(), head], "")]
                .into_iter()
                .chain(language)
                .chain([mistake.remark.clone()]),
            "\n    ",
        )
    };
    let strays = unmatched.iter().map(|file| msg!("grade-unmatched", file = file.as_str()));
    Text::join(
        [totals]
            .into_iter()
            .chain(strays)
            .chain(mistakes.first().map(|_| msg!("grade-mistakes")))
            .chain(mistakes.iter().map(mistake)),
        "\n",
    )
}

fn letter(grades: &Grades) -> Text {
    let percent = |score: f64| (100.0 * score).round() as usize;
    let mean = grades.marks.iter().map(|mark| mark.score).sum::<f64>() / grades.marks.len() as f64;
    let part = |mark: &Mark| {
        Text::join(
            [msg!("grade-score", name = mark.exercise.as_str(), percent = percent(mark.score))]
                .into_iter()
                .chain(mark.remark.clone())
                .chain(mark.advice.clone()),
            "\n  ",
        )
    };
    let strays = grades.unmatched.iter().map(|file| msg!("grade-unmatched", file = file.as_str()));
    Text::join(
        [msg!("grade-score", name = grades.student.as_str(), percent = percent(mean))]
            .into_iter()
            .chain(grades.marks.iter().map(part))
            .chain(strays),
        "\n\n",
    )
}

fn write_feedback(
    folder: &Path,
    class: &[Grades],
    summary: &Text,
    locale: Locale,
) -> Result<(), Text> {
    fs::create_dir_all(folder).map_err(|error| unwritable(folder, &error))?;
    let mut names = HashSet::new();
    for (name, text) in [(SUMMARY_FILE, summary.clone())]
        .into_iter()
        .chain(class.iter().map(|grades| (grades.student.as_str(), letter(grades))))
    {
        let name = unused_name(name, |name| names.contains(name));
        save(&folder.join(format!("{name}.txt")), (locale.show(&text) + "\n").as_bytes())?;
        names.insert(name);
    }
    Ok(())
}
