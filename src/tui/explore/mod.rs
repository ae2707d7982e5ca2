//! Explore: type a language, and step through methods on it.

mod drafts;
mod files;
mod job;
mod menus;
mod teaching;
mod view;

use std::path::PathBuf;
use std::time::Instant;

use crossterm::event::KeyEvent;
use ratatui::layout::Rect;

use self::drafts::Drafts;
use self::job::{Job, Misreading, Understanding, Update};
use super::canvas::Canvas;
use super::dialog::Reply;
use super::key::Capture;
use super::keymap::{Action, Group};
use super::pointer::{Gesture, Pane, Pointer};
use super::screen::{Screen, Setup, Shell};
use super::stepper::Stepper;
use super::widgets::editor::Editor;
use super::worker::{Activity, Waker, Worker};
use crate::i18n::{Locale, Text, msg};
use crate::model::Form;
use crate::walkthrough::{Chain, Extra, Method, Span, registry};

const EXAMPLE: &str = "a(a|b)*b(b|c)*c";
const LAST_STEP: usize = usize::MAX;

struct Input {
    editor: Editor,
    path: Option<PathBuf>,
    /// `None` until the worker has read it.
    reading: Option<Result<Understanding, Misreading>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Focus {
    First,
    /// The second input or the word, whichever the method takes.
    Extra,
    Steps,
}

/// What the open dialog is about.
enum Awaiting {
    Menu(menus::Menu),
    File(files::Errand),
}

pub struct Explore {
    inputs: [Input; 2],
    word: Editor,
    focus: Focus,
    /// The example has not been touched yet.
    is_welcome: bool,

    chain: Chain,
    /// The method that the user is on the way to, through the steps in between.
    goal: Option<&'static Method>,
    /// Of the first input, when it could last be read.
    form: Option<Form>,
    stepper: Stepper,
    /// The step to show when the walk-through that is being made arrives.
    arrival: usize,
    /// Why the method gave no walk-through.
    problem: Option<Text>,

    drafts: Drafts,
    /// The lecture to which a scene was last added, as the user named it.
    lecture: String,
    awaiting: Option<Awaiting>,
    worker: Worker<Update>,
    setup: Setup,
}

impl Explore {
    pub fn new(text: Option<String>, path: Option<PathBuf>, setup: &Setup, waker: &Waker) -> Self {
        let mut first = Editor::new(text.as_deref().unwrap_or(EXAMPLE))
            .with_placeholder(msg!("explore-placeholder"));
        if text.is_none() {
            first.select_all();
        }
        let second = Editor::new("").with_placeholder(msg!("explore-placeholder"));
        let mut explore = Self {
            inputs: [(first, path), (second, None)].map(|(editor, path)| Input {
                editor,
                path,
                reading: None,
            }),
            word: Editor::line("").with_placeholder(msg!("explore-word-placeholder")),
            focus: if text.is_none() { Focus::First } else { Focus::Steps },
            is_welcome: text.is_none(),
            chain: Chain::default(),
            goal: None,
            form: None,
            stepper: Stepper::new(setup.options.clone()),
            arrival: 0,
            problem: None,
            drafts: Drafts::new(&setup.folders),
            lecture: "my-lecture".into(),
            awaiting: None,
            worker: Worker::new(waker, setup.max_states),
            setup: setup.clone(),
        };
        explore.recompute(0);
        explore
    }

    fn extra(&self) -> Extra {
        self.chain.method().extra()
    }

    /// The input that typing, opening and saving concern.
    fn current_input(&self) -> usize {
        usize::from(self.focus == Focus::Extra && self.extra() == Extra::SecondInput)
    }

    fn is_on_word(&self) -> bool {
        self.focus == Focus::Extra && self.extra() == Extra::Word
    }

    fn editor(&mut self) -> &mut Editor {
        if self.is_on_word() {
            &mut self.word
        } else {
            &mut self.inputs[self.current_input()].editor
        }
    }

