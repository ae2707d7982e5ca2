//! Present: a prepared lecture, run by two keys, with Explore at hand for the room's questions.

mod show;
mod view;

use std::time::Instant;

use crossterm::event::KeyEvent;
use ratatui::layout::Rect;

use self::show::{Beat, Show};
use super::canvas::Canvas;
use super::dialog::{Dialog, Reply};
use super::explore::Explore;
use super::key::Capture;
use super::keymap::{Action, Group};
use super::pointer::{self, Pointer};
use super::screen::{Screen, Setup, Shell};
use super::stepper::Stepper;
use super::widgets::picker::Entry;
use super::widgets::table::Scroll;
use super::worker::{Activity, Waker, Worker};
use crate::i18n::{Locale, Text, msg};
use crate::tutor::lecture::{Lecture, Pane, Scene, Staged};
use crate::tutor::shelf::Shelf;
use crate::walkthrough::{Mark, Role, Span};

enum State {
    Slide,
    Computing,
    Broken(Text),
    Showing(Show),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum End {
    Start,
    Finish,
}

enum Awaiting {
    Lecture(Vec<Lecture>),
    Scene,
}

pub struct Present {
    lecture: Option<Lecture>,
    index: usize,
    state: State,
    /// Where the scene that is being computed will be entered.
    arrival: End,
    stepper: Stepper,
    scroll: Scroll,
    /// "What if…?" It works on a copy, so the scene stays as it was.
    detour: Option<Box<Explore>>,
    awaiting: Option<Awaiting>,
    worker: Worker<Result<Option<Staged>, Text>>,
    setup: Setup,
    waker: Waker,
}

impl Present {
    pub fn new(lecture: Option<Lecture>, setup: &Setup, waker: &Waker, shell: &mut Shell) -> Self {
        let mut present = Self {
            lecture,
            index: 0,
            state: State::Slide,
            arrival: End::Start,
            stepper: Stepper::new(setup.options.clone()),
            scroll: Scroll::default(),
            detour: None,
            awaiting: None,
            worker: Worker::new(waker, setup.max_states),
            setup: setup.clone(),
            waker: waker.clone(),
        };
        match present.lecture {
            Some(_) => present.enter(0, End::Start),
            None => present.offer_lectures(shell),
        }
        present
    }

    fn scenes(&self) -> &[Scene] {
        self.lecture.as_ref().map_or(&[], |lecture| &lecture.scenes)
    }

    fn scene(&self) -> Option<&Scene> {
        self.scenes().get(self.index)
    }

    fn enter(&mut self, index: usize, arrival: End) {
        let Some(scene) = self.scenes().get(index).cloned() else { return };
        (self.index, self.arrival, self.state, self.scroll) =
            (index, arrival, State::Computing, Scroll::default());
        self.worker.start(move |budget, report| report(scene.stage(budget)));
    }

    fn raise_curtain(&mut self, Staged { walk, steps, questions }: Staged) {
        let Some(scene) = self.scene().cloned() else { return };
        let role = |pane: &Pane| match pane {
            Pane::Input => None,
            Pane::Given => Some(Role::Given),
            Pane::Work => Some(Role::Work),
            Pane::Aside => Some(Role::Aside),
        };
        let roles = Some(scene.panes.iter().filter_map(role).collect::<Vec<_>>())
            .filter(|roles| !roles.is_empty());
        let mut show = Show {
            step: *steps.end(),
            steps,
            questions,
            has_opening: !scene.text.is_empty(),
            beat: Beat::Explanation,
        };
        if self.arrival == End::Start {
            show.rewind();
        }
        self.stepper = Stepper::new(self.setup.options.clone());
        self.stepper.set_view(roles.unwrap_or(vec![Role::Work]), scene.diagrams);
        self.stepper.show(walk, show.step);
        self.state = State::Showing(show);
    }

