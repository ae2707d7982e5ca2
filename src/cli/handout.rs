//! `kleene pack handout` and `kleene pack variants`: sheets of tasks, with or without solutions.

use std::fs;
use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;

use clap::{ArgAction, ArgMatches, Command, value_parser};
use itertools::Itertools;

use super::arguments::Declare;
use super::learn::level_and_seed;
use super::report::{markup, markup_option};
use super::session::{Answer, Failure, Session, required, save};
use crate::export::document::{Detail, Document};
use crate::i18n::{Locale, Text, msg};
use crate::model::Budget;
use crate::notation::terms::unwritable;
use crate::storage::versioned;
use crate::tutor::drill::{Level, Topic};
use crate::tutor::pack::{Kind, Pack};
use crate::tutor::problem::{Medium, Problem};
use crate::tutor::variants::Order;
use crate::walkthrough::language_panel;

const MOST_VARIANTS: u64 = 1_000;

pub fn declare(declare: Declare) -> [Command; 2] {
    [
        declare
            .command(
                "handout",
                msg!("about-pack-handout"),
                "kleene pack handout regexes -o tasks.html",
            )
            .args([
                declare.positional("PACK", msg!("help-pack")),
                declare.flag("solutions", msg!("help-solutions")),
                markup_option(declare),
                declare.output(),
            ]),
        declare
            .command(
                "variants",
                msg!("about-pack-variants"),
                "kleene pack variants 25 --topic dfa,to_regex --seed 7 -o lab2",
            )
            .args([
                declare
                    .positional("N", msg!("help-variant-count"))
                    .value_parser(value_parser!(u64).range(1..)),
                declare
                    .choice("topic", "TOPIC", msg!("help-variant-topics"), Topic::NAMES)
                    .value_delimiter(',')
                    .action(ArgAction::Append),
                markup_option(declare),
                declare
                    .option("output", "FOLDER", msg!("help-variant-folder"))
                    .id("folder")
                    .short('o')
                    .value_parser(value_parser!(PathBuf)),
            ])
            .args(level_and_seed(declare)),
    ]
}

fn sheet(
    pack: &Pack,
    has_solutions: bool,
    locale: Locale,
    budget: &Budget,
) -> Result<Document, Text> {
    let mut document = Document::new(&(&pack.title).into(), locale);
    for exercise in &pack.exercises {
        let problem = Problem::new(exercise.clone(), budget)?;
        document.fresh_section(&(&exercise.title).into());
        document.prose(&(&exercise.statement).into());
        let names = if problem.given.len() == 1 {
            [msg!("learn-given"), Text::default()]
        } else {
            ["A".into(), "B".into()]
        };
        problem
            .given
            .iter()
            .zip(names)
            .for_each(|(language, name)| document.panel(&language_panel(name, language)));
        if let Some(text) = exercise.starter.as_ref().filter(|_| exercise.kind == Kind::Mend) {
            document.panel(&language_panel(
                msg!("learn-given"),
                &problem.read("starter", text, budget)?,
            ));
        }
        let words = |words: &[String]| {
            Text::join(words.iter().map(|word| problem.word(word).to_string()), ", ")
        };
        match exercise.kind {
            Kind::Sort => {
                document.prose(&msg!("sheet-words", words = problem.words().iter().join(", ")))
            }
            Kind::Distinguish => {}
            _ if exercise.accepts.is_empty() || exercise.rejects.is_empty() => {}
            _ => document.prose(&msg!(
                "sheet-examples",
                accepts = words(&exercise.accepts),
                rejects = words(&exercise.rejects)
            )),
        }
        if has_solutions {
            add_solution(&problem, &mut document, budget)?;
        } else {
            document.prose(&instructions(&problem));
        }
    }
    Ok(document)
}

