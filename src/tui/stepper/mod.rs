//! Moving through a walk-through. Every mode that shows steps uses this, whatever the method.

mod quiz;
mod view;

use std::time::{Duration, Instant};

use self::quiz::Quiz;
pub use self::view::{Message, Staging};
use super::dialog::Dialog;
use super::keymap::Action;
use super::pointer::Gesture;
use super::screen::Shell;
use super::widgets::panel;
use super::widgets::table::Scroll;
use crate::i18n::{Locale, Text, msg};
use crate::notation::ReadOptions;
use crate::walkthrough::{Panel, Role, Step, Walk};

/// Autoplay's milliseconds a step, slowest first.
const SPEEDS: [u64; 7] = [5000, 3000, 2000, 1000, 500, 200, 50];
const USUAL_SPEED: usize = 2;

pub struct Stepper {
    walk: Option<Walk>,
    index: usize,
    /// While playing: when the next step is due.
    next_tick: Option<Instant>,
    speed: usize,
    /// The work panels, then the others, then the explanation.
    scrolls: Vec<Scroll>,
    pane: usize,
    /// The roles whose panels are drawn as diagrams, where they can be.
    as_diagram: Vec<Role>,
    /// The roles whose panels are shown. A step that has none of them shows all that it has.
    wanted: Vec<Role>,
    is_zoomed: bool,
    /// While guess mode is on.
    quiz: Option<Quiz>,
    options: ReadOptions,
}

fn panels_of<'a>(step: Option<&Step<'a>>, wanted: &[Role]) -> Vec<Panel<'a>> {
    let mut panels = step.map(Step::panels).unwrap_or_default();
    if panels.iter().any(|panel| wanted.contains(&panel.role)) {
        panels.retain(|panel| wanted.contains(&panel.role));
    }
    panels.sort_by_key(|panel| panel.role);
    panels
}

impl Stepper {
    /// `options` say how a guessed regex is read.
    pub fn new(options: ReadOptions) -> Self {
        Self {
            walk: None,
            index: 0,
            next_tick: None,
            speed: USUAL_SPEED,
            scrolls: Vec::new(),
            pane: 0,
            as_diagram: Vec::new(),
            wanted: Vec::new(),
            is_zoomed: false,
            quiz: None,
            options,
        }
    }
    pub fn walk(&self) -> Option<&Walk> {
        self.walk.as_ref()
    }

    pub fn index(&self) -> usize {
        self.index
    }

    pub fn diagrams(&self) -> &[Role] {
        &self.as_diagram
    }

    pub fn set_view(&mut self, wanted: Vec<Role>, as_diagram: Vec<Role>) {
        (self.wanted, self.as_diagram) = (wanted, as_diagram);
    }

    pub fn is_at_end(&self) -> bool {
        self.walk.as_ref().is_some_and(|walk| self.index == walk.last())
    }

    /// An index past the end means the last step.
    pub fn show(&mut self, walk: Walk, index: usize) {
        self.walk = Some(walk);
        (self.next_tick, self.quiz) = (None, None);
        self.scrolls.clear();
        self.pane = 0;
        self.go_to(index);
    }

    pub fn go_to(&mut self, index: usize) {
        self.index = index.min(self.walk.as_ref().map_or(0, Walk::last));
        self.scrolls.iter_mut().for_each(Scroll::follow);
        self.scrolls.last_mut().map(std::mem::take);
    }

    pub fn pause(&mut self) {
        self.next_tick = None;
    }