    /// Applies a move to the scene's show. Returns false where there is none, or it cannot move.
    fn in_show(&mut self, change: impl FnOnce(&mut Show, &mut Stepper) -> bool) -> bool {
        let State::Showing(show) = &mut self.state else { return false };
        let has_moved = change(show, &mut self.stepper);
        self.stepper.go_to(show.step);
        has_moved
    }

    fn offer_lectures(&mut self, shell: &mut Shell) {
        let Shelf { lectures, problems } = Shelf::load(&self.setup.folders);
        let entry = |(name, lecture): &(String, Lecture)| Entry {
            detail: name.as_str().into(),
            ..Entry::new((&lecture.title).into())
        };
        shell.open(Dialog::list(msg!("present-lectures"), lectures.iter().map(entry).collect(), 0));
        problems.into_iter().for_each(|problem| shell.warn(problem));
        self.awaiting =
            Some(Awaiting::Lecture(lectures.into_iter().map(|(_, lecture)| lecture).collect()));
    }

    fn offer_scenes(&mut self, shell: &mut Shell) {
        let Some(lecture) = &self.lecture else { return };
        let entry = |(index, scene): (usize, &Scene)| {
            Entry::new(Text::join([Text::from(index + 1), (&scene.title).into()], ". "))
        };
        shell.open(Dialog::list(
            (&lecture.title).into(),
            lecture.scenes.iter().enumerate().map(entry).collect(),
            self.index,
        ));
        self.awaiting = Some(Awaiting::Scene);
    }

    fn take_detour(&mut self, action: Action) {
        let Some(scene) = self.scene() else { return };
        let step = if let State::Showing(show) = &self.state { show.step } else { 0 };
        self.detour = Some(Box::new(Explore::from_scene(
            scene,
            step,
            action == Action::RunWord,
            &self.setup,
            &self.waker,
        )));
    }
}

impl Screen for Present {
    fn whereabouts(&self) -> Vec<Span> {
        let (scene, last) = (self.index + 1, self.scenes().len());
        match (&self.lecture, &self.detour) {
            (None, _) => Vec::new(),
            (_, Some(_)) => vec![Span::new(msg!("present-detour", scene = scene), Mark::Read)],
            (_, None) => {
                vec![Span::new(msg!("present-scene", scene = scene, last = last), Mark::None)]
            }
        }
    }

    fn help_groups(&self) -> &'static [Group] {
        self.detour.as_ref().map_or(&[Group::Lecture, Group::Panes, Group::General], |explore| {
            explore.help_groups()
        })
    }

    fn draw(&mut self, canvas: &mut Canvas, area: Rect) {
        match &mut self.detour {
            Some(explore) => explore.draw(canvas, area),
            None => self.draw_scene(canvas, area),
        }
    }

    fn actions(&self) -> Vec<Action> {
        use Action::*;
        match (&self.detour, &self.state) {
            (Some(explore), _) => [vec![Resume, ClickOn, ClickBack], explore.actions()].concat(),
            _ if self.lecture.is_none() => vec![Lectures],
            (None, State::Showing(_)) => [
                Vec::from_iter(self.stepper.is_zoomed().then_some(Unzoom)),
                vec![Advance, Retreat, Scenes, WhatIf, RunWord],
                self.stepper.view_actions(),
                vec![
                    NextScene,
                    PreviousScene,
                    NextStage,
                    PreviousStage,
                    FirstStep,
                    LastStep,
                    Lectures,
                ],
                vec![NextPane, PreviousPane, ScrollUp, ScrollDown, ScrollLeft, ScrollRight],
            ]
            .concat(),
            (None, _) => vec![
                Advance,
                Retreat,
                Scenes,
                WhatIf,
                NextScene,
                PreviousScene,
                Lectures,
                ScrollUp,
                ScrollDown,
            ],
        }
    }

