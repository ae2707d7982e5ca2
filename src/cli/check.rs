//! `kleene check ANSWER --against REFERENCE` and `kleene check ANSWER --exercise PACK/ID`

use clap::{ArgGroup, ArgMatches, Command};
use itertools::Itertools;
use serde_json::json;

use super::arguments::Declare;
use super::session::{Answer, Failure, Session, required};
use crate::i18n::{Locale, msg};
use crate::tutor::{check, library};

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
    let report = match matches.get_one::<String>("exercise") {
        Some(address) => {
            let exercise = library::find_exercise(address)?;
            check::exercise(session.language(answer)?, &exercise, &session.budget)?
        }
        None => {
            let titles = [msg!("check-answer"), msg!("check-reference")];
            let [answer, reference] =
                session.languages([answer, required(matches, "against")], titles)?;
            check::against(answer, &reference, &session.budget)?
        }
    };
    let mut lines = report.verdict();
    lines.extend(report.diagnosis().into_iter().chain(report.repair()));
    if matches.get_flag("json") {
        let mut value = report.to_json();
        value["feedback"] = json!(lines.iter().map(|line| session.locale.show(line)).collect_vec());
        session.emit_json(&value)?;
    } else {
        lines.extend(
            (!report.is_correct())
                .then(|| msg!("check-score", percent = (report.score * 100.0).round() as usize)),
        );
        session.say(lines)?;
    }
    Ok(report.is_correct().into())
}
