//! What the registry knows about a method, and how one is applied to an input.

use std::collections::BTreeMap;

use super::registry;
use super::step::{Steps, Walk};
use crate::algorithms::convert;
use crate::algorithms::difference::over_one_alphabet;
use crate::i18n::{Text, msg};
use crate::model::{Alphabet, Budget, Dfa, Form, Language, Nfa, Regex, Word};
use crate::notation::{Syntax, regex};

pub struct Method {
    /// Its name on the command line.
    pub name: &'static str,
    pub topic: Topic,
    pub title: fn() -> Text,
    /// The form of its result; `None` when the result is not a language.
    pub gives: Option<Form>,
    pub settings: &'static [Setting],
    pub(super) build: Build,
}

impl PartialEq for Method {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl std::fmt::Debug for Method {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.name)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    RegexToAutomaton,
    Determinism,
    Minimality,
    Questions,
}

impl From<Topic> for Text {
    fn from(topic: Topic) -> Self {
        match topic {
            Topic::RegexToAutomaton => msg!("topic-regex-to-automaton"),
            Topic::Determinism => msg!("topic-determinism"),
            Topic::Minimality => msg!("topic-minimality"),
            Topic::Questions => msg!("topic-questions"),
        }
    }
}

pub(super) type Built = Result<Box<dyn Steps>, Text>;

/// A method's constructor. Its arguments say what the method needs, and the input is converted to that.
pub(super) enum Build {
    Anything(fn(Language, &Context) -> Built),
    Regex(fn(Regex, Alphabet, &Context) -> Built),
    Automaton(fn(Nfa, &Context) -> Built),
    Dfa(fn(Dfa, &Context) -> Built),
    /// Over one alphabet. An input that is not a DFA becomes the minimal one, to keep the steps few.
    TwoDfas(fn([Dfa; 2], &Context) -> Built),
    AutomatonAndWord(fn(Nfa, Word, &Context) -> Built),
}

/// What a method takes besides its first input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extra {
    Nothing,
    SecondInput,
    Word,
}

/// An option of a method: a flag of `kleene steps`, and an entry of Explore's options.
pub struct Setting {
    pub name: &'static str,
    pub label: fn() -> Text,
    pub kind: SettingKind,
}

pub enum SettingKind {
    /// The first is the default.
    OneOf(&'static [Choice]),
}

pub struct Choice {
    pub value: &'static str,
    pub label: fn() -> Text,
}

/// The values that the user gave, by the setting's name.
pub type Settings = BTreeMap<&'static str, String>;

/// Everything that a method is given, except its first input.
#[derive(Clone, Debug, Default)]
pub struct Request {
    pub second: Option<Language>,
    pub word: Word,
    pub settings: Settings,
    /// What to call the two inputs, where "first" and "second" would not do.
    pub titles: Option<[Text; 2]>,
    pub syntax: Option<Syntax>,
}

pub(super) struct Context<'a> {
    pub request: &'a Request,
    pub budget: &'a Budget,
}

impl Context<'_> {
    /// The one of `meanings` that stands where the chosen value does among the setting's choices.
    pub fn choose<T: Copy, const N: usize>(&self, setting: &Setting, meanings: [T; N]) -> T {
        let SettingKind::OneOf(choices) = &setting.kind;
        let given = self.request.settings.get(setting.name);
        meanings[choices
            .iter()
            .position(|choice| given.is_some_and(|given| given == choice.value))
            .unwrap_or(0)]
    }

    pub fn syntax(&self) -> Syntax {
        self.request.syntax.unwrap_or(Syntax::Unix)
    }

    pub fn write(&self, regex: &Regex) -> String {
        regex::write(regex, self.syntax())
    }

    pub fn titles(&self) -> [Text; 2] {
        self.request.titles.clone().unwrap_or_else(|| [msg!("input-first"), msg!("input-second")])
    }
}

impl Method {
    pub fn extra(&self) -> Extra {
        match self.build {
            Build::TwoDfas(_) => Extra::SecondInput,
            Build::AutomatonAndWord(_) => Extra::Word,
            _ => Extra::Nothing,
        }
    }

    /// Whether the method takes an input of this form as it is.
    pub fn takes(&self, form: Form) -> bool {
        match self.build {
            Build::Anything(_) => true,
            Build::Regex(_) => form == Form::Regex,
            Build::Automaton(_) | Build::AutomatonAndWord(_) => form.is_automaton(),
            Build::Dfa(_) | Build::TwoDfas(_) => form.is_deterministic(),
        }
    }

    /// The form that the method asks for, as in "needs a DFA".
    pub fn needs(&self) -> Text {
        match self.build {
            Build::Regex(_) => msg!("needs-regex"),
            Build::Dfa(_) | Build::TwoDfas(_) => msg!("needs-dfa"),
            Build::Anything(_) | Build::Automaton(_) | Build::AutomatonAndWord(_) => {
                msg!("needs-automaton")
            }
        }
    }

    pub fn apply(
        &'static self,
        input: Language,
        request: &Request,
        budget: &Budget,
    ) -> Result<Walk, Text> {
        let context = &Context { request, budget };
        let mut preface = Vec::new();
        let mut announce = |input: &Language, title: Text| {
            if !self.takes(input.form()) {
                let route = registry::route(input.form(), self).unwrap_or_default();
                let last_stop = matches!(self.build, Build::TwoDfas(_)).then_some(Form::MinimalDfa);
                let forms = route.iter().filter_map(|method| method.gives).chain(last_stop);
                let route = Text::join([input.form()].into_iter().chain(forms), " › ");
                preface.push(msg!(
                    "converted-first",
                    input = title,
                    needs = self.needs(),
                    route = route
                ));
            }
        };
        let [first_title, second_title] = context.titles();
        announce(
            &input,
            if self.extra() == Extra::SecondInput { first_title } else { msg!("input") },
        );
        let automaton = || convert::to_nfa(&input, budget).map(|nfa| nfa.into_owned());
        let steps = match self.build {
            Build::Anything(build) => build(input, context),
            Build::Regex(build) => match input {
                Language::Regex(regex, alphabet) => build(regex, alphabet, context),
                other => {
                    Err(msg!("method-inapplicable", needs = self.needs(), form = other.form()))
                }
            },
            Build::Automaton(build) => build(automaton()?, context),
            Build::AutomatonAndWord(build) => build(automaton()?, request.word.clone(), context),
            Build::Dfa(build) => build(convert::to_dfa(&input, budget)?, context),
            Build::TwoDfas(build) => {
                let second = request.second.as_ref().ok_or_else(|| msg!("method-needs-second"))?;
                announce(second, second_title);
                let small = |input: &Language| match input.form() {
                    Form::Dfa => convert::to_dfa(input, budget),
                    _ => convert::to_minimal(input, budget),
                };
                build(over_one_alphabet(&small(&input)?, &small(second)?, budget)?, context)
            }
        }?;
        Ok(Walk { method: self, preface, stage_starts: steps.stage_starts(), steps })
    }
}