    fn recompute(&mut self, arrival: usize) {
        self.arrival = arrival;
        self.stepper.pause();
        if let Some(link) = self.chain.last_mut() {
            link.operand = match link.method.extra() {
                Extra::Nothing => String::new(),
                Extra::SecondInput => self.inputs[1].editor.text(),
                Extra::Word => self.word.text(),
            };
        }
        let job = Job {
            first: self.inputs[0].editor.text(),
            chain: self.chain.clone(),
            previous_form: self.form,
            options: self.setup.options.clone(),
        };
        self.worker.start(move |budget, report| job.run(budget, report));
    }

    /// While the text changes, the finished result is what is worth seeing.
    fn edited(&mut self) {
        self.drafts.touch();
        self.is_welcome = false;
        self.recompute(LAST_STEP);
    }

    /// After the chain has changed.
    fn begin(&mut self) {
        self.is_welcome = false;
        self.goal.take_if(|goal| *goal == self.chain.method());
        let takes_more = self.extra() != Extra::Nothing;
        self.focus = if takes_more { Focus::Extra } else { Focus::Steps };
        if takes_more {
            self.editor().select_all();
        }
        self.recompute(if takes_more { LAST_STEP } else { 0 });
    }

    /// The input that the method needs and that could not be read, if any.
    fn broken_input(&self) -> Option<(usize, &Misreading)> {
        let needed = if self.extra() == Extra::SecondInput { 2 } else { 1 };
        self.inputs[..needed]
            .iter()
            .enumerate()
            .find_map(|(index, input)| Some((index, input.reading.as_ref()?.as_ref().err()?)))
    }

    /// Whether the steps on the screen are those of the present input and method.
    fn is_current(&self) -> bool {
        self.broken_input().is_none()
            && self.problem.is_none()
            && self.stepper.walk().is_some_and(|walk| walk.method == self.chain.method())
    }

    fn latest_form(&self) -> Option<Form> {
        self.chain.forms(self.form?).pop()
    }

    /// The method into which the result is fed by one key.
    fn next_method(&self) -> Option<&'static Method> {
        let form = self.latest_form()?;
        match self.goal {
            Some(goal) => Some(registry::route(form, goal)?.first().copied().unwrap_or(goal)),
            None if self.chain.method().gives.is_none() && !self.chain.links().is_empty() => None,
            None => registry::usual_next(form),
        }
    }

    fn feed(&mut self) {
        if let Some(method) = self.next_method() {
            self.chain.push(method);
            self.begin();
        }
    }

    fn unfeed(&mut self) {
        self.goal = None;
        self.chain.pop();
        // The editor may since have served a later method.
        if let Some(link) =
            self.chain.links().last().filter(|link| link.method.extra() == Extra::SecondInput)
        {
            self.inputs[1].editor.replace(&link.operand);
        }
        self.recompute(LAST_STEP);
    }

    fn leave_field(&mut self, is_moving_on: bool) {
        let needs_second = self.extra() == Extra::SecondInput && self.inputs[1].editor.is_empty();
        if self.focus == Focus::First
            && self.extra() != Extra::Nothing
            && (is_moving_on || needs_second)
        {
            self.focus = Focus::Extra;
            return;
        }
        self.focus = Focus::Steps;
        self.is_welcome = false;
        // Having typed what the method takes, the user wants to see it at work from the start.
        if self.extra() != Extra::Nothing {
            self.arrival = 0;
            self.stepper.go_to(0);
        }
    }

