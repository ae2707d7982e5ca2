//! The modes, and the routing of keys and clicks to dialogs, fields and actions.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};
use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Rect};

use super::appearance::Appearance;
use super::canvas::Canvas;
use super::dialog::{Dialog, Progress, Reply};
use super::explore::Explore;
use super::key::Key;
use super::keymap::{self, Action};
use super::learn::{Learn, Lesson};

use super::pointer::{Gesture, Pointer, Target};
use super::present::Present;
use super::screen::{Screen, Setup, Shell};
use super::widgets::diagram::Diagrams;
use super::widgets::picker::Entry;
use super::worker::Waker;
use super::{chrome, help};
use crate::i18n::{Text, msg};
use crate::tutor::lecture::Lecture;

/// For this long, a command waits for the result that it may be about. Typing never waits.
const PATIENCE: Duration = Duration::from_millis(250);
/// Terminals drop a longer OSC 52 sequence without a word.
const LARGEST_COPY: usize = 74_000;

const EVEN_IN_DIALOGS: [Action; 5] =
    [Action::Quit, Action::Suspend, Action::SwitchMode, Action::Palette, Action::Help];

pub enum Start {
    Explore {
        text: Option<String>,
        path: Option<PathBuf>,
    },
    Learn(Lesson),
    /// Without a lecture it lists them.
    Present(Option<Lecture>),
}

const MODES: usize = 3;
const PRESENT: usize = 2;

impl Start {
    fn mode(&self) -> usize {
        match self {
            Self::Explore { .. } => 0,
            Self::Learn(_) => 1,
            Self::Present(_) => PRESENT,
        }
    }

    fn open(
        self,
        setup: &Setup,
        waker: &Waker,
        shell: &mut Shell,
    ) -> Result<Box<dyn Screen>, Text> {
        Ok(match self {
            Self::Explore { text, path } => Box::new(Explore::new(text, path, setup, waker)),
            Self::Learn(lesson) => Box::new(Learn::new(lesson, setup, waker, shell)?),
            Self::Present(lecture) => Box::new(Present::new(lecture, setup, waker, shell)),
        })
    }
}

/// What only the owner of the terminal can do.
#[derive(Debug, PartialEq, Eq)]
pub enum Request {
    Quit,
    Suspend,
    Copy(String),
}

/// A dialog of the application's own. The replies to all others go to the current mode.
enum Awaiting {
    Command(Vec<Action>),
    Theme(Vec<String>),
}

pub struct App {
    screen: Box<dyn Screen>,
    mode: usize,
    /// The other modes. Each is opened when it is first wanted, to keep the start quick.
    parked: [Option<Box<dyn Screen>>; MODES],
    setup: Setup,
    waker: Waker,
    shell: Shell,
    awaiting: Option<Awaiting>,
    appearance: Appearance,
    diagrams: Diagrams,
    /// What the last frame put where.
    drawn: Vec<(Rect, Target)>,
    waiting: VecDeque<Event>,
    request: Option<Request>,
}

impl App {
    pub fn new(start: Start, setup: Setup, waker: &Waker) -> Result<Self, Text> {
        let mut shell = Shell { locale: setup.locale, ..Shell::default() };
        Ok(Self {
            mode: start.mode(),
            screen: start.open(&setup, waker, &mut shell)?,
            parked: Default::default(),
            appearance: Appearance::new(&setup, &mut shell)?,
            setup,
            waker: waker.clone(),
            shell,
            awaiting: None,
            diagrams: Diagrams::new(waker),
            drawn: Vec::new(),
            waiting: VecDeque::new(),
            request: None,
        })
    }

    pub fn take_request(&mut self) -> Option<Request> {
        self.request.take()
    }

    /// Saves what is not saved yet.
    pub fn close(&mut self) {
        self.screen.close();
    }

    pub fn busy_since(&self) -> Option<Instant> {
        self.screen.activity().map(|activity| activity.since)
    }

    #[cfg(test)]
    pub fn is_laying_out(&self) -> bool {
        self.diagrams.is_busy()
    }

    /// `None` while the program is idle, so that it never wakes for nothing.
    pub fn deadline(&self, now: Instant) -> Option<Instant> {
        let progress = self
            .busy_since()
            .map(|since| if now < since + PATIENCE { since + PATIENCE } else { now + PATIENCE });
        progress.into_iter().chain(self.screen.deadline()).min()
    }

    pub fn receive(&mut self, event: Event) {
        match event {
            Event::Key(key) if key.kind == KeyEventKind::Release => {}
            // Esc and the next key arrive as one when they are typed quickly or the link is slow.
            Event::Key(key) if key.modifiers.contains(KeyModifiers::ALT) && cfg!(unix) => {
                self.waiting.push_back(Event::Key(KeyCode::Esc.into()));
                self.waiting.push_back(Event::Key(KeyEvent::new(
                    key.code,
                    key.modifiers - KeyModifiers::ALT,
                )));
            }
            event => self.waiting.push_back(event),
        }
    }

