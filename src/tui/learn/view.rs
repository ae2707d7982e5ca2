//! Draws Learn: the statement above, the answer and the feedback side by side.

use ratatui::layout::{Constraint, Layout, Rect};

use super::job::Finding;
use super::{Focus, Learn};
use crate::i18n::{Text, msg};
use crate::tui::canvas::{Canvas, Tone};
use crate::tui::keymap::{Action, key_name};
use crate::tui::pointer::{Pane, Target};
use crate::tui::widgets::{diagram, panel};
use crate::tui::screen::Screen;
use crate::tui::stepper::{Message, Staging};
use crate::tui::widgets::table::{Scroll, TableView};
use crate::walkthrough::{Cell, Table};

fn examples(words: &[String]) -> Text {
    Text::join(words.iter().map(|word| if word.is_empty() { "ε" } else { word }), ", ")
}

impl Learn {
    fn key(&self, action: Action) -> Text {
        key_name(action, self.capture())
    }

    fn statement(&self) -> Table<'static> {
        let exercise = self.exercise();
        let inside = (!exercise.accepts.is_empty())
            .then(|| msg!("learn-accepts", words = examples(&exercise.accepts)));
        let outside = (!exercise.rejects.is_empty())
            .then(|| msg!("learn-rejects", words = examples(&exercise.rejects)));
        Table::lines([
            Cell::new(&exercise.statement),
            Cell::new(Text::join(inside.into_iter().chain(outside), "  ")),
        ])
    }

    fn instructions(&self) -> Text {
        let key = |action| key_name(action, crate::tui::key::Capture::Names);
        if self.attempt.is_text {
            return msg!(
                "learn-how-text",
                check = self.key(Action::Check),
                grid = self.key(Action::ToGrid)
            );
        }
        msg!(
            "learn-how-grid",
            next = key(Action::NextCell),
            accepting = key(Action::ToggleAccepting),
            initial = key(Action::ToggleInitial),
            clear = key(Action::ClearCell),
            rename = key(Action::RenameState),
            delete = key(Action::DeleteState),
            check = key(Action::Check),
        )
    }

    pub(super) fn feedback(&self) -> Message {
        let exercise = self.exercise();
        let mut hints = Vec::new();
        let (title, tone, mut lines) = match &self.finding {
            None => (
                msg!("learn-how"),
                Tone::Plain,
                if self.hints_shown == 0 { vec![self.instructions()] } else { Vec::new() },
            ),
            Some(Finding::Checked { report, .. }) if report.is_correct() => {
                let mut lines = report.verdict();
                lines.extend(
                    (!exercise.explanation.is_empty()).then(|| Text::from(&exercise.explanation)),
                );
                (msg!("learn-solved"), Tone::Good, lines)
            }
            Some(Finding::Checked { report, notes }) => {
                let mut lines = [report.verdict(), notes.clone()].concat();
                let offers_why = report.mistake.is_some() && self.hints_shown == 0;
                lines.extend(offers_why.then(|| {
                    msg!("learn-offer", why = self.why_key(), hint = self.key(Action::Hint))
                }));
                hints.extend(report.diagnosis());
                (msg!("learn-not-yet"), Tone::Bad, lines)
            }
            Some(Finding::Tried(lines)) => (msg!("run-title"), Tone::Plain, lines.clone()),
            Some(Finding::Failed { problem, .. }) => {
                (msg!("learn-unreadable"), Tone::Bad, vec![problem.clone()])
            }
            Some(Finding::Compared(_)) => (Text::default(), Tone::Plain, Vec::new()),
        };
        hints.extend((!exercise.hint.is_empty()).then(|| Text::from(&exercise.hint)));
        let total = hints.len();
        let numbered = |(index, hint): (usize, Text)| {
            msg!("learn-hint", number = index + 1, total = total, hint = hint)
        };
        lines.extend(hints.into_iter().enumerate().take(self.hints_shown).map(numbered));
        Message { title, tone, lines }
    }

    /// In the editor the key would be typed, so the learner has to leave it first.
    fn why_key(&self) -> Text {
        let key = key_name(Action::Why, crate::tui::key::Capture::Nothing);
        if self.attempt.is_text && self.focus == Focus::Answer {
            Text::join([self.key(Action::LeaveField), key], ", ")
        } else {
            key
        }
    }

    pub(super) fn draw_panes(&mut self, canvas: &mut Canvas, area: Rect) {
        if self.focus == Focus::Walk {
            self.stepper.draw(canvas, area, Staging::default());
            return;
        }
        match self.focus {
            Focus::Answer if self.is_zoomed => return self.draw_answer(canvas, area),
            Focus::Feedback if self.is_zoomed => return self.draw_feedback(canvas, area),
            _ => {}
        }
        let statement = self.statement();
        let statement = TableView::new(&statement, canvas.locale);
        let height = statement.height(area.width - 2, area.height / 2) + 2;
        let [above, below] =
            Layout::vertical([Constraint::Length(height), Constraint::Fill(1)]).areas(area);
        let solved = self.solved.contains(&self.place).then(|| "✓".into());
        let inside = canvas.pane(
            above,
            &Text::join([Text::from(&self.exercise().title)].into_iter().chain(solved), " "),
            Tone::Plain,
            false,
        );
        statement.draw(canvas, inside, &mut Scroll::default());

        let wanted = match self.attempt.is_text {
            true => self.attempt.editor.size().width.saturating_add(3),
            false => TableView::new(&self.attempt.grid.table(false), canvas.locale)
                .width()
                .saturating_add(4),
        };
        let width = wanted.clamp(if self.shows_diagram { 20 } else { area.width / 2 }, area.width * 3 / 5);
        let [left, right] =
            Layout::horizontal([Constraint::Length(width), Constraint::Fill(1)]).areas(below);
        self.draw_answer(canvas, left);
        self.draw_feedback(canvas, right);
    }

    fn draw_answer(&mut self, canvas: &mut Canvas, area: Rect) {
        let is_focused = self.focus == Focus::Answer;
        let inside = canvas.pane(area, &msg!("learn-yours"), Tone::Plain, is_focused);
        canvas.targets.push((area, Target::Pane(Pane::Answer)));
        let size = if self.attempt.is_text {
            let fault = match &self.finding {
                Some(Finding::Failed { place, .. }) if !self.is_outdated => place.clone(),
                _ => None,
            };
            let area = Rect { x: inside.x + 1, width: inside.width.saturating_sub(1), ..inside };
            self.attempt.editor.draw(canvas, area, is_focused, fault);
            [self.attempt.editor.size().width.saturating_add(1), self.attempt.editor.size().height]
        } else {
            let table = self.attempt.grid.table(is_focused);
            let view = TableView::new(&table, canvas.locale).clickable();
            view.draw(canvas, inside, &mut self.grid_scroll);
            [view.width(), view.height(inside.width, inside.height)]
        };
        if let Some(scene) = (!self.shows_diagram).then(|| self.attempt.scene(&self.setup.options, canvas.locale)).flatten()
            && !panel::beside_table(canvas, inside, size, &scene)
        {
            canvas.footnote(inside, &canvas.show(&msg!("learn-diagram-key", key = self.key(Action::Diagram))));
        }
    }

    fn draw_feedback(&mut self, canvas: &mut Canvas, area: Rect) {
        canvas.targets.push((area, Target::Pane(Pane::Feedback)));
        if let Some(scene) = self.shows_diagram.then(|| self.attempt.scene(&self.setup.options, canvas.locale)).flatten() {
            let inside = canvas.pane(area, &msg!("bar-diagram"), Tone::Plain, self.focus == Focus::Feedback);
            return diagram::draw(canvas, inside, &scene, &mut self.feedback_scroll);
        }
        let Message { title, tone, lines } = self.feedback();
        let inside = canvas.pane(area, &title, tone, self.focus == Focus::Feedback);
        let paragraphs = itertools::intersperse(lines, Text::default()).map(Cell::new);
        let table = Table::lines(paragraphs);
        let newest_hint = table.len.checked_sub(1).filter(|_| self.hints_shown > 0);
        TableView::new(&table.focused(newest_hint), canvas.locale).draw(
            canvas,
            inside,
            &mut self.feedback_scroll,
        );
        if self.is_outdated && self.finding.is_some() {
            canvas.footnote(inside, &canvas.show(&msg!("learn-outdated")));
        }
    }
}
