//! The marks as a table, for a spreadsheet or a script.

use itertools::Itertools;
use serde_json::{Value, json};

use super::{CommonMistake, Grades, Mark, rows};
use crate::i18n::{Locale, Text};
use crate::notation::spreadsheet;

const COLUMNS: [&str; 6] = ["student", "exercise", "verdict", "score", "witness", "remark"];

fn remark(mark: &Mark, locale: Locale) -> String {
    // A run stands on a line of its own, and in one line needs a stop after it.
    let sentence =
        |line: &str| if line.ends_with(['.', '?', ':']) { line.into() } else { format!("{line}.") };
    locale.show(&Text::join(mark.remark.clone(), "\n")).lines().map(sentence).join(" ")
}

pub fn csv(class: &[Grades], has_semicolons: bool, locale: Locale) -> String {
    let row = |(grades, mark): (&Grades, &Mark)| {
        let witness =
            mark.witness.as_ref().map(|word| locale.show(&word.into())).unwrap_or_default();
        let score = decimal(mark.score, has_semicolons);
        [
            spreadsheet::as_text(&grades.student),
            spreadsheet::as_text(&mark.exercise),
            mark.verdict.keyword().into(),
            score,
            spreadsheet::as_text(&witness),
            remark(mark, locale),
        ]
    };
    sheet(COLUMNS, rows(class).map(row), has_semicolons)
}

/// A row for each student.
pub fn totals(class: &[Grades], has_semicolons: bool) -> String {
    let row = |grades: &Grades| {
        [
            spreadsheet::as_text(&grades.student),
            spreadsheet::as_text(grades.pack.as_deref().unwrap_or_default()),
            decimal(grades.total(), has_semicolons),
            grades.marks.len().to_string(),
        ]
    };
    sheet(["student", "pack", "score", "out_of"], class.iter().map(row), has_semicolons)
}

fn decimal(number: f64, has_semicolons: bool) -> String {
    number.to_string().replace('.', if has_semicolons { "," } else { "." })
}

fn sheet<const N: usize>(
    columns: [&str; N],
    rows: impl Iterator<Item = [String; N]>,
    has_semicolons: bool,
) -> String {
    spreadsheet::write(
        [columns.map(String::from)].into_iter().chain(rows),
        if has_semicolons { b';' } else { b',' },
    )
}

pub fn json(
    class: &[Grades],
    unmatched: &[String],
    mistakes: &[CommonMistake],
    locale: Locale,
) -> Value {
    let row = |(grades, mark): (&Grades, &Mark)| {
        json!({
            "student": grades.student,
            "pack": grades.pack,
            "exercise": mark.exercise,
            "verdict": mark.verdict.keyword(),
            "score": mark.score,
            "witness": mark.witness,
            "remark": remark(mark, locale),
            "feedback": mark.remark.iter().chain(&mark.advice).map(|line| locale.show(line)).collect_vec(),
        })
    };
    let mistake = |mistake: &CommonMistake| {
        json!({
            "exercise": mistake.exercise,
            "count": mistake.students.len(),
            "students": mistake.students,
            "language": mistake.language,
            "witness": mistake.witness,
        })
    };
    json!({
        "rows": rows(class).map(row).collect_vec(),
        "unmatched": unmatched,
        "common_mistakes": mistakes.iter().map(mistake).collect_vec(),
    })
}