    fn step_actions(&self) -> Vec<Action> {
        use Action::*;
        let [front, rest] = self.stepper.actions();
        let is_readable =
            self.form.is_some() && self.broken_input().is_none_or(|(index, _)| index > 0);
        let is_overview = self.chain.links().is_empty();
        let mut actions = Vec::from_iter(self.worker.activity().map(|_| Cancel));
        actions.extend(if self.is_current() { front } else { Vec::new() });
        actions.extend((self.is_current() && self.next_method().is_some()).then_some(Feed));
        actions.extend((!self.is_current() && !is_overview).then_some(Unfeed));
        actions.extend(is_readable.then_some(PickMethod));
        actions.extend(self.stepper.view_actions().into_iter().filter(|&action| action == Diagram));
        actions.extend((!self.chain.method().settings.is_empty()).then_some(Options));
        actions.push(Edit);
        actions.extend((self.is_current() && !is_overview).then_some(Unfeed));
        actions.extend(if is_readable { &[RunWord, Compare][..] } else { &[] });
        actions.extend(rest);
        actions.extend((!self.stepper.is_zoomed()).then_some(Zoom));
        actions.extend((!self.drafts.earlier.is_empty()).then_some(Restore));
        actions.extend([Open, Save]);
        actions.extend(if self.is_current() {
            &[SaveResult, Export, AddToLecture][..]
        } else {
            &[]
        });
        actions
    }
}

impl Screen for Explore {
    fn whereabouts(&self) -> Vec<Span> {
        self.breadcrumbs()
    }

