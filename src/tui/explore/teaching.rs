//! Explore for those who hand work in or teach: reports, and scenes of lectures.

use std::path::{Path, PathBuf};

use super::files::Errand;
use super::menus::Menu;
use super::{Awaiting, Explore, Focus};
use crate::export::document::{Document, Markup};
use crate::export::report::{self, Plan};
use crate::i18n::{Text, msg};
use crate::model::{Budget, Form};
use crate::notation::terms::unwritable;
use crate::notation::{self, ReadOptions};
use crate::storage::write_atomically;
use crate::tui::dialog::Dialog;
use crate::tui::file_prompt::{self, Saving};
use crate::tui::keymap::Action;
use crate::tui::screen::{Screen, Setup, Shell};
use crate::tui::widgets::editor::Editor;
use crate::tui::widgets::picker::Entry;
use crate::tui::worker::Waker;
use crate::tutor::lecture::{Lecture, Pane, Scene};
use crate::tutor::shelf::{self, Shelf};
use crate::walkthrough::{Extra, Request, registry};

/// A report is written while the interface waits, and no larger automaton would fit in one.
const MOST_REPORTED_STATES: usize = 20_000;

impl Explore {
    /// A scene's copy, with the cursor in its input or in a word to run.
    pub fn from_scene(
        scene: &Scene,
        step: usize,
        runs_word: bool,
        setup: &Setup,
        waker: &Waker,
    ) -> Self {
        let setup =
            &Setup { options: scene.read_as.options().unwrap_or_default(), ..setup.clone() };
        let mut explore =
            Self::new(Some(scene.input_text().unwrap_or_default()), None, setup, waker);
        explore.chain = scene.chain().unwrap_or_default();
        explore.focus = Focus::First;
        explore.stepper.set_view(Vec::new(), scene.diagrams.clone());
        match explore.chain.links().last().map(|link| (link.method.extra(), &link.operand)) {
            Some((Extra::SecondInput, text)) => explore.inputs[1].editor = Editor::new(text),
            Some((Extra::Word, text)) => explore.word = Editor::line(text),
            _ => {}
        }
        if runs_word {
            explore.chain.pop_unless(|link| link.method.gives.is_some_and(Form::is_automaton));
            explore.chain.push(registry::RUN);
            explore.begin();
        } else {
            explore.recompute(step);
        }
        explore
    }

    pub(super) fn offer_reports(&mut self, shell: &mut Shell) {
        let applies = |plan: &Plan| match plan {
            Plan::Union => self.extra() == Extra::SecondInput,
            Plan::Flowchart => self.form == Some(Form::Flowchart),
            _ => true,
        };
        let plans: Vec<_> = [None]
            .into_iter()
            .chain(Plan::NAMES.iter().map(|&(_, plan)| plan).filter(applies).map(Some))
            .collect();
        let entries = plans
            .iter()
            .map(|plan| Entry::new(plan.map_or(msg!("export-steps"), Text::from)))
            .collect();
        self.open_menu(Menu::Reports(plans), Dialog::list(msg!("export-title"), entries, 0), shell);
    }

    /// Without a plan, the steps that led to the screen.
    pub(super) fn export(&mut self, plan: Option<Plan>, shell: &mut Shell) {
        let texts = self.inputs.each_ref().map(|input| input.editor.text());
        let (chain, options, locale) =
            (self.chain.clone(), self.setup.options.clone(), shell.locale);
        let contents = move |path: &Path| {
            let markup = Markup::of_file(path).ok_or_else(|| msg!("export-extension"))?;
            let (budget, locale) =
                (&Budget::new(MOST_REPORTED_STATES), Document::locale_for(markup, locale));
            let read = |text: &str, options: &ReadOptions| {
                Ok::<_, Text>(
                    notation::read(text, options, budget)
                        .map_err(|error| error.located(text))?
                        .language,
                )
            };
            let input = read(&texts[0], &options)?;
            let document = match plan {
                None => report::of_walks(&chain.walks(input, &options, budget)?, locale)?,
                Some(plan) => {
                    let second =
                        (plan == Plan::Union).then(|| read(&texts[1], &options)).transpose()?;
                    let settings =
                        chain.links().iter().flat_map(|link| link.settings.clone()).collect();
                    plan.report(
                        input,
                        Request { second, settings, syntax: options.syntax, ..Request::default() },
                        locale,
                        budget,
                    )?
                }
            };
            Ok(document.write(markup))
        };
        self.awaiting = Some(Awaiting::File(Errand::Save(
            Saving::start(msg!("export-path"), "report.html", contents, shell),
            None,
        )));
    }

    /// What a clicker's key does here. `None` at the end of the steps.
    pub fn clicked(&self, is_forward: bool) -> Option<Action> {
        let (index, actions) = (self.stepper.index(), self.actions());
        let step = match is_forward {
            true => self.stepper.walk().filter(|walk| index < walk.last()).map(|_| Action::Forward),
            false => (index > 0).then_some(Action::Back),
        };
        [Action::StartRun, Action::LeaveField]
            .into_iter()
            .chain(step)
            .find(|action| actions.contains(action))
    }

    pub(super) fn ask_for_lecture(&mut self, problem: Option<Text>, shell: &mut Shell) {
        let intro = problem.unwrap_or(msg!("add-scene-intro"));
        shell.open(
            Dialog::path(msg!("add-scene-title"), &self.lecture).introduced(intro).suggesting(),
        );
        self.awaiting = Some(Awaiting::File(Errand::AddScene));
    }

    /// A bare name is one of the user's own lectures, which Present lists.
    fn lecture_path(&self) -> PathBuf {
        match self.setup.folders.data.as_ref().filter(|_| !self.lecture.contains(['/', '.'])) {
            Some(data) => data.join(shelf::FOLDER).join(format!("{}.ron", self.lecture)),
            None => file_prompt::expanded(&self.lecture),
        }
    }

    pub(super) fn add_scene(&mut self, lecture: &str, shell: &mut Shell) {
        lecture.trim().clone_into(&mut self.lecture);
        let scene = Scene {
            read_as: (&self.setup.options).into(),
            first: Some(self.stepper.index() + 1).filter(|&step| step > 1),
            panes: vec![Pane::Given, Pane::Work],
            diagrams: self.stepper.diagrams().to_vec(),
            ..Scene::showing(self.inputs[0].editor.text(), &self.chain)
        };
        let path = self.lecture_path();
        let is_taken = || {
            Shelf::load(&self.setup.folders).lectures.iter().any(|(name, _)| *name == self.lecture)
        };
        if !path.exists() && is_taken() {
            return self.ask_for_lecture(
                Some(msg!("add-scene-taken", name = self.lecture.as_str())),
                shell,
            );
        }
        let added = file_prompt::ordinary(&path)
            .and_then(|()| Lecture::extended(&path, &scene))
            .and_then(|(text, number)| {
                let save = || {
                    path.parent()
                        .map(std::fs::create_dir_all)
                        .transpose()
                        .and_then(|_| write_atomically(&path, text.as_bytes()))
                };
                save().map(|()| number).map_err(|error| unwritable(&path, &error))
            });
        match added {
            Ok(number) => {
                shell.tell(msg!("add-scene-done", scene = number, path = path.to_string_lossy()))
            }
            Err(problem) => self.ask_for_lecture(Some(problem), shell),
        }
    }
}
