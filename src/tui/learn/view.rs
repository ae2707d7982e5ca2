//! Draws Learn: the statement above; the answer on the left; what is given and the feedback on the right.

use itertools::Itertools;
use ratatui::layout::{Constraint, Layout, Rect};

use super::attempt::Surface;
use super::job::Finding;
use super::{Focus, Learn};
use crate::i18n::{Text, msg};
use crate::model::{Form, Language};
use crate::notation::source;
use crate::tui::canvas::{Canvas, Tone};
use crate::tui::key::Capture;
use crate::tui::keymap::{Action, key_name};
use crate::tui::pointer::{Pane, Target};
use crate::tui::screen::Screen;
use crate::tui::stepper::{Message, Staging};
use crate::tui::widgets::stack::stack;
use crate::tui::widgets::table::{Scroll, TableView};
use crate::tui::widgets::{diagram, panel};
use crate::tutor::problem::{Medium, Problem};
use crate::tutor::progress::Status;
use crate::walkthrough::{Cell, Panel, Table, language_panel};

fn examples(words: &[String]) -> Text {
    Text::join(words.iter().map(|word| if word.is_empty() { "ε" } else { word }), ", ")
}

/// What is given, each with its pane's number. A regex is short, and stands in the statement instead.
fn given_panels(problem: &Problem) -> Vec<(usize, Panel<'_>)> {
    let panel =
        |(index, language)| (index + 1, language_panel(given_name(problem, index), language));
    problem.given.iter().enumerate().map(panel).collect()
}

fn given_name(problem: &Problem, index: usize) -> Text {
    let name = if problem.given.len() > 1 { ["A", "B"][index].into() } else { msg!("learn-given") };
    msg!("input-title", name = name, notation = problem.given[index].form())
}

impl Learn {
    /// In a field the key may be typed, and then the learner has to leave the field first.
    fn key(&self, action: Action) -> Text {
        match key_name(action, self.capture()) {
            none if none == Text::default() => {
                Text::join([Text::from("Esc"), key_name(action, Capture::Nothing)], ", ")
            }
            key => key,
        }
    }

