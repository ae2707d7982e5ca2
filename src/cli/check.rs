//! `kleene check ANSWER --against REFERENCE` and `kleene check ANSWER --exercise PACK/ID`

use clap::{ArgGroup, ArgMatches, Command};
use itertools::Itertools;
use serde_json::json;

use super::arguments::Declare;
use super::session::{Answer, Failure, Session, required};
use crate::i18n::{Locale, msg};
use crate::tutor::check;
use crate::tutor::problem::Problem;

pub fn declare(locale: Locale) -> Command {
    let declare = Declare(locale);
    declare
        .command("check", msg!("about-check"), "kleene check 'a*b' --against '(a|b)*b'")
        .arg(declare.input("ANSWER"))
        .arg(declare.option("against", "REFERENCE", msg!("help-against")))
        .arg(declare.option("exercise", "PACK/ID", msg!("help-exercise")))
        .group(ArgGroup::new("target").args(["against", "exercise"]).required(true))
        .arg(declare.json())
}

pub fn execute(matches: &ArgMatches, session: &Session) -> Result<Answer, Failure> {
    let answer = required(matches, "ANSWER");
    let assessment = match matches.get_one::<String>("exercise") {
        Some(address) => {
            let (problem, text) = (
                Problem::new(session.library().find_exercise(address)?, &session.budget)?,
                session.fetch(answer)?.text,
            );
            let assessment = problem
                .assess(&text, &session.options, &session.budget)
                .map_err(|error| error.illustrated(&text))?;
            assessment.notes.iter().for_each(|note| session.note(note.clone()));
            assessment
        }
        None => {
            let titles = [msg!("check-answer"), msg!("check-reference")];
            let [answer, reference] =
                session.languages([answer, required(matches, "against")], titles)?;
            check::against(answer, &reference, &session.budget)?.into()
        }
    };
    let mut lines = assessment.explanation();
    if matches.get_flag("json") {
        let mut value = assessment.to_json();
        value["feedback"] = json!(lines.iter().map(|line| session.locale.show(line)).collect_vec());
        session.emit_json(&value)?;
    } else {
        lines.extend(
            (!assessment.is_correct).then(|| {
                msg!("check-score", percent = (assessment.score * 100.0).round() as usize)
            }),
        );
        session.say(lines)?;
    }
    Ok(assessment.is_correct.into())
}
