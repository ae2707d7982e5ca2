//! `kleene learn [PACK]`

use clap::{ArgMatches, Command};

use super::arguments::Declare;
use super::session::{Answer, Failure, Session};
use crate::i18n::{Locale, msg};
use crate::tui::Start;
use crate::tutor::library;

pub fn declare(locale: Locale) -> Command {
    let declare = Declare(locale);
    declare
        .command("learn", msg!("about-learn"), "kleene learn first-dfas")
        .arg(declare.positional("PACK", msg!("help-pack")).required(false))
}

pub fn execute(matches: &ArgMatches, session: &Session) -> Result<Answer, Failure> {
    let pack = matches.get_one::<String>("PACK").map(|name| library::find(name)).transpose()?;
    super::explore::open(Start::Learn(pack), false, session)
}
