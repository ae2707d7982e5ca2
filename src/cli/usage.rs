//! Mistakes on the command line, told in the user's language.

use std::ffi::OsString;

use clap::Command;
use clap::error::{ContextKind, Error, ErrorKind};

use crate::i18n::{Text, msg};
use crate::notation::nearest;

pub fn explain(error: &Error, words: &[OsString], root: &Command) -> Text {
    let context = |kind| error.get(kind).map(ToString::to_string).unwrap_or_default();
    let (argument, value) = (context(ContextKind::InvalidArg), context(ContextKind::InvalidValue));
    let words: Vec<_> = words.iter().skip(1).map(|word| word.to_string_lossy()).collect();
    let subcommand = words.iter().find_map(|word| root.find_subcommand(word.as_ref()));
    let problem = match error.kind() {
        ErrorKind::InvalidValue if value.is_empty() => msg!("usage-no-value", argument = argument),
        ErrorKind::InvalidValue => msg!(
            "usage-choice",
            value = value,
            argument = argument,
            choices = context(ContextKind::ValidValue)
        ),
        ErrorKind::ValueValidation => msg!("usage-number", value = value, argument = argument),
        ErrorKind::MissingRequiredArgument => msg!("usage-missing", argument = argument),
        ErrorKind::ArgumentConflict if !argument.is_empty() => {
            msg!("usage-conflict", argument = argument, other = context(ContextKind::PriorArg))
        }
        ErrorKind::MissingSubcommand | ErrorKind::InvalidSubcommand if subcommand.is_some() => {
            msg!(
                "usage-subcommand",
                choices = Text::join(
                    subcommand
                        .iter()
                        .flat_map(|command| command.get_subcommands())
                        .map(Command::get_name),
                    ", "
                )
            )
        }
        ErrorKind::InvalidUtf8 => msg!("usage-encoding"),
        _ if argument.starts_with('-') => msg!("usage-unknown-option", argument = argument),
        _ if subcommand.is_none() => msg!(
            "usage-unknown-command",
            name = words.iter().find(|word| !word.starts_with('-')).cloned().unwrap_or_default()
        ),
        _ => msg!("usage-extra", argument = argument),
    };
    let suggested =
        Some(context(ContextKind::SuggestedArg)).filter(|name| !name.is_empty()).or_else(|| {
            let typed = words.first().filter(|_| subcommand.is_none())?;
            nearest(typed, root.get_subcommands().map(Command::get_name)).map(str::to_owned)
        });
    let name =
        subcommand.map_or("kleene".into(), |command| format!("kleene {}", command.get_name()));
    let guess = suggested.map(|name| msg!("did-you-mean", name = name));
    Text::join(
        [problem].into_iter().chain(guess).chain([msg!("usage-see-help", command = name)]),
        " ",
    )
}
