//! What `kleene pack check` proves about an exercise.

use super::check;
use super::pack::{Exercise, Kind};
use super::problem::Problem;
use crate::algorithms::convert;
use crate::i18n::{Text, msg};
use crate::model::Budget;
use crate::notation::ReadOptions;

/// Everything that is wrong with the exercise.
pub fn faults(exercise: &Exercise, budget: &Budget) -> Vec<Text> {
    let absent = [
        ("hint", exercise.hint.is_empty()),
        ("explanation", exercise.explanation.is_empty()),
        ("solution", exercise.solution.is_none()),
    ];
    let absent = absent.into_iter().filter(|(_, is_absent)| *is_absent);
    let has_no_examples = exercise.accepts.is_empty() && exercise.rejects.is_empty();
    absent
        .map(|(field, _)| msg!("ron-missing-field", field = field))
        .chain(has_no_examples.then(|| msg!("audit-no-examples")))
        .chain(contradictions(exercise, budget))
        .collect()
}

/// In an ordinary RON string `\times` is a tab and `imes`.
fn swallowed_command(exercise: &Exercise) -> Option<Text> {
    const COMMANDS: [&str; 8] =
        ["\times", "\to ", "\text", "\tau", "\right", "\rho", "\neq ", "\notin"];
    let Exercise {
        title,
        statement,
        hint,
        explanation,
        given,
        second,
        reference,
        starter,
        solution,
        ..
    } = exercise;
    let prose =
        [title, statement, hint, explanation].into_iter().flat_map(|prose| [&prose.en, &prose.ru]);
    let texts = prose.chain([given, second, reference, starter, solution].into_iter().flatten());
    // A table may have real tabs, and a state called `o` after one.
    let is_tabbed = |text: &&String| text.matches('\t').count() > 4 && text.contains('\n');
    let mut texts = texts.filter(|text| !is_tabbed(text));
    let command =
        texts.find_map(|text| COMMANDS.into_iter().find(|command| text.contains(command)))?;
    Some(msg!("audit-backslash", command = command.trim_end().escape_default().to_string()))
}

/// The faults that would make its marks or its sheets wrong.
pub fn contradictions(exercise: &Exercise, budget: &Budget) -> Vec<Text> {
    if let Some(fault) = swallowed_command(exercise) {
        return vec![fault];
    }
    Problem::new(exercise.clone(), budget)
        .and_then(|problem| audit(&problem, budget))
        .unwrap_or_else(|fault| vec![fault])
}

fn audit(problem: &Problem, budget: &Budget) -> Result<Vec<Text>, Text> {
    let (exercise, mut faults) = (&problem.exercise, Vec::new());
    let assess = |field: &str, text: &str| {
        problem
            .assess(text, &ReadOptions::default(), budget)
            .map_err(|error| msg!("in-source", source = field, problem = error.located(text)))
    };

    // Where the answer is no language, or a method gives it, the second opinion is on the language.
    let second_opinion =
        if exercise.kind == Kind::Sort { &exercise.solution } else { &exercise.reference };
    if let Some(text) =
        second_opinion.as_ref().filter(|_| matches!(exercise.kind, Kind::Sort | Kind::Method(_)))
    {
        let report =
            check::against(problem.read("solution", text, budget)?, &problem.reference, budget)?;
        faults.extend(
            report
                .mistake
                .map(|mistake| msg!("audit-disagree", word = &mistake.difference.witness)),
        );
    }
    let solved = assess("solution", &problem.solution(budget)?)?;
    faults.extend(
        (!solved.is_correct)
            .then(|| msg!("audit-solution", verdict = Text::join(solved.verdict, " "))),
    );

    let reference = convert::to_dfa(&problem.reference, budget)?;
    for (words, expected) in [(&exercise.accepts, true), (&exercise.rejects, false)] {
        for word in words.iter().map(|text| problem.word(text)) {
            let verdict = if exercise.kind == Kind::Distinguish {
                assess("accepts", &word.to_string())?.is_correct
            } else {
                reference.accepts(&word)
            };
            let is_foreign = !word.symbols().iter().all(|symbol| problem.alphabet.contains(symbol));
            faults.extend((verdict != expected || is_foreign).then(|| {
                msg!(
                    "audit-example",
                    word = &word,
                    list = if expected { "accepts" } else { "rejects" }
                )
            }));
        }
    }
    if exercise
        .starter
        .as_ref()
        .map(|text| assess("starter", text))
        .transpose()?
        .is_some_and(|started| started.is_correct)
    {
        faults.push(msg!("audit-starter"));
    }
    let pasted = [&exercise.given, &exercise.second]
        .into_iter()
        .flatten()
        .filter(|_| !matches!(exercise.kind, Kind::Sort | Kind::Distinguish));
    faults.extend(
        pasted
            .filter(|text| assess("given", text).is_ok_and(|assessment| assessment.is_correct))
            .map(|_| msg!("audit-pasted")),
    );
    Ok(faults)
}