    pub fn update(&mut self, now: Instant) {
        self.diagrams.update();
        loop {
            self.screen.update(now, &mut self.shell);
            let is_early = self.busy_since().is_some_and(|since| now < since + PATIENCE);
            let capture = self.screen.capture();
            let is_command =
                |event: &Event| matches!(event, Event::Key(key) if !capture.takes((*key).into()));
            let must_wait =
                |event: &Event| is_early && self.shell.dialog.is_none() && is_command(event);
            match self.waiting.pop_front_if(|event| self.request.is_none() && !must_wait(event)) {
                Some(Event::Key(key)) => self.press(key),
                Some(Event::Paste(text)) => self.paste(&text),
                Some(Event::Mouse(mouse)) => Pointer::new(mouse, &self.drawn)
                    .into_iter()
                    .for_each(|pointer| self.point(&pointer)),
                Some(_) => {}
                None => return,
            }
        }
    }

    fn actions(&self) -> Vec<Action> {
        use Action::*;
        let mut actions = self.screen.actions();
        actions.extend([
            SwitchMode,
            Palette,
            Quit,
            Copy,
            ChooseTheme,
            SwitchLanguage,
            SwitchOrientation,
        ]);
        actions.extend((!self.setup.is_restricted).then_some(Suspend).into_iter().chain([Help]));
        actions
    }

    fn paste(&mut self, text: &str) {
        self.shell.notice = None;
        match &mut self.shell.dialog {
            Some(dialog) => dialog.paste(text),
            None => self.screen.paste(text, &mut self.shell),
        }
    }

    fn press(&mut self, event: KeyEvent) {
        let (key, locale) = (Key::from(event), self.appearance.locale);
        self.shell.notice = None;
        let is_in_dialog = self.shell.dialog.is_some();
        let action = match is_in_dialog {
            true => keymap::lookup(key, &EVEN_IN_DIALOGS).filter(|action| {
                matches!(key, Key::Ctrl(_) | Key::F(_)) && self.actions().contains(action)
            }),
            false => {
                keymap::lookup(key, &self.actions()).filter(|_| !self.screen.capture().takes(key))
            }
        };
        match action {
            Some(action) => {
                if is_in_dialog && action != Action::Suspend {
                    (self.shell.dialog, self.awaiting) = (None, None);
                    self.screen.update(Instant::now(), &mut self.shell);
                }
                self.perform(action)
            }
            None if is_in_dialog => {
                self.use_dialog(Some(key), |dialog| dialog.press(event, locale))
            }
            None => self.screen.type_key(event, &mut self.shell),
        }
    }

    fn point(&mut self, pointer: &Pointer) {
        let locale = self.appearance.locale;
        self.shell.notice = None;
        if self.shell.dialog.is_some() {
            return self.use_dialog(None, |dialog| dialog.point(pointer, locale));
        }
        match pointer.targets.first().filter(|_| pointer.gesture == Gesture::Click) {
            Some(&Target::Action(action)) if self.actions().contains(&action) => {
                self.perform(action)
            }
            Some(&Target::Mode(mode)) => self.switch_to(mode),
            _ => self.screen.point(pointer, &mut self.shell),
        }
    }

    fn use_dialog(&mut self, key: Option<Key>, handle: impl FnOnce(&mut Dialog) -> Progress) {
        let Some(mut dialog) = self.shell.dialog.take() else { return };
        match (handle(&mut dialog), self.awaiting.take()) {
            (Progress::Open, awaiting) => {
                (self.shell.dialog, self.awaiting) = (Some(dialog), awaiting)
            }
            (Progress::PassedOn, _) => {
                self.shell.dialog = Some(dialog);
                let action = key.and_then(|key| {
                    keymap::lookup(
                        key,
                        &[
                            Action::ScrollUp,
                            Action::ScrollDown,
                            Action::NextStepPane,
                            Action::Diagram,
                        ],
                    )
                });
                action.into_iter().for_each(|action| self.screen.perform(action, &mut self.shell));
            }
            (Progress::Replied(reply), None) => self.screen.reply(reply, &mut self.shell),
            (Progress::Replied(Reply::Picked(index)), Some(Awaiting::Command(actions)))
                if self.actions().contains(&actions[index]) =>
            {
                self.perform(actions[index])
            }
            (Progress::Replied(_), Some(Awaiting::Command(_))) => {
                self.shell.warn(msg!("palette-not-now"))
            }
            (Progress::Replied(Reply::Picked(index)), Some(Awaiting::Theme(names))) => {
                self.appearance
                    .set_theme(&names[index])
                    .unwrap_or_else(|problem| self.shell.warn(problem));
            }
            (Progress::Replied(Reply::Typed(_)) | Progress::Dismissed, _) => {}
        }
    }