    /// In the order of their panes.
    fn panels(&self) -> Vec<Panel<'_>> {
        panels_of(self.walk.as_ref().map(|walk| walk.step(self.index)).as_ref(), &self.wanted)
    }

    fn pane_count(&self) -> usize {
        1 + self.panels().len()
    }

    pub fn is_zoomed(&self) -> bool {
        self.is_zoomed
    }

    /// The focused panel's role if it has a diagram, or else that of the first that has one.
    fn diagram_role(&self) -> Option<Role> {
        let panels = self.panels();
        panels
            .get(self.pane)
            .into_iter()
            .chain(&panels)
            .find(|panel| panel.has_scene())
            .map(|panel| panel.role)
    }

    pub fn point(&mut self, pane: usize, gesture: Gesture) {
        self.pane = if gesture == Gesture::Click { pane } else { self.pane };
        self.scrolls.get_mut(pane).into_iter().for_each(|scroll| scroll.obey(gesture));
    }

    pub fn pane_text(&self, locale: Locale) -> String {
        match self.panels().get(self.pane) {
            Some(shown) => panel::as_text(shown, self.as_diagram.contains(&shown.role), locale),
            None => locale.show(&Text::join(
                self.walk.iter().flat_map(|walk| walk.step(self.index).text),
                "\n",
            )),
        }
    }

    /// Those that apply even while the user types.
    pub fn view_actions(&self) -> Vec<Action> {
        self.diagram_role()
            .map(|_| Action::Diagram)
            .into_iter()
            .chain((!self.is_zoomed).then_some(Action::Zoom))
            .collect()
    }

    /// Moves the focus by one pane. Returns false where it would leave the first or the last.
    pub fn shift_focus(&mut self, by: isize) -> bool {
        let next = self.pane.checked_add_signed(by).filter(|&pane| pane < self.pane_count());
        self.pane = next.unwrap_or(0);
        next.is_some()
    }

    /// What belongs at the front of the bar, and then the rest.
    pub fn actions(&self) -> [Vec<Action>; 2] {
        use Action::*;
        let mut rest = vec![NextPane, PreviousPane, ScrollUp, ScrollDown, ScrollLeft, ScrollRight];
        if self.walk.as_ref().is_none_or(|walk| walk.len() == 1) {
            return [Vec::new(), rest];
        }
        rest.extend([NextStage, PreviousStage, LastStep, FirstStep, Jump, Faster, Slower]);
        if self.next_tick.is_some() {
            rest.retain(|action| !matches!(action, Faster | Slower));
            return [vec![Forward, Back, Pause, Faster, Slower], rest];
        }
        [
            if self.quiz.is_some() {
                vec![Forward, Back, StopGuessing]
            } else {
                vec![Forward, Back, Play, Guess]
            },
            rest,
        ]
    }

    pub fn perform(&mut self, action: Action, shell: &mut Shell) {
        self.scrolls.resize(self.scrolls.len().max(self.pane + 1), Scroll::default());
        let scroll = &mut self.scrolls[self.pane];
        match action {
            Action::ScrollUp => scroll.by(-1),
            Action::ScrollDown => scroll.by(1),
            Action::ScrollLeft => scroll.sideways(-1),
            Action::ScrollRight => scroll.sideways(1),
            Action::NextPane | Action::NextStepPane => drop(self.shift_focus(1)),
            Action::PreviousPane if !self.shift_focus(-1) => self.pane = self.pane_count() - 1,
            Action::Zoom | Action::Unzoom => self.is_zoomed = action == Action::Zoom,
            Action::Diagram => match self.diagram_role() {
                Some(role) if self.as_diagram.contains(&role) => {
                    self.as_diagram.retain(|other| *other != role)
                }
                role => self.as_diagram.extend(role),
            },
            Action::Guess => self.start_quiz(shell),
            Action::StopGuessing => self.quiz = None,
            Action::Forward if self.quiz.is_some() => self.ask(0, None, "", shell),
            Action::Play => {
                self.go_to(if self.is_at_end() { 0 } else { self.index + 1 });
                self.schedule(Instant::now());
            }
            Action::Faster | Action::Slower => {
                self.speed = self
                    .speed
                    .saturating_add_signed(if action == Action::Faster { 1 } else { -1 })
                    .min(SPEEDS.len() - 1);
                match self.next_tick {
                    Some(_) => self.schedule(Instant::now()),
                    None => shell.tell(self.speed_label()),
                }
            }
            _ => self.navigate(action, shell),
        }
    }

    fn navigate(&mut self, action: Action, shell: &mut Shell) {
        let Some(walk) = &self.walk else { return };
        let index = match action {
            Action::Forward => self.index + 1,
            Action::Back => self.index.saturating_sub(1),
            Action::FirstStep => 0,
            Action::LastStep => walk.last(),
            Action::NextStage => walk.next_stage(self.index),
            Action::PreviousStage => walk.previous_stage(self.index),
            Action::Jump => {
                shell.open(Dialog::prompt(msg!("jump-title", last = walk.len()), ""));
                self.index
            }
            Action::Pause => self.index,
            _ => return,
        };
        self.pause();
        self.go_to(index);
    }

    /// The reply to a dialog of the stepper's own: a guess, or the number of a step.
    pub fn reply(&mut self, typed: &str, shell: &mut Shell) {
        if let Some(number) = self.quiz.as_ref().and_then(|quiz| quiz.asking) {
            return self.answer(number, typed, &self.options.clone(), shell);
        }
        let last = self.walk.as_ref().map_or(1, Walk::len);
        match typed.trim().parse::<usize>() {
            Ok(number) if (1..=last).contains(&number) => self.go_to(number - 1),
            _ => shell.open(Dialog::prompt(msg!("jump-title", last = last), "").introduced(msg!(
                "jump-invalid",
                typed = typed,
                last = last
            ))),
        }
    }

    fn speed_label(&self) -> Text {
        let (seconds, tenths) =
            (SPEEDS[self.speed] / 1000, format!("{:03}", SPEEDS[self.speed] % 1000));
        match tenths.trim_end_matches('0') {
            "" => msg!("speed-whole", seconds = seconds as usize),
            fraction => msg!("speed-fraction", fraction = fraction),
        }
    }

    fn schedule(&mut self, now: Instant) {
        self.next_tick =
            (!self.is_at_end()).then(|| now + Duration::from_millis(SPEEDS[self.speed]));
    }

    pub fn deadline(&self) -> Option<Instant> {
        self.next_tick
    }

    /// Autoplay waits behind a dialog, so that no step passes unseen.
    pub fn update(&mut self, now: Instant, shell: &Shell) {
        // Esc on a question ends the guessing.
        self.quiz.take_if(|quiz| quiz.asking.is_some() && shell.dialog.is_none());
        if shell.dialog.is_some() {
            self.pause();
        } else if self.next_tick.is_some_and(|due| due <= now) {
            self.go_to(self.index + 1);
            self.schedule(now);
        }
    }
}