    fn help_groups(&self) -> &'static [Group] {
        &[Group::Steps, Group::Methods, Group::Input, Group::Text, Group::Panes, Group::General]
    }

    fn draw(&mut self, canvas: &mut Canvas, area: Rect) {
        self.draw_panes(canvas, area);
    }

    fn actions(&self) -> Vec<Action> {
        use Action::*;
        let restore = (self.is_welcome && !self.drafts.earlier.is_empty()).then_some(Restore);
        let actions = match self.focus {
            Focus::Steps => self.step_actions(),
            _ if self.is_on_word() => vec![StartRun, LeaveField, PreviousPane, Undo, Redo, Clear],
            _ => [
                vec![LeaveField, PreviousPane, Undo, Redo, Clear, Open, Save],
                self.stepper.view_actions(),
            ]
            .concat(),
        };
        let is_allowed = |action: &Action| {
            !self.setup.is_restricted
                || ![Open, Save, SaveResult, Export, AddToLecture].contains(action)
        };
        self.stepper
            .is_zoomed()
            .then_some(Unzoom)
            .into_iter()
            .chain(restore)
            .chain(actions)
            .filter(is_allowed)
            .collect()
    }

    fn perform(&mut self, action: Action, shell: &mut Shell) {
        match action {
            Action::Feed => self.feed(),
            Action::Unfeed => self.unfeed(),
            Action::Cancel => {
                self.worker.cancel();
                self.problem = Some(msg!("halt-cancelled"));
            }
            Action::PickMethod => self.offer_methods(shell),
            Action::Export => self.offer_reports(shell),
            Action::AddToLecture => self.ask_for_lecture(None, shell),
            Action::Restore => self.offer_drafts(shell),
            Action::Options => self.offer_options(shell),
            Action::RunWord => self.go_straight_to(registry::RUN),
            Action::Compare => self.go_straight_to(registry::EQUIVALENCE),
            Action::Open | Action::Save | Action::SaveResult => self.ask_for_path(action, shell),
            Action::Edit => {
                let is_first_broken = self.broken_input().is_some_and(|(index, _)| index == 0);
                self.focus = if self.extra() == Extra::Nothing || is_first_broken {
                    Focus::First
                } else {
                    Focus::Extra
                };
                self.stepper.pause();
            }
            Action::LeaveField | Action::StartRun => self.leave_field(action == Action::LeaveField),
            Action::Undo | Action::Redo | Action::Clear => {
                if self.editor().perform(action) {
                    self.edited();
                }
            }
            Action::NextPane if !self.stepper.shift_focus(1) => self.focus = Focus::First,
            Action::NextPane => {}
            Action::PreviousPane => {
                self.focus = match self.focus {
                    Focus::First => Focus::Steps,
                    Focus::Steps if self.stepper.shift_focus(-1) => Focus::Steps,
                    Focus::Steps if self.extra() != Extra::Nothing => Focus::Extra,
                    Focus::Steps | Focus::Extra => Focus::First,
                }
            }
            _ => self.stepper.perform(action, shell),
        }
    }

    fn capture(&self) -> Capture {
        match self.focus {
            Focus::Steps => self.stepper.capture(),
            _ if self.is_on_word() => Capture::Line,
            _ => Capture::Text { is_fresh: self.inputs[self.current_input()].editor.is_fresh() },
        }
    }

    fn type_key(&mut self, key: KeyEvent, shell: &mut Shell) {
        let is_overview = self.chain.links().is_empty() && self.is_current();
        match self.focus {
            // The overview has one step, so "forward" can only mean the first method.
            Focus::Steps if is_overview && key.code.is_right() => self.feed(),
            Focus::Steps => self.stepper.type_key(key.into(), shell),
            Focus::First | Focus::Extra => {
                if self.editor().press(key) {
                    self.edited();
                }
            }
        }
    }

    fn paste(&mut self, text: &str, _: &mut Shell) {
        if self.focus == Focus::Steps {
            self.focus = Focus::First;
            self.editor().replace(text);
        } else {
            self.editor().paste(text);
        }
        self.edited();
    }

    fn point(&mut self, pointer: &Pointer, _: &mut Shell) {
        let is_click = pointer.gesture == Gesture::Click;
        match pointer.pane() {
            Some(Pane::Step(pane)) => {
                self.focus = if is_click { Focus::Steps } else { self.focus };
                self.is_welcome &= !is_click;
                self.stepper.point(pane, pointer.gesture);
            }
            Some(Pane::Input(index)) => {
                self.focus = if index == 1 && self.extra() != Extra::Nothing {
                    Focus::Extra
                } else {
                    Focus::First
                };
                self.editor().point(pointer);
            }
            _ => {}
        }
    }

    fn pane_text(&self, locale: Locale) -> String {
        match self.focus {
            Focus::Steps => self.stepper.pane_text(locale),
            _ if self.is_on_word() => self.word.text(),
            _ => self.inputs[self.current_input()].editor.text(),
        }
    }

    fn reply(&mut self, reply: Reply, shell: &mut Shell) {
        match (self.awaiting.take(), reply) {
            (None, Reply::Typed(typed)) => self.stepper.reply(&typed, shell),
            (Some(Awaiting::Menu(menu)), reply) => self.menu_reply(menu, reply, shell),
            (Some(Awaiting::File(errand)), reply) => self.file_reply(errand, reply, shell),
            _ => {}
        }
    }

    fn update(&mut self, now: Instant, shell: &mut Shell) {
        while let Some(update) = self.worker.next_update() {
            match update {
                Update::Read { readings, chain } => {
                    for (input, reading) in self.inputs.iter_mut().zip(readings) {
                        input.reading = reading;
                    }
                    if let Some(Ok(understanding)) = &self.inputs[0].reading {
                        self.form = Some(understanding.form);
                    }
                    if chain != self.chain {
                        (self.chain, self.goal) = (chain, None);
                    }
                    if self.focus == Focus::Extra && self.extra() == Extra::Nothing {
                        self.focus = Focus::First;
                    }
                }
                Update::Walked(Ok(walk)) => {
                    self.problem = None;
                    self.stepper.show(walk, self.arrival);
                }
                Update::Walked(Err(problem)) => self.problem = Some(problem),
            }
        }
        self.awaiting.take_if(|_| shell.dialog.is_none());
        self.stepper.update(now, shell);
        let texts = || self.inputs.each_ref().map(|input| input.editor.text());
        if let Some(problem) = self.drafts.update(now, texts) {
            shell.warn(problem);
        }
    }

    fn deadline(&self) -> Option<Instant> {
        self.stepper.deadline().into_iter().chain(self.drafts.deadline()).min()
    }

    fn close(&mut self) {
        self.stepper.pause();
        self.drafts.close(self.inputs.each_ref().map(|input| input.editor.text()));
    }

    fn activity(&self) -> Option<Activity> {
        self.worker.activity()
    }
}
