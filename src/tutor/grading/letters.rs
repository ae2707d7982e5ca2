//! The marks in words: a summary for the instructor, and a letter to each student.

use itertools::Itertools;

use super::{CommonMistake, Grades, Mark, Verdict, rows};
use crate::i18n::{Locale, Text, msg};

pub fn summary(class: &[Grades], unmatched: &[String], mistakes: &[CommonMistake]) -> Text {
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
    let doubtful = class.iter().filter_map(|grades| {
        let marks = grades.marks.iter().filter(|mark| mark.deserves_a_look());
        let exercises = marks.map(|mark| &mark.exercise).join(", ");
        (!exercises.is_empty()).then(|| Text::join(["  ", &grades.student, ": ", &exercises], ""))
    });
    let doubtful = doubtful.collect_vec();
    Text::join(
        [totals]
            .into_iter()
            .chain(doubtful.first().map(|_| msg!("grade-doubtful")))
            .chain(doubtful)
            .chain(strays)
            .chain(mistakes.first().map(|_| msg!("grade-mistakes")))
            .chain(mistakes.iter().map(mistake)),
        "\n",
    )
}

pub fn letter(grades: &Grades, locale: Locale) -> String {
    let scored = |name: &str, score: f64| {
        msg!("grade-score", name = name, percent = (100.0 * score).round() as usize)
    };
    let mean = grades.total() / grades.marks.len() as f64;
    let part = |mark: &Mark| {
        let lines =
            [vec![scored(&mark.exercise, mark.score)], mark.remark.clone(), mark.advice.clone()];
        locale.show(&Text::join(lines.concat(), "\n")).replace('\n', "\n  ")
    };
    let stray = |file: &String| locale.show(&msg!("grade-unmatched", file = file.as_str()));
    [locale.show(&scored(&grades.student, mean))]
        .into_iter()
        .chain(grades.marks.iter().map(part))
        .chain(grades.unmatched.iter().map(stray))
        .join("\n\n")
}
