//! `kleene convert INPUT [--to FORM] [--format FORMAT] [-o FILE]`

use clap::{ArgMatches, Command};

use super::arguments::Declare;
use super::session::{Answer, Failure, Session, required};
use crate::algorithms::{complete, convert, trim};
use crate::export::language::{self, Format};
use crate::i18n::{Locale, msg};
use crate::model::Language;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Target {
    Nfa,
    Dfa,
    Minimal,
}

const TARGETS: &[(&str, Target)] =
    &[("nfa", Target::Nfa), ("dfa", Target::Dfa), ("minimal", Target::Minimal)];

pub fn declare(locale: Locale) -> Command {
    let declare = Declare(locale);
    declare
        .command("convert", msg!("about-convert"), "kleene convert '(a|b)*abb' --to minimal")
        .arg(declare.input("INPUT"))
        .arg(declare.choice("to", "FORM", msg!("help-to"), TARGETS))
        .arg(declare.choice("format", "FORMAT", msg!("help-format"), Format::NAMES))
        .arg(declare.flag("complete", msg!("help-complete")))
        .arg(declare.output())
}

pub fn execute(matches: &ArgMatches, session: &Session) -> Result<Answer, Failure> {
    let (input, budget) = (session.language(required(matches, "INPUT"))?, &session.budget);
    let (target, format) = (matches.get_one::<Target>("to"), matches.get_one::<Format>("format"));
    let wants_complete = matches.get_flag("complete");
    let result = match target {
        None if matches!(input, Language::Automaton(_)) || format.is_none() && !wants_complete => {
            input
        }
        None | Some(Target::Nfa) => {
            Language::Automaton(trim::trimmed(convert::to_nfa(&input, budget)?.as_ref()))
        }
        Some(Target::Dfa) => {
            Language::Automaton(trim::trimmed(&convert::to_dfa(&input, budget)?.to_nfa()))
        }
        Some(Target::Minimal) => Language::Automaton(convert::to_minimal(&input, budget)?.to_nfa()),
    };
    let text = match result {
        Language::Automaton(nfa) => {
            let nfa = if wants_complete { complete::complete_trimmed(&nfa, budget)? } else { nfa };
            format.copied().unwrap_or_default().write(&nfa, session.locale)
        }
        other => language::write(&other, session.options.syntax),
    };
    session.emit(&text)?;
    Ok(Answer::Yes)
}