    fn statement(&self) -> Table<'static> {
        let exercise = &self.sitting.problem.exercise;
        let inside = (!exercise.accepts.is_empty())
            .then(|| msg!("learn-accepts", words = examples(&exercise.accepts)));
        let outside = (!exercise.rejects.is_empty())
            .then(|| msg!("learn-rejects", words = examples(&exercise.rejects)));
        let shows_examples = !matches!(self.sitting.attempt.medium, Medium::Ticks | Medium::Word);
        Table::lines([Cell::new(&exercise.statement)].into_iter().chain(
            shows_examples.then(|| Cell::new(Text::join(inside.into_iter().chain(outside), "  "))),
        ))
    }

    fn instructions(&self) -> Vec<Text> {
        let (attempt, key, check) = (
            &self.sitting.attempt,
            |action| key_name(action, Capture::Names),
            self.key(Action::Check),
        );
        let how = match (attempt.surface, attempt.medium) {
            (Surface::Grid, _) => msg!(
                "learn-how-grid",
                next = key(Action::NextCell),
                accepting = key(Action::ToggleAccepting),
                initial = key(Action::ToggleInitial),
                clear = key(Action::ClearCell),
                rename = key(Action::RenameState),
                delete = key(Action::DeleteState),
                check = check,
            ),
            (Surface::Ticks, _) => {
                msg!("learn-how-ticks", tick = self.key(Action::Tick), check = check)
            }
            (_, Medium::Word) => msg!("learn-how-word", check = check),
            (_, Medium::Text) if self.expects_regex() => msg!("learn-how-regex", check = check),
            (_, Medium::Text) => msg!("learn-how-grammar", check = check),
            _ => msg!("learn-how-text", check = check, grid = self.key(Action::ToGrid)),
        };
        let guide = self
            .sitting
            .problem
            .method
            .map(|_| msg!("learn-how-guide", key = self.key(Action::Guide)));
        let sets = (attempt.surface == Surface::Grid && attempt.medium == Medium::Nfa)
            .then(|| msg!("learn-how-sets"));
        let is_determinising = attempt.surface == Surface::Grid
            && attempt.medium == Medium::Dfa
            && self
                .sitting
                .problem
                .given
                .iter()
                .any(|given| matches!(given.form(), Form::Nfa | Form::EpsilonNfa));
        let sets = sets.or(is_determinising.then(|| msg!("learn-how-subsets")));
        guide.into_iter().chain(sets).chain([how]).collect()
    }

    pub(super) fn feedback(&self) -> Message {
        let sitting = &self.sitting;
        let (title, tone, mut lines) = match &sitting.finding {
            Some(Finding::Checked { assessment, .. }) if assessment.is_correct => {
                return Message {
                    title: msg!("learn-solved"),
                    tone: Tone::Good,
                    lines: [assessment.verdict.clone(), sitting.afterword()].concat(),
                };
            }
            Some(Finding::Checked { assessment, .. }) => {
                let mut lines = [assessment.verdict.clone(), assessment.notes.clone()].concat();
                let offers_why =
                    assessment.report.as_ref().is_some_and(|report| report.mistake.is_some())
                        && sitting.hints_shown == 0;
                lines.extend(offers_why.then(|| {
                    msg!("learn-offer", why = self.key(Action::Why), hint = self.key(Action::Hint))
                }));
                (msg!("learn-not-yet"), Tone::Bad, lines)
            }
            Some(Finding::Tried(lines)) => (msg!("run-title"), Tone::Plain, lines.clone()),
            Some(Finding::Failed { problem, .. }) => {
                (msg!("learn-unreadable"), Tone::Bad, vec![problem.clone()])
            }
            _ => (
                msg!("learn-how"),
                Tone::Plain,
                if sitting.hints_shown == 0 { self.instructions() } else { Vec::new() },
            ),
        };
        let ladder = sitting.ladder();
        let total = ladder.len();
        lines.extend(ladder.into_iter().enumerate().take(sitting.hints_shown).map(
            |(index, hint)| msg!("learn-hint", number = index + 1, total = total, hint = hint),
        ));
        lines.extend(
            (sitting.hints_shown > 0 && sitting.hints_shown + 1 == total)
                .then(|| msg!("learn-solution-next")),
        );
        Message { title, tone, lines }
    }

    pub(super) fn draw_panes(&mut self, canvas: &mut Canvas, area: Rect) {
        let problem = self.sitting.problem.clone();
        let given = given_panels(&problem);
        match self.focus {
            Focus::Walk => return drop(self.stepper.draw(canvas, area, Staging::default())),
            Focus::Answer if self.is_zoomed => return self.draw_answer(canvas, area),
            Focus::Side(0) if self.is_zoomed => return self.draw_feedback(canvas, area),
            Focus::Side(side) if self.is_zoomed => {
                return self.draw_given(canvas, area, &given[side - 1]);
            }
            _ => {}
        }
        let statement = self.statement();
        let statement = TableView::new(&statement, canvas.locale);
        let [above, below] = Layout::vertical([
            Constraint::Length(statement.height(area.width - 2, area.height / 2) + 2),
            Constraint::Fill(1),
        ])
        .areas(area);
        let solved = (self.journal.progress.status(&self.sitting.address) == Status::Solved)
            .then(|| "✓".into());
        let inside = canvas.pane(
            above,
            &Text::join([Text::from(&problem.exercise.title)].into_iter().chain(solved), " "),
            Tone::Plain,
            false,
        );
        statement.draw(canvas, inside, &mut Scroll::default());

        let attempt = &self.sitting.attempt;
        let wanted = match attempt.surface {
            Surface::Grid => {
                TableView::new(&attempt.grid.table(false), canvas.locale).width().saturating_add(4)
            }
            _ => attempt.editor.size().width.saturating_add(3),
        };
        let width = wanted
            .clamp(if self.shows_diagram[0] { 20 } else { area.width / 2 }, area.width * 3 / 5);
        let [left, right] =
            Layout::horizontal([Constraint::Length(width), Constraint::Fill(1)]).areas(below);
        // What is given goes over the feedback, or under an answer that is only a line or two of text.
        let is_left = attempt.medium == Medium::Word || self.expects_regex();
        let column = if is_left { left } else { right };
        let height = |(side, panel): &(usize, Panel)| {
            let table = TableView::new(&panel.oriented_table(canvas.orientation), canvas.locale)
                .height(column.width.saturating_sub(2), column.height);
            if self.shows_diagram[*side] { column.height } else { table + 2 }
        };
        let mut wants = given.iter().map(height).collect_vec();
        wants.insert(
            if is_left { 0 } else { wants.len() },
            if is_left {
                4
            } else if self.sitting.finding.is_some() || self.sitting.hints_shown > 0 {
                9
            } else {
                5
            },
        );
        let mut places = stack(column, &wants, if is_left { wants.len() - 1 } else { given.len() });
        let own = places.remove(if is_left { 0 } else { given.len() });
        self.draw_answer(canvas, if is_left { own } else { left });
        self.draw_feedback(canvas, if is_left { right } else { own });
        for (panel, place) in given.iter().zip(places) {
            self.draw_given(canvas, place, panel);
        }
    }

    fn draw_given(&mut self, canvas: &mut Canvas, area: Rect, (side, shown): &(usize, Panel)) {
        let inside = canvas.pane(area, &shown.title, Tone::Plain, self.focus == Focus::Side(*side));
        canvas.targets.push((area, Target::Pane(Pane::Side(*side))));
        let exercise = &self.sitting.problem.exercise;
        // The author's own spelling of a regex, since the task may be about how it is written.
        match [&exercise.given, &exercise.second][side - 1]
            .as_ref()
            .filter(|_| matches!(self.sitting.problem.given[side - 1], Language::Regex(..)))
        {
            Some(text) => {
                TableView::new(&Table::lines([Cell::new(source::dedented(text))]), canvas.locale)
                    .draw(canvas, inside, &mut self.side_scrolls[*side])
            }
            None => panel::draw(
                canvas,
                inside,
                shown,
                self.shows_diagram[*side],
                &mut self.side_scrolls[*side],
            ),
        }
    }

    fn draw_answer(&mut self, canvas: &mut Canvas, area: Rect) {
        let (is_focused, diagram_key) = (self.focus == Focus::Answer, self.key(Action::Diagram));
        let inside = canvas.pane(area, &msg!("learn-yours"), Tone::Plain, is_focused);
        canvas.targets.push((area, Target::Pane(Pane::Answer)));
        let attempt = &mut self.sitting.attempt;
        let size = if attempt.surface == Surface::Text {
            let fault = match &self.sitting.finding {
                Some(Finding::Failed { place, .. }) if !self.sitting.is_outdated => place.clone(),
                _ => None,
            };
            attempt.editor.draw(
                canvas,
                Rect { x: inside.x + 1, width: inside.width.saturating_sub(1), ..inside },
                is_focused,
                fault,
            );
            [attempt.editor.size().width.saturating_add(1), attempt.editor.size().height]
        } else {
            let table = if attempt.surface == Surface::Grid {
                attempt.grid.table(is_focused)
            } else {
                attempt.ticks.table(is_focused)
            };
            let view = TableView::new(&table, canvas.locale).clickable();
            view.draw(canvas, inside, &mut self.answer_scroll);
            [view.width(), view.height(inside.width, inside.height)]
        };
        if let Some(scene) = (!self.shows_diagram[0])
            .then(|| attempt.scene(&self.setup.options, canvas.locale))
            .flatten()
            && !panel::beside_table(canvas, inside, size, &scene)
        {
            canvas.footnote(inside, &canvas.show(&msg!("learn-diagram-key", key = diagram_key)));
        }
    }

    fn draw_feedback(&mut self, canvas: &mut Canvas, area: Rect) {
        let is_focused = self.focus == Focus::Side(0);
        canvas.targets.push((area, Target::Pane(Pane::Side(0))));
        if let Some(scene) = self.shows_diagram[0]
            .then(|| self.sitting.attempt.scene(&self.setup.options, canvas.locale))
            .flatten()
        {
            let inside = canvas.pane(area, &msg!("bar-diagram"), Tone::Plain, is_focused);
            return diagram::draw(canvas, inside, &scene, &mut self.side_scrolls[0]);
        }
        let Message { title, tone, lines } = self.feedback();
        let inside = canvas.pane(area, &title, tone, is_focused);
        let warns_of_solution = self.sitting.hints_shown + 1 == self.sitting.ladder().len();
        let table = Table::lines(itertools::intersperse(lines, Text::default()).map(Cell::new));
        let newest_hint = table
            .len
            .checked_sub(if warns_of_solution { 3 } else { 1 })
            .filter(|_| self.sitting.hints_shown > 0);
        TableView::new(&table.focused(newest_hint), canvas.locale).draw(
            canvas,
            inside,
            &mut self.side_scrolls[0],
        );
        if self.sitting.is_outdated && self.sitting.finding.is_some() {
            canvas.footnote(inside, &canvas.show(&msg!("learn-outdated")));
        }
    }
}
