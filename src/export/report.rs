//! Lab reports: for each kind of lab, the methods that its worked solution goes through.

use super::document::{Detail, Document};
use crate::i18n::{Locale, Text, msg};
use crate::model::{Budget, Form, Language};
use crate::walkthrough::{Request, Solution, Topic, Walk, language_panel};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Plan {
    Recognizer,
    RoundTrip,
    Union,
    Flowchart,
    Universal,
}

impl From<Plan> for Text {
    fn from(plan: Plan) -> Self {
        match plan {
            Plan::Recognizer => msg!("report-recognizer"),
            Plan::RoundTrip => msg!("report-round-trip"),
            Plan::Union => msg!("report-union"),
            Plan::Flowchart => msg!("report-flowchart"),
            Plan::Universal => msg!("report-universal"),
        }
    }
}

/// A report's sections. Where a method comes twice, a remark in the heading tells which is which.
struct Outline<'a> {
    solution: Solution<'a>,
    sections: Vec<(Walk, Option<Text>)>,
}

impl Outline<'_> {
    fn take_sections(&mut self, remark: Option<Text>) {
        self.sections.extend(self.solution.walks.drain(..).map(|walk| (walk, remark.clone())));
    }

    fn with_each(
        &mut self,
        method: &str,
        setting: &'static str,
        choices: [(&str, Text); 2],
    ) -> Result<(), Text> {
        self.take_sections(None);
        for (value, remark) in choices {
            self.solution.request.settings.insert(setting, value.into());
            self.solution.apply(method)?;
            self.take_sections(Some(remark));
        }
        Ok(())
    }

    fn both_test_sets(&mut self) -> Result<(), Text> {
        self.with_each(
            "tests",
            "cover",
            [("transitions", msg!("tests-transitions")), ("states", msg!("tests-states"))],
        )
    }
}

impl Plan {
    pub const NAMES: &[(&str, Self)] = &[
        ("recognizer", Self::Recognizer),
        ("round-trip", Self::RoundTrip),
        ("union", Self::Union),
        ("flowchart", Self::Flowchart),
        ("universal", Self::Universal),
    ];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }

    fn task(self) -> Text {
        match self {
            Self::Recognizer => msg!("report-recognizer-task"),
            Self::RoundTrip => msg!("report-round-trip-task"),
            Self::Union => msg!("report-union-task"),
            Self::Flowchart => msg!("report-flowchart-task"),
            Self::Universal => msg!("report-universal-task"),
        }
    }

    fn work_out(self, outline: &mut Outline) -> Result<(), Text> {
        let solution = &mut outline.solution;
        match self {
            Self::Recognizer => {
                solution.minimise()?.apply("code")?;
                outline.both_test_sets()?;
            }
            Self::RoundTrip => {
                if !solution.latest.form().is_automaton() {
                    solution.minimise()?;
                }
                let original = solution.latest.clone();
                solution.express()?.minimise()?;
                solution.request.second = Some(std::mem::replace(&mut solution.latest, original));
                solution.request.titles = Some([msg!("report-original"), msg!("report-rebuilt")]);
                solution.apply("equivalence")?;
            }
            Self::Union => {
                let second = solution
                    .request
                    .second
                    .take()
                    .ok_or_else(|| msg!("needs-second", method = self.name()))?;
                let first = std::mem::replace(&mut solution.minimise()?.latest, second);
                outline.take_sections(Some(msg!("report-first")));
                let second = std::mem::replace(&mut outline.solution.minimise()?.latest, first);
                outline.take_sections(Some(msg!("report-second")));
                outline.solution.request.second = Some(second);
                outline.solution.apply("union")?.minimise()?;
                outline.with_each(
                    "code",
                    "style",
                    [("branches", msg!("code-branches")), ("table", msg!("code-table"))],
                )?;
                outline.both_test_sets()?;
            }
            Self::Flowchart => drop(solution.apply("flowchart")?.express()?.apply("to-flowchart")?),
            Self::Universal => drop(
                solution
                    .advance(|form| form != Form::Grammar && form != Form::Flowchart)?
                    .apply("universal")?
                    .apply("cover")?,
            ),
        }
        outline.take_sections(None);
        Ok(())
    }

    pub fn report(
        self,
        input: Language,
        request: Request,
        locale: Locale,
        budget: &Budget,
    ) -> Result<Document, Text> {
        let mut document = Document::new(&self.into(), locale);
        document.section(&msg!("report-task"));
        document.prose(&self.task());
        match request.second.as_ref().filter(|_| self == Self::Union) {
            Some(second) => [(msg!("report-first"), &input), (msg!("report-second"), second)]
                .into_iter()
                .for_each(|(title, language)| document.panel(&language_panel(title, language))),
            None => document.panel(&language_panel(input.form().into(), &input)),
        }
        let mut outline =
            Outline { solution: Solution::new(input, request, budget), sections: Vec::new() };
        self.work_out(&mut outline)?;
        for (walk, remark) in &outline.sections {
            let remark =
                remark.clone().map(|remark| Text::join(["(".into(), remark, ")".into()], ""));
            document.section(&Text::join([(walk.method.title)()].into_iter().chain(remark), " "));
            document.walk(
                walk,
                if walk.method.topic == Topic::Programs {
                    Detail::Brief
                } else {
                    Detail::EveryStep
                },
            )?;
        }
        Ok(document)
    }
}

/// Walk-throughs as they are, under the title of the last.
pub fn of_walks(walks: &[Walk], locale: Locale) -> Result<Document, Text> {
    let mut document =
        Document::new(&walks.last().map(|walk| (walk.method.title)()).unwrap_or_default(), locale);
    for walk in walks {
        if walks.len() > 1 {
            document.section(&(walk.method.title)());
        }
        document.walk(walk, Detail::EveryStep)?;
    }
    Ok(document)
}