    fn perform(&mut self, action: Action, shell: &mut Shell) {
        if let Some(explore) = &mut self.detour {
            let action = match action {
                Action::ClickOn | Action::ClickBack => {
                    explore.clicked(action == Action::ClickOn).unwrap_or(Action::Resume)
                }
                other => other,
            };
            return match action {
                Action::Resume => {
                    self.detour.take().into_iter().for_each(|mut explore| explore.close())
                }
                _ => explore.perform(action, shell),
            };
        }
        let is_showing = matches!(self.state, State::Showing(_));
        match action {
            Action::Advance if self.in_show(|show, _| show.advance()) => {}
            Action::Retreat if self.in_show(|show, _| show.retreat()) => {}
            Action::Advance | Action::NextScene if self.index + 1 == self.scenes().len() => {
                shell.tell(msg!("present-end"))
            }
            Action::Advance | Action::NextScene => self.enter(self.index + 1, End::Start),
            Action::Retreat => self.enter(self.index.wrapping_sub(1), End::Finish),
            Action::PreviousScene => self.enter(self.index.saturating_sub(1), End::Start),
            Action::NextStage | Action::PreviousStage | Action::FirstStep | Action::LastStep => {
                self.in_show(|show, stepper| {
                    stepper.perform(action, shell);
                    show.go_to(stepper.index());
                    true
                });
            }
            Action::Scenes => self.offer_scenes(shell),
            Action::Lectures => self.offer_lectures(shell),
            Action::WhatIf | Action::RunWord => self.take_detour(action),
            Action::ScrollUp if !is_showing => self.scroll.by(-1),
            Action::ScrollDown if !is_showing => self.scroll.by(1),
            _ => self.stepper.perform(action, shell),
        }
    }

    fn capture(&self) -> Capture {
        self.detour.as_ref().map_or(Capture::Nothing, |explore| explore.capture())
    }

    fn type_key(&mut self, key: KeyEvent, shell: &mut Shell) {
        self.detour.iter_mut().for_each(|explore| explore.type_key(key, shell));
    }

    fn paste(&mut self, text: &str, shell: &mut Shell) {
        self.detour.iter_mut().for_each(|explore| explore.paste(text, shell));
    }

    fn point(&mut self, pointer: &Pointer, shell: &mut Shell) {
        match (&mut self.detour, pointer.pane()) {
            (Some(explore), _) => explore.point(pointer, shell),
            (None, Some(pointer::Pane::Step(pane))) => self.stepper.point(pane, pointer.gesture),
            _ => {}
        }
    }

    fn pane_text(&self, locale: Locale) -> String {
        match (&self.detour, &self.state) {
            (Some(explore), _) => explore.pane_text(locale),
            (None, State::Showing(_)) => self.stepper.pane_text(locale),
            (None, _) => {
                self.scene().map(|scene| locale.show(&(&scene.text).into())).unwrap_or_default()
            }
        }
    }

    fn reply(&mut self, reply: Reply, shell: &mut Shell) {
        match (&mut self.detour, self.awaiting.take(), reply) {
            (Some(explore), _, reply) => explore.reply(reply, shell),
            (None, Some(Awaiting::Scene), Reply::Picked(index)) => self.enter(index, End::Start),
            (None, Some(Awaiting::Lecture(mut lectures)), Reply::Picked(index)) => {
                self.lecture = Some(lectures.swap_remove(index));
                self.enter(0, End::Start);
            }
            _ => {}
        }
    }

    fn update(&mut self, now: Instant, shell: &mut Shell) {
        while let Some(staged) = self.worker.next_update() {
            match staged {
                Ok(Some(staged)) => self.raise_curtain(staged),
                Ok(None) => self.state = State::Slide,
                Err(problem) => self.state = State::Broken(problem),
            }
        }
        self.detour.iter_mut().for_each(|explore| explore.update(now, shell));
    }

    fn deadline(&self) -> Option<Instant> {
        self.detour.as_ref()?.deadline()
    }

    fn activity(&self) -> Option<Activity> {
        self.detour.as_ref().map_or(self.worker.activity(), |explore| explore.activity())
    }

    fn close(&mut self) {
        self.detour.iter_mut().for_each(|explore| explore.close());
    }
}
