//! `kleene convert INPUT [--to FORM] [--format FORMAT] [-o FILE]`

use clap::{Arg, ArgMatches, Command};

use super::arguments::Declare;
use super::session::{Answer, Failure, Session, required};
use crate::algorithms::{complete, convert, hopcroft, trim};
use crate::export::language::Format;
use crate::i18n::{Locale, msg};
use crate::model::{Language, Linearity};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Target {
    Nfa,
    Dfa,
    Minimal,
    Regex,
    Grammar,
    Flowchart,
    Universal,
    SmallestNfa,
}

impl Target {
    fn is_automaton(&self) -> bool {
        !matches!(self, Self::Regex | Self::Grammar | Self::Flowchart)
    }
}

const TARGETS: &[(&str, Target)] = &[
    ("nfa", Target::Nfa),
    ("dfa", Target::Dfa),
    ("minimal", Target::Minimal),
    ("regex", Target::Regex),
    ("grammar", Target::Grammar),
    ("flowchart", Target::Flowchart),
    ("universal", Target::Universal),
    ("smallest-nfa", Target::SmallestNfa),
];

pub fn declare(locale: Locale) -> Command {
    let declare = Declare(locale);
    declare
        .command("convert", msg!("about-convert"), "kleene convert '(a|b)*abb' --to minimal")
        .arg(declare.input("INPUT"))
        .args(result_options(declare))
}

/// The options of every command whose result is a language.
pub fn result_options(declare: Declare) -> [Arg; 5] {
    [
        declare.choice("to", "FORM", msg!("help-to"), TARGETS),
        declare.choice("format", "FORMAT", msg!("help-format"), Format::NAMES),
        declare.flag("complete", msg!("help-complete")),
        declare.choice(
            "side",
            "SIDE",
            msg!("help-side"),
            &[("right", Linearity::Right), ("left", Linearity::Left)],
        ),
        declare.output(),
    ]
}

pub fn execute(matches: &ArgMatches, session: &Session) -> Result<Answer, Failure> {
    deliver(session.language(required(matches, "INPUT"))?, None, matches, session)
}

/// Prints `input` in the form and the format that the options ask for.
pub fn deliver(
    input: Language,
    usual: Option<Target>,
    matches: &ArgMatches,
    session: &Session,
) -> Result<Answer, Failure> {
    let (budget, format, wants_complete) = (
        &session.budget,
        matches.get_one::<Format>("format").copied(),
        matches.get_flag("complete"),
    );
    let format = format.or_else(|| {
        Format::of_file(matches.get_one::<std::path::PathBuf>("output")?).filter(|&format| {
            format == Format::Jff || matches.get_one("to").is_none_or(Target::is_automaton)
        })
    });
    let alphabet = input.alphabet().clone();
    let result = match matches.get_one::<Target>("to").copied().or(usual) {
        None if format.is_none_or(|format| format.suits(input.form()))
            && (!wants_complete || input.form().is_automaton()) =>
        {
            input
        }
        None | Some(Target::Nfa) => {
            Language::Automaton(trim::trimmed(convert::to_nfa(&input, budget)?.as_ref()))
        }
        Some(Target::Dfa) => {
            Language::Automaton(trim::trimmed(&convert::to_dfa(&input, budget)?.to_nfa()))
        }
        Some(Target::Minimal) => {
            let minimal = hopcroft::minimal(&convert::into_dfa(input, budget)?, budget)?;
            Language::Automaton(minimal.to_nfa())
        }
        Some(Target::Universal) => Language::Automaton(convert::to_universal(&input, budget)?),
        Some(Target::SmallestNfa) => {
            let (nfa, is_proved) = convert::to_smallest_nfa(&input, budget)?;
            (!is_proved).then(|| session.note(msg!("smallest-unproved")));
            Language::Automaton(nfa)
        }
        Some(Target::Regex) => Language::Regex(convert::to_regex(&input, budget)?, alphabet),
        Some(Target::Grammar) => Language::Grammar(convert::to_grammar(
            &input,
            matches.get_one("side").copied().unwrap_or(Linearity::Right),
            budget,
        )?),
        Some(Target::Flowchart) => {
            Language::Flowchart(convert::to_chart(&input, budget)?, alphabet)
        }
    };
    let result = match result {
        Language::Automaton(nfa) if wants_complete => {
            Language::Automaton(complete::complete_trimmed(&nfa, budget)?)
        }
        other => other,
    };
    session.emit(&match format {
        Some(format) => format.write(&result, session.locale)?,
        None => crate::notation::write(&result, session.options.syntax, session.locale.is_ascii),
    })?;
    Ok(Answer::Yes)
}
