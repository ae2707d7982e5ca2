//! `kleene equiv A B [--json]`

use clap::{ArgMatches, Command};

use super::arguments::Declare;
use super::session::{Answer, Failure, Session, required};
use crate::algorithms::convert;
use crate::algorithms::difference::{Difference, Side, difference};
use crate::export::steps::comparison_json;
use crate::i18n::{Locale, msg};

pub fn declare(locale: Locale) -> Command {
    let declare = Declare(locale);
    declare.command("equiv", msg!("about-equiv"), "kleene equiv '(a|b)*' '(a*b*)*'").args([
        declare.input("A"),
        declare.input("B"),
        declare.json(),
    ])
}

pub fn execute(matches: &ArgMatches, session: &Session) -> Result<Answer, Failure> {
    let arguments = [required(matches, "A"), required(matches, "B")];
    let [first, second] =
        session.languages(arguments, [msg!("input-first"), msg!("input-second")])?;
    let budget = &session.budget;
    let found = difference(
        &convert::into_dfa(first, budget)?,
        &convert::into_dfa(second, budget)?,
        budget,
    )?;
    if matches.get_flag("json") {
        session.emit_json(&comparison_json(found.as_ref()))?;
    } else {
        session.say([match &found {
            None => msg!("equiv-same"),
            Some(Difference { witness, accepted_by: Side::First }) => {
                msg!("equiv-only-first", word = witness)
            }
            Some(Difference { witness, accepted_by: Side::Second }) => {
                msg!("equiv-only-second", word = witness)
            }
        }])?;
    }
    Ok(found.is_none().into())
}
