//! Learn: solve exercises, and be told exactly what is wrong.

mod attempt;
mod draft;
mod grid;
mod job;
mod view;

use std::collections::{HashMap, HashSet};
use std::time::Instant;

use crossterm::event::KeyEvent;
use ratatui::layout::Rect;

use self::attempt::Attempt;
use self::grid::Grid;
use self::job::{Finding, Job, Task};
use super::canvas::Canvas;
use super::dialog::{Dialog, Reply};
use super::key::{Capture, Key};
use super::keymap::{Action, Group};
use super::screen::{Screen, Setup, Shell};
use super::stepper::Stepper;
use super::widgets::picker::Entry;
use super::widgets::table::Scroll;
use super::worker::{Activity, Waker, Worker};
use super::pointer::{Gesture, Pane, Pointer};
use crate::i18n::{Locale, Text, msg};
use crate::tutor::library;
use crate::tutor::pack::{Exercise, Pack};
use crate::walkthrough::{Mark, Span};

/// A pack, and an exercise in it.
type Place = (usize, usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Focus {
    Answer,
    Feedback,
    /// The product walk-through fills the screen.
    Walk,
}

enum Awaiting {
    Exercise(Vec<Place>),
    Word,
    Jump,
}

pub struct Learn {
    packs: Vec<Pack>,
    place: Place,
    attempt: Attempt,
    /// The attempts at the other exercises.
    shelved: HashMap<Place, Attempt>,
    solved: HashSet<Place>,

    focus: Focus,
    finding: Option<Finding>,
    /// The answer has changed since the finding.
    is_outdated: bool,
    hints_shown: usize,
    feedback_scroll: Scroll,
    grid_scroll: Scroll,
    /// The diagram takes the feedback's pane.
    shows_diagram: bool,
    is_zoomed: bool,
    stepper: Stepper,

    awaiting: Option<Awaiting>,
    worker: Worker<Finding>,
    setup: Setup,
}

impl Learn {
    pub fn new(chosen: Option<Pack>, setup: &Setup, waker: &Waker) -> Result<Self, Text> {
        let mut packs = library::built_in()?;
        let pack = chosen.map_or(0, |chosen| {
            let index = packs.iter().position(|pack| pack.id == chosen.id).unwrap_or(packs.len());
            packs.splice(index..packs.len().min(index + 1), [chosen]);
            index
        });
        Ok(Self {
            attempt: Attempt::new(&packs[pack].exercises[0])?,
            packs,
            place: (pack, 0),
            shelved: HashMap::new(),
            solved: HashSet::new(),
            focus: Focus::Answer,
            finding: None,
            is_outdated: false,
            hints_shown: 0,
            feedback_scroll: Scroll::default(),
            grid_scroll: Scroll::default(),
            shows_diagram: false,
            is_zoomed: false,
            stepper: Stepper::default(),
            awaiting: None,
            worker: Worker::new(waker, setup.max_states),
            setup: setup.clone(),
        })
    }

    fn exercise(&self) -> &Exercise {
        &self.packs[self.place.0].exercises[self.place.1]
    }

    fn places(&self) -> Vec<Place> {
        self.packs
            .iter()
            .enumerate()
            .flat_map(|(index, pack)| {
                (0..pack.exercises.len()).map(move |exercise| (index, exercise))
            })
            .collect()
    }

    fn go_to(&mut self, place: Place) -> Result<(), Text> {
        if place != self.place {
            let attempt = self
                .shelved
                .remove(&place)
                .map_or_else(|| Attempt::new(&self.packs[place.0].exercises[place.1]), Ok)?;
            self.shelved.insert(self.place, std::mem::replace(&mut self.attempt, attempt));
            (self.place, self.finding, self.hints_shown) = (place, None, 0);
            self.worker.cancel();
        }
        self.focus = Focus::Answer;
        Ok(())
    }

    fn go_by(&mut self, by: isize) -> Result<(), Text> {
        let places = self.places();
        let index = places.iter().position(|&place| place == self.place).unwrap_or(0);
        self.go_to(
            *index
                .checked_add_signed(by)
                .and_then(|index| places.get(index))
                .ok_or_else(|| msg!("learn-no-more"))?,
        )
    }

    fn offer_exercises(&mut self, shell: &mut Shell) {
        let places = self.places();
        let entry = |&(pack, index): &Place| {
            let exercise = &self.packs[pack].exercises[index];
            let status = if self.solved.contains(&(pack, index)) { "✓" } else { " " };
            let label = Text::join(
                [format!("{status} {:2}.", index + 1).into(), Text::from(&exercise.title)],
                " ",
            );
            Entry {
                heading: Some((&self.packs[pack].title).into()),
                label,
                detail: exercise.id.as_str().into(),
            }
        };
        let current = places.iter().position(|&place| place == self.place).unwrap_or(0);
        shell.open(Dialog::list(
            msg!("learn-list-title"),
            places.iter().map(entry).collect(),
            current,
        ));
        self.awaiting = Some(Awaiting::Exercise(places));
    }

    fn submit(&mut self, task: Task) {
        let job = Job {
            task,
            submission: self.attempt.submission(),
            exercise: self.exercise().clone(),
            options: self.setup.options.clone(),
        };
        self.worker.start(move |budget, report| report(job.run(budget)));
    }

    fn is_solved_now(&self) -> bool {
        matches!(&self.finding, Some(Finding::Checked { report, .. }) if report.is_correct())
            && !self.is_outdated
    }

    /// Runs an edit of the answer, and notes whether it changed anything.
    fn edit(&mut self, edit: impl FnOnce(&mut Attempt) -> Result<(), Text>) -> Result<(), Text> {
        let before = (self.attempt.grid.draft().clone(), self.attempt.editor.text());
        let result = edit(&mut self.attempt);
        self.grid_scroll.follow();
        if before != (self.attempt.grid.draft().clone(), self.attempt.editor.text())
            || self.attempt.grid.is_typing()
        {
            self.is_outdated = true;
            self.worker.cancel();
        }
        result
    }

    fn try_perform(&mut self, action: Action, shell: &mut Shell) -> Result<(), Text> {
        let is_edit = Grid::ACTIONS.contains(&action)
            || matches!(action, Action::Undo | Action::Redo | Action::Clear);
        if is_edit && self.attempt.is_text {
            return self.edit(|attempt| {
                attempt.editor.perform(action);
                Ok(())
            });
        } else if is_edit {
            return self.edit(|attempt| attempt.grid.perform(action, true));
        } else if action == Action::LeaveAnswer
            && self.edit(|attempt| attempt.grid.commit()).is_err()
        {
            self.attempt.grid.cancel_typing();
            return Ok(());
        }
        self.edit(|attempt| attempt.grid.commit())?;
        match action {
            Action::Check => self.submit(Task::Check),
            Action::Why => self.submit(Task::Compare),
            Action::Hint => {
                self.hints_shown += 1;
                self.feedback_scroll.follow();
            }
            Action::TryWord => {
                shell.open(Dialog::prompt(msg!("learn-word-title"), ""));
                self.awaiting = Some(Awaiting::Word);
            }
            Action::ToText => {
                self.attempt.switch_to_text();
                self.focus = Focus::Answer;
            }
            Action::ToGrid => {
                self.attempt.switch_to_grid(&self.setup.options)?;
                self.focus = Focus::Answer;
            }
            Action::Continue | Action::NextExercise => self.go_by(1)?,
            Action::PreviousExercise => self.go_by(-1)?,
            Action::List => self.offer_exercises(shell),
            Action::LeaveAnswer | Action::LeaveField => self.focus = Focus::Feedback,
            Action::EditAnswer | Action::CloseWalk => {
                self.stepper.pause();
                self.focus = Focus::Answer;
            }
            _ if self.focus == Focus::Walk => {
                self.awaiting = (action == Action::Jump).then_some(Awaiting::Jump);
                self.stepper.perform(action, shell);
            }
            Action::Diagram => self.shows_diagram ^= true,
            Action::Zoom | Action::Unzoom => self.is_zoomed = action == Action::Zoom,
            Action::ScrollLeft => self.feedback_scroll.sideways(-1),
            Action::ScrollRight => self.feedback_scroll.sideways(1),
            Action::ScrollUp => self.feedback_scroll.by(-1),
            Action::ScrollDown => self.feedback_scroll.by(1),
            _ => {}
        }
        Ok(())
    }
}

impl Screen for Learn {
    fn title(&self) -> Text {
        msg!("mode-learn")
    }

    fn whereabouts(&self) -> Vec<Span> {
        const BAR: usize = 10;
        let pack = &self.packs[self.place.0];
        let solved = self.solved.iter().filter(|place| place.0 == self.place.0).count();
        let filled = (BAR * solved)
            .div_ceil(pack.exercises.len())
            .min(if solved < pack.exercises.len() { BAR - 1 } else { BAR });
        vec![
            Span::new(&pack.title, Mark::None),
            Span::new(format!(" {}/{} ", self.place.1 + 1, pack.exercises.len()), Mark::None),
            Span::new("█".repeat(filled), Mark::New),
            Span::new("░".repeat(BAR - filled), Mark::None),
        ]
    }

    fn help_groups(&self) -> &'static [Group] {
        match self.focus {
            Focus::Walk => &[Group::Steps, Group::Panes, Group::General],
            _ => &[Group::Grid, Group::Exercise, Group::Text, Group::Panes, Group::General],
        }
    }

    fn draw(&mut self, canvas: &mut Canvas, area: Rect) {
        self.draw_panes(canvas, area);
    }

    fn actions(&self) -> Vec<Action> {
        use Action::*;
        if self.focus == Focus::Walk {
            let [front, rest] = self.stepper.actions();
            return [Vec::from_iter(self.stepper.is_zoomed().then_some(Unzoom)), front, vec![CloseWalk], self.stepper.view_actions(), rest].concat();
        }
        let is_wrong = matches!(&self.finding, Some(Finding::Checked { report, .. }) if report.mistake.is_some());
        let mut actions = vec![if self.is_solved_now() { Continue } else { Check }];
        actions.extend(if is_wrong { &[Why, Hint][..] } else { &[] });
        match (self.focus, self.attempt.is_text) {
            (Focus::Answer, false) => actions.extend(Grid::ACTIONS),
            (Focus::Answer, true) => actions.insert(0, LeaveField),
            _ => actions.extend([EditAnswer, ScrollUp, ScrollDown, ScrollLeft, ScrollRight]),
        }
        actions.extend((!is_wrong && !self.is_solved_now()).then_some(Hint));
        actions.extend([
            if self.attempt.is_text { ToGrid } else { ToText },
            NextExercise,
            List,
            PreviousExercise,
        ]);
        actions.insert(if self.is_zoomed { 0 } else { actions.len() }, if self.is_zoomed { Unzoom } else { Zoom });
        actions.push(Diagram);
        // In the editor, that key deletes a word.
        actions.extend((self.focus != Focus::Answer || !self.attempt.is_text).then_some(TryWord));
        actions.extend(if self.focus == Focus::Answer {
            &[Undo, Redo, Clear, LeaveAnswer][..]
        } else {
            &[]
        });
        actions
    }

    fn perform(&mut self, action: Action, shell: &mut Shell) {
        if let Err(problem) = self.try_perform(action, shell) {
            shell.warn(problem);
        }
    }

    fn capture(&self) -> Capture {
        match self.focus {
            Focus::Answer if self.attempt.is_text => {
                Capture::Text { is_fresh: self.attempt.editor.is_fresh() }
            }
            Focus::Answer => Capture::Names,
            Focus::Feedback | Focus::Walk => Capture::Nothing,
        }
    }

    fn type_key(&mut self, event: KeyEvent, shell: &mut Shell) {
        let (key, capture) = (Key::from(event), self.capture());
        let result = self.edit(|attempt| match capture {
            Capture::Names if capture.takes(key) => attempt.grid.press(key),
            Capture::Text { .. } => {
                attempt.editor.press(event);
                Ok(())
            }
            _ => Ok(()),
        });
        result.unwrap_or_else(|problem| shell.warn(problem));
    }

    /// Text pasted over the grid is a whole answer.
    fn paste(&mut self, text: &str, _: &mut Shell) {
        if self.attempt.is_text {
            self.attempt.editor.paste(text);
        } else {
            self.attempt.grid.cancel_typing();
            self.attempt.switch_to_text();
            self.attempt.editor.replace(text);
        }
        (self.focus, self.is_outdated) = (Focus::Answer, true);
    }

    fn point(&mut self, pointer: &Pointer, shell: &mut Shell) {
        let is_click = pointer.gesture == Gesture::Click;
        match pointer.pane() {
            Some(Pane::Step(pane)) => self.stepper.point(pane, pointer.gesture),
            Some(Pane::Feedback) if is_click => self.perform(Action::LeaveAnswer, shell),
            Some(Pane::Feedback) => self.feedback_scroll.obey(pointer.gesture),
            Some(Pane::Answer) => {
                self.focus = Focus::Answer;
                self.grid_scroll.obey(pointer.gesture);
                match pointer.cell().filter(|_| is_click) {
                    Some((row, column)) => self.edit(|attempt| attempt.grid.click(row, column)).unwrap_or_else(|problem| shell.warn(problem)),
                    None => self.attempt.editor.point(pointer),
                }
            }
            _ => {}
        }
    }

    fn pane_text(&self, locale: Locale) -> String {
        match self.focus {
            Focus::Walk => self.stepper.pane_text(locale),
            Focus::Answer => self.attempt.text(),
            Focus::Feedback => locale.show(&Text::join(self.feedback().lines, "\n")),
        }
    }

    fn close(&mut self) {
        self.stepper.pause();
    }

    fn reply(&mut self, reply: Reply, shell: &mut Shell) {
        match (self.awaiting.take(), reply) {
            (Some(Awaiting::Exercise(places)), Reply::Picked(index)) => {
                self.go_to(places[index]).unwrap_or_else(|problem| shell.warn(problem))
            }
            (Some(Awaiting::Word), Reply::Typed(word)) => self.submit(Task::Try(word)),
            (Some(Awaiting::Jump), Reply::Typed(number)) => {
                self.awaiting = Some(Awaiting::Jump);
                self.stepper.jump(&number, shell);
            }
            _ => {}
        }
    }

    fn update(&mut self, now: Instant, shell: &mut Shell) {
        while let Some(finding) = self.worker.next_update() {
            if let Finding::Compared(walk) = finding {
                self.stepper.show(walk, 0);
                self.focus = Focus::Walk;
                continue;
            }
            (self.finding, self.is_outdated, self.feedback_scroll) =
                (Some(finding), false, Scroll::default());
            (self.hints_shown, self.shows_diagram, self.is_zoomed) = (0, false, false);
            if self.is_solved_now() {
                self.solved.insert(self.place);
                self.focus = Focus::Feedback;
            }
        }
        self.stepper.update(now, shell);
    }

    fn deadline(&self) -> Option<Instant> {
        self.stepper.deadline()
    }

    fn activity(&self) -> Option<Activity> {
        self.worker.activity()
    }
}
