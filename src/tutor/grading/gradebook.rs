//! The marks as a table, for a spreadsheet or a script.

use itertools::Itertools;
use serde_json::{Value, json};

use super::{CommonMistake, Grades, Mark};
use crate::i18n::{Locale, Text};
use crate::notation::spreadsheet;

const COLUMNS: [&str; 6] = ["student", "exercise", "verdict", "score", "witness", "remark"];

fn remark(mark: &Mark, locale: Locale) -> String {
    // A run stands on a line of its own, and in one line needs a stop after it.
    let sentence =
        |line: &str| if line.ends_with(['.', '?', ':']) { line.into() } else { format!("{line}.") };
    locale.show(&Text::join(mark.remark.clone(), "\n")).lines().map(sentence).join(" ")
}

pub(super) fn rows(class: &[Grades]) -> impl Iterator<Item = (&Grades, &Mark)> {
    class.iter().flat_map(|grades| grades.marks.iter().map(move |mark| (grades, mark)))
}

pub fn csv(class: &[Grades], has_semicolons: bool, locale: Locale) -> String {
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