    fn switch_to(&mut self, mode: usize) {
        let mode = mode % MODES;
        let fresh = [
            Start::Explore { text: None, path: None },
            Start::Learn(Lesson::default()),
            Start::Present(None),
        ]
        .into_iter()
        .nth(mode);
        let opened = self.parked[mode].take().map(Ok).or_else(|| {
            Some(fresh.filter(|_| mode != self.mode)?.open(
                &self.setup,
                &self.waker,
                &mut self.shell,
            ))
        });
        match opened {
            Some(Ok(screen)) => {
                self.screen.close();
                self.parked[std::mem::replace(&mut self.mode, mode)] =
                    Some(std::mem::replace(&mut self.screen, screen));
            }
            Some(Err(problem)) => self.shell.warn(problem),
            None => {}
        }
    }

    fn perform(&mut self, action: Action) {
        let mut result = Ok(());
        match action {
            Action::Quit => self.request = Some(Request::Quit),
            Action::Suspend => self.request = Some(Request::Suspend),
            Action::Copy => result = self.copy(),
            Action::Help => self.shell.open(help::dialog(self.screen.help_groups())),
            Action::Palette => {
                let (dialog, actions) = help::palette(&self.actions());
                (self.shell.dialog, self.awaiting) =
                    (Some(dialog), Some(Awaiting::Command(actions)));
            }
            Action::ChooseTheme => {
                let names = self.appearance.theme_names();
                let current =
                    names.iter().position(|name| *name == self.appearance.theme_name).unwrap_or(0);
                self.shell.open(Dialog::list(
                    msg!("theme-title"),
                    names.iter().map(|name| Entry::new(name.as_str().into())).collect(),
                    current,
                ));
                self.awaiting = Some(Awaiting::Theme(names));
            }
            Action::SwitchLanguage => result = self.appearance.switch_language(),
            Action::SwitchOrientation => result = self.appearance.switch_orientation(),
            Action::SwitchMode => self.switch_to(self.mode + 1),
            action => self.screen.perform(action, &mut self.shell),
        }
        self.shell.locale = self.appearance.locale;
        result.unwrap_or_else(|problem| self.shell.warn(problem));
    }

    fn copy(&mut self) -> Result<(), Text> {
        let text = self.screen.pane_text(self.appearance.locale);
        if text.len() > LARGEST_COPY {
            return Err(msg!("copy-too-large"));
        }
        self.shell.tell(msg!("copied"));
        self.request = Some(Request::Copy(text));
        Ok(())
    }

    pub fn draw(&mut self, frame: &mut Frame) {
        let (area, actions) = (frame.area(), self.actions());
        self.appearance.is_projecting = self.mode == PRESENT;
        let mut canvas = Canvas::new(frame.buffer_mut(), &self.appearance, &mut self.diagrams);
        if chrome::has_room(&mut canvas, area) {
            let notice_height = self
                .shell
                .notice
                .as_ref()
                .map_or(1, |(text, _)| chrome::notice_height(&canvas, text, area));
            let [top, body, _] = Layout::vertical([
                Constraint::Length(1),
                Constraint::Fill(1),
                Constraint::Length(1),
            ])
            .areas(area);
            let [_, bottom] =
                Layout::vertical([Constraint::Fill(1), Constraint::Length(notice_height)])
                    .areas(area);
            let (titles, screen) = (
                [msg!("mode-explore"), msg!("mode-learn"), msg!("mode-present")],
                &mut self.screen,
            );
            let [over, under] =
                self.shell.dialog.as_ref().map_or([body; 2], |dialog| dialog.share(body));
            screen.draw(&mut canvas, under);
            let slow_job =
                screen.activity().filter(|activity| activity.since.elapsed() >= PATIENCE);
            chrome::header(
                &mut canvas,
                top,
                &titles,
                self.mode,
                slow_job.map_or_else(|| screen.whereabouts(), chrome::progress),
            );
            if let Some(dialog) = &mut self.shell.dialog {
                dialog.draw(&mut canvas, over);
            }
            match (&self.shell.notice, &self.shell.dialog) {
                (Some((text, tone)), _) => chrome::notice(&mut canvas, bottom, text, *tone),
                (None, Some(dialog)) => chrome::bar(&mut canvas, bottom, dialog.keys()),
                (None, None) => {
                    chrome::bar(&mut canvas, bottom, chrome::offers(&actions, screen.capture()))
                }
            }
        }
        let cursor;
        (cursor, self.drawn) = canvas.finish();
        if let Some(position) = cursor {
            frame.set_cursor_position(position);
        }
    }
}
