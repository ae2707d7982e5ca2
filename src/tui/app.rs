//! The modes, and the routing of keys to dialogs, fields and actions.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};
use ratatui::Frame;
use ratatui::layout::{Constraint, Layout};

use super::canvas::Canvas;
use super::dialog::Progress;
use super::explore::Explore;
use super::key::Key;
use super::keymap::{self, Action};
use super::learn::Learn;
use super::screen::{Screen, Setup, Shell};
use super::theme::Theme;
use super::worker::Waker;
use super::{chrome, help};
use crate::i18n::{Locale, Text};
use crate::tutor::pack::Pack;

/// For this long, a command waits for the result that it may be about. Typing never waits.
const PATIENCE: Duration = Duration::from_millis(250);

pub enum Start {
    Explore { text: Option<String>, path: Option<PathBuf> },
    Learn(Option<Pack>),
}

pub struct App {
    screens: Vec<Box<dyn Screen>>,
    current: usize,
    shell: Shell,
    locale: Locale,
    theme: Theme,
    waiting: VecDeque<Event>,
    has_quit: bool,
}

impl App {
    pub fn new(start: Start, setup: Setup, waker: &Waker) -> Result<Self, Text> {
        let (current, text, path, pack) = match start {
            Start::Explore { text, path } => (0, text, path, None),
            Start::Learn(pack) => (1, None, None, pack),
        };
        Ok(Self {
            screens: vec![
                Box::new(Explore::new(text, path, &setup, waker)),
                Box::new(Learn::new(pack, &setup, waker)?),
            ],
            current,
            shell: Shell::default(),
            locale: setup.locale,
            theme: Theme::default(),
            waiting: VecDeque::new(),
            has_quit: false,
        })
    }

    fn screen(&self) -> &dyn Screen {
        self.screens[self.current].as_ref()
    }

    pub fn has_quit(&self) -> bool {
        self.has_quit
    }

    pub fn busy_since(&self) -> Option<Instant> {
        self.screen().activity().map(|activity| activity.since)
    }

    /// `None` while the program is idle, so that it never wakes for nothing.
    pub fn deadline(&self, now: Instant) -> Option<Instant> {
        let progress = self
            .busy_since()
            .map(|since| if now < since + PATIENCE { since + PATIENCE } else { now + PATIENCE });
        progress.into_iter().chain(self.screen().deadline()).min()
    }

    pub fn receive(&mut self, event: Event) {
        match event {
            Event::Key(key) if key.kind == KeyEventKind::Release => {}
            // Esc and the next key arrive as one when they are typed quickly or the link is slow.
            Event::Key(key)
                if key.modifiers == KeyModifiers::ALT
                    || key.modifiers == KeyModifiers::ALT | KeyModifiers::SHIFT =>
            {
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
        loop {
            self.screens[self.current].update(now, &mut self.shell);
            let is_early = self.busy_since().is_some_and(|since| now < since + PATIENCE);
            let capture = self.screen().capture();
            let is_command =
                |event: &Event| matches!(event, Event::Key(key) if !capture.takes((*key).into()));
            let must_wait =
                |event: &Event| is_early && self.shell.dialog.is_none() && is_command(event);
            match self.waiting.pop_front_if(|event| !self.has_quit && !must_wait(event)) {
                Some(Event::Key(key)) => self.press(key),
                Some(Event::Paste(text)) => self.paste(&text),
                Some(_) => {}
                None => return,
            }
        }
    }

    fn actions(&self) -> Vec<Action> {
        let mut actions = self.screen().actions();
        actions.extend([Action::SwitchMode, Action::Quit, Action::Help]);
        actions
    }

    fn paste(&mut self, text: &str) {
        self.shell.notice = None;
        match &mut self.shell.dialog {
            Some(dialog) => dialog.paste(text),
            None => self.screens[self.current].paste(text, &mut self.shell),
        }
    }

    fn press(&mut self, event: KeyEvent) {
        let key = Key::from(event);
        self.shell.notice = None;
        if let Some(mut dialog) = self.shell.dialog.take() {
            match dialog.press(event, self.locale) {
                Progress::Open
                    if matches!(key, Key::Ctrl(_))
                        && keymap::lookup(key, &[Action::Quit]).is_some() =>
                {
                    self.has_quit = true
                }
                Progress::Open => self.shell.dialog = Some(dialog),
                Progress::Dismissed => {}
                Progress::Replied(reply) => {
                    self.screens[self.current].reply(reply, &mut self.shell)
                }
            }
            return;
        }
        match keymap::lookup(key, &self.actions()).filter(|_| !self.screen().capture().takes(key)) {
            Some(action) => self.perform(action),
            None => self.screens[self.current].type_key(event, &mut self.shell),
        }
    }

    fn perform(&mut self, action: Action) {
        match action {
            Action::Quit => self.has_quit = true,
            Action::Help => self.shell.open(help::dialog(self.screen().help_groups())),
            Action::SwitchMode => self.current = (self.current + 1) % self.screens.len(),
            action => self.screens[self.current].perform(action, &mut self.shell),
        }
    }

    pub fn draw(&mut self, frame: &mut Frame) {
        let area = frame.area();
        let actions = self.actions();
        let mut canvas = Canvas {
            buffer: frame.buffer_mut(),
            locale: self.locale,
            theme: &self.theme,
            cursor: None,
        };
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
            let titles: Vec<Text> = self.screens.iter().map(|screen| screen.title()).collect();
            let screen = &mut self.screens[self.current];
            screen.draw(&mut canvas, body);
            let slow_job =
                screen.activity().filter(|activity| activity.since.elapsed() >= PATIENCE);
            chrome::header(
                &mut canvas,
                top,
                &titles,
                self.current,
                slow_job.map_or_else(|| screen.whereabouts(), chrome::progress),
            );
            if let Some(dialog) = &mut self.shell.dialog {
                dialog.draw(&mut canvas, body);
            }
            match (&self.shell.notice, &self.shell.dialog) {
                (Some((text, tone)), _) => chrome::notice(&mut canvas, bottom, text, *tone),
                (None, Some(dialog)) => chrome::bar(&mut canvas, bottom, dialog.keys()),
                (None, None) => {
                    chrome::bar(&mut canvas, bottom, chrome::offers(&actions, screen.capture()))
                }
            }
        }
        if let Some(position) = canvas.cursor {
            frame.set_cursor_position(position);
        }
    }
}