/// The form is graded, so the sheet states it even where the author's statement does not.
fn instructions(problem: &Problem) -> Text {
    let form = match &problem.exercise.kind {
        Kind::Dfa | Kind::Mend => msg!("sheet-dfa"),
        Kind::MinimalDfa => msg!("sheet-minimal"),
        Kind::Nfa(most) => msg!("sheet-nfa", most = *most),
        Kind::Regex => msg!("sheet-regex"),
        Kind::ShortRegex(most) => msg!("sheet-short-regex", most = *most),
        Kind::Grammar => msg!("sheet-grammar"),
        Kind::RightLinear => msg!("sheet-right-linear"),
        Kind::LeftLinear => msg!("sheet-left-linear"),
        Kind::Method(_) => {
            let title = problem.method.map(|method| (method.title)()).unwrap_or_default();
            msg!("sheet-method", method = title)
        }
        Kind::Sort => msg!("sheet-sort"),
        Kind::Distinguish => msg!("sheet-word"),
    };
    let id = problem.exercise.id.as_str();
    let file = match problem.medium() {
        Medium::Ticks | Medium::Word => msg!("sheet-text-file", id = id),
        _ => msg!("sheet-file", id = id),
    };
    Text::join(
        [msg!("sheet-form", form = form, alphabet = problem.alphabet.to_string()), file],
        " ",
    )
}

fn add_solution(problem: &Problem, document: &mut Document, budget: &Budget) -> Result<(), Text> {
    document.stage(&msg!("check-answer"));
    let answer = problem.solution(budget)?;
    match problem
        .read("solution", &answer, budget)
        .ok()
        .filter(|_| !matches!(problem.exercise.kind, Kind::Sort | Kind::Distinguish))
    {
        Some(language) => document.panel(&language_panel(language.form().into(), &language)),
        None => document.prose(&answer.into()),
    }
    if !problem.exercise.hint.is_empty() {
        document.prose(&msg!("sheet-hint", hint = &problem.exercise.hint));
    }
    document.prose(&(&problem.exercise.explanation).into());
    for walk in problem.worked(budget)? {
        document.stage(&(walk.method.title)());
        document.walk(&walk, Detail::EveryStep)?;
    }
    Ok(())
}

pub fn handout(matches: &ArgMatches, session: &Session) -> Result<Answer, Failure> {
    let pack = session.pack(required(matches, "PACK"))?;
    session.warn_of_contradictions(&pack);
    session.emit(&session.typeset(markup(matches), |locale| {
        sheet(&pack, matches.get_flag("solutions"), locale, &session.budget)
    })?)?;
    Ok(Answer::Yes)
}

pub fn variants(matches: &ArgMatches, session: &Session) -> Result<Answer, Failure> {
    let (count, folder) = (
        matches.get_one::<u64>("N").copied().unwrap_or(1),
        matches.get_one::<PathBuf>("folder").cloned().unwrap_or("variants".into()),
    );
    if count > MOST_VARIANTS {
        return Err(msg!("variants-too-many", most = MOST_VARIANTS as usize).into());
    } else if fs::read_dir(&folder).map_or(folder.exists(), |mut entries| entries.next().is_some())
    {
        return Err(msg!("file-exists", path = folder.to_string_lossy()).into());
    }
    let order = Order {
        count: count as usize,
        topics: matches
            .get_many("topic")
            .map_or(vec![Topic::Dfa], |topics| topics.copied().collect()),
        level: matches.get_one("level").copied().unwrap_or(Level::Medium),
        // With a fixed default, any student could make the solutions again.
        seed: matches
            .get_one("seed")
            .copied()
            .unwrap_or_else(|| RandomState::new().hash_one(()) >> 32),
    };
    let (markup, mut files) = (markup(matches), Vec::new());
    for pack in order.packs(&session.budget)? {
        files.push((format!("packs/{}.ron", pack.id), versioned::write(&pack)));
        for (name, has_solutions) in [("statements", false), ("solutions", true)] {
            let text = session
                .typeset(markup, |locale| sheet(&pack, has_solutions, locale, &session.budget))?;
            files.push((format!("{name}/{}.{}", pack.id, markup.extension()), text));
        }
    }
    for (name, text) in files {
        let path = folder.join(name);
        path.parent()
            .map(fs::create_dir_all)
            .transpose()
            .map_err(|error| unwritable(&path, &error))?;
        save(&path, text.as_bytes())?;
    }
    session.say([msg!(
        "variants-written",
        count = order.count,
        folder = folder.to_string_lossy(),
        seed = order.seed.to_string()
    )])?;
    Ok(Answer::Yes)
}
